package noise_test

import (
	"fmt"
	"log"

	"github.com/mountandteapot/mount-and-teapot/noise"
)

func Example() {
	n, err := noise.New(noise.Options{Seed: 42, Basis: noise.Simplex, Frequency: 1.0 / 64, Octaves: 4})
	if err != nil {
		log.Fatal(err)
	}
	value, dx, dz := n.At(10, 20)
	fmt.Printf("%.4f %.4f %.4f\n", value, dx, dz)

	grid := noise.Grid{X: 10, Z: 20, Step: 1, Cols: 256, Rows: 256}
	n.Fill(&grid)
	fmt.Printf("%.4f, the first of %d\n", grid.Value[0], len(grid.Value))
	// Output:
	// -0.1266 0.0032 0.0097
	// -0.1266, the first of 65536
}

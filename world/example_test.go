package world_test

import (
	"fmt"
	"log"

	"github.com/mountandteapot/mount-and-teapot/world"
)

func Example() {
	w, err := world.Open("highlands@1", "7")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f m, %v\n", w.Height(100, -250), w.Biome(100, -250))
	// Output: 169.76 m, rock
}

func ExampleWorld_Raycast() {
	w, err := world.Open("highlands@1", "")
	if err != nil {
		log.Fatal(err)
	}
	north := [3]float64{0, 0, -1}
	if distance, hit := w.Raycast([3]float64{0, 300, 0}, north, 5000); hit {
		fmt.Printf("a mountain, %.0f m away\n", distance)
	}
	// Output: a mountain, 1387 m away
}

func ExampleWorld_Fill() {
	w, err := world.Parse("hills", "[[layer]]\noctaves = 4\nscale = 80", "7", nil)
	if err != nil {
		log.Fatal(err)
	}
	grid := world.Grid{X: -64, Z: -64, Step: 2, Cols: 65, Rows: 65}
	w.Fill(&grid)
	fmt.Printf("%.2f by grid, %.2f by point\n", grid.Height[32*65+32], w.Height(0, 0))
	// Output: 30.95 by grid, 30.95 by point
}

package export_test

import (
	"fmt"
	"log"

	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/export"
)

func ExampleNewMesh() {
	w, err := world.Open("highlands@1", "7")
	if err != nil {
		log.Fatal(err)
	}
	mesh, err := export.NewMesh(w, export.Window{X: 1e7, Z: 0, Step: 2, Cols: 65, Rows: 33})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(mesh.Vertices), "vertices and", len(mesh.Indices)/3, "triangles from", mesh.Origin)
	// Output: 2145 vertices and 4096 triangles from [1e+07 0 0]
}

// Package shaders holds the game's Kage sources and joins them for a compiler.
//
// A source is a bare list of declarations. A line `#include "name.kage"` pulls
// in another file, once. noise.kage is generated from the Go source of the noise,
// and the game writes constants.kage and materials.kage from its own tables.
package shaders

import (
	"embed"
	"fmt"
	"io/fs"
)

//go:embed *.kage
var sources embed.FS

// Compile joins the named file with what it includes and hands the text to
// compile, which is normally ebiten.NewShader. Each of constants is declared as
// a Kage constant, so that one file gives several variants. An error names the
// original file and line.
//
// The files' names and contents belong to the game and change with it, except
// that "noise.kage" always has the twin of the noise package's PerlinAt:
//
//	func perlin(seedA, seedB, cellX, cellZ int, fracX, fracZ float) (value, dx, dz float)
//
// To use it in a shader of your own, pass the files that hold your shader as
// extra; they are searched first.
func Compile[S any](name string, constants map[string]int, compile func([]byte) (S, error), extra ...fs.FS) (S, error) {
	var none S
	text, err := join(name, constants, append(extra[:len(extra):len(extra)], sources))
	if err != nil {
		return none, err
	}
	shader, err := compile(text.bytes())
	if err != nil {
		return none, fmt.Errorf("compiling %s: %s", name, text.locate(err.Error()))
	}
	return shader, nil
}

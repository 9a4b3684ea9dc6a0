package render

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/shaders"
)

// program is one variant of a shader: a file and the constants that it is compiled with.
type program struct {
	file     string
	quality  Quality
	look     Look
	mirrored bool // of land.kage and things.kage
	night    bool // of sky.kage
}

// programs compiles each variant when it is first drawn with.
type programs map[program]*ebiten.Shader

// get panics on a shader that does not compile: they are part of the program,
// and a test draws with every one.
func (all programs) get(p program) *ebiten.Shader {
	if shader, ok := all[p]; ok {
		return shader
	}
	constants := map[string]int{"quality": int(p.quality), "look": int(p.look), "mirrored": int(bit(p.mirrored)), "night": int(bit(p.night))}
	shader, err := shaders.Compile(p.file, constants, ebiten.NewShader)
	if err != nil {
		panic(err)
	}
	all[p] = shader
	return shader
}

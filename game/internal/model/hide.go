package model

import (
	"fmt"
	"sync"

	"github.com/mountandteapot/mount-and-teapot/assets"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model/sculpt"
)

// sculpted is a body's forms, the skins that package sculpt made of them, and any parts in the same table.
type sculpted struct {
	sculpt.Sculpture
	Part  []part
	skins []sculpt.Skin
}

func readSculpted(table, skins string) *sculpted {
	s := &sculpted{}
	readTable(table, s)
	file, err := assets.Models.ReadFile("models/" + skins)
	if err == nil {
		s.skins, err = sculpt.Decode(file)
	}
	if err != nil {
		panic(fmt.Sprintf("model %s: %v", skins, err)) // It is part of the program.
	}
	return s
}

var sculptedHorse = sync.OnceValue(func() *sculpted { return readSculpted("horse-forms.toml", "horse.skins") })

// mesh returns a skin in a costume's coat. colourOf gives that of each vertex, which its creases then darken.
func (s *sculpted) mesh(detail Detail, c *costume, colourOf func(*sculpt.Vertex) vec3) *Mesh {
	bones := map[bool][]Bone{}
	for _, name := range s.Bones {
		bones[true], bones[false] = append(bones[true], boneNamed(name, "left")), append(bones[false], boneNamed(name, "right"))
	}
	m := &Mesh{Triangles: s.skins[detail].Triangles}
	for _, v := range s.skins[detail].Vertices {
		own := bones[v.Pos[0] < 0]
		m.Vertices = append(m.Vertices, Vertex{
			Pos: v.Pos, Normal: v.Normal, Bones: [2]Bone{own[v.Bones[0]], own[v.Bones[1]]}, Blend: v.Blend,
			Colour: colourOf(&v).Mul(mix(1, min(0.25+0.8*v.Open, 1.1), c.creases)), UV: c.onCoat(v.Flat),
		})
	}
	return m
}

// markings is the colour of the coat at a vertex: dark legs with socks, a dark muzzle, and a blaze.
func (c *costume) markings(v *sculpt.Vertex) vec3 {
	ahead, up := -v.Pos[2], v.Pos[1]
	colour := mix3(c.paint("coat"), c.paint("points"), smoothstep(0.9, 0.5, up))
	colour = mix3(colour, c.paint("sock"), smoothstep(0.24, 0.21, up))
	colour = mix3(colour, c.paint("muzzle"), smoothstep(-0.26, -0.14, ahead-up)*smoothstep(1.2, 1.3, ahead))
	onFace := smoothstep(1.28, 1.32, ahead) * smoothstep(0.3, 0.5, v.Normal[1]*0.5-v.Normal[2]*0.85)
	return mix3(colour, c.paint("sock"), onFace*smoothstep(0.04, 0.02, abs(v.Pos[0]))*smoothstep(1.58, 1.64, up))
}

// patternSize is the side of the square of pattern that covers a horse, in metres.
const patternSize = 2.8

// onCoat returns the texel for a place ahead and up. The pattern is the same on both sides, so it has no seam.
func (c *costume) onCoat(flat vec2) vec2 {
	return c.tile.At((1.1+flat[0])/patternSize, 1-flat[1]/patternSize)
}

package model

import "github.com/go-gl/mathgl/mgl32"

// fish returns the builder of one with some coats. Its origin is its middle.
func fish(coats ...paints) func() *Animal {
	glossy := func(m *Mesh, _ *costume) {
		for i := range m.Vertices {
			m.Vertices[i].UV = bareGlaze
		}
	}
	return func() *Animal {
		return &Animal{Coats: coatsOf(readParts("fish.toml"), "fish", coats, glossy), Beats: 5, pose: poseFish}
	}
}

func poseFish(s *Skeleton, a *Attitude) {
	s[body] = mgl32.Ident4()
	s[tail] = hinge(&s[body], 0, 0, -0.05, turned(0.3, 0.5*sin(tau*fract(a.Cycle))))
}

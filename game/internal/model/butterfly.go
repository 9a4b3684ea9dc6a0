package model

import "github.com/go-gl/mathgl/mgl32"

var butterflyWing = wing{wrist: 1, ribs: []rib{
	{0, 0.04, -0.05, "tip", "tip"}, {0.02, 0.06, -0.1, "wing", "wing"}, {0.08, 0.12, -0.14, "wing", "edge"},
	{0.13, 0.145, -0.1, "wing", "edge"}, {0.135, 0.147, -0.01, "wing", "wing"}, {0.19, 0.15, 0.06, "tip", "tip"},
}}

func butterfly() *Animal {
	a := &Animal{Beats: 5, pose: poseButterfly}
	for _, p := range []paints{
		{"": 0xFFE030, "tip": 0x383020},
		{"": 0xFF8420, "tip": 0x281C18, "edge": 0x783010},
		{"": 0x48A0FF, "tip": 0x182050, "edge": 0x2040A0},
	} {
		m := butterflyWing.pair(&costume{paints: p}).showy(1)
		a.Coats = append(a.Coats, Coat{Near: m, Far: m})
	}
	return a
}

func poseButterfly(s *Skeleton, a *Attitude) {
	s[body] = mgl32.HomogRotate3DX(0.6)
	lift := 0.5 + 0.85*sin(tau*fract(a.Cycle))
	s[leftArm], s[rightArm] = s[body].Mul4(mgl32.HomogRotate3DZ(-lift)), s[body].Mul4(mgl32.HomogRotate3DZ(lift))
}

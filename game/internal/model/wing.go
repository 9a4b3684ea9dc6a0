package model

import "github.com/go-gl/mathgl/mgl32"

// wing is the outline of a right wing as it is spread, in metres.
type wing struct {
	up          float32 // of its root
	wrist       float32 // how far out it bends
	lift, sweep float32 // radians: the middle of a beat, and how far it goes each way
	fold        float32 // the share of its length that it loses when folded
	ribs        []rib   // from the root out
}

// rib is a line across a wing, with the paints of its two ends.
type rib struct {
	out, front, back      float32
	frontPaint, backPaint string
}

var (
	pointedWing = wing{0.22, 0.2, 0.2, 0.85, 0.45, []rib{
		{0.03, 0.09, -0.09, "wing", "wing"}, {0.2, 0.13, -0.08, "wing", "edge"}, {0.34, 0.09, -0.09, "wing", "edge"}, {0.5, -0.07, -0.1, "tip", "tip"},
	}}
	roundWing = wing{0.22, 0.18, 0.2, 0.9, 0.45, []rib{
		{0.03, 0.09, -0.09, "wing", "wing"}, {0.18, 0.13, -0.1, "wing", "edge"}, {0.24, 0.13, -0.1, "wing", "tip"}, {0.36, 0.1, -0.08, "tip", "tip"}, {0.44, 0.02, -0.04, "edge", "edge"},
	}}
	broadWing = wing{0.22, 0.26, 0.36, 0.5, 0.45, []rib{
		{0.03, 0.09, -0.1, "wing", "edge"}, {0.26, 0.16, -0.06, "wing", "edge"}, {0.46, 0.11, -0.07, "wing", "tip"}, {0.62, -0.02, -0.06, "tip", "tip"},
	}}
	narrowWing = wing{0.22, 0.24, 0.28, 0.55, 0.45, []rib{
		{0.03, 0.08, -0.07, "wing", "edge"}, {0.24, 0.14, -0.03, "wing", "edge"}, {0.44, 0.06, -0.06, "wing", "edge"}, {0.48, 0.03, -0.07, "tip", "tip"}, {0.6, -0.08, -0.1, "tip", "tip"},
	}}
	craneWing = wing{1.16, 0.7, 0.12, 0.6, 0.66, []rib{
		{0.08, 0.26, -0.3, "wing", "edge"}, {0.66, 0.34, -0.3, "wing", "edge"}, {0.7, 0.34, -0.3, "wing", "wing"}, {1.15, 0.26, -0.24, "wing", "wing"}, {1.45, 0.08, -0.1, "tip", "tip"},
	}}
)

// pair returns both wings. Each is a sheet on an arm and a forearm.
func (w *wing) pair(c *costume) *Mesh {
	right := &Mesh{}
	right.grid(len(w.ribs), 3, func(row, col int) Vertex {
		r := &w.ribs[row]
		ahead := mix(r.front, r.back, [3]float32{0, 0.6, 1}[col])
		v := Vertex{ // Its back edge droops, or from behind it would be a line.
			Pos: vec3{r.out, w.up + 0.6*(ahead-r.front), -ahead}, Normal: vec3{0, 1, 0},
			Colour: c.paint([3]string{r.frontPaint, r.frontPaint, r.backPaint}[col]), UV: PlainTile.At(0.5, 0.5), Bones: [2]Bone{rightArm, rightArm},
		}
		if r.out > w.wrist {
			v.Bones = [2]Bone{rightForearm, rightForearm}
		}
		return v
	})
	both := right.mirrored()
	for i := range both.Vertices {
		bone := both.Vertices[i].Bones[0] - rightArm + leftArm
		both.Vertices[i].Bones = [2]Bone{bone, bone}
	}
	both.add(right)
	return both.asSheets()
}

// pose beats both wings, with the hand behind the arm. Folded, they lie back along the body.
func (w *wing) pose(s *Skeleton, size float32, a *Attitude) {
	beat, folded := tau*fract(a.Cycle), 1-a.Spread
	arm := mix(-1, w.lift+w.sweep*a.Effort*sin(beat), a.Spread)
	hand := (0.7*w.sweep*a.Effort*sin(beat-1.1) - 1.3*w.lift) * a.Spread
	root := w.ribs[0].out + 0.2*w.wrist*folded
	for i, side := range [2]float32{-1, 1} {
		bone := leftArm + Bone(2*i)
		turn := mgl32.Rotate3DZ(side * arm).Mul3(mgl32.Rotate3DY(-side * 1.25 * folded)).Mul3(mgl32.Diag3(vec3{1 - w.fold*folded, 1, 1 - 0.5*folded}))
		s[bone] = hinge(&s[body], side*root*size, w.up*size, w.ribs[0].front*size*folded/2, turn)
		s[bone+1] = hinge(&s[bone], side*w.wrist*size, w.up*size, 0, mgl32.Rotate3DZ(side*hand))
	}
}

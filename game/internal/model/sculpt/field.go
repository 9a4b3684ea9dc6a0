// Package sculpt blends rounded forms into one closed skin, thins that to some numbers of triangles, and weights
// it to bones. It is too slow for the game's start, so the game reads what it made ahead of time.
package sculpt

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"
)

type vec3 = mgl64.Vec3

// Sculpture is a table of forms. assets/models/horse-forms.toml explains it.
type Sculpture struct {
	Bones     []string
	Triangles []int // at each detail, the finest first
	Form      []Form
	Patch     []Form // They colour the skin, and do not shape it.
}

// Form is a cone with round ends.
type Form struct {
	From, To [4]float64 // ahead, up, right and radius
	Wide     float64
	Blend    float64
	Carve    bool
	Bones    []string
	Paint    string // of a patch
}

// reach returns about how far a point is outside the form, and the share of the way along it. The point is in
// a model's space, and both sides have the form.
func (f *Form) reach(p vec3) (distance, along float64) {
	from, to := vec3{f.From[2], f.From[1], -f.From[0]}, vec3{f.To[2], f.To[1], -f.To[0]}
	axis, wide := to.Sub(from), f.Wide
	if wide == 0 {
		wide = 1
	}
	p[0] = math.Abs(p[0])
	along = mgl64.Clamp(p.Sub(from).Dot(axis)/max(axis.LenSqr(), 1e-12), 0, 1)
	out := p.Sub(from.Add(axis.Mul(along)))
	radius := f.radiusAt(along)
	// This is the usual bound for an ellipsoid, which is exact on its surface.
	squashed, twice := vec3{out[0] / wide, out[1], out[2]}.Len(), vec3{out[0] / (wide * wide), out[1], out[2]}.Len()
	return (squashed - radius) * (squashed + 1e-9) / (twice + 1e-9), along
}

// Outside is about how far a point is outside the form, in metres.
func (f *Form) Outside(p mgl32.Vec3) float32 {
	distance, _ := f.reach(widen(p))
	return float32(distance)
}

func (f *Form) radiusAt(along float64) float64 { return f.From[3] + (f.To[3]-f.From[3])*along }

// Distance is about how far a point is outside the skin, in metres. It is negative inside.
func (s *Sculpture) Distance(p vec3) float64 {
	sum := 1.0
	for i := range s.Form {
		f := &s.Form[i]
		if own, _ := f.reach(p); f.Carve {
			sum = -smoothMin(-sum, own, f.Blend)
		} else {
			sum = smoothMin(sum, own, f.Blend)
		}
	}
	return sum
}

// smoothMin rounds the crease where two distances are within some metres of each other.
func smoothMin(a, b, within float64) float64 {
	overlap := max(within-math.Abs(a-b), 0)
	return min(a, b) - overlap*overlap/(4*within+1e-12)
}

// normal is that of the skin, averaged over some metres.
func (s *Sculpture) normal(p vec3, over float64) (n vec3) {
	for axis := range n {
		var step vec3
		step[axis] = over
		n[axis] = s.Distance(p.Add(step)) - s.Distance(p.Sub(step))
	}
	return n.Normalize()
}

// onSkin moves a point that is near the skin onto it.
func (s *Sculpture) onSkin(p vec3) vec3 {
	for range 3 {
		p = p.Sub(s.normal(p, 0.002).Mul(s.Distance(p)))
	}
	return p
}

// bounds returns a box round every form, with a margin in metres.
func (s *Sculpture) bounds(margin float64) (low, high vec3) {
	low = vec3{1, 1, 1}.Mul(math.Inf(1))
	high = low.Mul(-1)
	for _, f := range s.Form {
		for _, end := range [...][4]float64{f.From, f.To} {
			for axis, x := range (vec3{end[2], end[1], -end[0]}) {
				low[axis], high[axis] = min(low[axis], x-end[3]-margin), max(high[axis], x+end[3]+margin)
			}
		}
	}
	low[0] = -high[0]
	return low, high
}

package drainage

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// heading returns the way that the main stream runs through a node.
func (b *basin) heading(n int32) exact.Vec2 {
	here := &b.nodes[n]
	var sum exact.Vec2
	if here.main != none {
		sum = here.at.Sub(b.nodes[here.main].at).Unit()
	}
	if here.down != none {
		sum = sum.Add(b.nodes[here.down].at.Sub(here.at).Unit())
	}
	return sum.Unit()
}

// isJoined reports whether a river runs between two neighbours.
func (b *basin) isJoined(m, n int32) bool {
	return m != none && n != none && (b.nodes[m].down == n && b.nodes[m].isRiver || b.nodes[n].down == m && b.nodes[n].isRiver)
}

// wedge returns how far the link from a node toward another may stray, for each metre from that
// node. It keeps the link well on its own side of the line midway to the next river there.
func (b *basin) wedge(node, toward int32) float64 {
	at := b.nodes[node].at
	way, cosine := b.nodes[toward].at.Sub(at).Unit(), -0.5
	for _, other := range b.neighbours(node) {
		if other != toward && b.isJoined(node, other) {
			cosine = max(cosine, way.Dot(b.nodes[other].at.Sub(at).Unit()))
		}
	}
	return float64(0.6 * math.Sqrt((1-cosine)/(1+cosine)))
}

// wind returns the points of a link: a curve that meets its neighbours smoothly, with meanders where it is slow.
func (l *Land) wind(b *basin, n int32, step float64) []Point {
	from, to := &b.nodes[n], &b.nodes[b.nodes[n].down]
	length, along := from.at.Dist(to.at), to.at.Sub(from.at).Unit()
	// These are the curve's slopes off the straight link, at its ends.
	aside := func(way exact.Vec2) float64 {
		return exact.Clamp(way.Dot(along.Right())/max(way.Dot(along), 0.1), -0.6, 0.6)
	}
	leaving, arriving := aside(b.heading(n)), 0.0
	if to.main == n {
		arriving = aside(b.heading(from.down))
	}
	dice := l.diceOf(b.site(n), forCourse)
	wavelength := float64(dice.Between(0.8, 1.25) * (110 + float64(13*l.halfWidth(from))))
	slow := float64(l.rivers.Meander.Value * exact.Ramp((from.level-to.level)/length, 0.08, 0.01))
	swing := min(float64(wavelength*exact.Lerp(0.05, 0.21, slow)), mostMeander)
	bend := float64(55 * (1 - slow)) // A quick stream has no meanders, but its valley bends.
	const kinks = 3.2                // metres
	phase, wander := dice.Float(), dice.Float()

	wedgeAbove, wedgeBelow := b.wedge(n, from.down), b.wedge(from.down, n)
	offsetAt := func(t float64) float64 {
		turns := t * length / wavelength
		wave := float64(0.7*sway(turns+phase+float64(0.22*sway(float64(0.61*turns)-wander)))) + float64(0.6*sway(float64(0.37*turns)+wander))
		offset := float64(length*t*(1-t)*exact.Lerp(leaving, -arriving, t)) +
			float64((float64(swing*wave)+float64(bend*sway(t+wander)))*exact.Ease(min(t, 1-t), 0, 0.3))
		offset += float64(kinks * sway(t*length/47+float64(3*phase)) * sway(t*length/113+wander))
		// This holds it within its room, with no corner.
		room := min(mostMeander, length*t*wedgeAbove, length*(1-t)*wedgeBelow)
		ratio := float64(offset * offset / (room * room))
		return offset / math.Sqrt(math.Sqrt(1+float64(ratio*ratio)))
	}
	points := append(make([]Point, 0, int(1.3*length/step)+2), Point{Vec2: from.at})
	for t, stride, last := 0.0, step/length, 0.0; t+float64(1.4*stride) < 1; {
		offset := offsetAt(t + stride)
		gone := exact.Vec2{X: float64(stride * length), Z: offset - last}.Len()
		if gone < 1.3*step {
			t, last = t+stride, offset
			points = append(points, Point{Vec2: from.at.Lerp(to.at, t).Add(along.Right().Scale(offset))})
		}
		stride = stride * step / gone // shorter where it runs across the link
	}
	return append(points, Point{Vec2: to.at})
}

// sway is close to the sine of so many turns, and far quicker.
func sway(turns float64) float64 {
	t := float64(2*(turns-math.Floor(turns))) - 1
	return float64(4 * t * (math.Abs(t) - 1))
}

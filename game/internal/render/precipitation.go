package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// precipitation adds rain and snow. The drops fill a box that repeats through the world, and those of the copy
// in front of the eye are drawn. So the rider moves through them, and none is kept.
func (t *things) precipitation() {
	const side = 20 // of the box, in metres
	l, f := t.lens, t.frame
	most := float32(budgets[f.Quality].drops)
	for _, kind := range [...]struct {
		share float32
		vel   vec3
	}{{f.Weather.Rain, vec3{2.2, -11, 1}}, {1.5 * f.Weather.Snow, vec3{0.9, -1.3, 0.4}}} {
		var shift vec3
		middle := l.forward.Mul(0.45 * side)
		for axis := range shift {
			shift[axis] = float32(math.Mod(float64(kind.vel[axis])*f.Time-l.eye[axis], side)) - middle[axis] + 3*side
		}
		for n := range int(kind.share * most) {
			var at vec3
			for axis, stride := range [3]uint32{0xD1B54A33, 0xABC98389, 0x8CB92BA7} {
				dice := uint32(n+1) * stride
				x := float32((dice^dice>>15)*0x2C1B3C6D>>8)/(1<<24) + shift[axis]/side
				at[axis] = middle[axis] + (x-float32(int32(x))-0.5)*side
			}
			t.drop(at, kind.vel, n)
		}
	}
}

// drop draws one as a streak if it is quick, and otherwise as a flake that wanders.
func (t *things) drop(at, vel vec3, n int) {
	l, isRain := t.lens, vel[1] < -5
	right, up, depth := l.view(at.Elem())
	if depth < 1 || !l.sees(right, up, depth, 0.5) {
		return
	}
	// None is thinner than a pixel, or it would flicker.
	pixel, shade := depth/l.focal, 0.25+0.75*sqrt(brightness(t.light.haze))
	p := paint{shade, shade, shade, ease(18, 12, depth) * ease(1, 2, depth), 0, 0}
	c := card{right: right, up: up, depth: depth}
	if isRain {
		c.riseX, c.riseY = l.tilt(&vel)
		c.riseX, c.riseY, c.acrossX = -0.07*c.riseX, -0.07*c.riseY, greater(0.011, 1.2*pixel)
		p.opacity *= 0.55
	} else {
		c.right += 0.25 * wave(float32(math.Mod(t.frame.Time/4, 1))+float32(n%16)/16)
		c.acrossX = greater(0.028+0.008*float32(n%4), 1.6*pixel)
		c.riseY = 2 * c.acrossX
	}
	t.card(&c, &model.BlobTile, &p, distanceKey(hypot(at[0], at[2])))
}

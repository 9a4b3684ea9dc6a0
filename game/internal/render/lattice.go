package render

import (
	"iter"
	"math"
)

// lattice is one level of the points on which grass stands. Every second row and column of it belongs to the next level, which reaches twice as far.
type lattice struct {
	step   float64 // metres
	ring   int     // how many steps from the eye it reaches
	isLast bool
}

// latticePoint has a column and a row in the world, and an offset from the eye.
type latticePoint struct {
	col, row int64
	x, z     float32
}

func (t lattice) reach() float32 { return float32(t.step) * float32(t.ring) }

// jittered returns the offset of a point, moved within its cell, and a reach of its own, so that no ring shows.
// That is no less than some share of the lattice's.
func (t lattice) jittered(p latticePoint, dice lot, leastShare float32) (x, z, reach float32) {
	step := float32(t.step)
	return p.x + (dice.share(0)-0.5)*step, p.z + (dice.share(1)-0.5)*step, t.reach() * mix(leastShare, 1, dice.share(2))
}

// inView yields its points that may be in the picture, or within two steps of that.
func (t lattice) inView(l *Lens) iter.Seq[latticePoint] {
	return func(yield func(latticePoint) bool) {
		step, reach := float32(t.step), t.reach()
		firstCol, firstRow := math.Floor(l.eye[0]/t.step)-float64(t.ring), math.Floor(l.eye[2]/t.step)-float64(t.ring)
		west, north := float32(firstCol*t.step-l.eye[0]), float32(firstRow*t.step-l.eye[2])
		// From above, the picture takes in more to each side, and from straight above it takes in all.
		margin := l.tanX*abs(l.forward[1])*reach/2 + 2*step + 3*reach*ease(0.8, 0.87, abs(l.forward[1]))
		for j := range 2*t.ring + 1 {
			z, row := north+float32(j)*step, int64(firstRow)+int64(j)
			half := sqrt(greater(reach*reach-z*z, 0))
			from, to := l.spanInView(z, -half, half, margin)
			for i := int((from-west)/step) + 1; west+float32(i)*step <= to; i++ {
				if col := int64(firstCol) + int64(i); (t.isLast || (col|row)&1 != 0) && !yield(latticePoint{col, row, west + float32(i)*step, z}) {
					return
				}
			}
		}
	}
}

// spanInView cuts a span from west to east, level with the eye, to what is within some metres of the picture's sides.
func (l *Lens) spanInView(z, from, to, margin float32) (float32, float32) {
	for _, side := range [2]float32{-1, 1} {
		// A point is beyond this side by perMetre*x - slack.
		perMetre, slack := side*l.right[0]-l.tanX*l.forward[0], margin-z*(side*l.right[2]-l.tanX*l.forward[2])
		if edge := clamp(slack/(perMetre+1e-12), from-1, to+1); perMetre >= 0 {
			to = lesser(to, edge)
		} else {
			from = greater(from, edge)
		}
	}
	return from, to
}

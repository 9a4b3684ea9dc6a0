package model

import (
	"github.com/mountandteapot/mount-and-teapot/noise"
)

// slabPoint is a point of the face of a crag. Lengths are in widths of the texture.
type slabPoint struct {
	out         float32 // how far it stands out
	tilt        vec2
	slab, facet int
	tone        float32
}

// crag is a seamless wall of slabs that cut into one another.
type crag [GroundSize][GroundSize]slabPoint

func (c *crag) at(x, y int) *slabPoint { return &c[y&(GroundSize-1)][x&(GroundSize-1)] }

// addSlab adds one with a broad face, a ridge across that, and steep sides.
func (c *crag) addSlab(d dice, slab int, middle, half vec2, out float32) {
	type plane struct {
		fall  vec2 // for each unit right and down
		reach float32
	}
	const sides, lean = 6, 0.2
	face, ridge := vec2{d.between(-0.3, 0.3), d.between(-0.35, 0.1)}, vec2{d.between(0.15, 0.35), d.between(-0.12, 0.12)}
	planes := []plane{{face.Add(ridge), d.between(0, 0.012)}, {face.Sub(ridge), 0}}
	for i := range sides {
		way := heading(tau*(float32(i)+d.between(-0.3, 0.3))/sides, 1)
		fall := vec2{way[0] / half[0], way[1] / half[1]}
		steep := d.between(0.9, 1.9) / fall.Len()
		planes = append(planes, plane{fall.Mul(steep), steep * d.between(0.6, 0.85)})
	}
	tone := d.between(0.86, 1.14)
	reach := half.Mul(1.5).Add(vec2{0.05, 0.03})
	for y := int((middle[1] - reach[1]) * GroundSize); y < int((middle[1]+reach[1])*GroundSize); y++ {
		for x := int((middle[0] - reach[0]) * GroundSize); x < int((middle[0]+reach[0])*GroundSize); x++ {
			down := float32(y)/GroundSize - middle[1]
			right := float32(x)/GroundSize - middle[0] + lean*down
			p := slabPoint{out: 1, slab: slab, tone: tone}
			for i, plane := range planes {
				if height := out + plane.reach - plane.fall[0]*right - plane.fall[1]*down; height < p.out {
					p.out, p.facet, p.tilt = height, i, vec2{plane.fall[0], -plane.fall[1]}
				}
			}
			if old := c.at(x, y); p.out > old.out {
				*old = p
			}
		}
	}
}

func paintRock(c *canvas) { paintCrag(c, 6, 2) }

// paintBeds paints rock that was laid down in level beds.
func paintBeds(c *canvas) { paintCrag(c, 2, 5) }

// paintScree paints broken stones.
func paintScree(c *canvas) { paintCrag(c, 11, 12) }

// paintCrag paints about so many slabs across and down, and some small ones. Joints are inked, edges are worn pale,
// and each slab shades what is under it. The second colour's share is how far a point stands out.
func paintCrag(c *canvas, columns, rows int) {
	d, wall, size := newDice(14), new(crag), vec2{1 / float32(columns), 1 / float32(rows)}
	for i := range columns * rows {
		middle := vec2{size[0] * (float32(i%columns) + d.between(0, 0.9)), size[1] * (float32(i/columns) + d.between(0, 1))}
		wall.addSlab(d, 1+i, middle, vec2{size[0] * d.between(0.42, 0.9), size[1] * d.between(0.44, 0.88)}, d.between(0.1, 0.135))
	}
	for i := range 9 {
		wall.addSlab(d, 100+i, d.place(), vec2{size[0] * d.between(0.15, 0.36), size[1] * d.between(0.12, 0.32)}, d.between(0.1, 0.135))
	}
	open, stain := seamless(c.width, 4, noise.Options{Seed: 14, Octaves: 2}), seamless(c.width, 5, noise.Options{Seed: 15, Octaves: 5, Persistence: 0.75})
	c.fill(func(i int, _, _ float32) texel {
		x, y := i%c.width, i/c.width
		p := wall.at(x, y)
		var joint, edge, overhang float32
		tilt := p.tilt.Mul(0.2)
		for _, step := range [...][2]int{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}} {
			other := wall.at(x+step[0], y+step[1])
			if tilt = tilt.Add(other.tilt.Mul(0.1)); other.slab != p.slab { // Edges are rounded, or their texels would show.
				joint += 0.25
			} else if other.facet != p.facet {
				edge += 0.33
			}
		}
		for up := 2; up <= 12; up += 2 {
			overhang += smoothstep(0, 0.008, wall.at(x-up/3, y-up).out-p.out-0.0008*float32(up)) / 6
		}
		tilt = tilt.Mul(1 / sqrt(1+tilt.LenSqr()))
		shade := p.tone * (1 + 0.34*tilt[1] - 0.12*tilt[0] + 0.12*stain.Value[i]) * (1 - 0.36*overhang) * (1 + 0.2*min(edge, 1))
		return soil(1.1*shade*(1-0.52*min(joint, 1)*smoothstep(-0.35, 0.15, open.Value[i])), clamp((p.out-0.085)/0.07-0.25*min(joint, 1), 0, 1), tilt)
	})
}

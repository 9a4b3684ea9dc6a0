package model

import "github.com/mountandteapot/mount-and-teapot/noise"

// paintEarth paints trodden earth, with grit and a few small stones.
func paintEarth(c *canvas) {
	d, lumps := newDice(25), seamless(c.width, 9, noise.Options{Seed: 25, Octaves: 4, Persistence: 0.6})
	c.fill(func(i int, _, _ float32) texel {
		return soil(d.between(0.97, 1.03)+0.1*lumps.Value[i], 0, tiltOf(lumps, i, 0.007))
	})
	for range 420 {
		at, radius := d.place(), mix(0.003, 0.012, pow(d.Float32(), 5))
		to := at.Add(heading(d.between(0, tau), radius*d.between(2.2, 3.4)))
		c.stroke(at, to, radius*1.4, roundNib, 0, soil(0.6, 0, vec2{}).times(0.4))
		c.stroke(at, to, radius, roundNib, 0.6, soil(d.between(0.85, 1.3), d.Float32(), vec2{}))
	}
}

// paintFlagstones paints worn slabs that fit one another. In place of a second colour, each has
// a number of its own, by which they go missing one at a time. The joints have 0.
func paintFlagstones(c *canvas) {
	const across, joint, bevel = 11, 0.035, 0.11 // slabs; in widths of one
	type slab struct {
		middle, tilt vec2
		shade, lot   float32
	}
	d, wear := newDice(26), seamless(c.width, 14, noise.Options{Seed: 26, Octaves: 3, Persistence: 0.6})
	var slabs [across][across]slab
	for i := range across * across {
		slabs[i/across][i%across] = slab{
			vec2{d.between(0.1, 0.9), d.between(0.1, 0.9)}, vec2{d.between(-0.06, 0.06), d.between(-0.06, 0.06)}, d.between(0.74, 1.24), d.between(0.3, 1),
		}
	}
	c.fill(func(i int, u, v float32) texel {
		var near [9]slab // with their middles measured from the texel
		own := &near[0]
		for n := range near {
			col, row := int(u*across)+n%3-1, int(v*across)+n/3-1
			near[n] = slabs[(row+across)%across][(col+across)%across]
			near[n].middle = near[n].middle.Add(vec2{float32(col) - u*across, float32(row) - v*across})
			if near[n].middle.LenSqr() < own.middle.LenSqr() {
				own = &near[n]
			}
		}
		inside, outward := float32(1), vec2{}
		for n := range near {
			if other := &near[n]; other != own {
				toward := other.middle.Sub(own.middle).Normalize()
				toJoint := other.middle.Add(own.middle).Dot(toward) / 2
				inside, outward = min(inside, toJoint), outward.Add(toward.Mul(smoothstep(joint+bevel, joint, toJoint)))
			}
		}
		// Where two bevels meet, the corner is worn round.
		stone := smoothstep(joint-0.025, joint+0.025, inside-0.06*max(outward.Len()-1, 0)+0.02*wear.Value[i])
		tilt := own.tilt.Add(vec2{outward[0], -outward[1]}.Mul(0.5)).Add(tiltOf(wear, i, 0.003))
		return soil(mix(0.4, own.shade+0.16*wear.Value[i]+0.16*outward.Dot(vec2{-0.6, -0.8}), stone), own.lot*smoothstep(0, 0.5, stone), tilt.Mul(stone))
	})
}

package world

import (
	"math/bits"

	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
)

// siteSamples is landform.MaxSamples, with the padding of a plane.
const siteSamples = 4096 + 80

// farFromWater stands for an infinite distance from a river, in metres or in half-widths.
const farFromWater = 10000

type (
	sharePlane  struct{ v [siteSamples]float32 }
	waterPlanes struct{ level, inland, flowX, flowZ, across [siteSamples]float32 }
	linePlanes  struct{ groves, riverside, cliff, trees [siteSamples]float32 }
)

func (p *waterPlanes) set(i int, w *drainage.Water) {
	p.level[i], p.inland[i], p.flowX[i], p.flowZ[i] = float32(w.Level), float32(lesser(w.Inland, farFromWater)), float32(w.Flow.X), float32(w.Flow.Z)
}

// drainAll leaves the sea as the only water.
//
//gen:vector
func drainAllSource(p *waterPlanes, sea float32, n int) {
	for i := range n {
		p.level[i], p.inland[i], p.flowX[i], p.flowZ[i], p.across[i] = sea, farFromWater, 0, 0, farFromWater
	}
}

// mixLinesAll adds one region's share of its lines to what is kept of the others'.
//
//gen:vector
func mixLinesAllSource(p *linePlanes, share *sharePlane, kept, groves, riverside, cliff, trees float32, n int) {
	for i := range n {
		p.groves[i] = kept*p.groves[i] + share.v[i]*groves
		p.riverside[i] = kept*p.riverside[i] + share.v[i]*riverside
		p.cliff[i] = kept*p.cliff[i] + share.v[i]*cliff
		p.trees[i] = kept*p.trees[i] + share.v[i]*trees
	}
}

// regionalCoverAll replaces the values of the groves' noise by tree cover, and those of the patches' by lushness.
//
//gen:vector
func regionalCoverAllSource(groves, patches, height *plane, water *waterPlanes, l *linePlanes, sea, beach, bank, wander, gain float32, n int) {
	for i := range n {
		lush, slope := gain*patches.v[i], sqrt(height.dx[i]*height.dx[i]+height.dz[i]*height.dz[i])
		shore := overShore(height.v[i], lush, sea, water.level[i], beach, bank)
		groves.v[i] = regionalCover(l.groves[i]-groves.v[i], l.riverside[i], water.inland[i], lush, l.trees[i]-height.v[i]+wander*lush, l.cliff[i]-slope, shore)
		patches.v[i] = lush
	}
}

// fillSites is siteAt for a tile. It returns the planes of its tree cover and its lushness.
func (w *World) fillSites(t *tile) (cover, lush *plane) {
	c, work := w.continent, t.work
	cover, lush = &t.shares[len(w.layers)], &work.patches
	t.fillNoise(w.groves, cover)
	t.fillNoise(c.patches, lush)
	for present, kept := work.present, float32(0); present != 0; present, kept = present&(present-1), 1 {
		region := bits.TrailingZeros16(present)
		l := &c.regions[region].lines
		mixLinesAll(&work.lines, &work.shares[region], kept, float32(l.groves), float32(l.riverside), float32(l.bare+ground.CliffOver), float32(l.trees), t.size)
	}
	regionalCoverAll(cover, lush, t.height, &work.water, &work.lines, float32(w.sea), ground.BeachHeight, ground.BankHeight, ground.LinesWander, lushGain, t.size)
	return cover, lush
}

// paint fills what Grid.Paint asks for, from the given sample on.
func (w *World) paint(g *Grid, first int, cover, lush *plane) {
	c, t := w.continent, g.tile
	s := site{sea: w.sea}
	for row := range t.noise.Rows {
		for col := range t.noise.Cols {
			i, to := row*t.noise.Cols+col, first+row*g.Cols+col
			s.Sample, s.water.Level = sampleOf(t.height.dual(i)), float64(t.work.water.level[i])
			s.slope, s.cover, s.lush = s.Slope(), float64(cover.v[i]), float64(lush.v[i])
			if t.work.updateShares(&s.shares, i) {
				s.lines = c.linesOf(&s.shares)
			}
			g.Region[to], g.Biome[to], g.Colour[to] = uint8(s.shares.largest()), Biome(ground.Materials[c.material(&s)].On), w.colourOf(&s)
			for region := range c.regions {
				g.Shares[to*len(c.regions)+region] = float32(s.shares[region])
			}
		}
	}
}

// updateShares makes s those of a sample, and reports whether that changed them. Most samples have those of the one before.
func (w *continentWork) updateShares(s *shares, sample int) (changed bool) {
	for present := w.present; present != 0; present &= present - 1 {
		region := bits.TrailingZeros16(present)
		if share := float64(w.shares[region].v[sample]); share != s[region] {
			s[region], changed = share, true
		}
	}
	return changed
}

// widestRiverside returns the farthest from the water that it can change the tree cover of some regions, in metres.
func (c *continent) widestRiverside(present uint16) (metres float64) {
	const thinsOutAt = 1.5 * (1 + 0.5*lushGain) // times a region's riverside, on the lushest ground
	for i := range c.regions {
		if present>>i&1 != 0 {
			metres = max(metres, thinsOutAt*c.regions[i].riverside)
		}
	}
	return metres
}

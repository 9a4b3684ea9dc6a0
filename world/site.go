package world

import (
	"image/color"
	"math/bits"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
)

// A site is all that decides what covers a point of a world with regions. shaders/regional_ground.kage follows it.
type site struct {
	Sample
	slope  float64
	sea    float64
	water  drainage.Water
	shares shares
	lines  lines
	lush   float64 // about -1 to 1
	cover  float64 // of trees, from 0 to 1
}

// lushGain brings the patches' noise to about ±1.
const lushGain = 2.8

func (w *World) siteAt(s *site, x, z float64) {
	c := w.continent
	s.Sample = w.groundAt(x, z, &s.water)
	c.sharesAt(&s.shares, x, z)
	grove, _, _ := w.groves.At(x, z)
	patch, _, _ := c.patches.At(x, z)
	s.lines = c.linesOf(&s.shares)
	c.measure(s, grove, patch)
}

// measure finishes a site that has its ground, its water, its shares and its lines, given two noises.
func (c *continent) measure(s *site, grove, patch float64) {
	s.slope, s.sea, s.lush = s.Slope(), c.outline.Sea, float64(lushGain*patch)
	inside := float64(perGrove * (s.lines.groves - grove))
	if width := float64(s.lines.riverside * (1 + float64(0.5*s.lush))); width > 1 && s.water.Inland < 2*width {
		inside = greater(inside, (width-s.water.Inland)/width)
	}
	// Each border is a ramp that passes a half where the wood ends.
	if inside > -0.5 {
		inside = lesser(lesser(inside, float64((s.lines.trees-s.wandered())*(1.0/90))), lesser(float64(perSlope*(s.lines.bare+ground.CliffOver-s.slope)), float64(2*s.overShore())))
	}
	s.cover = exact.Clamp(0.5+inside, 0, 1)
}

// wandered is the height by which the lines of the trees, the grass and the snow go.
func (s *site) wandered() float64 { return s.Height - float64(ground.LinesWander*s.lush) }

// overShore is the height over the top of the beach or the bank.
func (s *site) overShore() float64 {
	return lesser(s.Height-s.sea-float64(ground.BeachHeight*(1-float64(0.3*s.lush))), s.Height-s.water.Level-ground.BankHeight)
}

func (s *site) depth() float64 { return s.water.Level - s.Height }

func (s *site) isSnowy() bool { return s.wandered() > s.lines.snow && s.slope < ground.SnowSlides }

// part returns which of its region's parts a site is in, snow and water aside.
func (s *site) part() ground.Part {
	switch {
	case s.slope > s.lines.bare+ground.CliffOver:
		return ground.CliffPart
	case s.cover >= 0.5:
		return ground.WoodPart
	case s.slope > s.lines.bare || 2*s.wandered() > s.lines.trees+s.lines.snow:
		return ground.SteepPart
	case s.overShore() < 0:
		return ground.ShorePart
	}
	return ground.OpenPart
}

func (c *continent) material(s *site) ground.ID {
	switch {
	case s.depth() > 0:
		return ground.Water
	case s.isSnowy():
		return ground.Snow
	}
	return c.regions[s.shares.largest()].materials[s.part()]
}

// colourOf returns a site's colour from above, unlit.
func (w *World) colourOf(s *site) color.RGBA {
	if s.depth() <= 0 && s.isSnowy() {
		return w.palette[ground.Snow]
	}
	var sum [3]float64
	part := s.part()
	for i, share := range s.shares[:len(w.regions())] {
		if share == 0 {
			continue
		}
		r := &w.regions()[i].Region
		c := r.part(part).Colour
		switch depth := s.depth(); {
		case depth > 0:
			const clearness = 3 // metres of depth that halve what shows of the bed
			c = mixColours(mixColours(r.Water, w.palette[ground.Water], exact.Ramp(depth, 8, 30)), r.Shore.Colour, 0.4*clearness/(clearness+depth))
		case part <= ground.WoodPart:
			c = mixColours(r.Open.Colour, r.Patches, exact.Ease(s.lush, 0.3, -0.8))
			c = mixColours(c, r.Drifts, 0.6*exact.Ease(s.lush, ground.DriftsFrom, ground.DriftsFrom+0.2))
			c = mixColours(c, r.Crowns, exact.Ramp(s.cover, 0.25, 0.75))
		}
		for k, channel := range [3]uint8{c.R, c.G, c.B} {
			sum[k] += float64(share * float64(channel))
		}
	}
	return color.RGBA{uint8(sum[0] + 0.49), uint8(sum[1] + 0.49), uint8(sum[2] + 0.49), 0xff}
}

// deliverSites is siteAt for a tile. It copies what g asks for into it, from the given sample on.
func (w *World) deliverSites(g *Grid, first int) {
	c, t := w.continent, g.tile
	groves, patches := &t.shares[len(w.layers)], &t.work.patches
	t.fillNoise(w.groves, groves)
	t.fillNoise(c.patches, patches)
	var s site
	for row := range t.noise.Rows {
		for col := range t.noise.Cols {
			i, to := row*t.noise.Cols+col, first+row*g.Cols+col
			s.Sample, s.water = sampleOf(t.height.dual(i)), t.work.samples[i].water
			if t.work.updateShares(&s.shares, i) {
				s.lines = c.linesOf(&s.shares)
			}
			c.measure(&s, float64(groves.v[i]), float64(patches.v[i]))
			if g.Cover {
				g.Forest[to], g.Lush[to] = float32(s.cover), float32(s.lush)
			}
			if g.Paint {
				g.Region[to], g.Biome[to], g.Colour[to] = uint8(s.shares.largest()), Biome(ground.Materials[c.material(&s)].On), w.colourOf(&s)
				for region := range c.regions {
					g.Shares[to*len(c.regions)+region] = float32(s.shares[region])
				}
			}
		}
	}
}

// updateShares makes s those of a sample, and reports whether that changed them. Most samples have those of the one before.
func (w *continentWork) updateShares(s *shares, sample int) (changed bool) {
	for present := w.present; present != 0; present &= present - 1 {
		region := bits.TrailingZeros16(present)
		if share := float64(w.shares[region][sample]); share != s[region] {
			s[region], changed = share, true
		}
	}
	return changed
}

package world

import (
	"image/color"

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
	s.slope, s.sea, s.lush = s.Slope(), w.sea, float64(lushGain*patch)
	s.cover = regionalCover64(s.lines.groves-grove, s.lines.riverside, min(s.water.Inland, farFromWater), s.lush, s.lines.trees-s.wandered(), s.lines.bare+ground.CliffOver-s.slope, s.overShore())
}

// regionalCover is how thickly trees stand, from 0 to 1. It takes how far the groves' noise, the height and the slope are under their lines.
//
//gen:exact
func regionalCover(underGroves, riverside, inland, lush, underTrees, underCliff, overShore float32) float32 {
	width := riverside * (1 + 0.5*lush)
	inside := max(perGrove*underGroves, (width-inland)/max(width, 1)+min(width-1, 0))
	// Each border is a ramp that passes a half where the wood ends.
	inside = min(inside, underTrees/90, perSlope*underCliff, 3*overShore)
	return min(max(0.5+inside, 0), 1)
}

// wandered is the height by which the lines of the trees, the grass and the snow go.
func (s *site) wandered() float64 { return s.Height - float64(ground.LinesWander*s.lush) }

// overShore is the height over the top of the beach or the bank.
//
//gen:exact
func overShore(height, lush, sea, level, beach, bank float32) float32 {
	return min(height-sea-beach*(1-0.3*lush), height-level-bank)
}

func (s *site) overShore() float64 {
	return overShore64(s.Height, s.lush, s.sea, s.water.Level, ground.BeachHeight, ground.BankHeight)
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

package world

import (
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/noise"
)

type blend uint8

const (
	blendAdd blend = iota
	blendMultiply
	blendNone
)

// none stands for no layer.
const none = -1

// A layer turns noise into a share from 0 to 1: fitted, eased, raised and masked,
// in that order. Its share, scaled and offset, is blended into the height.
type layer struct {
	noise         *noise.Noise // nil if the layer starts from another's share
	from, mask    int          // earlier layers, or none
	fit, ramp     line         // a level ramp is no ramp
	exponent      float64
	scale, offset float64
	blend         blend
}

// A line is the function scale·x + offset.
type line struct{ scale, offset float64 }

func (l line) at(code int) float64 { return float64(l.scale*float64(code)) + l.offset }

// unitLine returns the line that takes low to 0 and high to 1.
func unitLine(low, high float64) line { return line{1 / (high - low), -low / (high - low)} }

func (l *layer) shareAt(x, z float64, shares *[recipe.MaxLayers]term64) term64 {
	var t term64
	if l.noise != nil {
		t.v, t.dx, t.dz = l.noise.At(x, z)
		t = fitted64(t, l.fit.scale, l.fit.offset)
	} else {
		t = shares[l.from]
	}
	if l.ramp.scale != 0 {
		t = eased64(t, l.ramp.scale, l.ramp.offset)
	}
	if l.exponent != 1 {
		t = raised64(t, l.exponent)
	}
	if l.mask != none {
		t = multiplied64(t, shares[l.mask])
	}
	return t
}

// fillShare is shareAt for a tile.
func (l *layer) fillShare(share *plane, t *tile) {
	switch {
	case l.mask != none && t.shares[l.mask].isZero(t.size):
		setAll(share, 0, t.size)
		return
	case l.noise != nil:
		omitted := t.fillNoise(l.noise, share)
		fitAll(share, float32(l.fit.scale), float32(l.fit.offset), float32(omitted*omitted), t.size)
	default:
		copyAll(share, &t.shares[l.from], t.size)
	}
	if l.ramp.scale != 0 {
		easeAll(share, float32(l.ramp.scale), float32(l.ramp.offset), t.size)
	}
	switch l.exponent {
	case 1:
	case 2:
		squareAll(share, t.size)
	default:
		raiseAll(share, float32(l.exponent), t.size)
	}
	if l.mask != none {
		multiplyAll(share, &t.shares[l.mask], 1, 0, t.size)
	}
}

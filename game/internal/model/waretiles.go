package model

import (
	"math"

	glazes "github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

// A ware's tile is a horse seen from the side.
const (
	wareWidth, wareHeight = 160, 128   // texels
	wareScale             = 0.34       // widths of the tile to a metre
	wareTail, wareTop     = -1.15, 2.3 // metres ahead and up, at its first corner
)

var wareTiles = func() (tiles [len(wares)]Tile) {
	for g := glazes.BlueAndWhite + 1; g < glazes.Gold; g++ {
		tiles[g] = newTile(wareWidth, wareHeight, wares[g].paint)
	}
	return tiles
}()

// onWare returns the place on a ware's canvas of a point of the horse.
func onWare(ahead, up float32) vec2 { return vec2{ahead - wareTail, wareTop - up}.Mul(wareScale) }

func enamel(colour uint32) texel { return texel{colour: RGB(colour), gloss: 1, cover: 1} }

func (w *ware) paint(c *canvas) {
	c.fill(func(_ int, u, v float32) texel {
		return texel{colour: w.colourAt(wareTail+u/wareScale, wareTop-v*wareHeight/wareWidth/wareScale), gloss: 1, cover: 1}
	})
	if w.petals == 0 {
		return
	}
	for _, flower := range [][3]float32{{-0.52, 1.22, 0.2}, {0.03, 1.17, 0.15}, {0.54, 1.24, 0.18}} {
		w.paintPeony(c, onWare(flower[0], flower[1]), flower[2]*wareScale)
	}
}

// colourAt is that of the glaze at a point of the horse, under any flowers.
func (w *ware) colourAt(ahead, up float32) vec3 {
	colour := RGB(w.coat)
	for _, wash := range w.washes {
		colour = mix3(colour, RGB(wash.colour), wash.cover(ahead, up))
	}
	aboveLegs, belowHead := up-0.46, 1.96-0.7*ahead-0.7*up
	if w.petals != 0 { // On a dark coat a white head would look like a skull, so it is bare only at the muzzle, and higher up the legs.
		aboveLegs, belowHead = up-0.6, max(1.42-ahead, up-1.62)
	}
	if w.border == 0 {
		inside := min(aboveLegs-0.06+0.09*sin(38*ahead), belowHead-0.04)
		colour = mix3(RGB(ivory), colour, smoothstep(-0.04, 0.12, inside))
	} else {
		inside := min(aboveLegs-0.08+0.09*abs(sin(14*ahead)), belowHead-0.08+0.07*abs(sin(11*(up-ahead))))
		colour = mix3(RGB(ivory), colour, smoothstep(-0.01, 0.01, inside))
		line := min(abs(inside), abs(up-0.24), abs(belowHead+0.14)+0.03)
		colour = mix3(colour, RGB(w.border), smoothstep(0.035, 0.018, line))
	}
	if w.crackle != 0 {
		colour = mix3(colour, RGB(w.crackle), 0.55*smoothstep(0.022, 0.004, toCrack(vec2{ahead, up})))
	}
	return colour
}

// toCrack is about twice the distance from a point to the nearest crack, in metres. Cracks run between scattered points.
func toCrack(p vec2) float32 {
	const apart = 0.15 // metres
	p = p.Mul(1 / apart)
	nearest, second := float32(9), float32(9)
	for i := range 9 {
		x, y := round(p[0])+float32(i%3-1), round(p[1])+float32(i/3-1)
		shift := fract(x*x*0.371 + y*y*0.613 + x*y*0.237)
		distance := hypot(x+0.8*(shift-0.5)-p[0], y+0.8*(fract(shift*17)-0.5)-p[1])
		nearest, second = min(nearest, distance), min(second, max(nearest, distance))
	}
	return (second - nearest) * apart
}

// paintPeony paints two rings of petals between two tendrils.
func (w *ware) paintPeony(c *canvas, at vec2, radius float32) {
	const petals = 7
	for _, side := range [2]float32{0, math.Pi} {
		c.scroll(at.Add(heading(1+side, radius)), 0.7+side, radius*2.3, 1, enamel(w.leaves))
	}
	for ring, reach := range [2]float32{radius, 0.58 * radius} {
		if ring > 0 {
			c.dot(at, reach, 0, enamel(w.coat))
		}
		for i := range petals {
			angle := tau * (float32(i) + 0.5*float32(ring)) / petals
			c.stroke(at, at.Add(heading(angle, reach)), reach*0.3, roundNib, 0, enamel(w.petals))
		}
	}
	c.dot(at, radius*0.2, 0, enamel(w.hearts))
}

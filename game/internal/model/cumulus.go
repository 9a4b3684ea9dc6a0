package model

import (
	"image"
	"math"
)

// There are some pictures of heaped clouds, one under another. These are the sizes of each, in texels.
const (
	CumulusShapes = 8
	CumulusWidth  = 512
	CumulusHeight = 256
)

// CumulusHeights are the rows that each fills, from the bottom of its picture.
var CumulusHeights = [CumulusShapes]float32{240, 200, 140, 196, 150, 232, 190, 196}

// tower is a heap within a cloud: its place from -1 to 1, its half-width, and its share of the cloud's height.
type tower struct{ along, reach, height float32 }

// cumulusTowers give each shape an outline of its own. The first is the tallest.
var cumulusTowers = [CumulusShapes][3]tower{
	{{0.2, 0.5, 1}, {-0.1, 0.4, 0.85}, {-0.6, 0.35, 0.4}},
	{{-0.35, 0.5, 1}, {0.3, 0.5, 0.6}, {0.75, 0.3, 0.3}},
	{{0.4, 0.6, 0.8}, {-0.1, 0.6, 0.6}, {-0.6, 0.4, 0.7}},
	{{0, 0.45, 1}, {0.4, 0.4, 0.8}, {-0.42, 0.4, 0.75}},
	{{-0.2, 0.9, 0.9}, {0.5, 0.5, 0.6}, {-0.7, 0.3, 0.5}},
	{{0.5, 0.38, 1}, {0.15, 0.35, 0.6}, {-0.45, 0.55, 0.28}},
	{{0.65, 0.3, 1}, {0, 0.35, 0.7}, {-0.6, 0.3, 0.45}},
	{{-0.55, 0.42, 1}, {-0.1, 0.4, 0.55}, {0.5, 0.6, 0.22}},
}

// PaintCumulus paints them. A texel has the normal's right and up parts about 128, then how much light reaches it
// from above, and then how far it is inside the outline. That stays smooth however large the cloud is drawn.
func PaintCumulus() *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, CumulusWidth, CumulusShapes*CumulusHeight))
	for shape := range CumulusShapes {
		heap := newHeap(newDice(60+uint64(shape)), 0.93*CumulusHeights[shape]-36, &cumulusTowers[shape])
		for i, t := range heap {
			x, y := float32(i%CumulusWidth), float32(i/CumulusWidth)
			overBase := (cloudBase - y + 3*sin(x/23) + 5*sin(x/51+float32(2*shape)) - pow(abs(x/CumulusWidth*2-1)*1.9, 6)) * 0.8
			const corner = 22 // texels over which its ends are rounded, or they would be spikes
			inside := min(t.inside, overBase) - pow(max(corner-abs(t.inside-overBase), 0), 2)/(4*corner)
			tilt := t.tilt.Mul(1 / (t.weight + 1e-20))
			copy(img.Pix[4*(shape*len(heap)+i):], []byte{toByte(0.5 + tilt[0]/2), toByte(0.5 + tilt[1]/2), toByte(sqrt(max(cloudBase-y, 0) / 120)), toByte((inside + 2) / 40)})
		}
	}
	return img
}

// cloudBase is the row at which each is cut off level.
const cloudBase = CumulusHeight - 14

// heapTexel blends the balls that cover it, the nearest most.
type heapTexel struct {
	tilt           vec2
	weight, inside float32
}

// newHeap piles balls up to a height in texels, and sets ever smaller ones on those.
func newHeap(d dice, tallest float32, towers *[3]tower) []heapTexel {
	heap := make([]heapTexel, CumulusWidth*CumulusHeight)
	for i := range heap {
		heap[i].inside = -2
	}
	var billow func(at vec3, radius float32, outer vec2)
	billow = func(at vec3, radius float32, outer vec2) {
		addBall(heap, at, radius, outer)
		for n := 0; n < 4 && radius > 15; n++ {
			out := d.direction()
			out[1], out[2] = abs(out[1]), 0.6*abs(out[2])
			billow(at.Add(unit(out).Mul(0.78*radius)), radius*d.between(0.36, 0.52), mix2(outer, unit(out).Vec2(), 0.45*smoothstep(22, 50, radius)))
		}
	}
	for n := range 15 {
		along := (float32(n)+d.between(-0.3, 0.3))/7 - 1
		var share float32
		for _, t := range towers {
			share = max(share, t.height*smoothstep(t.reach, 0.2*t.reach, abs(along-t.along)))
		}
		least := 50 - 10*along*along // It thins toward its ends.
		top := least + (tallest-least)*share*d.between(0.8, 1)
		radius := 13 + 0.22*top
		for up := top - 1.3*radius; up > -radius; up -= 1.1 * radius {
			billow(vec3{CumulusWidth/2 + 178*along, up, d.between(-10, 10) - 0.25*up}, radius*d.between(0.85, 1.05), vec2{0.5 * (along - towers[0].along), 0.2})
		}
	}
	fillDepths(heap)
	return heap
}

// fillDepths makes each inner texel's depth that from the whole outline. With each ball's own, a cloud before the sun would be spotted.
func fillDepths(heap []heapTexel) {
	for i := range heap {
		if heap[i].inside > 1.5 {
			heap[i].inside = CumulusWidth
		}
	}
	for _, way := range [...]int{1, -1} { // down the rows, and back
		for n := CumulusWidth + 1; n < len(heap)-CumulusWidth-1; n++ {
			i := n
			if way < 0 {
				i = len(heap) - 1 - n
			}
			if row := i - way*CumulusWidth; heap[i].inside > 1.5 {
				heap[i].inside = min(heap[i].inside, min(heap[i-way].inside, heap[row].inside)+1, min(heap[row-1].inside, heap[row+1].inside)+math.Sqrt2)
			}
		}
	}
}

// addBall adds one at a place across, above the base and toward the eye. outer is the tilt of the mass that it is a part of.
func addBall(heap []heapTexel, at vec3, radius float32, outer vec2) {
	middleY, own := cloudBase-at[1], 0.3*smoothstep(12, 36, radius)/radius // A small one only shapes the outline, or it would be a spot.
	for y := max(int(middleY-radius-2), 0); y < min(int(middleY+radius+3), CumulusHeight); y++ {
		for x := max(int(at[0]-radius-2), 0); x < min(int(at[0]+radius+3), CumulusWidth); x++ {
			right, up := float32(x)-at[0], middleY-float32(y)
			t, inside := &heap[y*CumulusWidth+x], radius-hypot(right, up)
			if inside < -2 {
				continue
			}
			weight := 1 + (at[2]+sqrt(max(inside*(2*radius-inside), 0)))/80
			weight *= weight
			weight *= weight
			weight *= weight
			weight *= weight * min((inside+2)/4, 1)
			t.tilt[0], t.tilt[1] = t.tilt[0]+weight*(own*right+0.8*outer[0]), t.tilt[1]+weight*(own*up+0.8*outer[1])
			t.weight, t.inside = t.weight+weight, max(t.inside, inside)
		}
	}
}

package render

import (
	"image"
	"math"

	"github.com/go-gl/mathgl/mgl64"
)

// zBuffer is the plain way to draw: every triangle, in any order, tested at
// every pixel that it might cover. It shares no code with the renderer.
type zBuffer struct {
	size   image.Point
	view   mgl64.Mat4
	focal  float64
	depths []float64
	labels []int
}

func newZBuffer(c Camera, size image.Point) *zBuffer {
	ahead := mgl64.Vec3{math.Sin(c.Heading) * math.Cos(c.Pitch), math.Sin(c.Pitch), -math.Cos(c.Heading) * math.Cos(c.Pitch)}
	z := &zBuffer{
		size: size, view: mgl64.LookAtV(c.Pos, c.Pos.Add(ahead), mgl64.Vec3{0, 1, 0}), focal: float64(size.Y) / 2 / math.Tan(c.FOV/2),
		depths: make([]float64, size.X*size.Y), labels: make([]int, size.X*size.Y),
	}
	for i := range z.depths {
		z.depths[i] = math.Inf(1)
	}
	return z
}

// triangle casts each pixel's ray at it, which needs no clipping.
func (z *zBuffer) triangle(corners [3]mgl64.Vec3, label int) {
	picture, bounds, behind := image.Rectangle{Max: z.size}, image.Rectangle{}, 0
	for i, p := range corners {
		corners[i] = mgl64.TransformCoordinate(p, z.view)
		if depth := -corners[i][2]; depth < 0.01 {
			behind++
			bounds = bounds.Union(picture)
		} else {
			x, y := int(float64(z.size.X)/2+z.focal*corners[i][0]/depth), int(float64(z.size.Y)/2-z.focal*corners[i][1]/depth)
			bounds = bounds.Union(image.Rect(x-1, y-1, x+2, y+2))
		}
	}
	if behind == 3 || behind > 0 && corners[0].Len() > 40 {
		return
	}
	bounds = bounds.Intersect(picture)
	weigh := mgl64.Mat3FromCols(corners[0], corners[1], corners[2]).Inv()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			w := weigh.Mul3x1(mgl64.Vec3{(float64(x) + 0.5 - float64(z.size.X)/2) / z.focal, (float64(z.size.Y)/2 - float64(y) - 0.5) / z.focal, -1})
			if depth, i := 1/(w[0]+w[1]+w[2]), y*z.size.X+x; w[0] >= 0 && w[1] >= 0 && w[2] >= 0 && depth < z.depths[i] {
				z.depths[i], z.labels[i] = depth, label
			}
		}
	}
}

const (
	landLabel = iota + 1
	waterLabel
)

// land draws all of a frame's patches, and the water over them.
func (z *zBuffer) land(f *Frame) {
	for _, p := range f.Land.Patches {
		c := p.Chunk
		cornerX, cornerZ := c.Corner()
		// vertex returns a point of the land, and the water's level there.
		vertex := func(col, row int) (mgl64.Vec3, float64) {
			x, z, i := cornerX+float64(col)*c.Step(), cornerZ+float64(row)*c.Step(), row*(c.Cells+1)+col
			morph := f.Land.Morphs[c.Level].At(float32(math.Hypot(x-f.Camera.Pos[0], z-f.Camera.Pos[2])))
			level := f.Land.Sea
			if c.HasLakes() {
				level += float64(c.RiseAt(i, morph))
			}
			return mgl64.Vec3{x, float64(c.Morphed(i, morph).Height), z}, level
		}
		firstCol, firstRow := p.First()
		for n := range c.Cells * c.Cells / 4 {
			col, row := firstCol+n%(c.Cells/2), firstRow+n/(c.Cells/2)
			for _, third := range [][2]int{{col + 1, row}, {col, row + 1}} {
				var land, water [3]mgl64.Vec3
				for k, at := range [][2]int{{col, row}, {col + 1, row + 1}, third} {
					var level float64
					land[k], level = vertex(at[0], at[1])
					water[k] = mgl64.Vec3{land[k][0], level, land[k][2]}
				}
				z.triangle(land, landLabel)
				z.triangle(water, waterLabel)
			}
		}
	}
}

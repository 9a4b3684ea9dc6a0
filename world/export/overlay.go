package export

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// Districts cost time by their area. So a relief map has roads and places only if it is no wider than
// widestOverlay, or if its step is under earthworksStep, where its land needs the districts anyway. Both are metres.
const widestOverlay, earthworksStep = 21_000, 12

func (j *job) hasOverlay(layer Layer) bool {
	isSmall := j.Step*float64(max(j.Cols, j.Rows)-1) <= widestOverlay && j.Step < farStep
	return layer == Relief && j.world.HasRoads() && (isSmall || j.Step < earthworksStep)
}

// A pencil is one colour of the overlay. Each is laid over those before it.
type pencil uint8

const (
	casingPencil pencil = iota // round a road, so that it shows on pale land
	pathPencil
	roadPencil
	bridgePencil
	rimPencil // round a place's mark
	buildingPencil
	teahousePencil
	landmarkPencil
	pencilCount
)

var pencilColours = [pencilCount]mgl64.Vec3{
	casingPencil: {92, 58, 34}, pathPencil: {120, 72, 40}, roadPencil: {250, 232, 190}, bridgePencil: {50, 40, 36},
	rimPencil: {255, 255, 255}, buildingPencil: {70, 44, 38}, teahousePencil: {200, 40, 30}, landmarkPencil: {90, 40, 130},
}

// overlay is the roads and places over a grid. A pixel depends only on where it is.
type overlay struct {
	covers [][pencilCount]float32 // by each pencil, from 0 to 1; one a sample, or none if there is no overlay
	grid   *world.Grid
}

// draw replaces the overlay with that of a grid.
func (o *overlay) draw(w *world.World, g *world.Grid) {
	const widestMark = 7 // pixels from its middle
	o.grid, o.covers = g, slices.Grow(o.covers[:0], g.Cols*g.Rows)[:g.Cols*g.Rows]
	clear(o.covers)
	r := Window{g.X, g.Z, g.Step, g.Cols, g.Rows}.bounds(widestMark*g.Step + district.RoadWidth)
	for z := district.Number(r.North); z <= district.Number(r.South); z++ {
		for x := district.Number(r.West); x <= district.Number(r.East); x++ {
			d := w.District(x, z, nil)
			for i := range d.Roads {
				o.drawRoad(&d.Roads[i])
			}
			for i := range d.Places {
				o.drawPlace(&d.Places[i])
			}
		}
	}
}

func flat(p district.Point) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

func (o *overlay) drawRoad(road *district.Road) {
	const leastRoad, leastPath, casing = 1.3, 0.7, 1.0 // pixels of width
	pixels := road.Width() / o.grid.Step
	for i, to := range road.Points[1:] {
		a, b := flat(road.Points[i].Point), flat(to.Point)
		switch {
		case road.Points[i].Bridged:
			o.stroke(bridgePencil, a, b, max(pixels, leastRoad)+casing)
		case road.IsPath:
			o.stroke(pathPencil, a, b, max(pixels, leastPath))
		default:
			o.stroke(casingPencil, a, b, max(pixels, leastRoad)+casing)
			o.stroke(roadPencil, a, b, max(pixels, leastRoad))
		}
	}
}

// drawPlace marks where its road arrives, and draws its buildings if they are big enough to see.
func (o *overlay) drawPlace(place *district.Place) {
	const rim, buildingsUpTo = 2, 5 // pixels of width; metres a pixel
	fill, pixels := landmarkPencil, 4.5
	switch place.Type {
	case district.Teahouse:
		fill = teahousePencil
	case district.Village:
		fill, pixels = teahousePencil, 8
	}
	o.stroke(rimPencil, flat(place.Point), flat(place.Point), pixels+rim)
	o.stroke(fill, flat(place.Point), flat(place.Point), pixels)
	for _, p := range place.Pieces {
		if p.Kind.IsSolid() && o.grid.Step <= buildingsUpTo {
			forward := exact.Forward(p.Heading)
			o.fill(buildingPencil, flat(p.Point), math.Hypot(p.Width, p.Depth)/2, func(away exact.Vec2) float64 {
				return max(math.Abs(away.Dot(forward))-p.Depth/2, math.Abs(away.Dot(forward.Right()))-p.Width/2)
			})
		}
	}
}

// stroke draws a line with round ends, some pixels wide.
func (o *overlay) stroke(k pencil, a, b exact.Vec2, pixels float64) {
	half, radius := b.Sub(a).Scale(0.5), pixels/2*o.grid.Step
	o.fill(k, a.Add(half), half.Len()+radius, func(away exact.Vec2) float64 { return away.Dist(away.Nearest(half.Scale(-1), half)) - radius })
}

// fill draws a shape that lies within reach of a middle. Outside gives a point's metres from its edge.
func (o *overlay) fill(k pencil, middle exact.Vec2, reach float64, outside func(fromMiddle exact.Vec2) float64) {
	g := o.grid
	reach += g.Step
	left, right := samplesWithin(middle.X-reach-g.X, middle.X+reach-g.X, g.Step, g.Cols)
	top, bottom := samplesWithin(middle.Z-reach-g.Z, middle.Z+reach-g.Z, g.Step, g.Rows)
	for row := top; row < bottom; row++ {
		for col := left; col < right; col++ {
			p, cover := exact.Vec2{X: g.X + g.Step*float64(col), Z: g.Z + g.Step*float64(row)}, &o.covers[row*g.Cols+col][k]
			*cover = max(*cover, float32(min(0.5-outside(p.Sub(middle))/g.Step, 1)))
		}
	}
}

// over returns the colour of a sample with the overlay on it.
func (o *overlay) over(c mgl64.Vec3, i int) mgl64.Vec3 {
	if len(o.covers) == 0 {
		return c
	}
	for k, cover := range o.covers[i] {
		if cover > 0 {
			c = blend(c, pencilColours[k], float64(cover))
		}
	}
	return c
}

package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// These are the bytes of a texel of a [RoadSheet]. The first three are distances, from 1 for minus
// [RoadRange] to 255 for that or more. With their signs they are linear across a line, so a shader
// can find one that is far thinner than a texel.
const (
	toRoad  = iota // to the right of its middle
	toPath         // the same; but in a field it is across the rows, and ±FieldEdge at the sides
	toPlot         // outside the edge of a yard or a field
	surface        // up to FullPaving how paved it is, and from FirstCrop a field's crop
)

// The numbers that a shader needs to read a texel.
const (
	RoadRangeMetres = 3
	RoadRangeTexels = 3
	FullPaving      = 127
	FirstCrop       = 128
	FieldEdge       = 4
)

// RoadRange is the greatest distance that a level's texels hold, in metres.
func RoadRange(level int) float64 { return RoadRangeMetres + RoadRangeTexels*texelOf(level) }

// roadPainter paints one sheet.
type roadPainter struct {
	texels       []byte
	step, within float64 // metres between texels; the range
	west, north  int64   // the first texel's, counted from the origin
}

// newRoadPainter starts with a blank sheet.
func newRoadPainter(texels []byte, level int, middle exact.Vec2) roadPainter {
	texels[toRoad], texels[toPath], texels[toPlot], texels[surface] = 255, 255, 255, 0
	for filled := 4; filled < len(texels); filled *= 2 {
		copy(texels[filled:], texels[:filled])
	}
	step := texelOf(level)
	return roadPainter{texels, step, RoadRange(level), floorDiv(middle.X, step) - RoadSide/2, floorDiv(middle.Z, step) - RoadSide/2}
}

func flat(p district.Point) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

func (p *roadPainter) district(d *district.District) {
	for i := range d.Roads {
		p.road(&d.Roads[i])
	}
	for place := range d.Yards {
		p.place(place, d.Roads)
	}
}

// road leaves out its bridges, and points that are too close together to show.
func (p *roadPainter) road(r *district.Road) {
	from := &r.Points[0]
	for i := 1; i < len(r.Points); i++ {
		to := &r.Points[i]
		switch {
		case from.Bridged:
			from = to
		case to.Bridged || i == len(r.Points)-1 || flat(from.Point).Dist(flat(to.Point)) > p.step/2:
			p.stretch(from, to, r.IsPath)
			from = to
		}
	}
}

func (p *roadPainter) stretch(from, to *district.RoadPoint, isPath bool) {
	start, way := flat(from.Point), flat(to.Point).Sub(flat(from.Point))
	perSquare, channel := 1/max(way.Dot(way), 1e-9), toRoad
	if isPath {
		channel = toPath
	}
	middle := start.Add(way.Scale(0.5))
	p.each(middle, exact.Vec2{X: math.Abs(way.X)/2 + p.within, Z: math.Abs(way.Z)/2 + p.within}, func(at exact.Vec2, texel *[4]byte) {
		offset := at.Sub(start)
		along := exact.Clamp(offset.Dot(way)*perSquare, 0, 1)
		distance := offset.Dist(way.Scale(along))
		if distance >= math.Abs(p.decode(texel[channel])) || isPath && texel[surface] >= FirstCrop {
			return
		}
		texel[channel] = p.encode(math.Copysign(distance, offset.Dot(way.Right())))
		if distance < district.RoadWidth/2+p.step {
			pave(texel, exact.Lerp(float64(from.Paved), float64(to.Paved), along))
		}
	})
}

func pave(texel *[4]byte, share float64) {
	texel[surface] = max(texel[surface], byte(share*FullPaving))
}

// each visits the texels of a box, given by its middle and half its sides.
func (p *roadPainter) each(middle, half exact.Vec2, visit func(at exact.Vec2, texel *[4]byte)) {
	west, east := max(floorDiv(middle.X-half.X, p.step)+1, p.west), min(floorDiv(middle.X+half.X, p.step), p.west+RoadSide-1)
	north, south := max(floorDiv(middle.Z-half.Z, p.step)+1, p.north), min(floorDiv(middle.Z+half.Z, p.step), p.north+RoadSide-1)
	for row := north; row <= south; row++ {
		for col := west; col <= east; col++ {
			visit(exact.Vec2{X: float64(col) * p.step, Z: float64(row) * p.step}, (*[4]byte)(p.texels[4*(row&(RoadSide-1)*RoadSide+col&(RoadSide-1)):]))
		}
	}
}

func (p *roadPainter) encode(metres float64) byte {
	return byte(128.5 + 127*exact.Clamp(metres/p.within, -1, 1))
}

func (p *roadPainter) decode(code byte) float64 {
	return (float64(code) - 128) * (1.0 / 127) * p.within
}

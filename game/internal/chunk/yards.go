package chunk

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// A yard is how the ground round a kind of piece is worn.
type yard struct {
	margin, apron float64 // metres all round it, and more in front
	paving        float64 // the share of flagstones, unless the place is one of tents
	hasDoor       bool    // a track leads from its front to the road
}

var yards = [district.PieceKindCount]yard{
	district.TeahousePiece: {1.6, 3, 0.9, true},
	district.HousePiece:    {1.1, 1.2, 0, true},
	district.HallPiece:     {2.2, 11, 1, true},
	district.PagodaPiece:   {2.2, 0.8, 1, true},
	district.CairnPiece:    {1.3, 0, 0, false},
	district.MillPiece:     {1.3, 1.5, 0, true},
	district.PoolPiece:     {1.5, 0, 0.8, true},
	district.KilnPiece:     {2.6, 3, 0, true},
	district.WallPiece:     {0.35, 0, 0, false},
	district.TablePiece:    {1.1, 0, 0.55, false},
	district.LanternPiece:  {0.4, 0, 0, false},
	district.PotsPiece:     {0.7, 0, 0, false},
	district.GardenPiece:   {0.5, 0, 0, false},
	district.HaystackPiece: {0.7, 0, 0, false},
}

// crops is how many numbers a field's crop can have. The shader makes plants of them, by its region.
const crops = 4

func (p *roadPainter) place(place *district.Place, roads []district.Road) {
	for i := range place.Pieces {
		piece := &place.Pieces[i]
		y := yards[piece.Kind]
		if place.Manner == district.Tent {
			y.paving = 0
		}
		switch {
		case piece.Kind == district.FieldPiece:
			p.field(piece)
		case y.margin > 0 && piece.Width+2*y.margin > p.step:
			p.yard(piece, y)
			if y.hasDoor && p.step <= 2 {
				p.track(piece, roads, y.paving)
			}
		}
	}
}

// box wears a box with rounded corners into the ground. It calls visit for each texel near it,
// with how far outside it and ahead of its middle the texel lies.
func (p *roadPainter) box(middle, facing exact.Vec2, width, depth, rounding float64, visit func(outside, ahead float64, texel *[4]byte)) {
	reach := math.Hypot(width, depth)/2 + rounding + p.within
	p.each(middle, exact.Vec2{X: reach, Z: reach}, func(at exact.Vec2, texel *[4]byte) {
		ahead := at.Sub(middle).Dot(facing)
		x, z := math.Abs(at.Sub(middle).Dot(facing.Right()))-width/2, math.Abs(ahead)-depth/2
		outside := exact.Vec2{X: max(x, 0), Z: max(z, 0)}.Len() + min(max(x, z), 0) - rounding
		texel[toPlot] = min(texel[toPlot], p.encode(outside))
		visit(outside, ahead, texel)
	})
}

func (p *roadPainter) wear(middle, facing exact.Vec2, width, depth, rounding, paving float64) {
	p.box(middle, facing, width, depth, rounding, func(outside, _ float64, texel *[4]byte) {
		pave(texel, paving*exact.Ramp(outside, 0.5*p.step, -0.8))
	})
}

func (p *roadPainter) yard(piece *district.Piece, y yard) {
	facing, corner := exact.Forward(piece.Heading), min(piece.Width, piece.Depth)/4
	p.wear(flat(piece.Point).Add(facing.Scale(y.apron/2)), facing, piece.Width-2*corner, piece.Depth+y.apron-2*corner, y.margin+corner, y.paving)
}

// track wears the way from a door to the nearest road, if that is near and in front.
func (p *roadPainter) track(piece *district.Piece, roads []district.Road, paving float64) {
	const longest, halfWidth = 26, 0.9 // metres
	facing := exact.Forward(piece.Heading)
	door, way, length := flat(piece.Point).Add(facing.Scale(piece.Depth/2)), exact.Vec2{}, float64(longest)
	for _, road := range roads {
		for i := 1; i < len(road.Points); i++ {
			to := door.Nearest(flat(road.Points[i-1].Point), flat(road.Points[i].Point)).Sub(door)
			if to.Dot(facing) > 0 && to.Len() < length && math.Abs(road.Points[i].Y-piece.Y) < 2 {
				way, length = to, to.Len()
			}
		}
	}
	if length < longest {
		p.wear(door.Add(way.Scale(0.5)), way.Unit(), 0, length, halfWidth+0.5*paving, paving)
	}
}

func (p *roadPainter) field(piece *district.Piece) {
	p.box(flat(piece.Point), exact.Forward(piece.Heading), piece.Width, piece.Depth, 0, func(outside, ahead float64, texel *[4]byte) {
		if outside < min(1.5*p.step, 3) {
			texel[toPath], texel[surface] = p.encode(2*FieldEdge*ahead/piece.Depth), FirstCrop+byte(piece.Variant%crops)
		}
	})
}

package settlement

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
)

// A bed is ground that is made level from side to side: all that lies within a radius of a straight piece of road, or of a plot's axis.
type bed struct {
	x, z, wayX, wayZ float32 // its start, and from there to its end
	level, rise      float32
	radius           float32
	kind             bedKind
}

type bedKind uint8

const (
	roadBed bedKind = iota
	fordBed
	deckBed // cuts away ground above it, and fills none
	plotBed
)

const (
	// bankWidth is how far from a bed's edge the land may be changed, in metres. It must keep within the rim of a survey.
	bankWidth = 13
	bankSlope = 0.7 // of a cutting or an embankment, as rise over run; where that is not enough, its foot is steeper
	// axisRounding rounds the crease of the distance to a bed's axis, over about this many metres.
	axisRounding = 0.5
)

// reach returns how far p lies along a bed, where its ends are 0 and 1, and p's offset from its nearest point.
func (b *bed) reach(p exact.Vec2) (along exact.Dual, away exact.Vec2) {
	way := exact.Vec2{X: float64(b.wayX), Z: float64(b.wayZ)}
	away = p.Sub(exact.Vec2{X: float64(b.x), Z: float64(b.z)})
	along = exact.Dual{V: away.Dot(way), DX: way.X, DZ: way.Z}.Scale(1 / way.Dot(way))
	return along, away.Sub(way.Scale(exact.Clamp(along.V, 0, 1)))
}

// index lists the beds that may touch each square round a node.
func (t *Tile) index() {
	var entries []uint32 // a square and a bed
	for i := range t.beds {
		b := &t.beds[i]
		margin := float64(b.radius) + bankWidth
		squares := func(start, way float32) (first, last node) {
			return node(max((float64(min(start, start+way))-margin)/nodeStep, 0)), node(min((float64(max(start, start+way))+margin)/nodeStep, side-1))
		}
		west, east := squares(b.x, b.wayX)
		north, south := squares(b.z, b.wayZ)
		for row := north; row <= south; row++ {
			for n := row*side + west; n <= row*side+east; n++ {
				if _, away := b.reach(place(n)); away.Len() < margin+0.71*nodeStep {
					entries = append(entries, uint32(n)<<16|uint32(i))
					t.starts[n+1]++
				}
			}
		}
	}
	for n := range nodes {
		t.starts[n+1] += t.starts[n]
	}
	t.touching = make([]uint16, len(entries))
	next := *t.starts
	for _, entry := range entries {
		t.touching[next[entry>>16]] = uint16(entry)
		next[entry>>16]++
	}
}

// squareOf returns the node whose square holds a point of the world, which must lie in the tile.
func (t *Tile) squareOf(p exact.Vec2) int {
	return min(int(p.Z-t.corner.Z), district.Side-1)/nodeStep*side + min(int(p.X-t.corner.X), district.Side-1)/nodeStep
}

// IsNearBed reports whether Find can find any earthworks at a point of the tile.
func (t *Tile) IsNearBed(p exact.Vec2) bool {
	n := t.squareOf(p)
	return t.starts[n] != t.starts[n+1]
}

func (t *Tile) bedsNear(p exact.Vec2) []uint16 {
	n := t.squareOf(p)
	return t.touching[t.starts[n]:t.starts[n+1]]
}

// A blend is some beds round a point, mixed. As in a river's channel, the nearest weighs very much the most.
type blend struct{ weight, edge, level, ford exact.Dual }

// Earthworks are those at one point. Decks are apart, because a road may pass under one.
type Earthworks struct{ decks, others blend }

// Find sets e to the earthworks at a point of the tile, and reports whether it has any.
func (t *Tile) Find(e *Earthworks, p exact.Vec2) bool {
	near := t.bedsNear(p)
	return len(near) > 0 && t.mix(e, near, p.Sub(t.corner))
}

func (t *Tile) mix(e *Earthworks, near []uint16, p exact.Vec2) bool {
	*e = Earthworks{}
	for _, i := range near {
		b, sum := &t.beds[i], &e.others
		along, away := b.reach(p)
		squared, outermost := away.Dot(away)+axisRounding*axisRounding, float64(b.radius)+bankWidth-0.05
		if squared >= outermost*outermost {
			continue
		}
		distance := math.Sqrt(squared)
		edge := exact.Dual{V: distance - float64(b.radius), DX: away.X / distance, DZ: away.Z / distance}
		weight := drainage.Nearness(edge, bankWidth)
		if b.kind == deckBed {
			sum = &e.decks
		}
		sum.weight, sum.edge = sum.weight.Add(weight), sum.edge.Add(weight.Mul(edge))
		sum.level = sum.level.Add(weight.Mul(along.Scale(float64(b.rise)).Plus(float64(b.level))))
		if b.kind == fordBed {
			sum.ford = sum.ford.Add(weight)
		}
	}
	return e.decks.weight.V+e.others.weight.V > 0
}

// Shape returns the ground once it is cut and filled. It moves no shoreline of a river or a lake.
func (e *Earthworks) Shape(land exact.Dual, shore drainage.Shore) exact.Dual {
	if b := &e.decks; b.weight.V > 0 {
		const thickness = 0.4 // metres
		per := b.weight.Inverse()
		land = bank(land, land.Min(b.level.Mul(per).Plus(-thickness), 0.5), b.edge.Mul(per))
	}
	b := &e.others
	if b.weight.V == 0 {
		return land
	}
	per := b.weight.Inverse()
	level := b.level.Mul(per)
	if shore.Inland.V < abutment {
		const flattening = 0.65 // of a ford's bed and banks
		byWater := land.Lerp(shore.Level, b.ford.Mul(per).Scale(flattening))
		level = byWater.Lerp(level, shore.Inland.Ease(0.3, abutment-0.5))
	}
	return bank(land, level, b.edge.Mul(per))
}

// bank returns the ground some metres outside the edge of a level bed. It follows the land, but no
// farther from the level than its slope allows. Toward its foot it allows anything.
func bank(land, level, edge exact.Dual) exact.Dual {
	if edge.V <= 0 {
		return level
	}
	const toe = 1.5 // metres over which it reaches its slope
	allowed := edge.Square().Mul(edge.Plus(toe).Inverse()).Scale(bankSlope)
	off, binding := land.Sub(level), edge.Ease(bankWidth-0.5, 2)
	sum := off.Square().Plus(0.01).Mul(binding.Square()).Square().Add(allowed.Square().Square())
	root := 1 / math.Sqrt(math.Sqrt(sum.V))
	return level.Add(off.Mul(allowed).Mul(sum.Through(root, -root/(4*sum.V))))
}

// Edges returns how far a point of the tile lies outside the nearest road or path, and the nearest plot, in metres.
// Each is negative inside, and may be infinite beyond 10 m.
func (t *Tile) Edges(p exact.Vec2) (road, plot float64) {
	road, plot = math.Inf(1), math.Inf(1)
	for _, i := range t.bedsNear(p) {
		b := &t.beds[i]
		_, away := b.reach(p.Sub(t.corner))
		if edge := away.Len() - float64(b.radius); b.kind == plotBed {
			plot = min(plot, edge)
		} else {
			road = min(road, edge)
		}
	}
	return road, plot
}

func (t *Tile) addBed(kind bedKind, from, to exact.Vec3, radius float64) {
	way := to.Sub(from)
	t.beds = append(t.beds, bed{float32(from.X), float32(from.Z), float32(way.X), float32(way.Z), float32(from.Y), float32(way.Y), float32(radius), kind})
}

// addBeds adds those of a line.
func (t *Tile) addBeds(w *network, l *line) {
	at := func(i int) exact.Vec3 { return w.points[l.points[i]].At(w.points[l.points[i]].level) }
	for i := 0; i+1 < len(l.points); i++ {
		kind, from, to := roadBed, at(i), at(i+1)
		switch s := l.spanAt(i); {
		case s == nil:
			// A bed's round end would lie on a deck, so it stops short of one.
			share := 1.3 / from.Dist(to)
			if l.isBridgedAt(i - 1) {
				from = at(i).Lerp(at(i+1), share)
			}
			if l.isBridgedAt(i + 1) {
				to = at(i+1).Lerp(at(i), share)
			}
			// A gate's beds run the same way in both districts, so that they round alike.
			if from.X+from.Z > to.X+to.Z {
				from, to = to, from
			}
		case s.kind == district.Ford:
			kind = fordBed
		default:
			kind, to, i = deckBed, at(s.last), s.last-1
		}
		t.addBed(kind, from, to, halfWidth(l.isPath))
	}
}

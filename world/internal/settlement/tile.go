package settlement

import (
	"slices"
	"unsafe"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Tile is what is built in one district, and how that shapes its land.
type Tile struct {
	district.District

	corner exact.Vec2
	beds   []bed
	// touching[starts[n]:starts[n+1]] are the beds that may touch the square round node n.
	starts   *[nodes + 1]uint16
	touching []uint16
}

// noStarts is shared by the empty districts.
var noStarts [nodes + 1]uint16

func (c *Country) buildTile(k tiles.Key, pause tiles.Pause) (*Tile, int) {
	const emptyBytes = 2000 // more than it takes, because the cache slows down with very many tiles
	f := c.frameOf(k, pause)
	t, land := &Tile{corner: f.corner, starts: &noStarts}, c.surveys.Get(k, pause)
	if land.hub == none {
		return t, emptyBytes
	}
	gates := f.gates()
	if len(gates) == 0 {
		return t, emptyBytes
	}
	b := &builder{network: f.layRoads(land, gates)}
	b.layOutHub()
	pause.Now()
	b.addLandmarksAndPaths()
	pause.Now()
	b.addWaysides()

	for i := range b.lines {
		l := &b.lines[i]
		t.addBeds(b.network, l)
		for j := range l.spans {
			t.Crossings = append(t.Crossings, b.crossing(l, &l.spans[j]))
		}
	}
	for _, p := range b.plots {
		from, to := p.axis()
		t.addBed(plotBed, from.At(p.level), to.At(p.level), p.radius)
	}
	t.beds, t.starts = slices.Clone(t.beds), new([nodes + 1]uint16)
	t.index()
	pause.Now()
	stretches := b.stretches()
	t.Places, t.Waysides, t.Roads, t.Signposts = b.built, b.waysides, b.describe(t, stretches), b.signposts(t, stretches)
	return t, emptyBytes + t.bytes()
}

func (t *Tile) bytes() int {
	bytes := int(unsafe.Sizeof(*t.starts)) + cap(t.beds)*int(unsafe.Sizeof(bed{})+unsafe.Sizeof(district.RoadPoint{})) + 2*len(t.touching)
	for p := range t.Yards {
		bytes += int(unsafe.Sizeof(*p)) + cap(p.Pieces)*int(unsafe.Sizeof(district.Piece{}))
	}
	return bytes
}

// groundAt returns the height of the finished ground.
func (f *frame) groundAt(t *Tile, p exact.Vec2) float64 {
	var e Earthworks
	land := f.spotAt(p).Dual
	if p = f.corner.Add(p); t.Find(&e, p) {
		return e.Shape(land, f.reader.Shore(p)).V
	}
	return land.V
}

// A stretch is part of a line, from one fork, place or border to the next.
type stretch struct {
	*line
	first, last int // among the line's points
}

func (s stretch) ends() (first, last int) { return s.points[s.first], s.points[s.last] }

func (w *network) stretches() (all []stretch) {
	isEnd := make([]bool, len(w.points))
	for _, l := range w.lines {
		isEnd[l.points[0]], isEnd[l.points[len(l.points)-1]] = true, true
	}
	for i := range w.lines {
		s := stretch{line: &w.lines[i]}
		for s.last = 1; s.last < len(s.points) && !w.points[s.points[s.last]].isOutside; s.last++ {
			if p := s.points[s.last]; isEnd[p] || w.points[p].name != "" {
				all, s.first = append(all, s), s.last
			}
		}
	}
	return all
}

func (b *builder) describe(t *Tile, stretches []stretch) []district.Road {
	paving := 16.0 // metres from the hub
	if b.land.isVillage {
		paving = villageRadius
	}
	roads := make([]district.Road, len(stretches))
	for i, s := range stretches {
		roads[i] = district.Road{IsPath: s.isPath, Points: make([]district.RoadPoint, 0, s.last-s.first+1)}
		for k := s.first; k <= s.last; k++ {
			p, span := &b.points[s.points[k]], s.spanAt(k)
			described := district.RoadPoint{Point: b.inWorld(p.Vec2, p.level), Bridged: k < s.last && s.isBridgedAt(k)}
			if span != nil && span.kind == district.Ford && k > span.first {
				described.Y = b.groundAt(t, p.Vec2)
			}
			if !s.isPath {
				described.Paved = float32(exact.Ease(p.Dist(b.points[hubPoint].Vec2), paving+12, paving-12))
			}
			roads[i].Points = appendPoint(roads[i].Points, described)
		}
	}
	return roads
}

// appendPoint puts another before a point that smoothing has drawn too far from the last.
func appendPoint(points []district.RoadPoint, p district.RoadPoint) []district.RoadPoint {
	const farthest = 9.9 // metres
	if len(points) > 0 {
		between := points[len(points)-1]
		if from, to := exact.Vec3(between.Point), exact.Vec3(p.Point); from.Dist(to) > farthest {
			between.Point = district.Point(from.Lerp(to, 0.5))
			points = append(points, between)
		}
	}
	return append(points, p)
}

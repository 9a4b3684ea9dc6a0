package chunk

import (
	"math"
	"sync/atomic"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

func texelAt(m *RoadMap, level int, at exact.Vec2) []byte {
	wrap := func(metres float64) int { return int(int64(math.Round(metres/texelOf(level))) & (RoadSide - 1)) }
	return m.Sheets[level].Texels[4*(wrap(at.Z)*RoadSide+wrap(at.X)):][:4]
}

func metresIn(code byte, level int) float64 { return (float64(code) - 128) / 127 * RoadRange(level) }

// roadNear returns a point of a road, in the first district from there eastward that has one.
func roadNear(w *world.World, x, z float64) exact.Vec2 {
	for n := district.Number(x); ; n++ {
		if d := w.District(n, district.Number(z), nil); len(d.Roads) > 0 {
			return flat(d.Roads[0].Points[0].Point)
		}
	}
}

func TestTheRoadMapAgreesWithTheWorld(t *testing.T) {
	w := open(t, "continent")
	c := NewCache(w, Layout{Cells: 8, Distance: 400})
	defer c.Close()
	for _, from := range []float64{-3000, 1e9 - 200_000} {
		viewer := roadNear(w, from, from)
		c.Finish(viewer.X, viewer.Z)
		m, onRoad := c.Select(viewer.X, viewer.Z).Roads, 0
		for i := range 2 * 360 * 360 {
			level := i % 2
			step := texelOf(level)
			at := exact.Vec2{X: math.Round(viewer.X/step) + float64(i/2%360-180), Z: math.Round(viewer.Z/step) + float64(i/2/360-180)}.Scale(step)
			if at.Dist(viewer) > RoadReach*step {
				continue
			}
			texel, share := texelAt(m, level, at), w.RoadAt(at.X, at.Z)
			outside := math.Abs(metresIn(texel[toRoad], level)) - district.RoadWidth/2
			if texel[surface] < FirstCrop {
				outside = min(outside, math.Abs(metresIn(texel[toPath], level))-district.PathWidth/2)
			}
			if outside < -0.7 {
				onRoad++
			}
			if outside < -0.7 && share < 1 || outside > 0.7 && share > 0 && !isByBridge(w, at) {
				t.Fatalf("at level %d, %v is %.2f m outside a road, and the world says %v", level, at, outside, share)
			}
		}
		if onRoad < 500 {
			t.Errorf("round %v only %d texels are on a road", viewer, onRoad)
		}
	}
}

func isByBridge(w *world.World, at exact.Vec2) bool {
	for _, c := range w.District(district.Number(at.X), district.Number(at.Z), nil).Crossings {
		if c.Type != district.Ford && flat(c.Point).Dist(at) < c.Length/2+district.RoadWidth {
			return true
		}
	}
	return false
}

// streets is a land in which every district has a road from west to east, 100 m south of its border.
// In the first, the road has a bridge from 200 to 240 m and a field beside it.
type streets struct {
	*world.World
	asked atomic.Int64
	slow  bool // its districts are not prepared
}

func (*streets) HasRoads() bool                    { return true }
func (s *streets) IsPrepared(_, _, _ float64) bool { return !s.slow }
func (s *streets) District(x, z int64, pause func()) *district.District {
	s.asked.Add(1)
	if s.slow {
		pause()
	}
	d := &district.District{Roads: []district.Road{{}}}
	for along := 0.0; along <= district.Side; along += 8 {
		at := district.Point{X: float64(x)*district.Side + along, Z: float64(z)*district.Side + 100}
		d.Roads[0].Points = append(d.Roads[0].Points, district.RoadPoint{Point: at, Bridged: at.X >= 200 && at.X < 240})
	}
	if x == 0 && z == 0 {
		d.Places = []district.Place{{Pieces: []district.Piece{
			{Kind: district.FieldPiece, Point: district.Point{X: 180, Z: 130}, Heading: math.Pi / 2, Width: 20, Depth: 10, Variant: 6},
			{Kind: district.TeahousePiece, Point: district.Point{X: 260, Z: 120}, Width: 8, Depth: 6},
		}}}
	}
	return d
}

func TestBridgesAreLeftOutAndPlacesWearTheGround(t *testing.T) {
	c := NewCache(&streets{World: open(t, "classic")}, testLayout)
	defer c.Close()
	c.Finish(220, 100)
	m := c.Select(220, 100).Roads
	at := func(x, z float64) []byte { return texelAt(m, 0, exact.Vec2{X: x, Z: z}) }
	for _, check := range []struct {
		what string
		code byte
		want float64
	}{
		{"south of the road", at(190, 102)[toRoad], 2}, {"north of it", at(250, 97)[toRoad], -3}, {"under the bridge", at(220, 100)[toRoad], RoadRange(0)},
		{"inside the field's end", at(180, 139)[toPlot], -1}, {"outside its side", at(187, 130)[toPlot], 2}, {"across its rows", at(185, 133)[toPath], FieldEdge},
	} {
		if got := metresIn(check.code, 0); math.Abs(got-check.want) > 0.05 {
			t.Errorf("%s the distance is %.2f; want %v", check.what, got, check.want)
		}
	}
	if crop := at(180, 130)[surface]; crop != FirstCrop+2 {
		t.Errorf("the field's crop is %d", crop)
	}
	if track, beside := at(260, 107), at(266, 107); track[toPlot] >= 128 || track[surface] == 0 || beside[toPlot] <= 128 || beside[surface] != 0 {
		t.Errorf("between the door and the road the texel is %v, and beside that %v", track, beside)
	}
}

func TestAFirstFrameWaitsForNoDistrictAndTheRoadsFollow(t *testing.T) {
	land := &streets{World: open(t, "classic"), slow: true}
	c := newCache(land, testLayout, true)
	defer c.Close()
	if c.Arrive(0, 0); land.asked.Load() > 0 {
		t.Fatalf("arriving asked for %d districts", land.asked.Load())
	}
	for frame := 0; c.Select(0, 0).Roads.Coarsest < RoadLevels-1; frame++ {
		if frame > 5000 {
			t.Fatal("the far roads never come")
		}
	}
	land.slow = false
	if c.Arrive(9000, 0); c.Select(9000, 0).Roads.Finest != 0 {
		t.Error("on prepared land the first frame has no near roads")
	}
}

func TestTheNearRoadsKeepUpWithAGallopAndNoStaleSheetIsRead(t *testing.T) {
	c := newCache(&streets{World: open(t, "classic"), slow: true}, testLayout, true)
	defer c.Close()
	c.Finish(0, 100)
	for x := 0.0; x < 1200; x += 17.0 / 30 {
		c.finishChunks(x, 100)
		m := c.Select(x, 100).Roads
		if m.Finest != 0 || m.Coarsest != RoadLevels-1 {
			t.Fatalf("after %.0f m the levels from %d to %d serve", x, m.Finest, m.Coarsest)
		}
		if ahead := (exact.Vec2{X: x + 260 + RoadReach/2, Z: 100}); math.Abs(metresIn(texelAt(m, 1, ahead)[toRoad], 1)) > 0.1 {
			t.Fatalf("after %.0f m there is no road ahead", x)
		}
	}
	if m := c.Select(50_000, 0).Roads; m.Finest <= m.Coarsest {
		t.Errorf("after a leap the levels from %d to %d serve", m.Finest, m.Coarsest)
	}
}

func TestAWorldWithoutRoadsHasNoRoadMap(t *testing.T) {
	c := NewCache(open(t, "classic"), testLayout)
	defer c.Close()
	if c.Select(0, 0).Roads != nil {
		t.Error("it has one")
	}
}

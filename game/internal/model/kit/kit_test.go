package kit

import (
	"fmt"
	"hash/maphash"
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// limits are the sizes that a kind comes in, how far it may reach out of its box, and its triangles at each detail.
var limits = map[district.PieceKind]struct {
	least, most        vec3
	aside, over, under float32
	triangles          [model.Details]int
}{
	district.TeahousePiece: {vec3{7, 5, 6}, vec3{9, 7.5, 7}, 1.3, 1.1, 1, [...]int{4000, 2000, 500}},
	district.HousePiece:    {vec3{5, 3.5, 4.5}, vec3{8, 6.5, 6}, 1.3, 1.1, 1, [...]int{3200, 1600, 450}},
	district.HallPiece:     {vec3{9, 7, 7}, vec3{15, 11, 9}, 1.3, 1.1, 1, [...]int{4800, 2200, 600}},
	district.PagodaPiece:   {vec3{7, 17, 7}, vec3{7, 25, 7}, 1.3, 0.01, 1, [...]int{5200, 5200, 900}},
	district.CairnPiece:    {vec3{2.4, 2.8, 2.4}, vec3{2.4, 2.8, 2.4}, 4.8, 2, 1.5, [...]int{2300, 1900, 300}},
	district.MillPiece:     {vec3{6, 6, 5}, vec3{6, 6, 5}, 1.3, 0.5, 3, [...]int{2000, 800, 300}},
	district.PoolPiece:     {vec3{7, 0.4, 7}, vec3{7, 0.4, 7}, 0.5, 0.6, 0.5, [...]int{1800, 1200, 400}},
	district.KilnPiece:     {vec3{8, 8, 8}, vec3{8, 8, 8}, 1, 0.01, 1, [...]int{2200, 1400, 300}},
	district.WallPiece:     {vec3{4, 0.9, 0.5}, vec3{8, 0.9, 0.5}, 0.1, 0.01, 1, [...]int{200, 40, 40}},
	district.TablePiece:    {vec3{2, 0.8, 2}, vec3{2, 0.8, 2}, 0.11, 1.71, 0.2, [...]int{900, 400, 120}},
	district.LanternPiece:  {vec3{0.5, 2.6, 0.5}, vec3{0.5, 2.6, 0.5}, 0.3, 0.01, 0.5, [...]int{200, 150, 150}},
	district.PotsPiece:     {vec3{1.4, 1.3, 1.4}, vec3{1.4, 1.3, 1.4}, 0.01, 0.01, 0.1, [...]int{500, 340, 230}},
	district.GardenPiece:   {vec3{4, 0.8, 3}, vec3{4, 0.8, 3}, 0.1, 0.3, 0.5, [...]int{1200, 80, 80}},
	district.HaystackPiece: {vec3{2.6, 3, 2.6}, vec3{2.6, 3, 2.6}, 0.1, 0.1, 0.6, [...]int{250, 200, 120}},
	district.KeeperPiece:   {vec3{0.6, 1.7, 0.6}, vec3{0.6, 1.7, 0.6}, 0.15, 0.2, 0.1, [...]int{500, 420, 350}},
	district.WorkerPiece:   {vec3{0.6, 1.7, 0.6}, vec3{0.6, 1.7, 0.6}, 0.8, 0.2, 0.1, [...]int{500, 420, 350}},
}

// eachPiece visits every kind of piece in every manner, in some sizes and variants.
func eachPiece(variants int, visit func(spec Spec)) {
	var d dice
	for kind := range district.PieceKindCount {
		for n := 0; n < variants*int(district.MannerCount) && kind != district.FieldPiece; n++ {
			spec := Spec{Kind: kind, Manner: district.Manner(n) % district.MannerCount, Variant: uint32(d.source.Uint64())}
			for axis := range spec.Size {
				spec.Size[axis] = mix(limits[kind].least[axis], limits[kind].most[axis], pick(&d, 0, 1, d.between(0, 1)))
			}
			visit(spec)
			if kind == district.PagodaPiece { // At a wayside it is a shrine.
				spec.Size = spec.Size.Mul(0.42)
				visit(spec)
			}
		}
	}
}

func bounds(m *Model) (low, high vec3) {
	for _, v := range m.Vertices {
		for axis, x := range v.Pos {
			low[axis], high[axis] = min(low[axis], x), max(high[axis], x)
		}
	}
	return low, high
}

func TestEveryPieceKeepsToItsBoxAndItsBudget(t *testing.T) {
	b := newBuilder()
	eachPiece(25, func(spec Spec) {
		limit := limits[spec.Kind]
		for spec.Detail = range model.Details {
			m := b.build(&spec)
			low, high := bounds(m)
			aside := max(-low[0]-spec.Size[0]/2, high[0]-spec.Size[0]/2, -low[2]-spec.Size[2]/2, high[2]-spec.Size[2]/2)
			if !(aside <= limit.aside && high[1]-spec.Size[1] <= limit.over && -low[1] <= limit.under+0.001) {
				t.Errorf("%+v spans %v to %v", spec, low, high)
			}
			if len(m.Triangles) > limit.triangles[spec.Detail] {
				t.Errorf("%+v has %d triangles; want at most %d", spec, len(m.Triangles), limit.triangles[spec.Detail])
			}
			if spec.Kind.IsSolid() && low[1] > -0.49 {
				t.Errorf("%+v goes only %v m into the ground", spec, -low[1])
			}
		}
	})
}

func TestNoTwoBuildingsAreAlike(t *testing.T) {
	b, seed := newBuilder(), maphash.MakeSeed()
	for n := range 2 * district.MannerCount {
		spec, seen := Spec{Kind: district.PieceKind(n % 2), Manner: n / 2, Size: vec3{8, 6.2, 6}, Detail: model.Rough}, map[uint64]bool{}
		for spec.Variant = range 50 {
			var shape maphash.Hash
			shape.SetSeed(seed)
			for _, v := range b.build(&spec).Vertices {
				maphash.WriteComparable(&shape, v.Pos)
			}
			seen[shape.Sum64()] = true
		}
		if len(seen) < 50 {
			t.Errorf("50 variants of %+v have %d shapes", spec, len(seen))
		}
	}
}

// A building must not change its design as the rider comes nearer.
func TestEveryDetailRollsTheSameDice(t *testing.T) {
	b := newBuilder()
	eachPiece(10, func(spec Spec) {
		chimney, rolled := b.build(&spec).Chimney, b.dice
		for _, spec.Detail = range []model.Detail{model.Plain, model.Rough} {
			if spec.IsLit = !spec.IsLit; b.build(&spec).Chimney != chimney || b.dice != rolled {
				t.Errorf("%+v is not the design of its finest detail", spec)
			}
		}
	})
}

// hit returns how far along a ray it meets the front of a triangle, or infinity.
func hit(m *Model, t [3]uint16, from, way vec3) float32 {
	a, b, c := m.Vertices[t[0]].Pos.Sub(from), m.Vertices[t[1]].Pos.Sub(from), m.Vertices[t[2]].Pos.Sub(from)
	if a.Cross(b).Dot(way) >= 0 || b.Cross(c).Dot(way) >= 0 || c.Cross(a).Dot(way) >= 0 {
		return float32(math.Inf(1))
	}
	normal := b.Sub(a).Cross(c.Sub(a))
	if distance := normal.Dot(a) / normal.Dot(way); distance > 0 {
		return distance
	}
	return float32(math.Inf(1))
}

func TestTheLastTriangleDrawnOnARayIsTheNearest(t *testing.T) {
	b, d, rays, wrong := newBuilder(), dice{}, 0, 0
	eachPiece(1, func(spec Spec) {
		m := b.build(&spec)
		for i := 0; i < 60 && len(m.Partitions) > 0; i++ {
			eye := around(d.between(0, tau), 25, d.between(1, 20))
			way := unit(m.Vertices[d.source.Uint64()%uint64(len(m.Vertices))].Pos.Add(around(d.between(0, tau), 0.2, 0.1)).Sub(eye))
			order := m.FarToNear(nil, eye)
			if len(order) != len(m.Triangles) {
				t.Fatalf("%+v orders %d of its %d triangles", spec, len(order), len(m.Triangles))
			}
			nearest, last := float32(1e9), float32(1e9)
			for _, triangle := range order {
				if distance := hit(m, triangle, eye, way); distance < 1e9 {
					nearest, last = min(nearest, distance), distance
				}
			}
			if rays++; last > nearest+0.15 {
				wrong++
			}
		}
	})
	if rays < 2000 || wrong > rays/200 {
		t.Errorf("%d of %d rays show a face that should be hidden", wrong, rays)
	}
}

func TestABridgesDeckIsWhereTheHoovesAre(t *testing.T) {
	b := newBuilder()
	for _, spec := range []Spec{
		{Kind: ArchBridge, Size: vec3{4.6, 3, 8}, Spans: 1}, {Kind: ArchBridge, Size: vec3{4.6, 9, 80}, Spans: 5},
		{Kind: PlankBridge, Size: vec3{3, 12, 14}}, {Kind: PlankBridge, Size: vec3{4.6, 40, 110}},
	} {
		for spec.Detail = range model.Details {
			m := b.build(&spec)
			if len(m.Vertices) > mostVertices*3/4 {
				t.Errorf("%+v has %d vertices", spec, len(m.Vertices))
			}
			for i := range 101 {
				rider := vec3{spaced(i%7, 7, spec.Size[0]-0.4) + 0.013, 3, spaced(i, 101, spec.Size[2]) + 0.007}
				nearest := float32(math.Inf(1))
				for _, triangle := range m.Triangles {
					nearest = min(nearest, hit(m, triangle, rider, vec3{0, -1, 0}))
				}
				if !(abs(nearest-rider[1]) < 0.02) {
					t.Fatalf("%+v: the first thing under %v is %v m down", spec, rider, nearest)
				}
			}
		}
	}
}

func TestEveryLetterHasAShapeOfItsOwn(t *testing.T) {
	b, seen := newBuilder(), map[string]rune{}
	for _, r := range " abcdefghijklmnopqrstuvwxyz'-" {
		shape := fmt.Sprint(b.build(&Spec{Kind: SignArm, Text: string(r)}).Vertices)
		if other, ok := seen[shape]; ok {
			t.Errorf("%q looks like %q", r, other)
		}
		seen[shape] = r
	}
	for _, name := range []string{"Ash", "Wwwwwwwwwwwwwwwwwwww", "The Monastery of the Seven Sleeping Cranes"} {
		if low, high := bounds(b.build(&Spec{Kind: SignArm, Text: name})); high[2]-low[2] > ArmLength+0.001 || high[1]-low[1] > ArmHeight+0.001 {
			t.Errorf("%q runs off its board", name)
		}
	}
}

func TestTheCacheBuildsALittleAtATimeAndAllocatesNothing(t *testing.T) {
	var specs []Spec
	eachPiece(12, func(spec Spec) { specs = append(specs, spec) })
	const inSight = 12
	c, first, frames := NewCache(), 0, 0
	ride := func() {
		for first = 0; first+inSight <= len(specs); frames++ {
			c.BeginFrame(false)
			missing := 0
			for i := range inSight {
				if c.Model(&specs[first+i]) == nil {
					missing++
				}
			}
			if c.work < -2*workAFrame || c.work > 0 && missing > 0 && !c.isFull() {
				t.Fatalf("a frame had %d of its work left, and %d models missing", c.work, missing)
			}
			if missing == 0 {
				first += 4
			}
		}
	}
	if allocations := testing.AllocsPerRun(1, ride); allocations > 0 {
		t.Errorf("%d frames allocated %v times", frames, allocations)
	}
	if len(c.entries) >= len(specs) {
		t.Error("nothing was ever dropped")
	}
	b := newBuilder()
	for i := range c.entries {
		kept := &c.entries[i]
		if fresh := b.build(&kept.spec); !slices.Equal(kept.Vertices, fresh.Vertices) || !slices.Equal(kept.Triangles, fresh.Triangles) || !slices.Equal(kept.Partitions, fresh.Partitions) {
			t.Errorf("%+v was spoilt in the cache", kept.spec)
		}
	}
}

func TestAPhotographThatFillsTheCacheLeavesTheViewsModels(t *testing.T) {
	c, inView := NewCache(), Spec{Kind: district.HousePiece, Size: vec3{7, 5, 6}, Detail: model.Rough}
	for c.BeginFrame(false); c.Model(&inView) == nil; {
		c.BeginFrame(false)
	}
	c.BeginFrame(true)
	for variant := uint32(0); !c.isFull(); variant++ {
		c.Model(&Spec{Kind: district.TeahousePiece, Size: vec3{9, 7.5, 7}, Variant: variant})
	}
	for frame := range 3 {
		if c.BeginFrame(false); c.Find(&inView) == nil {
			t.Fatalf("the house is gone in frame %d after the photograph", frame)
		}
	}
	if c.isFull() {
		t.Error("the photograph's models were never dropped")
	}
}

func BenchmarkTeahouse(b *testing.B) {
	kit, spec := newBuilder(), Spec{Kind: district.TeahousePiece, Size: vec3{9, 7.5, 7}}
	for b.Loop() {
		spec.Variant++
		kit.build(&spec)
	}
}

func TestOnlyPartitionedModelsAreCladAndNoFaceRunsIntoTheNextPattern(t *testing.T) {
	b := newBuilder()
	eachPiece(4, func(spec Spec) {
		m := b.build(&spec)
		pattern := func(i uint16) float64 {
			return math.Floor(float64(min(m.Vertices[i].UV[0], 0) / model.CladdingRepeats))
		}
		for _, face := range m.Triangles {
			if p := pattern(face[0]); p != pattern(face[1]) || p != pattern(face[2]) || p != 0 && len(m.Partitions) == 0 {
				t.Fatalf("%+v has a face with the patterns %v, %v and %v", spec, p, pattern(face[1]), pattern(face[2]))
			}
		}
	})
}

package chunk

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

var testLayout = Layout{Cells: 8, Distance: 1000, PropLevel: 5}

func open(t testing.TB, name string) *world.World {
	t.Helper()
	w, err := world.Open(name, "")
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func built(w *world.World, k Key) *Chunk {
	c := (&pool{layout: testLayout, between: parentsFor(testLayout.Cells), stores: &stores{}}).take(k)
	newBuilder(w, testLayout).build(c)
	return c
}

func coarseAt(c *Chunk, vertex int) Vertex {
	before, after := c.Parents(vertex)
	return before.Toward(after, 0.5)
}

// eachPlace calls check in every world, at zero, on a mountainside's distance from it, and near the world's end.
func eachPlace(t *testing.T, check func(t *testing.T, w *world.World, at func(level int) Key)) {
	for _, builtin := range world.Builtins() {
		t.Run(builtin.Name, func(t *testing.T) {
			w := open(t, builtin.Name)
			for _, x := range []float64{-1, 2100, -7300, 9.9e8} {
				check(t, w, func(level int) Key {
					return Key{level, floorDiv(x, testLayout.size(level)), floorDiv(-x/2, testLayout.size(level))}
				})
			}
		})
	}
}

func alike(a, b Vertex) bool {
	near := func(x, y float32) bool { return math.Abs(float64(x-y)) < 1e-4 }
	return a.Height == b.Height && a.DHDX == b.DHDX && a.DHDZ == b.DHDZ && a.Omitted == b.Omitted && a.Forest == b.Forest &&
		a.Lush == b.Lush && near(a.Hollow, b.Hollow) && near(a.Skyline[0], b.Skyline[0]) && near(a.Skyline[1], b.Skyline[1])
}

func TestNeighbouringChunksShareEdges(t *testing.T) {
	eachPlace(t, func(t *testing.T, w *world.World, at func(int) Key) {
		const cells, side = 8, 9
		for level := range 8 {
			k := at(level)
			c, east, south := built(w, k), built(w, Key{level, k.X + 1, k.Z}), built(w, Key{level, k.X, k.Z + 1})
			for i := range side {
				if !alike(c.Fine[i*side+cells], east.Fine[i*side]) || !alike(coarseAt(c, i*side+cells), coarseAt(east, i*side)) {
					t.Fatalf("%v differs from its east neighbour in row %d:\n%+v\n%+v", k, i, c.Fine[i*side+cells], east.Fine[i*side])
				}
				if !alike(c.Fine[cells*side+i], south.Fine[i]) || !alike(coarseAt(c, cells*side+i), coarseAt(south, i)) {
					t.Fatalf("%v differs from its south neighbour in column %d", k, i)
				}
			}
		}
	})
}

func TestAFullyMorphedChunkIsItsParentsSurface(t *testing.T) {
	eachPlace(t, func(t *testing.T, w *world.World, at func(int) Key) {
		for level := range 7 {
			c, parent := built(w, at(level)), built(w, at(level+1))
			for i := range c.Fine {
				v := coarseAt(c, i)
				col, row := float32(int(c.X&1)*8+i%9)/2, float32(int(c.Z&1)*8+i/9)/2
				if want := parent.fineHeight(col, row); math.Abs(float64(v.Height-want)) > 1e-3 {
					t.Fatalf("%v morphs vertex %d to %v, but its parent is at %v", c.Key, i, v.Height, want)
				}
				if i%9%2 == 0 && i/9%2 == 0 && !alike(v, parent.Fine[int(row)*9+int(col)]) {
					t.Fatalf("%v morphs vertex %d to other attributes than its parent's", c.Key, i)
				}
			}
		}
	})
}

func TestTheFinestChunksAreWithin5mmOfTheWorld(t *testing.T) {
	eachPlace(t, func(t *testing.T, w *world.World, at func(int) Key) {
		c := built(w, at(0))
		x, z := c.Corner()
		for i, v := range c.Fine {
			want := w.At(x+float64(i%9), z+float64(i/9))
			if math.Abs(float64(v.Height)-want.Height) > 0.005 || math.Hypot(float64(v.DHDX)-want.DHDX, float64(v.DHDZ)-want.DHDZ) > 0.005 {
				t.Fatalf("%v has %+v where the world has %+v", c.Key, v, want)
			}
		}
	})
}

func TestATreeStaysInEveryLevelThatItsReachNeeds(t *testing.T) {
	w, far := open(t, "atlas"), 0
	type place [2]float32
	trees := func(k Key) map[place]float32 {
		c, reaches := built(w, k), map[place]float32{}
		x, z := c.Corner()
		for _, q := range c.Quarters {
			for _, p := range q.Props {
				reaches[place{float32(math.Round((x + float64(p.X)) * 8)), float32(math.Round((z + float64(p.Z)) * 8))}] = p.Reach
			}
		}
		return reaches
	}
	for n := range int64(40) {
		k := Key{3 + int(n%2), n, 3 * n}
		inParent := trees(Key{k.Level + 1, k.X >> 1, k.Z >> 1})
		for at, reach := range trees(k) {
			_, kept := inParent[at]
			if needed := float64(reach) > testLayout.reach(k.Level); kept != needed {
				t.Fatalf("a prop of %v reaches %v m, but its being in the parent is %v", k, reach, kept)
			} else if kept {
				far++
			}
		}
	}
	if far < 20 {
		t.Errorf("only %d props were carried to a coarser level", far)
	}
}

func TestTheSkylineIsTheHighestLandToTheEastAndWest(t *testing.T) {
	w, shaded := open(t, "highlands"), 0
	for n := range int64(60) {
		c := built(w, Key{2, 9 * n, 5 * n})
		x, z := c.Corner()
		for side, toward := range []float64{1, -1} {
			want, at, from := 0.0, 0.0, max(w.Height(x, z), w.Water())
			for d := 16.0; d < 3000; d *= 1.03 {
				if slope := (w.Height(x+toward*d, z) - from) / d; slope > want {
					want, at = slope, d
				}
			}
			if got := float64(c.Fine[0].Skyline[side]); math.Abs(got-want) > 0.08+0.3*want {
				t.Errorf("the skyline from %v, %v on side %d is %.2f; marching gives %.2f, %.0f m away", x, z, side, got, want, at)
			} else if want > 0.25 {
				shaded++
			}
		}
	}
	if shaded < 5 {
		t.Errorf("only %d places were under a mountain", shaded)
	}
}

func BenchmarkBuild(b *testing.B) {
	builder := newBuilder(open(b, "highlands"), Layout{Cells: 16, Distance: 4000, PropLevel: 5})
	c := (&pool{layout: builder.layout, stores: &stores{}}).take(Key{})
	for n := int64(0); b.Loop(); n++ {
		c.Key = Key{int(n % 7), n % 50, n % 31}
		builder.build(c)
	}
}

package world

import (
	"math"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

func flat(p district.Point) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

// eachDistrict visits those of a square with some districts to a side.
func (w *World) eachDistrict(middle exact.Vec2, side int64, visit func(x, z int64, d *district.District)) {
	for i := range side * side {
		x, z := district.Number(middle.X)-side/2+i%side, district.Number(middle.Z)-side/2+i/side
		visit(x, z, w.District(x, z, nil))
	}
}

// eachStep visits the pieces of every road and path in 9 km square, and fails if there are few.
func (w *World) eachStep(t *testing.T, middle exact.Vec2, visit func(d *district.District, r *district.Road, from, to district.RoadPoint)) {
	steps := 0
	w.eachDistrict(middle, 9, func(_, _ int64, d *district.District) {
		for i := range d.Roads {
			r := &d.Roads[i]
			for k, to := range r.Points[1:] {
				visit(d, r, r.Points[k], to)
				steps++
			}
		}
	})
	if steps < 1000 {
		t.Errorf("there were only %d steps", steps)
	}
}

func TestRoadsMeetAcrossDistricts(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		met := 0
		w.eachDistrict(middle, 9, func(x, z int64, d *district.District) {
			for _, r := range d.Roads {
				end := r.Points[len(r.Points)-1].Point
				if math.Mod(end.X, district.Side) != 0 && math.Mod(end.Z, district.Side) != 0 {
					continue
				}
				beyond := flat(end).Lerp(flat(r.Points[len(r.Points)-2].Point), -1)
				next := w.District(district.Number(beyond.X), district.Number(beyond.Z), nil)
				if next == d || !slices.ContainsFunc(next.Roads, func(r district.Road) bool { return r.Points[len(r.Points)-1].Point == end }) {
					t.Fatalf("a road of district %d, %d ends at %v", x, z, end)
				}
				// The ground has no step or crease at the border, on the road or on its banks.
				across := exact.Vec2{X: 1.0 / 4096}
				if math.Mod(end.X, district.Side) != 0 {
					across = across.Right()
				}
				for aside := -20.0; aside <= 20; aside++ {
					w.checkSmooth(t, flat(end).Add(across.Unit().Right().Scale(aside)), across)
				}
				met++
			}
		})
		if met < 30 {
			t.Errorf("only %d roads met", met)
		}
	})
}

func TestRoadsKeepTheirGradeAndAreLevelFromSideToSide(t *testing.T) {
	steepest := math.Tan(20 * math.Pi / 180)
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		w.eachStep(t, middle, func(_ *district.District, r *district.Road, from, to district.RoadPoint) {
			a, b := flat(from.Point), flat(to.Point)
			limit, astray, way := steepest, 0.3, b.Sub(a).Unit()
			if r.IsPath {
				limit, astray = 0.8, 0.6 // A horse climbs 0.84. A path's ends lie on its road, which may slope across it.
			}
			if a.Dist(b) >= 10 || math.Abs(to.Y-from.Y) > limit*a.Dist(b) {
				t.Fatalf("%+v is followed by %+v", from, to)
			}
			for part := 0.0; part < 1 && !from.Bridged; part += 0.25 {
				p := a.Lerp(b, part)
				s, want := w.At(p.X, p.Z), exact.Lerp(from.Y, to.Y, part)
				if grade := s.DHDX*way.X + s.DHDZ*way.Z; math.Abs(grade) > limit || s.Slope() > limit+0.12 || math.Abs(s.Height-want) > astray && w.WaterAt(p.X, p.Z).Level < want-0.5 {
					t.Fatalf("at %v the ground is %+v, under a road at %v (a path: %v)", p, s, want, r.IsPath)
				}
			}
		})
	})
}

func TestRoadsAreDryExceptAtFordsAndUnderBridges(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		const deepestFord, longestBridge = 1, 120 // metres
		w.eachStep(t, middle, func(d *district.District, r *district.Road, from, to district.RoadPoint) {
			for part := 0.0; part < 1; part += 0.125 {
				p := flat(from.Point).Lerp(flat(to.Point), part)
				depth := w.depthAt(p)
				i := slices.IndexFunc(d.Crossings, func(c district.Crossing) bool { return flat(c.Point).Dist(p) < c.Length/2+0.01 })
				switch {
				case from.Bridged:
					level := exact.Lerp(from.Y, to.Y, part)
					if i < 0 || depth > 0 && level < w.WaterAt(p.X, p.Z).Level+3 || w.Height(p.X, p.Z) > level+0.3 || d.Crossings[i].Length > longestBridge {
						t.Fatalf("at %v a deck at %v is over ground at %v and %v m of water", p, level, w.Height(p.X, p.Z), depth)
					}
				case depth > 0 && (i < 0 || d.Crossings[i].Type != district.Ford || depth > deepestFord):
					t.Fatalf("at %v the road is %v m under water (a path: %v)", p, depth, r.IsPath)
				}
			}
		})
	})
}

func TestRoadsKeepNearTheLandAndHaveATrueGradient(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		const deepestCut, h = 14, 1.0 / 1024 // metres; a cliff is higher
		dice, land := exact.Dice(8), reader{world: w}
		w.eachStep(t, middle, func(_ *district.District, _ *district.Road, from, _ district.RoadPoint) {
			if unbuilt, _ := land.Unbuilt(flat(from.Point)); !from.Bridged && math.Abs(unbuilt.V-from.Y) > deepestCut {
				t.Fatalf("%+v is on land at %v", from, unbuilt.V)
			}
			x, z := from.X+dice.Between(-18, 18), from.Z+dice.Between(-18, 18)
			s := w.At(x, z)
			dx, dz := (w.Height(x+h, z)-w.Height(x-h, z))/(2*h), (w.Height(x, z+h)-w.Height(x, z-h))/(2*h)
			if !(math.Hypot(s.DHDX-dx, s.DHDZ-dz) < 2e-3) {
				t.Fatalf("at %v, %v the ground is %+v, but differences give %v, %v", x, z, s, dx, dz)
			}
		})
	})
}

func TestNothingGrowsOnARoad(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		w.eachStep(t, middle, func(_ *district.District, r *district.Road, from, to district.RoadPoint) {
			if share := w.RoadAt(from.X, from.Z); share != 1 {
				t.Fatalf("%+v is %v of a road", from, share)
			}
			for side, ask := range map[float64]func(x, z int64) (Prop, bool){PropCell: w.Prop, PlantCell: w.Plant} {
				p, found := ask(int64(math.Floor(from.X/side)), int64(math.Floor(from.Z/side)))
				if at := (exact.Vec2{X: p.X, Z: p.Z}); found && at.Dist(at.Nearest(flat(from.Point), flat(to.Point))) < r.Width()/2+p.Radius {
					t.Fatalf("%+v stands on the road at %+v", p, from)
				}
			}
		})
	})
}

func TestASquareOf20KilometresHasRoadsThatJoinItsPlaces(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		const side, margin, step = 20, 1, 16 // districts, of which roads may use some more all round; metres, to see a narrow strait
		leaders := map[district.Point]district.Point{}
		var leader func(p district.Point) district.Point
		leader = func(p district.Point) district.Point {
			if next, ok := leaders[p]; ok && next != p {
				leaders[p] = leader(next)
				return leaders[p]
			}
			return p
		}
		var inside []*district.District
		w.eachDistrict(middle, side+2*margin, func(x, z int64, d *district.District) {
			if x, z = x-district.Number(middle.X), z-district.Number(middle.Z); min(x, z) >= -side/2 && max(x, z) < side/2 {
				inside = append(inside, d)
			}
			for _, r := range d.Roads {
				for _, p := range r.Points {
					leaders[leader(p.Point)] = leader(r.Points[0].Point)
				}
			}
		})
		const cols = side * district.Side / step
		g := Grid{X: float64(district.Number(middle.X)-side/2) * district.Side, Z: float64(district.Number(middle.Z)-side/2) * district.Side, Step: step, Cols: cols, Rows: cols}
		w.Fill(&g)
		masses, land := landMasses(&g)
		var metres float64
		joined := map[int]map[district.Point]int{}
		for _, d := range inside {
			for _, r := range d.Roads {
				for i := 1; i < len(r.Points) && !r.IsPath; i++ {
					metres += flat(r.Points[i].Point).Dist(flat(r.Points[i-1].Point))
				}
			}
			for _, p := range d.Places {
				mass := masses[int((p.Z-g.Z)/step)*cols+int((p.X-g.X)/step)]
				if joined[mass] == nil {
					joined[mass] = map[district.Point]int{}
				}
				joined[mass][leader(p.Point)]++
			}
		}
		if density := metres / 1000 / (float64(land) * step * step / 1e6); density < 0.5 {
			t.Errorf("there is %.2f km of road to a square kilometre of land", density)
		} else {
			t.Logf("%.2f km of road to a square kilometre", density)
		}
		for mass, networks := range joined {
			places, most := 0, 0
			for _, count := range networks {
				places, most = places+count, max(most, count)
			}
			if mass != 0 && 10*most < 9*places {
				t.Errorf("of %d places on one land mass, only %d are joined", places, most)
			} else if places > 50 {
				t.Logf("%d of %d places are joined", most, places)
			}
		}
	})
}

// landMasses numbers the joined land of a grid from 1, and counts its samples.
func landMasses(g *Grid) (masses []int, land int) {
	masses = make([]int, len(g.Height))
	for start := range masses {
		for add := []int{start}; len(add) > 0; add = add[1:] {
			if i := add[0]; i >= 0 && i < len(masses) && masses[i] == 0 && g.Height[i] > 0 {
				masses[i] = start + 1
				land++
				add = append(add, i-g.Cols, i+g.Cols, i-min(i%g.Cols, 1), i+min(g.Cols-1-i%g.Cols, 1))
			}
		}
	}
	return masses, land
}

func TestAGridHasTheSameRoadsAndWaterAsPoints(t *testing.T) {
	w := mustOpen(t, "continent", "1")
	compared := 0
	w.eachDistrict(exact.Vec2{X: 3000, Z: -3000}, 3, func(_, _ int64, d *district.District) {
		for _, r := range d.Roads {
			end := r.Points[len(r.Points)-1]
			g := Grid{X: end.X - 40, Z: end.Z - 40, Step: 2.5, Cols: 32, Rows: 32, Water: true}
			w.Fill(&g)
			for i, height := range g.Height {
				want, water := w.GroundAndWater(g.place(i))
				if math.Abs(float64(height)-want.Height) > 0.005 || math.Abs(float64(g.DHDX[i])-want.DHDX) > 0.01 || math.Abs(float64(g.Level[i])-water.Level) > 0.005 {
					t.Fatalf("near %+v sample %d is at %v, with water at %v; by point it is %+v, with %+v", end, i, height, g.Level[i], want, water)
				}
				compared++
			}
		}
	})
	if compared == 0 {
		t.Error("there was no road")
	}
}

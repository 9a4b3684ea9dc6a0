package world

import "testing"

func openForNames(t testing.TB) *World {
	w, err := Open("continent", "7")
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestAPatchOfRegionKeepsItsName(t *testing.T) {
	w := openForNames(t)
	const step = 200 // metres
	pairs, changes, names := 0, 0, map[Name]bool{}
	for z := 0.0; z < 40000; z += 4000 {
		var last Name
		lastRegion := none
		for x := 0.0; x < 40000; x += step {
			region := w.RegionAt(x, z)
			name := w.RegionName(region, x, z)
			if region == lastRegion {
				pairs++
				if name != last {
					changes++
				}
			}
			last, lastRegion, names[name] = name, region, true
		}
	}
	t.Logf("%d changes in %d km, among %d names", changes, pairs*step/1000, len(names))
	if km := pairs * step / 1000; changes > km/15 || len(names) < 30 {
		t.Errorf("the name changes %d times in %d km within regions, and there are %d", changes, km, len(names))
	}
}

func TestRegionsAndRangesAreNamedWithNoTileAndNoAllocation(t *testing.T) {
	w, x := openForNames(t), 0.0
	before := w.continent.budget.Bytes.Load()
	allocations := testing.AllocsPerRun(50, func() {
		x += 1700
		w.RegionName(0, x, 0)
		w.RangeName(x, 0)
	})
	if grown := w.continent.budget.Bytes.Load() - before; allocations != 0 || grown != 0 {
		t.Errorf("%v allocations, and %d bytes of tiles", allocations, grown)
	}
}

func TestARiverHasTheSameNameAtAPointAsInTheList(t *testing.T) {
	w, same, all := openForNames(t), 0, 0
	for _, r := range w.Rivers(Rect{-8000, -8000, 8000, 8000}, nil) {
		if p := r.Points[len(r.Points)/2]; p.Level > w.Water() {
			if all++; w.RiverName(p.X, p.Z).String() == r.Name {
				same++
			}
		}
	}
	if all == 0 || same < all*9/10 { // In a lake, another river may be as near.
		t.Errorf("%d of %d agree", same, all)
	}
}

func TestAWorldOfLayersHasNoNames(t *testing.T) {
	w, err := Open("highlands", "")
	if err != nil {
		t.Fatal(err)
	}
	if names := w.NamesAt(10, 20); names != (Names{}) {
		t.Errorf("it has %+v", names)
	}
}

func BenchmarkRegionName(b *testing.B) {
	w := openForNames(b)
	var regions [64]int
	for i := range regions {
		regions[i] = w.RegionAt(float64(i)*900, 0)
	}
	for i := 0; b.Loop(); i = (i + 1) % len(regions) {
		w.RegionName(regions[i], float64(i)*900, 0)
	}
}

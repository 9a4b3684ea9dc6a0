package world

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// footprint returns a piece's corners, the middles of its sides, and its middle.
func footprint(p *district.Piece) (points [9]exact.Vec2) {
	forward := exact.Forward(p.Heading)
	for i := range points {
		points[i] = flat(p.Point).Add(forward.Scale(float64(i/3-1) * p.Depth / 2)).Add(forward.Right().Scale(float64(i%3-1) * p.Width / 2))
	}
	return points
}

func covers(p *district.Piece, at exact.Vec2) bool {
	forward, away := exact.Forward(p.Heading), at.Sub(flat(p.Point))
	return math.Abs(away.Dot(forward)) < p.Depth/2-0.01 && math.Abs(away.Dot(forward.Right())) < p.Width/2-0.01
}

func TestNoBuildingFloatsSinksOrStandsInWaterOrOnARoad(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		w.eachDistrict(middle, 9, func(_, _ int64, d *district.District) {
			for place := range d.Yards {
				for i := range place.Pieces {
					piece, plinth := &place.Pieces[i], 0.1 // metres
					if place.Type == district.Mill {       // Its back stands on the slope of the bank.
						plinth = 0.75
					}
					for _, p := range footprint(piece) {
						prop, found := w.Prop(int64(math.Floor(p.X/PropCell)), int64(math.Floor(p.Z/PropCell)))
						over := piece.Y - w.Height(p.X, p.Z)
						if over > plinth || over < -0.2 || w.depthAt(p) >= 0 || w.RoadAt(p.X, p.Z) > 0 || found && covers(piece, exact.Vec2{X: prop.X, Z: prop.Z}) {
							t.Fatalf("at %v, %+v of a %v is %v m over the ground, which is %v m under water and %v of a road", p, *piece, place.Type, over, w.depthAt(p), w.RoadAt(p.X, p.Z))
						}
						if slices.ContainsFunc(place.Pieces[:i], func(other district.Piece) bool { return other.Kind != district.FieldPiece && covers(&other, p) }) {
							t.Fatalf("%+v of a %v stands in another piece", *piece, place.Type)
						}
					}
				}
			}
		})
	})
}

func TestEveryRoadLeadsToANamedTeahouseAndEverySignpostToAPlace(t *testing.T) {
	everyContinent(t, func(t *testing.T, w *World, middle exact.Vec2) {
		w.eachDistrict(middle, 9, func(x, z int64, d *district.District) {
			if len(d.Roads) == 0 {
				return
			}
			if len(d.Places) == 0 || d.Places[0].Type > district.Village || d.Places[0].Name == "" || d.Places[0].Pieces[0].Kind != district.TeahousePiece {
				t.Fatalf("district %d, %d has roads, and the places %+v", x, z, d.Places)
			}
			houses := 0
			for _, p := range d.Places[0].Pieces {
				if p.Kind <= district.HousePiece {
					houses++
				}
			}
			if isVillage := d.Places[0].Type == district.Village; isVillage && (houses < 5 || houses > 20) || !isVillage && houses != 1 {
				t.Errorf("the %v at %v has %d houses", d.Places[0].Type, d.Places[0].Point, houses)
			}
			var names []string
			w.eachDistrict(flat(d.Places[0].Point), 3, func(_, _ int64, d *district.District) {
				for _, p := range d.Places {
					names = append(names, p.Name)
				}
			})
			for _, post := range d.Signposts {
				if w.RoadAt(post.X, post.Z) > 0 || w.Height(post.X, post.Z) != post.Y || slices.ContainsFunc(post.Arms, func(a district.Arm) bool { return !slices.Contains(names, a.Name) }) {
					t.Fatalf("%+v is among %q", post, names)
				}
			}
		})
	})
}

func TestEveryKindOfPlaceAndCrossingIsBuilt(t *testing.T) {
	var places [district.PlaceTypeCount]int
	var crossings [district.Planks + 1]int
	var manners [district.MannerCount]int
	shortCuts := 0
	for seed := range 2 {
		mustOpen(t, "continent", strconv.Itoa(seed)).eachDistrict(exact.Vec2{}, 18, func(_, _ int64, d *district.District) {
			for _, p := range d.Places {
				places[p.Type]++
				manners[p.Manner]++
			}
			for _, c := range d.Crossings {
				crossings[c.Type]++
			}
			for _, r := range d.Roads {
				if end := r.Points[len(r.Points)-1].Point; r.IsPath && !slices.ContainsFunc(d.Places, func(p district.Place) bool { return p.Point == end }) {
					shortCuts++
				}
			}
		})
	}
	t.Log(places, crossings, manners, shortCuts)
	if min(slices.Min(places[:]), slices.Min(crossings[:]), slices.Min(manners[:]), shortCuts) < 3 {
		t.Errorf("there are these places %v, crossings %v and manners %v, and %d short cuts", places, crossings, manners, shortCuts)
	}
}

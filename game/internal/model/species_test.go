package model

import (
	"maps"
	"slices"
	"sync"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

var testAtlas = sync.OnceValue(PaintAtlas)

// eachSpecies visits the rows of flora.Table that have one of some forms.
func eachSpecies(visit func(flora.ID, flora.Species), forms ...flora.Form) {
	for id, s := range flora.Table {
		if id > 0 && slices.Contains(forms, s.Form) {
			visit(flora.ID(id), s)
		}
	}
}

var (
	treeForms        = []flora.Form{flora.Conifer, flora.Broadleaf, flora.Shrub}
	undergrowthForms = []flora.Form{flora.Grass, flora.Herb, flora.Flower, flora.Hedge, flora.Afloat}
)

// meanOf returns the mean of part of the atlas, with a gamma of 2, and the share of it that is covered.
func meanOf(tile Tile) (colour vec3, cover float32) {
	pixels := testAtlas().Colour
	for y := int(tile.Y); y < int(tile.Y+tile.Height); y++ {
		for x := int(tile.X); x < int(tile.X+tile.Width); x++ {
			p := pixels.RGBAAt(x, y)
			colour, cover = colour.Add(vec3{float32(p.R), float32(p.G), float32(p.B)}), cover+float32(p.A)
		}
	}
	return colour.Mul(1 / max(cover, 1)), cover / 255 / tile.Width / tile.Height
}

func TestEverySpeciesHasAModelAndEveryModelASpecies(t *testing.T) {
	check := func(models []string, forms ...flora.Form) {
		var names []string
		eachSpecies(func(_ flora.ID, s flora.Species) { names = append(names, s.Name) }, forms...)
		if slices.Sort(names); !slices.Equal(names, models) {
			t.Errorf("the species are %v, and the models %v", names, models)
		}
	}
	check(slices.Sorted(maps.Keys(treeModels)), treeForms...)
	check(slices.Sorted(maps.Keys(rockModels)), flora.Rock)
	check(slices.Sorted(maps.Keys(plantModels)), undergrowthForms...)
}

func TestTheAtlasFitsEveryDevice(t *testing.T) {
	if size := testAtlas().Colour.Rect.Size(); size.X > 2048 || size.Y > 2048 {
		t.Errorf("the atlas is %v texels; want at most 2048 on a side", size)
	}
}

func TestTreesAreAMetreTallAndWithinTheirBudget(t *testing.T) {
	const mostTriangles = 335 // about one and a half times the plain broadleaf's
	eachSpecies(func(id flora.ID, s flora.Species) {
		for variant := range uint32(speciesVariants) {
			m, low, top := TreeOf(id, variant).Mesh, float32(1), float32(0)
			for _, v := range m.Vertices {
				low, top = min(low, v.Pos[1]), max(top, v.Pos[1]+v.Spread[1])
			}
			if triangles := len(m.Triangles) + len(m.Sheets); triangles > mostTriangles || !(abs(low) < 0.02 && top > 0.95 && top < 1.15) {
				t.Errorf("%s %d has %d triangles, from %.2f to %.2f m high", s.Name, variant, triangles, low, top)
			}
		}
	}, treeForms...)
}

func TestATreesPictureHoldsItWholeInTheColourOfItsRow(t *testing.T) {
	eachSpecies(func(id flora.ID, s flora.Species) {
		for _, p := range speciesPictures[id] {
			for _, edge := range []Tile{{p.X, p.Y, 1, p.Height}, {p.X + p.Width - 1, p.Y, 1, p.Height}, {p.X, p.Y, p.Width, 1}} {
				if _, cover := meanOf(edge); cover > 0.02 {
					t.Errorf("%s covers %.2f of an edge of its picture", s.Name, cover)
				}
			}
			got, cover := meanOf(Tile{p.X, p.Y, p.Width, p.Height * 3 / 4}) // less of the trunk
			row := s.Leaves.RGBA()
			if want := (vec3{float32(row.R), float32(row.G), float32(row.B)}).Mul(1.0 / 255); cover < 0.1 || got.Sub(want).Len() > 0.13 {
				t.Errorf("%s covers %.2f of its picture in %.2f; its row says %.2f", s.Name, cover, got, want)
			}
		}
	}, treeForms...)
}

func TestUndergrowthIsPaintedDownToItsFoot(t *testing.T) {
	eachSpecies(func(id flora.ID, s flora.Species) {
		plant := PlantOf(id)
		for _, p := range plant.Tiles {
			if _, cover := meanOf(Tile{p.X, p.Y + p.Height*7/8, p.Width, p.Height / 8}); cover < 0.03 {
				t.Errorf("%s covers only %.3f of the foot of its tile", s.Name, cover)
			}
		}
		if got := flora.Table[plant.Companion()].Name; got != plant.Company {
			t.Errorf("%s has the company of %q, which is no species", s.Name, plant.Company)
		}
		if (s.Form == flora.Grass && plant.Tiles != nil) != (plant.Gain != vec3{}) {
			t.Errorf("%s has a gain of %v; only a grass has one, and it must", s.Name, plant.Gain)
		}
	}, undergrowthForms...)
}

func TestRocksAreClosedAndCheaperFromAfar(t *testing.T) {
	eachSpecies(func(id flora.ID, s flora.Species) {
		for variant := range uint32(speciesVariants) {
			m, d, wrong := RockOf(id, variant, Fine), newDice(2), 0
			for range 300 {
				out := d.direction()
				out[1] = abs(out[1])
				target := m.Vertices[d.IntN(len(m.Vertices))].Pos.Add(d.direction().Mul(0.03))
				if m.firstFaceIsBack(target.Add(out.Mul(5)), out.Mul(-1)) {
					wrong++
				}
			}
			if far := len(RockOf(id, variant, Rough).Vertices); wrong > 6 || len(m.Triangles) > 220 || far > 110 {
				t.Errorf("%s %d has %d triangles near by and %d vertices far off; %d of 300 lines meet its inside", s.Name, variant, len(m.Triangles), far, wrong)
			}
		}
	}, flora.Rock)
}

// One may hang over a drop.
func TestALargeStoneHasAnUnderside(t *testing.T) {
	for variant := range uint32(speciesVariants) {
		m, area := RockOf(flora.Named("granite"), variant, Rough), float32(0)
		for _, triangle := range m.Triangles {
			a, b, c := m.Vertices[triangle[0]].Pos, m.Vertices[triangle[1]].Pos, m.Vertices[triangle[2]].Pos
			area += b.Sub(a).Cross(c.Sub(a))[1] / 2
		}
		if abs(area) > 0.02 {
			t.Errorf("shape %d has %.2f square metres more that face up than down", variant, area)
		}
	}
}

func TestBareStoneIsRockGrey(t *testing.T) {
	for name, row := range rockModels {
		bare := row.tile
		if bare == mossTile { // It has a cap of moss.
			bare.Y, bare.Height = bare.Y+bare.Height*0.75, bare.Height/4
		}
		if got, _ := meanOf(bare); got.Sub(vec3{1, 1, 1}.Mul(sqrt(RockGrey))).Len() > 0.04 {
			t.Errorf("%s is %.2f on the whole; want %.2f in each channel", name, got, sqrt(RockGrey))
		}
	}
}

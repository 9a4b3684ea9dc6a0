package model

import "github.com/mountandteapot/mount-and-teapot/internal/flora"

// Plant is a species of undergrowth, which is drawn as a card that faces the eye.
type Plant struct {
	Tiles  []Tile
	Height float32 // of the card, as a share of the plant's size
	Aspect float32 // its width over its height
	Sway   float32 // how far a gust moves its top, as a share of its height
	// Company names the species of the smaller tufts round it near the eye, or is empty.
	Company string
	// Far is set for what is large enough to be drawn as far as it is known.
	Far bool
	// Stony is set for what is drawn as [Rubble], in the colour of the region's rock.
	Stony bool
	// Gain multiplies the ground's colour on a grass, whose tile can hold nothing brighter than white.
	Gain vec3

	company flora.ID
}

// plantModels has a row for each kind of undergrowth in flora.Table.
var plantModels = map[string]Plant{
	"grass":         {}, // The renderer's field stands for it.
	"feather-grass": {Tiles: squareTiles(paintFeatherGrass), Height: 1.15, Aspect: 1.5, Sway: 0.3, Company: "feather-grass", Gain: featherGain},
	"dry-grass":     {Tiles: squareTiles(paintDryGrass), Height: 1.2, Aspect: 1.5, Sway: 0.14, Company: "dry-grass"},
	"fern":          {Tiles: []Tile{newTile(192, 128, paintFern)}, Height: 1.1, Aspect: 1.7, Sway: 0.06, Company: "fern"},
	"reed":          {Tiles: []Tile{newTile(128, 192, paintReeds)}, Height: 1.1, Aspect: 0.75, Sway: 0.13, Far: true},
	"rice":          {Tiles: squareTiles(paintRice), Height: 1.15, Aspect: 1.4, Sway: 0.14, Company: "rice", Far: true},
	"sage":          {Tiles: squareTiles(paintSage), Height: 1.15, Aspect: 1.5, Sway: 0.04},
	"stones":        {Height: 1, Stony: true},
	"daisy":         {Tiles: squareTiles(paintDaisies), Height: 1.25, Aspect: 1.25, Sway: 0.14},
	"lupin":         {Tiles: squareTiles(paintLupins), Height: 1.1, Aspect: 1, Sway: 0.1},
	"gentian":       {Tiles: squareTiles(paintGentians), Height: 1.5, Aspect: 1.3, Sway: 0.06},
	"thrift":        {Tiles: squareTiles(paintThrift), Height: 1.55, Aspect: 1.4, Sway: 0.08},
	"tea":           {Tiles: []Tile{newTile(160, 160, paintTea), newTile(192, 64, paintTeaRow)}, Height: 1.08, Aspect: 1, Far: true},
	"lotus":         {Tiles: []Tile{newTile(192, 96, paintLotus(true)), newTile(192, 96, paintLotus(false))}, Height: 1.1, Aspect: 2, Sway: 0.03, Far: true},
}

func squareTiles(paint func(*canvas)) []Tile { return []Tile{newTile(128, 128, paint)} }

// PlantOf returns a species of undergrowth.
func PlantOf(id flora.ID) *Plant { return &plants[id] }

// Companion returns the species that Company names, or 0.
func (p *Plant) Companion() flora.ID { return p.company }

var plants = func() []Plant {
	all, ids := make([]Plant, len(flora.Table)), map[string]flora.ID{}
	for id, s := range flora.Table {
		ids[s.Name] = flora.ID(id)
	}
	for id, s := range flora.Table {
		all[id] = plantModels[s.Name]
		all[id].company = ids[all[id].Company]
	}
	return all
}()

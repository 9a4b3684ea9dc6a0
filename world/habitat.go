package world

import (
	"cmp"
	"image/color"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

// The habitats of a region.
const (
	inOpen = iota
	inWoods
	byWater
	habitatCount
)

// A habitat is what grows in one kind of place.
type habitat struct {
	standing, rocks, shrubs choices // the last two are among the first
	undergrowth, flowers    choices
	hedge, afloat           choice
}

type choice struct {
	species flora.ID
	chance  float64
}

type choices []choice

// pick returns the species that a roll from 0 to 1 falls on, or 0 for none.
func (c choices) pick(roll float64) flora.ID {
	for _, each := range c {
		roll -= each.chance
		if roll < 0 {
			return each.species
		}
	}
	return 0
}

func newHabitat(chances recipe.Chances) (h habitat) {
	for id, s := range flora.Table {
		c := choice{flora.ID(id), chances[s.Name].Value}
		if c.chance == 0 {
			continue
		}
		switch s.Form {
		case flora.Conifer, flora.Broadleaf, flora.Log:
			h.standing = append(h.standing, c)
		case flora.Shrub:
			h.standing, h.shrubs = append(h.standing, c), append(h.shrubs, c)
		case flora.Rock:
			h.standing, h.rocks = append(h.standing, c), append(h.rocks, c)
		case flora.Grass, flora.Herb:
			h.undergrowth = append(h.undergrowth, c)
		case flora.Flower:
			h.flowers = append(h.flowers, c)
		case flora.Hedge:
			h.hedge = c
		case flora.Afloat:
			h.afloat = c
		}
	}
	return h
}

// crowns returns the mean colour of its trees and shrubs, as much as each shows, or bare if it has none.
func (h *habitat) crowns(bare color.RGBA) color.RGBA {
	var total float64
	for _, c := range h.standing {
		if s := &flora.Table[c.species]; s.Form <= flora.Shrub {
			shown := float64(c.chance * s.Size[1])
			total += shown
			bare = mixColours(bare, s.Leaves.RGBA(), shown/total)
		}
	}
	return bare
}

// waterside is how far from a river or a lake its own plants grow, in metres.
const waterside = 6

// habitatAt rolls for the region that has a site, so that the plants of two mingle where they meet, and for the habitat in it.
func (c *continent) habitatAt(s *site, dice *exact.Dice) (region int, h *habitat) {
	region = s.shares.largest()
	for i, roll := 0, dice.Float(); i < len(c.regions) && roll >= 0; i++ {
		roll -= s.shares[i]
		if roll < 0 {
			region = i
		}
	}
	kind := inOpen
	switch {
	case s.water.Inland < float64(waterside*(1+float64(0.7*s.lush))) || s.overShore() < 0:
		kind = byWater
	case dice.Float() < exact.Ease(s.cover, 0.35, 0.75):
		kind = inWoods
	}
	return region, &c.regions[region].habitats[kind]
}

var kindsByForm = [...]PropKind{
	flora.Conifer: Conifer, flora.Broadleaf: Broadleaf, flora.Shrub: Shrub, flora.Rock: Boulder, flora.Log: Log,
	flora.Grass: Tuft, flora.Herb: Tuft, flora.Flower: Flower, flora.Hedge: Tuft, flora.Afloat: Tuft,
}

// grow makes a prop one of a species. Most are small.
func (p *Prop) grow(id flora.ID, region int, vigour float64, dice *exact.Dice) {
	s, bulk := &flora.Table[id], dice.Float()
	if s.Form == flora.Rock {
		bulk = float64(bulk * bulk)
	}
	p.Kind, p.Species, p.Region = kindsByForm[s.Form], Species(id), uint8(region)
	p.Size = exact.Lerp(s.Size[0], s.Size[1], float64(bulk*vigour))
	p.Radius = float64(p.Size * s.Girth)
}

// regionalProp is Prop in a world with regions.
func (w *World) regionalProp(cellX, cellZ int64) (Prop, bool) {
	const (
		screeRocks = 4   // times as many lie on steep ground
		edgeShrubs = 3   // times as many stand at the edge of a wood
		steepest   = 1.2 // rise over run
	)
	dice := w.cellDice(forProps, cellX, cellZ, PropCell)
	p := scatter(&dice, cellX, cellZ, PropCell, 1.25)
	var s site
	w.siteAt(&s, p.X, p.Z)
	region, h := w.continent.habitatAt(&s, &dice)
	roll := dice.Float()
	if h == &w.regions()[region].habitats[inOpen] { // There things come in company, with open ground between.
		roll /= exact.Lerp(0.55, 2.8, exact.Ease(math.Abs(s.lush), 0.25, 0.75))
	}
	id := h.standing.pick(roll)
	switch {
	case s.part() >= ground.SteepPart && h.rocks.pick(roll/screeRocks) != 0:
		id = h.rocks.pick(roll / screeRocks)
	case id == 0 && s.cover > 0.15 && s.cover < 0.55:
		id = w.regions()[region].habitats[inWoods].shrubs.pick(dice.Float() / edgeShrubs)
	}
	var fits bool
	vigour, isDry := exact.Ramp(s.wandered(), s.lines.trees, s.lines.trees-250), s.depth() < -0.25 && s.Height > s.sea+1
	switch flora.Table[id].Form {
	case flora.Rock:
		fits, vigour = s.depth() < 0.4 && s.slope < 0.95, exact.Lerp(0.3, 1, exact.Ramp(s.water.Inland, 0, 30))
	case flora.Log:
		fits = isDry && s.slope < 0.3
	case flora.Shrub:
		fits = isDry && s.slope < steepest && 2*s.wandered() < s.lines.trees+s.lines.snow
	default:
		fits = isDry && s.slope < steepest && s.wandered() < s.lines.trees
	}
	if id == 0 || !fits {
		return Prop{}, false
	}
	p.Y = s.Height
	p.grow(id, region, vigour, &dice)
	return p, true
}

// regionalPlant is Plant in a world with regions.
func (w *World) regionalPlant(cellX, cellZ int64) (Prop, bool) {
	dice := w.cellDice(forPlants, cellX, cellZ, PlantCell)
	p := scatter(&dice, cellX, cellZ, PlantCell, 0)
	var s site
	w.siteAt(&s, p.X, p.Z)
	region, h := w.continent.habitatAt(&s, &dice)
	roll, part := dice.Float(), s.part()
	id := h.undergrowth.pick(roll)
	p.Y = s.Height
	switch depth := s.depth(); {
	case depth > 0.3:
		// What floats needs fresh water that hardly moves.
		id, p.Y = 0, s.water.Level
		if depth < 2.4 && s.water.Inland < 0 && s.water.Flow.Len() < 0.75 && roll < float64(h.afloat.chance*exact.Ease(s.lush, -0.2, 0.2)) {
			id = h.afloat.species
		}
	case s.isSnowy() || part == ground.CliffPart || s.water.Inland > waterside && depth > -0.7 && s.Height < s.sea+0.7: // the last is the surf's
		id = 0
	case part == ground.SteepPart || part == ground.ShorePart && s.water.Inland > waterside:
		id = h.undergrowth.pick(min(3*roll, 1))
	case h.hedge.chance > 0 && w.joinHedge(&p, &s, cellX, cellZ) && roll < h.hedge.chance:
		id = h.hedge.species
	default:
		const strays = 0.03 // of a drift's flowers grow outside one
		id = cmp.Or(h.flowers.pick(roll/exact.Lerp(strays, 1, exact.Ease(s.lush, ground.DriftsFrom-0.1, ground.DriftsFrom+0.1))), id)
	}
	if id == 0 {
		return Prop{}, false
	}
	p.grow(id, region, 1, &dice)
	return p, true
}

// joinHedge moves a plant onto the row that crosses its cell, if one does.
func (w *World) joinHedge(p *Prop, s *site, cellX, cellZ int64) bool {
	if s.slope < ground.HedgesFrom || s.lush > ground.HedgesTo {
		return false
	}
	middle := exact.Vec2{X: float64(cellX) + 0.5, Z: float64(cellZ) + 0.5}
	uphill := exact.Vec2{X: s.DHDX, Z: s.DHDZ}
	rows := (s.Height + uphill.Dot(middle.Sub(exact.Vec2{X: p.X, Z: p.Z}))) / ground.HedgeRise
	metres := float64((math.Floor(rows) + 0.5 - rows) * ground.HedgeRise / s.slope)
	if math.Abs(metres) >= 0.48 {
		return false
	}
	at := middle.Add(uphill.Scale(metres / s.slope))
	p.X, p.Z, p.Y = at.X, at.Z, w.Height(at.X, at.Z)
	return true
}

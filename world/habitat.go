package world

import (
	"image/color"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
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
	herbs                   choices // the undergrowth that is not grass
	stones                  float64 // the chance of loose ones, which are among the undergrowth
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

func (c choices) total() (chance float64) {
	for _, each := range c {
		chance += each.chance
	}
	return chance
}

func newHabitat(chances recipe.Chances) (h habitat) {
	h.stones = chances[flora.Table[looseStones].Name].Value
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
		case flora.Grass:
			h.undergrowth = append(h.undergrowth, c)
		case flora.Herb:
			h.undergrowth, h.herbs = append(h.undergrowth, c), append(h.herbs, c)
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

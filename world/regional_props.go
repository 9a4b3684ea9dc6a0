package world

import (
	"cmp"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

var kindsByForm = [...]PropKind{
	flora.Conifer: Conifer, flora.Broadleaf: Broadleaf, flora.Shrub: Shrub, flora.Rock: Boulder, flora.Log: Log,
	flora.Grass: Tuft, flora.Herb: Tuft, flora.Flower: Flower, flora.Hedge: Tuft, flora.Afloat: Tuft,
}

var looseStones = flora.Named("stones")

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
		screeRocks       = 4          // times as many lie on steep ground
		edgeShrubs       = 3          // times as many stand at the edge of a wood
		cliffShrubs      = 6          // and as many cling to a cliff, where it is lush and not sheer
		edgeFrom, edgeTo = 0.15, 0.55 // the tree cover there
		stunting         = 250        // metres under the tree line, from which trees get smaller

		// These are the steepest ground that each stands on, as rise over run.
		steepest, steepestForRock, steepestForLog = 1.2, 1.15, 0.3
	)
	dice := w.cellDice(forProps, cellX, cellZ, PropCell)
	p := scatter(&dice, cellX, cellZ, PropCell, 1.25)
	var s site
	w.siteAt(&s, p.X, p.Z)
	region, h := w.continent.habitatAt(&s, &dice)
	roll := dice.Float()
	switch habitats := &w.regions()[region].habitats; h {
	case &habitats[inOpen]: // There things come in company, with open ground between.
		roll /= exact.Lerp(0.55, 2.8, exact.Ease(math.Abs(s.lush), 0.25, 0.75))
	case &habitats[inWoods]: // A wood has thickets, and glades to see across.
		roll /= exact.Lerp(0.18, 1.15, exact.Ease(s.lush, -0.3, 0.05))
	}
	id := h.standing.pick(roll)
	switch rock := h.rocks.pick(roll / screeRocks); {
	case s.part() == ground.CliffPart && s.slope >= steepestForRock: // Only shrubs cling there.
		habitats, clinging := &w.regions()[region].habitats, dice.Float()/exact.Lerp(0.01, cliffShrubs, exact.Ease(s.lush, -0.4, 0.2)*exact.Ramp(s.slope, 3.5, 2))
		id = cmp.Or(habitats[inOpen].shrubs.pick(clinging), habitats[inWoods].shrubs.pick(clinging))
	case s.part() >= ground.SteepPart && rock != 0:
		id = rock
	case id == 0 && s.cover > edgeFrom && s.cover < edgeTo:
		id = w.regions()[region].habitats[inWoods].shrubs.pick(dice.Float() / edgeShrubs)
	}
	var fits bool
	vigour, isDry := exact.Ramp(s.wandered(), s.lines.trees, s.lines.trees-stunting), s.depth() < -0.25 && s.Height > s.sea+1
	switch flora.Table[id].Form {
	case flora.Rock:
		fits, vigour = s.depth() < 0.4 && s.slope < steepestForRock, exact.Lerp(0.3, 1, exact.Ramp(s.water.Inland, 0, 30))
	case flora.Log:
		fits = isDry && s.slope < steepestForLog
	case flora.Shrub:
		fits = isDry && 2*s.wandered() < s.lines.trees+s.lines.snow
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
	const (
		deepestRooted, deepestAfloat = 0.3, 2.4 // metres of water
		fastestAfloat                = 0.75     // metres a second
		surf                         = 0.7      // metres over the sea, below which nothing grows on a beach
		screeStones                  = 5        // times as many lie on steep ground
	)
	dice := w.cellDice(forPlants, cellX, cellZ, PlantCell)
	p := scatter(&dice, cellX, cellZ, PlantCell, 0)
	var s site
	w.siteAt(&s, p.X, p.Z)
	region, h := w.continent.habitatAt(&s, &dice)
	// A whole field has hedges or none, or a border would break their rows into single bushes.
	const fieldSide = 16 // metres
	fieldDice := w.cellDice(forFields, int64(math.Floor(p.X/fieldSide)), int64(math.Floor(p.Z/fieldSide)), fieldSide)
	fieldRegion, field := w.continent.habitatAt(&s, &fieldDice)
	roll, part := dice.Float(), s.part()
	var id flora.ID
	sown := exact.Vec2{X: p.X, Z: p.Z}
	p.Y = s.Height
	switch depth := s.depth(); {
	case depth > deepestRooted:
		// What floats needs fresh water that hardly moves.
		p.Y = s.water.Level
		if depth < deepestAfloat && s.water.Inland < 0 && s.water.Flow.Len() < fastestAfloat && roll < float64(h.afloat.chance*exact.Ease(s.lush, -0.2, 0.2)) {
			id = h.afloat.species
		}
	case s.isSnowy() || part == ground.CliffPart || s.water.Inland > waterside && depth > -surf && s.Height < s.sea+surf:
		id = 0
	case part == ground.SteepPart && 1-roll < screeStones*h.stones:
		id = looseStones
	case part <= ground.WoodPart && field.hedge.chance > 0 && w.joinHedge(&p, &s, cellX, cellZ) && roll < field.hedge.chance:
		id, region = field.hedge.species, fieldRegion
	default:
		id = cmp.Or(w.clumpPlant(h, sown, &s, roll), h.scatteredPlant(&s, roll))
	}
	if id == 0 {
		return Prop{}, false
	}
	p.grow(id, region, 1, &dice)
	return p, true
}

// scatteredPlant returns what grows outside the clumps. Steep ground and beaches have less.
func (h *habitat) scatteredPlant(s *site, roll float64) flora.ID {
	const strays = 0.03 // of a drift's flowers grow outside one
	if part := s.part(); part == ground.SteepPart || part == ground.ShorePart && s.water.Inland > waterside {
		return h.undergrowth.pick(min(3*roll, 1))
	}
	return cmp.Or(h.flowers.pick(roll/exact.Lerp(strays, 1, exact.Ease(s.lush, ground.DriftsFrom-0.1, ground.DriftsFrom+0.1))), h.undergrowth.pick(roll))
}

// clumpPlant returns the flower or the herb at a place, if that is in one of the clumps that grow on banks and beside roads.
func (w *World) clumpPlant(h *habitat, p exact.Vec2, s *site, roll float64) flora.ID {
	const (
		side, radius = 4, 1.9 // metres, of a clump's cell and of a clump
		verge        = 7      // metres from a road
		thick        = 5      // times as many herbs grow in a clump
	)
	col, row := math.Floor(p.X/side), math.Floor(p.Z/side)
	dice := w.cellDice(forClumps, int64(col), int64(row), side)
	middle := exact.Vec2{X: col + dice.Between(0.3, 0.7), Z: row + dice.Between(0.3, 0.7)}.Scale(side)
	if s.part() == ground.ShorePart || middle.Dist(p) > radius {
		return 0
	}
	road, _ := w.edgesAt(p.X, p.Z)
	if dice.Float() >= min(h.undergrowth.total(), 0.6)*max(exact.Ease(s.slope, 0.2, 0.45), exact.Ramp(road, verge, verge/2)) {
		return 0
	}
	flower, herb := h.flowers.pick(roll/1.5), h.herbs.pick(roll/thick)
	if dice.Float() < 0.5 {
		return cmp.Or(flower, herb)
	}
	return herb
}

// joinHedge moves a plant onto the row that crosses its cell, if one does.
func (w *World) joinHedge(p *Prop, s *site, cellX, cellZ int64) bool {
	if s.slope < ground.HedgesFrom || s.lush > ground.HedgesTo {
		return false
	}
	middle := exact.Vec2{X: float64(cellX) + 0.5, Z: float64(cellZ) + 0.5}
	uphill := exact.Vec2{X: s.DHDX, Z: s.DHDZ}
	metres := ground.ToHedgeRow(s.Height+uphill.Dot(middle.Sub(exact.Vec2{X: p.X, Z: p.Z})), s.slope)
	if math.Abs(metres) >= 0.48 {
		return false
	}
	at := middle.Add(uphill.Scale(metres / s.slope))
	p.X, p.Z, p.Y = at.X, at.Z, w.Height(at.X, at.Z)
	return true
}

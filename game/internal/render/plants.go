package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Grass turns from lush to dry as the ground's dryness, about -1 to 1, goes between these.
const grassDriesFrom, grassIsDry = -0.55, 0.85

// tuftColour sets a colour between those of lush and of dry grass. It follows the meadow's in patterns.kage.
func (s *standing) tuftColour(colour *paint, lush, dry *vec3) {
	t := ease(grassDriesFrom, grassIsDry, 0.5*(s.dice(1)-0.5)-s.ground.Lush)
	colour.red, colour.green, colour.blue = mix(lush[0], dry[0], t), mix(lush[1], dry[1], t), mix(lush[2], dry[2], t)
}

func (p *props) plant(s *standing, presence float32) {
	if s.Species != 0 {
		p.undergrowth(s, presence)
		return
	}
	t := p.things
	presence *= 1 - t.frame.Weather.White
	height := s.Size * 1.6 * (0.3 + 0.7*presence)
	if s.depth < 1 || !t.lens.sees(s.right, s.up, s.depth, height) {
		return
	}
	colour := paint{red: 1, green: 1, blue: 1, opacity: lesser(presence*1.5, 1) * ease(1, 2.5, s.depth), sun: -p.sunOn(s)}
	tile := &model.FlowerTiles[s.Variant%uint32(len(model.FlowerTiles))]
	c := p.upright(s, height*0.8, height, (p.gust(s)+0.5)*0.16*height)
	c.normalUp = 0.9 * t.lens.up[1]
	t.card(&c, tile, &colour, s.key())
}

// undergrowth draws a plant that has a species.
func (p *props) undergrowth(s *standing, presence float32) {
	t, plant, form := p.things, model.PlantOf(flora.ID(s.Species)), flora.Table[s.Species].Form
	if form == flora.Hedge {
		p.hedge(s, plant, presence)
		return
	}
	if form != flora.Afloat { // Snow buries it.
		presence *= 1 - t.frame.Weather.White*float32(bit(s.Size*plant.Height < 1.2))
	}
	if plant.Stony {
		p.rubble(s, presence)
		return
	}
	presence *= ease(1.4, 1.1, s.slope()) // On a wall it would show through the crags.
	var drift float32
	if !plant.Far && form != flora.Flower { // It grows in drifts, with calm ground between. A bank is never calm.
		drift = t.light.driftAt(s.x, s.z)
		presence *= greater(drift, ease(0.2, 0.4, s.slope()))
	}
	if presence == 0 {
		return
	}
	height := s.Size * plant.Height * (0.3 + 0.7*presence)
	if form == flora.Herb && !plant.Far { // The heart of a drift grows taller.
		height *= mix(0.85, 1.45, drift*s.dice(2))
	}
	// The flowers of a drift share a variant, but not a turn.
	own := (s.Variant ^ math.Float32bits(s.Turn)) * 0x9E3779B1
	if form == flora.Flower && !plant.Far { // They stand tall in clumps, and thin out between.
		height *= mix(0.7, 1.45, t.light.driftAt(s.x, s.z)) * mix(0.7, 1.25, float32(own>>8&255)/255)
	}
	halfWidth := height * plant.Aspect / 2
	// Far plants are fewer, and make up for it.
	spread := greater(s.distance/p.budget.plants-0.8, 0)
	halfWidth *= 1 + 0.55*spread
	height *= 1 + 0.16*spread
	if s.depth < 1 || !t.lens.sees(s.right, s.up, s.depth, greater(height, halfWidth)) {
		return
	}
	const stirrup = 1.1 // metres; anything taller bows down before the rider
	if height > stirrup {
		height = mix(stirrup, height, p.clearOfSubject(s, 1+halfWidth))
	}
	level := mix(0.9, 1.08, float32(own>>24)/255)
	colour := paint{level, level, level, lesser(presence*1.5, 1) * ease(1, 2.5, s.depth), -p.sunOn(s) * p.sunOnSlope(s), t.lakeCode(s.x, s.z)}
	switch {
	case form == flora.Grass:
		tints := p.tintsOf(s)
		s.tuftColour(&colour, &tints.lushTuft, &tints.dryTuft)
		colour.tint(&plant.Gain)
	case form == flora.Herb && len(p.regions.tints) > 0:
		colour.tint(&p.tintsOf(s).herbs)
	}
	if reach := p.budget.plants; form == flora.Herb && s.distance < reach {
		radius, strength := 0.7*greater(halfWidth, 0.5*height), 0.48*presence*ease(reach, 0.7*reach, s.distance)
		p.shadows.contact(s.x+0.25*radius*p.shadows.awayX, s.y, s.z+0.25*radius*p.shadows.awayZ, s.ground.DHDX, s.ground.DHDZ, 1.25*radius, strength)
	}
	c := p.upright(s, halfWidth, height, (p.gust(s)+0.5)*plant.Sway*height)
	if form == flora.Flower && own>>23&1 != 0 {
		c.acrossX = -c.acrossX
	}
	if form != flora.Afloat { // Its foot follows the slope a little. More would smear it.
		c.acrossY = c.acrossX * clamp(0.6*(s.ground.DHDX*t.lens.right[0]+s.ground.DHDZ*t.lens.right[2]), -0.3, 0.3)
	}
	if form == flora.Herb { // It sits in the ground, and not on it.
		c.up -= 0.12 * height
		c.bringNearer(lesser(0.1*s.depth, 0.9)) // or the blades before it would cut it to shreds
	}
	c.normalUp = 0.9 * t.lens.up[1]
	t.card(&c, &plant.Tiles[int(own>>16&127)%len(plant.Tiles)], &colour, s.key())
}

// plantWithTufts draws a plant, and near the eye some smaller tufts around it.
func (p *props) plantWithTufts(s *standing, presence float32) {
	for _, c := range p.clearings {
		if hypot(s.x-c.x, s.z-c.z) < c.radius {
			return
		}
	}
	p.plant(s, presence)
	if s.Species == 0 {
		return
	}
	l, tuft, other := p.things.lens, *s.Prop, *s
	tuft.Kind, tuft.Size, other.Prop = world.Tuft, 0.6*s.Size, &tuft
	if tuft.Species = world.Species(model.PlantOf(flora.ID(s.Species)).Companion()); tuft.Species == 0 {
		return
	}
	for n := range p.budget.tufts {
		reach := p.budget.plants * 0.6 / float32(1+n)
		if s.distance > reach {
			return
		}
		// A plant's place is random even where a drift shares its variant.
		tuft.Variant = (tuft.Variant ^ math.Float32bits(s.Turn)) * 0x9E3779B1
		dx, dz := 1.6*(other.dice(0)-0.5), 1.6*(other.dice(2)-0.5)
		other.x, other.y, other.z = s.x+dx, s.y+dx*s.ground.DHDX+dz*s.ground.DHDZ, s.z+dz
		other.distance = hypot(other.x, other.z)
		other.right, other.up, other.depth = l.view(other.x, other.y, other.z)
		p.plant(&other, ease(reach, reach*0.6, s.distance))
	}
}

// driftAt is 1 at an offset where small plants grow thick, and 0 on the calm ground between. It borrows the clouds' noise.
func (d *daylight) driftAt(x, z float32) float32 {
	return ease(0.45, 0.56, d.clouds.At(1.5*(x+d.eyeX)+120, 1.5*(z+d.eyeZ)))
}

// hummockAt is like driftAt, for patches a sixth as wide.
func (d *daylight) hummockAt(x, z float32) float32 {
	return ease(0.48, 0.58, d.clouds.At(9*(x+d.eyeX), 9*(z+d.eyeZ)+70))
}

// bringNearer takes some metres off a card's depth, and keeps its place and its size in the picture.
func (c *card) bringNearer(metres float32) {
	scale := 1 - metres/c.depth
	c.right, c.up, c.depth = c.right*scale, c.up*scale, c.depth*scale
	c.acrossX, c.acrossY, c.riseX, c.riseY = c.acrossX*scale, c.acrossY*scale, c.riseX*scale, c.riseY*scale
}

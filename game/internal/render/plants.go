package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Grass turns from lush to dry as the ground's dryness, about -1 to 1, goes between these.
const grassDriesFrom, grassIsDry = -0.55, 0.85

func (p *props) plant(s *standing, presence float32) {
	t := p.things
	height := s.Size * 1.3 * (0.3 + 0.7*presence)
	if s.depth < 1 || !t.lens.sees(s.right, s.up, s.depth, height) {
		return
	}
	colour := paint{red: 1, green: 1, blue: 1, opacity: lesser(presence*1.5, 1) * ease(1, 2.5, s.depth), sun: -p.sunOn(s)}
	tile := &model.FlowerTiles[s.Variant%uint32(len(model.FlowerTiles))]
	if s.Kind != world.Flower {
		// This follows the meadow's colour in patterns.kage.
		dry := ease(grassDriesFrom, grassIsDry, 0.5*(s.dice(1)-0.5)-s.ground.Lush)
		tile = &model.TuftTiles[bit(s.dice(2) > 0.8)]
		from, to := &p.colours.lushTuft, &p.colours.dryTuft
		colour.red, colour.green, colour.blue = mix(from[0], to[0], dry), mix(from[1], to[1], dry), mix(from[2], to[2], dry)
	}
	c := p.upright(s, height*0.8, height, (p.gust(s)+0.5)*0.16*height)
	c.normalUp = 0.9 * t.lens.up[1]
	t.card(&c, tile, &colour, s.key())
}

// plantWithTufts draws a plant, and near the eye some smaller tufts around it.
func (p *props) plantWithTufts(s *standing, presence float32) {
	for _, c := range p.clearings {
		if hypot(s.x-c.x, s.z-c.z) < c.radius {
			return
		}
	}
	p.plant(s, presence)
	l, tuft, other := p.things.lens, *s.Prop, *s
	tuft.Kind, tuft.Size, other.Prop = world.Tuft, 0.6*s.Size, &tuft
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

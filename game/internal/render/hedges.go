package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// hedgeSprays make up a metre of a row. Each is so many metres downhill of its middle and along it, and then up and wide in heights.
var hedgeSprays = [...]struct{ downhill, along, up, radius float32 }{
	{0, 0, 0.45, 0.62}, {0.36, 0.2, 0.22, 0.56}, {-0.36, -0.2, 0.22, 0.56}, {0.08, 0.5, 0.56, 0.46},
}

// hedge draws a piece of a row as sprays of leaves, which are lit and coloured by their place across it. So the row is one rounded mass.
// From afar the first stands for them all: it is drawn out along the row, and has a picture of several bushes unless it is seen end on.
func (p *props) hedge(s *standing, plant *model.Plant, presence float32) {
	const halfPiece = chunk.HedgePiece / 2.0
	t, l := p.things, p.things.lens
	if s.IsFarHedge { // It takes over from the bushes.
		presence = lesser(presence, ease(0.55*p.bushReach, 0.75*p.bushReach, s.distance))
	}
	if presence == 0 || s.depth < 1 || !l.sees(s.right, s.up, s.depth, 1.5+halfPiece) {
		return
	}
	perSlope := 1 / greater(s.slope(), 1e-3)
	downX, downZ := -s.ground.DHDX*perSlope, -s.ground.DHDZ*perSlope
	vigour, near := t.light.driftAt(s.x, s.z), ease(1.1*p.budget.plants, 0.7*p.budget.plants, s.distance)*float32(bit(!s.IsFarHedge))
	// Each row was last picked at its own time. A flush of new leaves is taller and paler.
	flush := cellDice(int64(math.Floor(float64(s.FineY)/ground.HedgeRise)), 0).share(0)
	height, sun := s.Size*plant.Height*mix(0.72, 1.15, (vigour+flush)/2)*(0.3+0.7*presence), p.sunOn(s)
	if s.distance < 16 { // It gives way to horses, as the grass does.
		_, left := p.grass.parted(s.x, s.z)
		height *= left
	}
	if near > 0 {
		p.shadows.patch(s.x+0.7*p.shadows.awayX, s.y, s.z+0.7*p.shadows.awayZ, 1.5, 0.9*near*presence)
	}
	for n, spray := range hedgeSprays[:1+(len(hedgeSprays)-1)*int(bit(near > 0))] {
		dice, grown := cellDice(int64(math.Float32bits(s.Turn)), int64(n)), mix(1, near, float32(bit(n > 0)))
		x, z := s.x+spray.downhill*downX+spray.along*downZ, s.z+spray.downhill*downZ-spray.along*downX
		right, up, depth := l.view(x, s.y+spray.up*height-spray.downhill/perSlope, z)
		radius := spray.radius * height * grown * mix(0.88, 1.12, dice.share(0)) * ease(1, 3, depth)
		if radius == 0 {
			continue
		}
		c := card{right: right, up: up - radius, depth: depth, acrossX: radius * mix(1.3, 1.05, near) * (1 - 2*float32(dice&1)), riseY: 2 * radius}
		tile := &plant.Tiles[0]
		if s.IsFarHedge {
			alongRight, alongUp := l.tilt(&vec3{downZ, 0, -downX})
			tile = &plant.Tiles[bit(abs(alongRight) > mix(0.15, 0.45, dice.share(2)))]
			c.acrossX = radius*1.5 + 1.35*halfPiece*abs(alongRight)
			c.acrossY, c.riseY = halfPiece*alongUp*clamp(4*alongRight, -1, 1), c.riseY*1.15+2*halfPiece*abs(alongUp)*(1-abs(alongRight))
		}
		level := mix(0.4, 1.3, spray.up/0.56) * mix(1, 1.3, ease(25, 110, s.distance)) * mix(0.62, 1.12, flush) * mix(0.92, 1.08, dice.share(1))
		colour := paint{level * mix(0.55, 1.15, (vigour+flush)/2), 0.86 * level, level * mix(1.2, 0.85, flush), lesser(1.5*presence, 1), sun, t.lakeCode(x, z)}
		t.card(&c, tile, &colour, distanceKey(hypot(x, z)-0.3*spray.up))
		normalRight, normalUp := l.tilt(&vec3{spray.downhill * downX, 0.75, spray.downhill * downZ})
		for corner := range 4 { // Its foot is darker, and faces the eye.
			v, top := &t.all.vertices[len(t.all.vertices)-4+corner], float32(corner>>1)
			shade := mix(0.5, 1.15, top)
			v.Custom0, v.Custom1, v.ColorR, v.ColorG = normalRight, normalUp*mix(0.3, 1.1, top), v.ColorR*shade, v.ColorG*shade
		}
	}
}

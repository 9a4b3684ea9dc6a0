package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// props draws what grows and lies on the land.
type props struct {
	things, reflections *things
	shadows             *shadows
	grass               *grass
	budget              *budget
	reaches             [world.Shrub + 1]float32 // how far each kind is drawn, in metres
	bushReach           float32                  // how far a hedge is single bushes, in metres
	// wind is the phase of the gusts at the eye, in turns.
	wind        float32
	clearings   []clearing // those among the plants
	colours     *groundColours
	regions     *regions
	mirrorLevel float64

	noHorizon     horizon    // hides nothing
	boulderInHand model.Mesh // scratch space
}

// regionTints are the linear colours that a region gives to its species.
type regionTints struct {
	lushTuft, dryTuft, rock, leaves vec3
	crowns                          vec3 // of its woods from afar
	herbs                           vec3 // multiplies their own colours, toward that of the woods' floor
	crags                           rockStyle
	hasLeaves                       bool // or else each crown keeps its own colour
}

// tintsOf returns those of a prop's region.
func (p *props) tintsOf(s *standing) *regionTints { return &p.regions.tints[s.Region] }

// clearing is a Clearing, from the eye.
type clearing struct{ x, z, radius float32 }

// Gusts run east across the land.
const (
	gustLength = 32 // metres
	gustPeriod = 4  // seconds
)

func (p *props) begin(f *Frame, mirrorLevel float64) {
	p.budget, p.clearings, p.mirrorLevel = &budgets[f.Quality], p.clearings[:0], mirrorLevel
	p.setReaches(f)
	p.bushReach = float32(p.budget.layout.BushReach())
	p.noHorizon.reset(p.things.lens)
	for _, c := range f.Clearings {
		if x, _, z := p.things.lens.offset(c.Pos); hypot(x, z) < farPlants*p.budget.plants+c.Radius {
			p.clearings = append(p.clearings, clearing{x, z, c.Radius})
		}
	}
	// Whole turns are added, to keep the phase positive across the view.
	p.wind = float32(math.Mod(f.Camera.Pos[0]/gustLength-f.Time/gustPeriod, 1)) + 256
}

// standing is a prop in the frame.
type standing struct {
	*chunk.Prop
	ground           *chunk.Vertex
	x, y, z          float32 // its foot, from the eye
	right, up, depth float32
	distance         float32 // along the level
}

// onLand stands a prop that no chunk holds at an offset from the eye.
func (p *props) onLand(prop *chunk.Prop, x, z float32) standing {
	l, land := p.things.lens, p.things.frame.Land
	height, ground := land.Ground(x, z)
	s := standing{Prop: prop, ground: ground, x: x, y: height - float32(l.eye[1]), z: z, distance: hypot(x, z)}
	s.right, s.up, s.depth = l.view(x, s.y, z)
	return s
}

// dice returns one of a prop's three random numbers, from 0 to 1.
func (s *standing) dice(n int) float32 { return float32(s.Variant>>(8*n+8)&255) / 255 }

// slope is that of its ground, as rise over run.
func (s *standing) slope() float32 { return hypot(s.ground.DHDX, s.ground.DHDZ) }

// isMirrored reports whether its card is.
func (s *standing) isMirrored() bool { return s.Variant&128 != 0 }

// key sorts it by its foot, as things that stand on the same ground must be.
func (s *standing) key() uint16 { return distanceKey(s.distance) }

// gather adds a patch's props. The horizon must hold only nearer land.
func (p *props) gather(patch *chunk.Patch, h *horizon) {
	c, l, land := patch.Chunk, p.things.lens, p.things.frame.Land
	cornerX, cornerZ := c.Corner()
	west, north, eyeY := float32(cornerX-l.eye[0]), float32(cornerZ-l.eye[2]), float32(l.eye[1])
	morph, hasCrags := land.Morphs[c.Level], p.things.frame.Look.isNatural()
	list := c.Quarters[patch.Quarter].Props
	var s standing
	for i := range list {
		prop := &list[i]
		x, z := west+prop.X, north+prop.Z
		distance, reach := hypot(x, z), lesser(prop.Reach, p.reachOf(prop))
		if distance >= reach || prop.IsInCrag && hasCrags {
			continue
		}
		if isSmall := prop.Kind == world.Tuft || prop.Kind == world.Flower; isSmall && h.isAside(x, z, 3+0.05*distance) {
			continue
		}
		s.Prop, s.x, s.z, s.distance = prop, x, z, distance
		s.y = mix(prop.FineY, prop.CoarseY, morph.At(distance)) - eyeY
		s.ground = &c.Fine[prop.Vertex]
		s.right, s.up, s.depth = l.view(x, s.y, z)
		presence := ease(reach, reach*0.72, s.distance)
		if s.Clings && s.Kind == world.Shrub {
			p.cliffPlant(&s, presence, h)
			continue
		}
		switch s.Kind {
		case world.Conifer, world.Broadleaf:
			p.tree(&s, presence, h)
			p.underStorey(&s, h)
		case world.Shrub: // On a wall it would look stuck on.
			p.thicket(&s, presence*ease(1.7, 1.5, s.slope()), h)
		case world.Boulder, world.Log:
			if s.Species == 0 || s.Clings || s.slope() < boulderSlides { // On a wall it would hang in the air.
				p.boulder(&s, presence, h)
			}
		default:
			p.plantWithTufts(&s, presence)
		}
	}
}

func (p *props) setReaches(f *Frame) {
	edge := float32(f.Land.Distance * edgeFrom)
	boulders, plants := lesser(p.budget.boulders, edge), lesser(p.budget.plants, edge)*float32(bit(f.Look.isNatural()))
	p.reaches = [...]float32{
		world.Conifer: edge, world.Broadleaf: edge, world.Boulder: boulders, world.Log: boulders, world.Tuft: plants, world.Flower: plants,
		world.Shrub: lesser(clamp(2*p.budget.boulders, 300, 400), edge),
	}
}

// farPlants is how many times further than in other worlds the plants of a region may be drawn.
const farPlants = 6

// reachOf is how far a prop is drawn, in metres, if its chunks hold it.
func (p *props) reachOf(prop *chunk.Prop) float32 {
	reach := p.reaches[prop.Kind]
	if prop.Clings && prop.Kind == world.Shrub {
		return p.reaches[world.Broadleaf]
	}
	if prop.Kind == world.Tuft && model.PlantOf(flora.ID(prop.Species)).Height == 0 { // The field stands for it.
		return 0
	}
	if prop.Species == 0 || prop.Kind != world.Tuft && prop.Kind != world.Flower {
		return reach
	}
	if prop.IsFarHedge && reach > 0 {
		return prop.Reach
	}
	if model.PlantOf(flora.ID(prop.Species)).Far || prop.Kind == world.Flower {
		return farPlants * reach
	}
	// Each thinning that grass is kept through doubles the reach of its chunks, and so its own.
	return lesser(0.75*prop.Reach, p.budget.farGrass*float32(bit(reach > 0)))
}

func (p *props) sunOn(s *standing) float32 {
	light := p.things.light
	return light.sunAt(s.x, s.z, s.ground.Skyline[light.side&1])
}

// sunOnSlope is the share of the sun that a low plant keeps, on ground that may face away from it.
func (p *props) sunOnSlope(s *standing) float32 {
	toSun := p.things.light.toSun
	return mix(0.15, 1, ease(-0.05, 0.4, toSun[1]-toSun[0]*s.ground.DHDX-toSun[2]*s.ground.DHDZ))
}

func (p *props) gust(s *standing) float32 { return wave(p.wind + s.x/gustLength + 0.2*s.dice(0)) }

func (p *props) castsShadow(s *standing) (strength float32) {
	return ease(p.budget.shadows, p.budget.shadows*0.7, s.distance)
}

// upright is a card standing on a prop's foot. It leans back a little toward
// an eye that looks down, or it would be seen edge on.
func (p *props) upright(s *standing, halfWidth, height, sway float32) card {
	l := p.things.lens
	rise := greater(l.up[1], 0.6) * height
	// Where its top is nearer or farther than its foot, it points off the vertical.
	scale := s.depth / greater(s.depth+l.forward[1]*height, s.depth/2)
	if s.isMirrored() {
		halfWidth = -halfWidth
	}
	return card{
		right: s.right, up: s.up, depth: s.depth, acrossX: halfWidth,
		riseX: (s.right+sway*l.right[0])*scale - s.right, riseY: greater((s.up+rise)*scale-s.up, height*0.4),
	}
}

package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
)

// bladesOnCard is how many grass.kage draws on each.
const bladesOnCard = 16

// tallestBlade is its height beside the field's.
const tallestBlade = 1.7

// farGrowth is the share by which short grass is drawn taller far from the eye, where its blades would be too small to show.
const farGrowth = 1.5

// grassRing is how many spacings from the eye the cards of a level are drawn.
const grassRing = 26

// grass is the field round the eye. Its cards stand on a lattice. Every second row and column of that is drawn
// twice as far, and the cards widen to match, so the field is as dense in the picture at every distance.
type grass struct {
	batch
	order    order
	lens     *Lens
	frame    *Frame
	light    *daylight
	height   float32 // metres
	gusts    float32 // the share of their period that has passed
	partings []parting
}

// parting is a Parting, from the eye.
type parting struct{ x, z, radius, strength float32 }

func (g *grass) begin(l *Lens, f *Frame, light *daylight) {
	g.reset()
	g.order.reset()
	g.lens, g.frame, g.light, g.height = l, f, light, tallestBlade*f.Climate.Grass*ease(0.8, 0, f.Weather.White)
	g.partings, g.gusts = g.partings[:0], float32(math.Mod(f.Time/gustPeriod, 1))
	for _, p := range f.Partings {
		x, _, z := l.offset(p.Pos)
		g.partings = append(g.partings, parting{x, z, p.Radius, p.Strength})
	}
}

func (g *grass) build() {
	if !g.frame.Look.isNatural() || g.height == 0 {
		return
	}
	b := &budgets[g.frame.Quality]
	for level := range b.grassLevels {
		g.sow(b.grassSpacing, level, level == b.grassLevels-1)
	}
	for level := range tussockLevels {
		g.scatter(level)
	}
	g.addQuads(&g.order)
}

// sow adds the cards of a level.
func (g *grass) sow(spacing float32, level int, isLast bool) {
	points := lattice{float64(spacing) * float64(int(1)<<level), grassRing, isLast}
	step := float32(points.step)
	for p := range points.inView(g.lens) {
		dice := cellDice(p.col<<level, p.row<<level)
		x, z, own := points.jittered(p, dice, 0.6)
		// Ground that faces the eye would show between the cards, and gets up to three more.
		facing := g.card(x, z, own, spacing, 1, cellDice(int64(dice), 0))
		for n, place := range [...][3]float32{{0.5, 0.5, 0.32}, {0.5, 0, 0.46}, {0, 0.5, 0.56}} {
			if grown := ease(place[2], place[2]+0.14, facing); grown > 0 {
				g.card(x+place[0]*step, z+place[1]*step, own, spacing, grown, cellDice(int64(dice), int64(n+1)))
			}
		}
		// A bank that is right under the eye gets four more again.
		if near := ease(6*spacing, 4*spacing, hypot(x, z)) * ease(0.3, 0.5, facing); near > 0 {
			for n := range 4 {
				g.card(x+(float32(n&1)-0.5)*step/2, z+(float32(n>>1)-0.5)*step/2, own, spacing, near, cellDice(int64(dice), int64(n+4)))
			}
		}
	}
}

// card adds one that has grown by some share. It returns the cosine by which its ground faces the eye, or 0 if it added none.
func (g *grass) card(x, z, reach, spacing, grown float32, dice lot) (facing float32) {
	if x*x+z*z > reach*reach {
		return 0
	}
	r, ok := g.rootAt(x, z)
	l, ground, distance, right, up, depth := g.lens, r.ground, r.distance, r.right, r.up, r.depth
	halfWidth := 0.62 * spacing * greater(0.55+distance/(0.9*grassRing*spacing), distance/(0.42*grassRing*spacing))
	height := g.height * grown * ease(reach, 0.7*reach, distance) * (0.8 + 0.4*dice.share(0))
	height *= 1 + farGrowth*ease(10, 60, distance)*ease(0.9, 0.4, g.height)
	// Short blades would lie on ground that faces the eye like clippings.
	height *= 1 + 0.9*ease(0.25, 0.7, r.facing)*ease(1.1, 0.5, g.height)*ease(2, 9, distance)
	if !ok || height < 0.02 || !l.sees(right, up, depth, halfWidth+1.6*height) {
		return 0
	}
	// It grows in hummocks some paces wide, and taller in the drifts.
	drift, hummock := g.light.driftAt(x, z), g.light.hummockAt(x, z)
	height *= mix(0.88, 1.25, drift) * mix(0.95, 1+0.45*ease(1.4, 0.5, g.height)*ease(2, 7, distance), hummock)
	gust := g.gustAt(x, z, ground.Lush)
	flutter := wave(g.gusts*3 + dice.share(1))
	bow := (0.25+0.4*gust+0.07*flutter)*g.downwind() + 0.3*(dice.share(2)-0.5)
	height *= 1 - 0.08*gust

	vertices, first := g.extend(4)
	g.order.add(distanceKey(depth), first)
	scale, slope := l.focal/depth, (ground.DHDX*l.right[0]+ground.DHDZ*l.right[2])*l.up[1]
	const margin = 1 // blades, into which those at the edge may bow
	bloom := g.bloomAt(x, z, dice)
	pitch := 2 * halfWidth / bladesOnCard * (1 + 0.6*lesser(bloom, 1)) // Flowers need more room than blades.
	// It counts as a little nearer than it is, so that hooves sink into it.
	code, contrast := depthCode(depth-lesser(0.04*depth, 0.28)), (0.45+0.55*ease(35+8*float32(g.frame.Quality), 8, distance))/(1+0.015*distance*(g.light.everywhere+g.light.mist))
	// The blades stand out in clumps, with calm ground between. They are quieter where nothing smooths their edges.
	contrast *= mix(0.8, 1.1, drift) * mix(0.85, 1.25, hummock) * mix(0.78, 0.92, float32(bit(g.frame.Quality > Low)))
	for side := range 2 {
		aside := float32(2*side-1) * (halfWidth + margin*pitch)
		push, left := g.parted(x+aside*l.right[0], z+aside*l.right[2])
		footX, footY := l.centreX+(right+aside)*scale, l.centreY-(up+aside*slope)*scale+0.5
		// Its top is nearer than its foot to an eye that looks down.
		spread := -l.forward[1] * height * left / depth
		for top := range 2 {
			v, t := &vertices[2*top+side], float32(top)
			v.DstX = footX + t*((bow+push)*height*scale+(footX-l.centreX)*spread)
			v.DstY = footY - t*height*left*greater(l.up[1], 0.6)*scale
			v.SrcX, v.SrcY = footX, footY
			v.ColorR, v.ColorG, v.ColorB, v.ColorA = bladesOnCard/2+aside/pitch, t, clamp(0.8*(bow+push)*height/pitch, -4*margin, 4*margin), 1+62*dice.share(3)+64*bloom
			v.Custom0, v.Custom1, v.Custom2, v.Custom3 = pitch*scale, -pitch*slope*scale, code, contrast
		}
	}
	return r.facing
}

// bloomAt is 0 for a card of plain grass, 1 for one with yellow flowers in it, and 2 for white ones. Each grows in drifts of its own.
func (g *grass) bloomAt(x, z float32, dice lot) float32 {
	if mix(0.45, 1, g.light.driftAt(x+57, z+31))*g.light.hummockAt(x+11, z) < 0.3+0.9*dice.share(4) {
		return 0
	}
	return 1 + float32(bit(g.light.driftAt(x-83, z+19) > 0.5))
}

// root is the ground under a card. Its right, up and depth are in view space.
type root struct {
	ground                     *chunk.Vertex
	distance, right, up, depth float32
	facing                     float32 // the cosine by which it faces the eye
}

// rootAt reports false if no grass could show at an offset.
func (g *grass) rootAt(x, z float32) (r root, ok bool) {
	const steepest = 2.6
	l, land := g.lens, g.frame.Land
	height, ground := land.Ground(x, z)
	y, slopeSquared := height-float32(l.eye[1]), ground.DHDX*ground.DHDX+ground.DHDZ*ground.DHDZ
	r.ground, r.distance = ground, sqrt(x*x+y*y+z*z)
	r.right, r.up, r.depth = l.view(x, y, z)
	r.facing = (x*ground.DHDX - y + z*ground.DHDZ) / (r.distance * sqrt(1+slopeSquared))
	// Ground that faces well away lies behind a crest.
	return r, r.depth > 0.8 && r.facing > -0.05-2/r.distance && slopeSquared < steepest*steepest && ground.Height > float32(land.Sea)-1
}

// downwind is how far the wind bows grass to the right in the picture, from -1 to 1. It shows some bow even from nearly ahead or behind.
func (g *grass) downwind() float32 {
	across := 0.9*g.lens.right[0] + 0.45*g.lens.right[2]
	return 1.3 * across / (abs(across) + 0.3)
}

// gustAt is the twin of that in wind.kage, at an offset from the eye.
func (g *grass) gustAt(x, z, lush float32) float32 {
	x, z = x+g.light.eyeX, z+g.light.eyeZ
	phase := (x+0.5*z)/gustLength - g.gusts + 0.7*lush + 0.25*zigzag(z/gustLength)
	return ease(0.5, 0.9, zigzag(phase)*(0.7+0.3*zigzag(z/(2*gustLength)+lush)))
}

// parted returns how far the grass at an offset is pushed to the right, in heights, and the share of its height that is left.
func (g *grass) parted(x, z float32) (push, left float32) {
	left = 1
	for i := range g.partings {
		p := &g.partings[i]
		if dx, dz := x-p.x, z-p.z; dx*dx+dz*dz < p.radius*p.radius {
			out := hypot(dx, dz)
			strength := p.strength * ease(p.radius, 0.4*p.radius, out)
			push, left = push+strength*(dx*g.lens.right[0]+dz*g.lens.right[2])/(out+0.1), lesser(left, 1-0.7*strength)
		}
	}
	return clamp(push, -1.1, 1.1), left
}

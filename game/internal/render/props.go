package render

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// props draws what grows and lies on the land.
type props struct {
	things  *things
	shadows *shadows
	budget  *budget
	// wind is the phase of the gusts at the eye, in turns.
	wind float32
}

// Gusts run east across the land.
const (
	gustLength = 32  // metres
	gustPeriod = 3.5 // seconds
)

func (p *props) begin(f *Frame) {
	p.budget = &budgets[f.Quality]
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

// dice returns one of a prop's three random numbers, from 0 to 1.
func (s *standing) dice(n int) float32 { return float32(s.Variant>>(8*n+8)&255) / 255 }

// key sorts it by its foot, as things that stand on the same ground must be.
func (s *standing) key() uint16 { return distanceKey(s.distance) }

// gather adds a patch's props. The horizon must hold only nearer land.
func (p *props) gather(patch chunk.Patch, h *horizon) {
	c, l, land := patch.Chunk, p.things.lens, p.things.frame.Land
	cornerX, cornerZ := c.Corner()
	west, north, eyeY := float32(cornerX-l.eye[0]), float32(cornerZ-l.eye[2]), float32(l.eye[1])
	morph, edge := land.Morphs[c.Level], float32(land.Distance*edgeFrom)
	list := c.Quarters[patch.Quarter].Props
	var s standing
	for i := range list {
		s.Prop = &list[i]
		s.x, s.z = west+s.X, north+s.Z
		s.distance = hypot(s.x, s.z)
		reach := lesser(lesser(s.Reach, edge), p.reach(s.Kind))
		if s.distance >= reach {
			continue
		}
		s.y = mix(s.FineY, s.CoarseY, morph.At(s.distance)) - eyeY
		s.right, s.up, s.depth = l.view(s.x, s.y, s.z)
		s.ground = &c.Fine[s.Vertex]
		presence := ease(reach, reach*0.72, s.distance)
		switch s.Kind {
		case world.Conifer, world.Broadleaf:
			p.tree(&s, presence, h)
		case world.Boulder, world.Log:
			p.boulder(&s, presence, h)
		default:
			p.sward(&s, presence)
		}
	}
}

func (p *props) reach(kind world.PropKind) float32 {
	switch kind {
	case world.Conifer, world.Broadleaf:
		return math.MaxFloat32
	case world.Boulder, world.Log:
		return p.budget.boulders
	default:
		return p.budget.plants * float32(bit(p.things.frame.Look.isNatural()))
	}
}

func (p *props) sunOn(s *standing) float32 {
	light := p.things.light
	return light.sunAt(s.x, s.z, s.ground.Skyline[light.side&1])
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
	if s.Variant&128 != 0 && s.Kind > world.Log {
		halfWidth = -halfWidth
	}
	return card{
		right: s.right, up: s.up, depth: s.depth, acrossX: halfWidth,
		riseX: (s.right+sway*l.right[0])*scale - s.right, riseY: greater((s.up+rise)*scale-s.up, height*0.4),
	}
}

func (p *props) tree(s *standing, presence float32, h *horizon) {
	t := p.things
	tree, look := model.Conifer(s.Variant), paint{red: mix(0.7, 1.15, s.dice(1)), green: mix(0.8, 1.1, s.dice(1)), blue: mix(0.8, 1.15, s.dice(2))}
	if s.Kind == world.Broadleaf {
		tree = model.Broadleaf(s.Variant)
		look.red = mix(0.65, 1.25, s.dice(2))
		if s.dice(0) > 0.93 { // a few have turned gold
			look.red, look.green = 2.9, 1.2
		}
	}
	// Far trees are fewer, and grow to make up for it.
	grown := 1 + greater(s.distance-300, 0)/2400
	height := s.Size * grown * model.PictureHeight
	halfWidth := height * grown * tree.Picture.Width / tree.Picture.Height / 2
	if h.hides(s.x, s.y+height, s.z, halfWidth/2) {
		return
	}
	if strength := p.castsShadow(s); strength > 0 {
		p.shadows.picture(&tree.Picture, s.x, s.y, s.z, halfWidth, height*p.shadows.onSlope(s.ground.DHDX, s.ground.DHDZ), strength*0.92)
	}
	if !t.lens.sees(s.right, s.up+t.lens.up[1]*height/2, s.depth+t.lens.forward[1]*height/2, height*0.6) {
		return
	}
	look.sun, look.opacity = p.sunOn(s)*(1-0.25*s.ground.Forest), presence
	sway := p.gust(s) * 0.012 * s.Size

	// The mesh comes in over the picture, and then the picture goes.
	meshes := p.budget.treeMeshes
	distance := hypot(s.distance, s.y+height/2)
	if opacity := presence * ease(meshes, meshes*1.15, distance); opacity > 0 && s.depth > 1 {
		c, flat := p.upright(s, halfWidth, height, sway), look
		flat.opacity = opacity
		t.card(&c, &tree.Picture, &flat, s.key())
	}
	if look.opacity *= ease(meshes*1.3, meshes*1.15, distance) * p.clearOfSubject(s, halfWidth); look.opacity > 0 {
		turn := mgl32.Rotate3DY(s.Turn).Mul(s.Size)
		t.skin[0], t.skin[1] = t.lens.placed(&turn, s.x, s.y, s.z), t.lens.placed(&turn, s.x+sway, s.y, s.z)
		t.mesh(tree.Mesh, s.Size, &look, s.key(), false)
	}
}

// clearOfSubject thins out a tree that stands between the eye and the rider.
func (p *props) clearOfSubject(s *standing, halfWidth float32) float32 {
	focus := float32(p.things.frame.Camera.Focus)
	if focus == 0 {
		return 1
	}
	return 1 - 0.8*ease(focus+1, focus-1.5, s.depth)*ease(halfWidth, halfWidth*0.5, abs(s.right))
}

func (p *props) boulder(s *standing, presence float32, h *horizon) {
	t := p.things
	mesh, size := model.Log(), vec3{2 * s.Radius, 2 * s.Radius, s.Size}
	if s.Kind == world.Boulder {
		detail := model.Detail(bit(s.distance > 25*s.Size) + bit(s.distance > 60*s.Size))
		mesh, size = model.Boulder(s.Variant, detail), vec3{s.Radius, s.Size, s.Radius}
	}
	extent := greater(size[0], size[2])
	if !t.lens.sees(s.right, s.up, s.depth, 3*extent) || h.hides(s.x, s.y+size[1]+extent/2, s.z, extent) {
		return
	}
	if strength := p.castsShadow(s); strength > 0 && s.Kind == world.Boulder {
		length := size[1]*p.shadows.stretch + 2.6*extent
		p.shadows.picture(&model.BlobTile, s.x-p.shadows.awayX*1.4*extent, s.y, s.z-p.shadows.awayZ*1.4*extent, extent*1.5, length, strength*1.5)
	}
	// It is sheared to sit on the slope, and rises out of the ground as it comes in sight.
	size[1] *= presence
	turn := mgl32.Rotate3DY(-s.Turn).Mul3(mgl32.Diag3(size))
	for col := 0; col < 9; col += 3 {
		turn[col+1] += turn[col]*s.ground.DHDX + turn[col+2]*s.ground.DHDZ
	}
	level := mix(0.8, 1.15, s.dice(1))
	look := paint{level, level, level, lesser(presence*2, 1), p.sunOn(s) * (1 - 0.45*s.ground.Forest)}
	t.skin[0] = t.lens.placed(&turn, s.x, s.y, s.z)
	t.mesh(mesh, (size[0]+size[1])/2, &look, s.key(), false)
}

func (p *props) plant(s *standing, presence float32) {
	t := p.things
	height := s.Size * 1.3 * (0.3 + 0.7*presence)
	if s.depth < 1 || !t.lens.sees(s.right, s.up, s.depth, height) {
		return
	}
	look := paint{1, 1, 1, lesser(presence*1.5, 1) * ease(1, 2.5, s.depth), -p.sunOn(s)}
	tile := &model.FlowerTiles[s.Variant%uint32(len(model.FlowerTiles))]
	if s.Kind != world.Flower {
		// This follows the meadow's colour in land.kage.
		dry := clamp(0.42-0.55*s.ground.Lush+0.5*(s.dice(1)-0.3), 0, 1)
		tile = &model.TuftTiles[bit(s.dice(2) > 0.8)]
		look.red, look.green, look.blue = mix(0.2, 0.54, dry*dry), mix(0.4, 0.54, dry*dry), mix(0.09, 0.17, dry*dry)
	}
	c := p.upright(s, height*0.8, height, (p.gust(s)+0.5)*0.16*height)
	c.normalUp = 0.9 * t.lens.up[1]
	t.card(&c, tile, &look, s.key())
}

// sward draws a plant, and near the eye some smaller tufts around it.
func (p *props) sward(s *standing, presence float32) {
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

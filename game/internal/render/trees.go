package render

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// farTreeScale is how much larger a tree is drawn at a distance. Far trees are fewer, and make up for it.
func farTreeScale(distance float32) float32 { return 1 + greater(distance-300, 0)*(1.0/2400) }

// A world without regions names no species, and is drawn with these.
var (
	plainConifers      = speciesNamed("fir", "fir", "fir", "fir", "larch")
	plainBroadleaves   = speciesNamed("camphor", "elm", "camphor", "elm", "camphor", "elm", "camphor", "elm", "camphor", "elm", "ginkgo")
	hazel, fern, maple = flora.Named("hazel"), flora.Named("fern"), flora.Named("maple")
)

func speciesNamed(names ...string) (ids []flora.ID) {
	for _, name := range names {
		ids = append(ids, flora.Named(name))
	}
	return ids
}

// speciesOf returns that of a tree or a shrub.
func speciesOf(s *standing) flora.ID {
	switch pick := int(s.Variant >> 8); {
	case s.Species != 0:
		return flora.ID(s.Species)
	case s.Kind == world.Conifer:
		return plainConifers[pick%len(plainConifers)]
	case s.Kind == world.Broadleaf:
		return plainBroadleaves[pick%len(plainBroadleaves)]
	}
	return hazel
}

// treeOf returns the shape and colour of a tree or a shrub.
func (p *props) treeOf(s *standing) (*model.Tree, paint) {
	level, warmth := mix(0.85, 1.12, s.dice(1)), s.dice(2)-0.5
	colour := paint{red: level * (1 + 0.16*warmth), green: level, blue: level * (1 - 0.16*warmth)}
	if speciesOf(s) == maple { // Each turns in its own time, from crimson to amber, and a few are bronze. Green would show on its trunk too.
		late := ease(0.78, 1, s.dice(0))
		colour.red, colour.green = colour.red*(1-0.45*late), colour.green*mix(mix(0.75, 2.2, s.dice(2)*s.dice(2)), 1.2, late)
	}
	switch {
	case s.Species == 0 || len(p.regions.tints) == 0:
		colour.tint(&p.colours.leaves)
	case p.tintsOf(s).hasLeaves:
		colour.turnLeaves(s, p.tintsOf(s).leaves, 1)
	case s.Clings || flora.ID(s.Species) == hazel: // It follows the season of the woods round it.
		colour.turnLeaves(s, p.tintsOf(s).crowns, 0.55)
	}
	if s.Species != 0 && s.distance > 70 && len(p.regions.tints) > 0 && !p.tintsOf(s).hasLeaves { // From afar a wood is one mass, and not a speckle.
		colour.turnLeaves(s, p.tintsOf(s).crowns.Mul(0.75), 0.7*ease(70, 380, s.distance)*ease(0.1, 0.5, s.ground.Forest))
	}
	return model.TreeOf(speciesOf(s), s.Variant), colour
}

// leafColours are the linear ones of each species.
var leafColours = func() (all []vec3) {
	for _, s := range flora.Table {
		all = append(all, model.RGB(uint32(s.Leaves)))
	}
	return all
}()

// turnLeaves moves the leaves of a species a share of the way to a linear colour.
func (p *paint) turnLeaves(s *standing, to vec3, share float32) {
	const strongest = 4 // or a trunk would glow under red leaves
	by := leafColours[s.Species]
	for i, own := range by {
		by[i] = mix(1, lesser(to[i]/own, strongest), share)
	}
	p.tint(&by)
}

// tree draws a tree or a shrub.
func (p *props) tree(s *standing, presence float32, h *horizon) {
	t := p.things
	tree, colour := p.treeOf(s)
	grown := farTreeScale(s.distance)
	height := s.Size * grown * model.PictureHeight
	halfWidth := height * grown * tree.Picture.Width / tree.Picture.Height / 2
	outlined := p.castsShadow(s)
	strength := outlined * p.shadows.showsOn(s.ground.DHDX, s.ground.DHDZ) * ease(1.3, 1, s.slope()) // On a cliff it would lie apart from it.
	if strength == 0 && abs(s.right)-s.depth*t.lens.tanX > 2*height || h.hides(s.x, s.y+height, s.z, halfWidth/2) {
		return
	}
	if strength > 0 {
		p.shadows.picture(&tree.Picture, s.x, s.y, s.z, halfWidth, height*p.shadows.onSlope(s.ground.DHDX, s.ground.DHDZ), strength*0.92)
	}
	p.blotsUnder(s, halfWidth, height, outlined, presence, h)
	sunlight := p.sunOn(s)
	colour.sun, colour.opacity = sunlight*(1-0.15*s.ground.Forest), presence
	if s.Kind != world.Shrub {
		p.shaft(s, sunlight)
	}
	if s.distance < dappleReach+2*height && len(t.crowns) < cap(t.crowns) {
		right, up, depth := t.lens.view(s.x, s.y+0.6*height, s.z)
		t.crowns = append(t.crowns, crown{vec3{right, up, depth}, lesser(0.85*halfWidth, 0.42*height)})
	}
	if t.frame.Quality == High {
		p.reflect(*s, tree, halfWidth, height, colour)
	}
	if !t.lens.sees(s.right, s.up+t.lens.up[1]*height/2, s.depth+t.lens.forward[1]*height/2, greater(height*0.6, halfWidth*1.15)) {
		return
	}
	if s.Kind == world.Shrub { // Its stems are in the ground, or it would seem to hover.
		s.y -= 0.12 * s.Size
		s.right, s.up, s.depth = t.lens.view(s.x, s.y, s.z)
	}
	sway := p.gust(s) * 0.012 * s.Size

	// The mesh comes in over the picture, and then the picture goes.
	meshes := p.budget.treeMeshes
	if s.Kind == world.Shrub { // it is small, and its picture will do sooner
		meshes = greater(meshes*0.6, budgets[Low].treeMeshes)
	}
	// A large tree stays a mesh for as long as its picture's texels would show.
	meshes = greater(meshes, lesser(height*t.lens.focal/(1.15*tree.Picture.Height), 2.2*meshes))
	distance := hypot(s.distance, s.y+height/2)
	if asPicture := ease(meshes, meshes*1.07, distance); presence*asPicture > 0 && s.depth > 1 {
		// It draws in behind the mesh as it goes, or it would show round that as a ghost.
		drawnIn := mix(0.6, 1, asPicture)
		c, flat := p.upright(s, halfWidth*drawnIn, height*mix(0.6, 1, drawnIn), sway), colour
		flat.opacity = presence * asPicture
		t.treeCard(s, &c, tree, &flat)
	}
	inTheWay := widthInTheWay(s, tree)
	colour.opacity *= ease(meshes*1.14, meshes*1.07, distance) * p.clearOfSubject(s, inTheWay)
	if colour.opacity > 0 {
		size, spread := p.sizeBesideEye(s, inTheWay)
		turn := mgl32.Rotate3DY(s.Turn).Mul3(mgl32.Diag3(vec3{spread, size, spread}))
		t.skin.bones[0], t.skin.bones[1] = t.lens.placed(&turn, s.x, s.y, s.z), t.lens.placed(&turn, s.x+sway, s.y, s.z)
		if camera := &t.frame.Camera; camera.Focus > 0 && s.Kind != world.Shrub {
			t.skin.sightline = sightline{float32(camera.Focus) + 1.5, float32(0.8 * camera.Aside / camera.Focus)}
		}
		first := len(t.all.vertices)
		t.mesh(tree.Mesh, size, &colour, s.key())
		if s.depth < t.skin.sightline.depth+2*size { // No limb reaches further from its foot.
			t.fadeBareLimbs(tree.Mesh, first, size)
		}
		t.skin.sightline = sightline{}
	}
}

// blotsUnder darkens the ground at a tree's foot, and stands in for the share of its shadow that is not outlined.
func (p *props) blotsUnder(s *standing, halfWidth, height, outlined, presence float32, h *horizon) {
	reach := 3 * p.budget.shadows
	// Behind a crest its blots would only show through those of nearer things.
	if s.distance >= reach || h.hides(s.x, s.y+0.3*height, s.z, halfWidth+0.5*height) {
		return
	}
	if far := (1 - outlined) * ease(reach, 2*p.budget.shadows, s.distance) * ease(1.1, 0.8, s.slope()); far > 0 { // A blot will do.
		aside := 0.35 * height * p.shadows.onSlope(s.ground.DHDX, s.ground.DHDZ)
		p.shadows.blot(s.x, s.y, s.z, s.ground, aside, halfWidth+0.7*aside, 1.5*far*presence)
	}
	if near := ease(p.budget.shadows, 0.6*p.budget.shadows, s.distance); near > 0 && s.depth > 1 { // It darkens the ground under its crown.
		p.shadows.contact(s.x, s.y, s.z, s.ground.DHDX, s.ground.DHDZ, 0.7+0.8*halfWidth, 0.55*near*presence)
		if s.distance < 40 {
			p.shadows.contact(s.x, s.y, s.z, s.ground.DHDX, s.ground.DHDZ, 0.3+0.08*s.Size, 1.3*presence*ease(40, 25, s.distance))
		}
	}
}

// sizeBesideEye returns the scales of a tree's height and width. Boughs that brush the eye are only
// cards and sticks, so they draw back. A shrub shrinks as a whole, or it would fill the picture.
func (p *props) sizeBesideEye(s *standing, inTheWay float32) (size, spread float32) {
	focus := float32(p.things.frame.Camera.Focus)
	switch {
	case focus <= 0:
		return s.Size, s.Size
	case s.Kind == world.Shrub:
		size = s.Size * mix(1, 0.55, ease(1.6*focus, 0.6*focus, s.distance))
		return size, size
	}
	return s.Size, s.Size * (1 - 0.55*ease(focus+2.6*inTheWay, 0.3*focus+1.1*inTheWay, s.depth)*ease(inTheWay+7, inTheWay+2, abs(s.right)))
}

// fadeBareLimbs fades those of the tree that was last added, which began at a vertex, wherever their leaves have dwindled.
func (t *things) fadeBareLimbs(m *model.Mesh, first int, size float32) {
	const trunk = 0.7 // metres from the tree's middle
	l, line := t.lens, &t.skin.sightline
	for n := range t.all.vertices[first:] {
		i := t.skin.list[n]
		if v, s := &m.Vertices[i], &t.skin.spots[i]; s.depth < line.depth && v.Spread == (mgl32.Vec2{}) {
			leaves := line.leafSize((s.x-l.centreX)*s.depth/l.focal, (l.centreY-s.y)*s.depth/l.focal, s.depth)
			t.all.vertices[first+n].ColorA *= greater(ease(0.2, 0.7, leaves), ease(trunk, 0.6*trunk, size*hypot(v.Pos[0], v.Pos[2])))
		}
	}
}

// beside returns a prop that stands some metres from another, some turns round it.
func (p *props) beside(s *standing, prop *chunk.Prop, metres, turns float32) standing {
	other, dx, dz := *s, metres*wave(turns), metres*wave(turns+0.25)
	other.Prop, other.x, other.y, other.z = prop, s.x+dx, s.y+dx*s.ground.DHDX+dz*s.ground.DHDZ-0.1, s.z+dz
	other.distance = hypot(other.x, other.z)
	other.right, other.up, other.depth = p.things.lens.view(other.x, other.y, other.z)
	return other
}

// thicket draws a shrub, and near the eye two smaller ones beside it.
func (p *props) thicket(s *standing, presence float32, h *horizon) {
	if presence == 0 {
		return
	}
	p.tree(s, presence, h)
	reach, small := 0.6*p.budget.boulders, *s.Prop
	for n := 0; n < 2 && s.distance < reach && s.slope() < 0.7; n++ {
		small.Variant = (small.Variant ^ math.Float32bits(s.Turn)) * 0x9E3779B1
		other := p.beside(s, &small, 0.75*s.Size, s.Turn/(2*math.Pi)+0.3*float32(n)+0.15*s.dice(n))
		small.Size = s.Size * mix(0.4, 0.75, other.dice(1))
		p.tree(&other, presence*ease(reach, 0.75*reach, s.distance), h)
	}
}

// planted draws one of the frame's plants.
func (p *props) planted(plant *Plant) {
	prop := chunk.Prop{Kind: world.Broadleaf, Species: world.Species(plant.Species), Region: plant.Region, Size: plant.Size, Variant: plant.Variant, Turn: float32(plant.Variant >> 24)}
	if flora.Table[plant.Species].Form == flora.Shrub {
		prop.Kind = world.Shrub
	}
	x, _, z := p.things.lens.offset(plant.Pos)
	s := p.onLand(&prop, x, z)
	p.tree(&s, plant.Opacity, &p.noHorizon)
}

// underStorey draws a fern or a bush beside a tree of a world without regions, whose woods have none of their own.
func (p *props) underStorey(s *standing, h *horizon) {
	reach := 0.35 * p.budget.boulders
	if s.Species != 0 || s.distance > reach || s.ground.Forest < 0.4 || !p.things.frame.Look.isNatural() {
		return
	}
	presence, small := ease(reach, 0.7*reach, s.distance), chunk.Prop{Kind: world.Shrub, Size: mix(1.2, 2.2, s.dice(0)), Variant: s.Variant * 0x9E3779B1}
	other := p.beside(s, &small, 1.7, s.dice(1))
	if s.dice(2) < 0.2 {
		p.tree(&other, presence, h)
		return
	}
	small.Kind, small.Species, small.Size = world.Tuft, world.Species(fern), 0.55*small.Size
	p.undergrowth(&other, presence)
}

// treeCard adds a tree's picture. That has no normals from side to side, and gets them here.
func (t *things) treeCard(s *standing, c *card, tree *model.Tree, colour *paint) {
	t.card(c, &tree.Picture, colour, s.key())
	right := 0.8 * (1 - 2*float32(bit(c.acrossX < 0)))
	v := t.all.vertices[len(t.all.vertices)-4:]
	v[0].Custom0, v[1].Custom0, v[2].Custom0, v[3].Custom0 = -right, right, -right, right
}

// reflect hangs a tree's picture upside down in the water. Nothing hides it
// there, so only trees near the water's level have one.
func (p *props) reflect(s standing, tree *model.Tree, halfWidth, height float32, colour paint) {
	const highest = 25 // metres above the water
	l := p.things.lens
	above := s.y + float32(l.eye[1]-p.mirrorLevel)
	s.right, s.up, s.depth = l.view(s.x, s.y-2*above, s.z)
	colour.opacity *= ease(highest, highest/2, above)
	if colour.opacity > 0 && above >= 0 && s.depth > height && l.sees(s.right, s.up, s.depth, height) {
		c := p.upright(&s, halfWidth, height, 0)
		c.riseX, c.riseY = -c.riseX, -c.riseY
		p.reflections.treeCard(&s, &c, tree, &colour)
	}
}

// widthInTheWay is how far to either side of its foot a tree may hide the rider, in metres.
func widthInTheWay(s *standing, tree *model.Tree) float32 {
	const (
		riderWidth  = 0.9 // with room for a trunk
		riderHeight = 2.6
	)
	// Nothing above both the eye and the rider's head can come between them.
	return riderWidth + 0.8*s.Size*tree.ReachBelow(greater(-s.y, riderHeight)/s.Size)
}

// clearOfSubject is 0 for a thing of some half-width that stands between the eye and the rider, and 1 for
// others. A tree there goes altogether, because so near the eye even a faint one tints half the picture.
func (p *props) clearOfSubject(s *standing, width float32) float32 {
	focus := float32(p.things.frame.Camera.Focus)
	if focus == 0 {
		return 1
	}
	toSubject := float32(p.things.frame.Camera.Aside) * s.depth / focus
	return 1 - ease(focus, focus-0.2, s.depth)*ease(width*1.02, width, abs(s.right-toSubject))
}

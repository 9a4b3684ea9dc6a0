package model

// branching is how one order of a tree's limbs grows. The first order is the trunk.
// Pairs are for the lowest limb on a parent, and for the highest.
type branching struct {
	count  int        // on each parent
	from   float32    // how far along the parent the first one leaves it, from 0 to 1
	angle  [2]float32 // from the parent, in radians
	length [2]float32 // as a share of the parent's
	girth  float32    // its radius, as a share of the parent's where it leaves
	taper  float32    // the share of that radius left at its end

	rise  float32 // how far it bends up along its length, in about radians; negative droops
	lean  float32 // the same, to leeward
	crook float32 // how far it strays at each joint

	segments, sides int
	sprays          int     // of leaves, from its end inward
	spire           float32 // the share by which those shrink toward the top of a trunk that runs the whole height
}

// limb is a tapering length of wood.
type limb struct {
	path              []vec3
	radius, endRadius float32
	sides             int
}

// spray is the place of a clump of leaves.
type spray struct {
	at    vec3
	size  float32 // about 1
	tone  float32 // -1 to 1. A limb's sprays share it, so that colour lies in masses.
	bough int     // the limb off the trunk that it grows from
}

// armature is a tree before it has a surface.
type armature struct {
	limbs  []limb
	sprays []spray
	boughs int // so far
}

// goldenAngle between one limb and the next keeps any from standing over another.
const goldenAngle = 2.4

// grow adds a limb of the first of some orders, and all that grows from it.
func (a *armature) grow(d dice, orders []branching, from, toward vec3, length, radius, tone float32) {
	o, path := &orders[0], []vec3{from}
	perSegment := 1 / float32(o.segments)
	stray := sideways(toward, d.between(0, tau))
	for i := range o.segments {
		// It strays to one side and then back, as old wood does.
		stray = unit(d.direction().Mul(0.7).Sub(stray))
		toward = unit(toward.Add(vec3{o.lean, o.rise, 0}.Mul(perSegment)).Add(stray.Mul(o.crook * min(0.5+float32(i), 1))))
		path = append(path, path[i].Add(toward.Mul(length*perSegment)))
	}
	a.limbs = append(a.limbs, limb{path, radius, radius * o.taper, o.sides})
	for i := range o.sprays {
		at, _ := pointOn(path, 1-0.8*float32(i)/float32(o.sprays))
		if i > 0 {
			at = at.Add(d.direction().Mul(0.2 * min(length, 0.2)))
		}
		a.sprays = append(a.sprays, spray{at, d.between(0.8, 1.15) * (1 - o.spire*at[1]*at[1]), tone, a.boughs})
	}
	if len(orders) == 1 {
		return
	}
	a.limbs[len(a.limbs)-1].endRadius *= min(1.15*orders[1].girth, 1) // It ends about as thick as its last branch begins.
	next, turn, step := &orders[1], d.between(0, tau), float32(goldenAngle)
	if next.count <= 4 { // so few would leave a side bare
		step = tau / float32(next.count)
	}
	for i := range next.count {
		if from == (vec3{}) {
			a.boughs++
		}
		t := float32(i) / float32(max(next.count-1, 1))
		along, angle := mix(next.from, 0.98, t), mix(next.angle[0], next.angle[1], t)*d.between(0.88, 1.12)
		at, axis := pointOn(path, along)
		out := axis.Mul(cos(angle)).Add(sideways(axis, turn+step*float32(i)+d.between(-0.3, 0.3)).Mul(sin(angle)))
		a.grow(d, orders[1:], at, out, length*mix(next.length[0], next.length[1], t)*d.between(0.87, 1.13),
			radius*mix(1, o.taper, along)*next.girth, 0.7*tone+d.between(-0.6, 0.6))
	}
}

// pointOn returns the point a share of the way along a path, and the path's direction there.
func pointOn(path []vec3, share float32) (at, direction vec3) {
	share *= float32(len(path) - 1)
	i := min(int(share), len(path)-2)
	return mix3(path[i], path[i+1], share-float32(i)), unit(path[i+1].Sub(path[i]))
}

// sideways is a unit vector square to an axis, at an angle round it.
func sideways(axis vec3, angle float32) vec3 {
	across := unit(axis.Cross(vec3{0.31, 0.05, 0.95}))
	return across.Mul(cos(angle)).Add(axis.Cross(across).Mul(sin(angle)))
}

// fit stretches the armature until its sprays reach a height and a distance from the axis.
func (a *armature) fit(height, spread float32) {
	var top, widest float32
	for _, s := range a.sprays {
		top, widest = max(top, s.at[1]), max(widest, hypot(s.at[0], s.at[2]))
	}
	stretch := func(p *vec3) { *p = vec3{p[0] * spread / widest, p[1] * height / top, p[2] * spread / widest} }
	for i := range a.sprays {
		stretch(&a.sprays[i].at)
	}
	for _, l := range a.limbs {
		for i := range l.path {
			stretch(&l.path[i])
		}
	}
}

// addLimb adds a limb's surface. One that starts on the ground flares there, and one of no end radius ends in a point.
func (m *Mesh) addLimb(l limb, colour vec3, tile Tile) {
	first, last := len(m.Vertices), len(l.path)-1
	across := sideways(unit(l.path[last].Sub(l.path[0])), 0)
	for row, at := range l.path {
		axis := unit(l.path[min(row+1, last)].Sub(l.path[max(row-1, 0)]))
		across = unit(across.Sub(axis.Mul(across.Dot(axis))))
		radius, v := mix(l.radius, l.endRadius, float32(row)/float32(last)), float32(row&1)
		if radius == 0 {
			m.Vertices = append(m.Vertices, Vertex{Pos: at, Colour: colour, UV: tile.At(0.25, v)})
			break
		}
		roots := float32(0) // how far every second side stands out
		if at[1] == 0 {
			radius, roots, axis, across = radius*1.1, 0.65, vec3{0, 1, 0}, unit(vec3{across[0], 0, across[2]})
		}
		for side := range l.sides {
			turn := float32(side) / float32(l.sides)
			out := across.Mul(cos(turn * tau)).Add(axis.Cross(across).Mul(sin(turn * tau)))
			m.Vertices = append(m.Vertices, Vertex{Pos: at.Add(out.Mul(radius * (1 + roots*float32(side&1)))), Normal: out, Colour: colour.Mul(1 - 0.6*roots), UV: tile.At(0.6*turn, v)})
		}
	}
	corner := func(row, side int) int { return min(first+row*l.sides+side%l.sides, len(m.Vertices)-1) }
	for row := range last {
		for side := range l.sides {
			m.triangle(corner(row, side), corner(row, side+1), corner(row+1, side+1))
			m.triangle(corner(row, side), corner(row+1, side+1), corner(row+1, side))
		}
	}
}

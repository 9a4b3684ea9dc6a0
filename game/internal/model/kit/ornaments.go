package kit

import "github.com/mountandteapot/mount-and-teapot/game/internal/model"

// teaBanner hangs the sign of a teahouse, a white teapot on a long cloth, from a pole that stands on a point.
// The cloth is to one side, along x.
func (b *builder) teaBanner(foot vec3, height, side float32, p paint) {
	const width, length = 0.85, 2.1
	top := raised(foot, height-0.15)
	b.rod(darkWood, foot, raised(foot, height), 0.11)
	b.rod(darkWood, top, top.Add(vec3{side * (width + 0.15), 0, 0}), 0.07)
	middle := top.Add(vec3{side * (width/2 + 0.1), -length, 0})
	for _, facing := range bothSides {
		w := wall{foot: middle, right: vec3{facing, 0, 0}, up: upward, out: vec3{0, 0, facing}}
		b.patch(&w, p, 0, 0.5, width, length-0.5)
		if !b.isRough() {
			b.patch(&w, ivory, 0, length-0.22, width, 0.08)
			b.patch(&w, ivory, 0, 0.58, width, 0.08)
			b.teapotSign(&w, ivory, 0, 1.2, 0.23)
		}
	}
	for _, half := range bothSides {
		b.cloth(p, 0.6, middle.Add(vec3{0, 0.5, 0}), middle.Add(vec3{half * width / 2, 0.5, 0}), middle.Add(vec3{half * width / 2, 0, 0}))
	}
}

// teapotSign paints a teapot whose body has some radius.
func (b *builder) teapotSign(w *wall, p paint, x, y, r float32) {
	b.disc(w, p, x, y, r, 10)
	b.disc(w, p, x, y+1.15*r, 0.22*r, 6)
	b.patch(w, p, x, y-1.05*r, 1.1*r, 0.3*r)
	b.face(p, w.at(x+0.7*r, y-0.55*r, 0), w.at(x+1.7*r, y+0.75*r, 0), w.at(x+1.45*r, y+0.75*r, 0), w.at(x+0.7*r, y+0.1*r, 0))
	b.stroke(w, p, vec2{x - 0.7*r, y + 0.55*r}, vec2{x - 1.5*r, y + 0.5*r}, 0.2*r)
	b.stroke(w, p, vec2{x - 1.5*r, y + 0.5*r}, vec2{x - 1.4*r, y - 0.2*r}, 0.2*r)
	b.stroke(w, p, vec2{x - 1.4*r, y - 0.2*r}, vec2{x - 0.7*r, y - 0.55*r}, 0.2*r)
}

// stroke paints a line with square ends.
func (b *builder) stroke(w *wall, p paint, from, to vec2, width float32) {
	along := to.Sub(from).Normalize().Mul(width / 2)
	from, to = from.Sub(along.Mul(0.7)), to.Add(along.Mul(0.7))
	dx, dy := -along[1], along[0]
	b.face(p, w.at(from[0]-dx, from[1]-dy, 0), w.at(to[0]-dx, to[1]-dy, 0), w.at(to[0]+dx, to[1]+dy, 0), w.at(from[0]+dx, from[1]+dy, 0))
}

// flagString hangs prayer flags on a line that sags between two points.
func (b *builder) flagString(from, to vec3, sag float32) {
	at := func(t float32) vec3 { return raised(mix3(from, to, t), -4*sag*t*(1-t)) }
	count := max(int(to.Sub(from).Len()/float32(b.byDetail(50, 75, 130))*100), 2)
	for i := range count {
		left, right := at(share(i, count)), at((float32(i)+0.72)/float32(count))
		// Each has faded by itself, and hangs its own way.
		faded := paint{colour: mix3(prayerColours[i%len(prayerColours)].colour, ivory.colour, b.grain.between(0, 0.2)), cladding: model.Felt}
		blown := vec3{b.grain.between(0, 0.16), b.grain.between(-0.34, -0.26), b.grain.between(-0.08, 0.08)}
		b.cloth(faded, b.grain.between(0.3, 1), left, right, mix3(right, left, 0.15).Add(blown), mix3(left, right, 0.1).Add(blown.Mul(1.15)))
		if b.isFine() {
			next := at(share(i+1, count))
			b.sheet(ivory, left, next, raised(next, 0.02), raised(left, 0.02))
		}
	}
}

// pennant flies a pointed flag from a pole that stands on a point.
func (b *builder) pennant(foot vec3, height float32, p paint) {
	top := raised(foot, height)
	b.rod(darkWood, foot, top, 0.06)
	b.cloth(p, 1, top, raised(top, -0.45), top.Add(vec3{0.9, -0.3, 0}))
}

// finial adds a gilded spire.
func (b *builder) finial(foot vec3, radius, height float32) {
	b.lathe(foot, b.byDetail(6, 5, 3), ring{radius, 0, gold}, ring{0.45 * radius, 0.18 * height, gold}, ring{radius, 0.36 * height, gold},
		ring{0.3 * radius, 0.55 * height, gold}, ring{0, height, gold})
}

// railing adds a rail and its balusters between two points of a floor.
func (b *builder) railing(p paint, from, to vec3) {
	const height = 0.75
	if b.isRough() {
		return
	}
	b.prism(p, raised(from, height), raised(to, height), 0.06, 0.06, 4)
	if !b.isFine() {
		return
	}
	count, half := int(to.Sub(from).Len()/0.3), unit(to.Sub(from)).Mul(0.035)
	for i := 1; i < count; i++ {
		at := mix3(from, to, share(i, count))
		b.sheet(p, at.Sub(half), at.Add(half), raised(at.Add(half), height-0.04), raised(at.Sub(half), height-0.04))
	}
}

// awning stretches striped cloth from a wall to two poles, which stand on the level of the wall's foot.
func (b *builder) awning(w *wall, stripe paint, x, y, width, reach float32) {
	stripes := b.byDetail(int(width/0.9)*2+1, int(width/0.9)*2+1, 1)
	for i := range stripes {
		left, right := x+(share(i, stripes)-0.5)*width, x+(share(i+1, stripes)-0.5)*width
		p, outerLeft, outerRight := [2]paint{stripe, ivory}[i%2], w.at(left, y-0.5, reach), w.at(right, y-0.5, reach)
		b.cloth(p, 0, outerLeft, outerRight, w.at(right, y, 0), w.at(left, y, 0))
		b.cloth(p, 0.15, outerLeft, outerRight, raised(mix3(outerLeft, outerRight, 0.8), -0.24), raised(mix3(outerLeft, outerRight, 0.2), -0.24))
	}
	for _, side := range bothSides {
		top := w.at(x+side*(width/2-0.08), y-0.5, reach-0.08)
		b.post(warmWood, vec3{top[0], w.foot[1], top[2]}, top[1]-w.foot[1], 0.12)
	}
}

package kit

// wall is a flat surface to paint on. Places on it are metres right of its middle, seen from outside, and up from its foot.
type wall struct {
	foot, right, up, out vec3
	width, height        float32
}

// paintLift keeps what is painted on a wall in front of it in the renderer's test of depth, in metres.
const paintLift = 0.01

func (w *wall) at(x, y, out float32) vec3 {
	return w.foot.Add(w.right.Mul(x)).Add(w.up.Mul(y)).Add(w.out.Mul(out + paintLift))
}

// patch paints a rectangle, from the middle of its lower edge. Each is painted over those before it.
func (b *builder) patch(w *wall, p paint, x, y, width, height float32) {
	b.taperedPatch(w, p, x, y, width, width, height)
}

func (b *builder) taperedPatch(w *wall, p paint, x, y, width, topWidth, height float32) {
	b.face(p, w.at(x-width/2, y, 0), w.at(x+width/2, y, 0), w.at(x+topWidth/2, y+height, 0), w.at(x-topWidth/2, y+height, 0))
}

// archedPatch paints a rectangle whose top is a slightly pointed arch.
func (b *builder) archedPatch(w *wall, p paint, x, y, width, height float32) {
	r, top := width/2, y+height
	b.face(p, w.at(x-r, y, 0), w.at(x+r, y, 0), w.at(x+r, top-1.1*r, 0), w.at(x+0.72*r, top-0.45*r, 0),
		w.at(x, top, 0), w.at(x-0.72*r, top-0.45*r, 0), w.at(x-r, top-1.1*r, 0))
}

// disc paints a regular polygon about a point.
func (b *builder) disc(w *wall, p paint, x, y, radius float32, sides int) {
	var points [12]vec3
	for i := range sides {
		points[i] = w.at(x+radius*cos(tau*share(i, sides)), y+radius*sin(tau*share(i, sides)), 0)
	}
	b.face(p, points[:sides]...)
}

// pane is the paint of a window: its own by day, and lamplight by night.
func (b *builder) pane(byDay paint) paint {
	if b.IsLit {
		return shining(0xFFC868)
	}
	return byDay
}

// window paints a framed one, with bars when near.
func (b *builder) window(w *wall, frame, byDay paint, x, y, width, height float32) {
	const border, bar = 0.09, 0.04
	if !b.isRough() {
		b.patch(w, frame, x, y-border, width+2*border, height+2*border)
	}
	b.patch(w, b.pane(byDay), x, y, width, height)
	b.firstGlow(w.at(x, y+height/2, 0.2))
	if !b.isFine() {
		return
	}
	for i, n := 1, int(width/0.28+0.5); i < n; i++ {
		b.patch(w, frame, x+(share(i, n)-0.5)*width, y, bar, height)
	}
	for _, up := range [2]float32{0.25, 0.75} {
		b.patch(w, frame, x, y+up*height-bar/2, width, bar)
	}
}

// door paints one with two leaves. An open one shows the room, under a short curtain.
func (b *builder) door(w *wall, frame, leaves paint, x, width, height float32, isOpen bool) {
	b.patch(w, frame, x, 0, width+0.3, height+0.15)
	if isOpen {
		b.patch(w, b.pane(dimRoom), x, 0, width, height)
		b.glow(w.at(x, height/2, 0.5), 2.2)
	}
	for _, side := range bothSides {
		if isOpen {
			b.patch(w, leaves, x+side*width/4, 0.66*height, width/2-0.04, 0.34*height)
		} else {
			b.patch(w, leaves, x+side*width/4, 0.04, width/2-0.04, height-0.04)
		}
		if b.isFine() && !isOpen {
			b.disc(w, saffron, x+side*0.13, height/2, 0.06, 6)
		}
	}
}

// ledge adds a shelf that juts from a wall, from the middle of its lower edge.
func (b *builder) ledge(w *wall, p paint, x, y, width, height, jut float32) {
	left, right, top := x-width/2, x+width/2, y+height
	b.face(p, w.at(left, y, jut), w.at(right, y, jut), w.at(right, top, jut), w.at(left, top, jut))
	b.face(p, w.at(left, top, jut), w.at(right, top, jut), w.at(right, top, 0), w.at(left, top, 0))
	b.face(p, w.at(left, y, 0), w.at(right, y, 0), w.at(right, y, jut), w.at(left, y, jut))
	b.face(p, w.at(left, y, 0), w.at(left, y, jut), w.at(left, top, jut), w.at(left, top, 0))
	b.face(p, w.at(right, y, jut), w.at(right, y, 0), w.at(right, top, 0), w.at(right, top, jut))
}

// bays is how many parts of about some width a wall has.
func (w *wall) bays(width float32) int { return max(int(w.width/width+0.5), 1) }

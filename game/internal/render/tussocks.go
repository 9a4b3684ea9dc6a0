package render

// Beyond the field's blades a hillside would be a flat wash. Tussocks stand on it like a painter's marks: cards of a few coarse blades, darker than the ground.

const (
	bladesInTussock = 6
	// tussockSpacing is that of their finest lattice, in metres. Each of the other levels keeps one in four, twice as far.
	tussockSpacing, tussockLevels = 1.9, 3
	// tussockRing is how many spacings from the eye those of a level are drawn.
	tussockRing = 32
)

// scatter adds the tussocks of a level.
func (g *grass) scatter(level int) {
	points := lattice{tussockSpacing * float64(int(1)<<level), tussockRing, level == tussockLevels-1}
	for p := range points.inView(g.lens) {
		dice := cellDice(p.col<<level+77, p.row<<level)
		x, z, own := points.jittered(p, dice, 0.65)
		g.tussock(x, z, own, cellDice(int64(dice), 2))
	}
}

// tussock adds one at an offset, if it lies in a drift of them.
func (g *grass) tussock(x, z, reach float32, dice lot) {
	if x*x+z*z > reach*reach || 0.25+g.light.driftAt(x, z) < dice.share(4) {
		return
	}
	r, ok := g.rootAt(x, z)
	l, ground, distance, right, up, depth := g.lens, r.ground, r.distance, r.right, r.up, r.depth
	// Where the ground is seen edge on they would only hide one another, and fewer are left.
	grown := ease(0, 0.15, 0.3+7*r.facing-dice.share(2)) * ease(reach, 0.75*reach, distance) * ease(0, 0.2, g.height)
	size := (0.55 + 0.3*g.height + 0.011*distance) * mix(0.65, 1.25, dice.share(0)) * mix(0.7, 1, ease(6, 18, distance)) * grown
	if !ok || size < 0.003*distance || !l.sees(right, up, depth, 2*size) {
		return
	}
	vertices, first := g.extend(4)
	g.order.add(distanceKey(depth), first)
	scale, slope := l.focal/depth, (ground.DHDX*l.right[0]+ground.DHDZ*l.right[2])*l.up[1]
	bow := (0.25 + 0.3*g.gustAt(x, z, ground.Lush)) * g.downwind()
	push, left := g.parted(x, z)
	halfWidth := size * mix(0.35, 0.6, dice.share(1)) * mix(0.45, 1, ease(8, 45, distance))
	pitch, contrast := 2*halfWidth/bladesInTussock, 0.95/(1+0.004*distance+0.015*distance*(g.light.everywhere+g.light.mist))
	for side := range 2 {
		aside := float32(2*side-1) * halfWidth
		footX, footY := l.centreX+(right+aside)*scale, l.centreY-(up+aside*slope)*scale+0.5
		for top := range 2 {
			v, t := &vertices[2*top+side], float32(top)
			v.DstX, v.DstY, v.SrcX, v.SrcY = footX+t*((bow+push)*size+0.7*aside)*scale, footY-t*size*left*1.3*scale, footX, footY
			v.ColorR, v.ColorG, v.ColorB, v.ColorA = bladesOnCard/2+aside/pitch, t, 0, 63*dice.share(3)
			v.Custom0, v.Custom1, v.Custom2, v.Custom3 = pitch*scale, -pitch*slope*scale, depthCode(depth), -contrast
		}
	}
}

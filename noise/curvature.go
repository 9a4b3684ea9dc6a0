package noise

// A relief is a height, and a slope that steers gullies. Steering needs the
// slope's own derivatives, or the gullies' gradient would not be exact.
type relief struct{ height, slopeX, slopeZ dual }

// curved makes a relief from a value and its first and second derivatives.
func curved(n dual, dxx, dxz, dzz float32) relief {
	return relief{n, dual{n.dx, dxx, dxz}, dual{n.dz, dxz, dzz}}
}

// heap returns a + k·b.
func heap(a relief, k float32, b relief) relief {
	return relief{plus(a.height, k, b.height), plus(a.slopeX, k, b.slopeX), plus(a.slopeZ, k, b.slopeZ)}
}

// stretch multiplies r by gain, and turns its derivatives by the cell into
// derivatives by the unit.
func stretch(r relief, gain, fx, fz float32) relief {
	n := dual{gain * r.height.v, gain * fx * r.height.dx, gain * fz * r.height.dz}
	return curved(n, gain*fx*fx*r.slopeX.dx, gain*fx*fz*r.slopeX.dz, gain*fz*fz*r.slopeZ.dz)
}

// perlinRelief is perlinCell with second derivatives.
func perlinRelief(north, south edge, z, fx, fz float32) relief {
	x := north.x
	u, du := fade(x)
	ddu := 60 * x * (x - 1) * (2*x - 1)
	v, dv := fade(z)
	ddv := 60 * z * (z - 1) * (2*z - 1)

	a := perlinEdge(north, z, u, du, ddu)
	b := perlinEdge(south, z-1, u, du, ddu)
	gap := heap(b, -1, a)
	r := heap(a, v, gap)
	n := dual{r.height.v, r.height.dx, r.height.dz + dv*gap.height.v}
	dxz := r.slopeX.dz + dv*gap.height.dx
	dzz := 2*dv*gap.height.dz + ddv*gap.height.v
	return stretch(curved(n, r.slopeX.dx, dxz, dzz), perlinGain, fx, fz)
}

// perlinEdge blends the two ends of an edge, z away, by the fade u of e.x.
func perlinEdge(e edge, z, u, du, ddu float32) relief {
	west := e.westX*e.x + e.westZ*z
	gap := e.eastX*(e.x-1) + e.eastZ*z - west
	gapX := e.eastX - e.westX
	gapZ := e.eastZ - e.westZ
	n := dual{west + u*gap, e.westX + u*gapX + du*gap, e.westZ + u*gapZ}
	return curved(n, 2*du*gapX+ddu*gap, du*gapZ, 0)
}

// simplexRelief is simplexCell with second derivatives.
func simplexRelief(north, south edge, z, fx, fz float32) relief {
	r := heap(simplexEdgeRelief(north, z*rowHeight), 1, simplexEdgeRelief(south, (z-1)*rowHeight))
	return stretch(r, simplexGain, fx, fz*rowHeight)
}

// simplexEdgeRelief is simplexEdge with second derivatives.
func simplexEdgeRelief(e edge, z float32) relief {
	w, o := seen(e.westX, e.westZ, e.x, z), seen(e.eastX, e.eastZ, e.x-1, z)
	pull := w.t3*w.dot + o.t3*o.dot
	westBend, eastBend := 6*w.t2*w.dot, 6*o.t2*o.dot
	westX, eastX := w.t3*w.gx, o.t3*o.gx
	westZ, eastZ := w.t3*w.gz, o.t3*o.gz
	return curved(simplexEdge(e, z),
		8*(e.x*(westBend*e.x-2*westX)+(e.x-1)*(eastBend*(e.x-1)-2*eastX)-pull),
		8*(e.x*(westBend*z-westZ)+(e.x-1)*(eastBend*z-eastZ)-z*(westX+eastX)),
		8*(z*(z*(westBend+eastBend)-2*(westZ+eastZ))-pull))
}

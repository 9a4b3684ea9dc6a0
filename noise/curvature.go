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

// stretch turns derivatives by the cell into derivatives by the unit.
func stretch(r relief, fx, fz float32) relief {
	n := dual{r.height.v, r.height.dx * fx, r.height.dz * fz}
	return curved(n, r.slopeX.dx*fx*fx, r.slopeX.dz*fx*fz, r.slopeZ.dz*fz*fz)
}

// perlinRelief is perlinCell with second derivatives.
func perlinRelief(north, south edge, z float32) relief {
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
	return curved(chain(n, perlinGain*n.v, perlinGain), perlinGain*r.slopeX.dx, perlinGain*dxz, perlinGain*dzz)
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
func simplexRelief(north, south edge, z float32) relief {
	r := cornerRelief(north.westX, north.westZ, north.x, z*rowHeight)
	r = heap(r, 1, cornerRelief(north.eastX, north.eastZ, north.x-1, z*rowHeight))
	r = heap(r, 1, cornerRelief(south.westX, south.westZ, south.x, (z-1)*rowHeight))
	r = heap(r, 1, cornerRelief(south.eastX, south.eastZ, south.x-1, (z-1)*rowHeight))
	return stretch(r, 1, rowHeight)
}

// cornerRelief is simplexCorner with second derivatives.
func cornerRelief(gx, gz, x, z float32) relief {
	t := max(0.75-x*x-z*z, 0)
	dot := gx*x + gz*z
	near := simplexGain * 48 * t * t * dot
	far := simplexGain * -8 * t * t * t
	return curved(simplexCorner(simplexGain*gx, simplexGain*gz, x, z),
		near*x*x+far*(dot+2*gx*x), near*x*z+far*(gx*z+gz*x), near*z*z+far*(dot+2*gz*z))
}

package chunk

// Current is how the water moves at a vertex.
type Current struct {
	X, Z float32 // metres a second
	Fall float32 // the slope of the water's surface
}

// toward returns c moved by the share t of the way to d.
func (c Current) toward(d Current, t float32) Current {
	return Current{lerp(c.X, d.X, t), lerp(c.Z, d.Z, t), lerp(c.Fall, d.Fall, t)}
}

// Waterfall is the foot of one, where spray rises.
type Waterfall struct {
	X, Y, Z float32 // from the chunk's corner, but Y is the true height
	Drop    float32 // metres
}

// The least slope of the water that throws up spray, the coarsest level that has any, and the most in a chunk.
const (
	spraysFrom = 0.55
	sprayLevel = 3
	mostSprays = 12
)

// findCurrents returns that of each sample of the builder's grid, in a chunk's store. It returns none if all are zero.
func (b *builder) findCurrents(into *Chunk) []Current {
	g, isStill := &b.grid, true
	b.currents = b.currents[:0]
	for i := range g.Across {
		c := Current{X: g.FlowX[i], Z: g.FlowZ[i]}
		// Away from a river the level is not its surface's.
		if isBeside := func(n int) bool { return g.Level[n] > g.Height[n]-0.55 && g.Across[n]*g.Across[n] < 16 }; isBeside(i) {
			for _, n := range [...]int{i - min(i%g.Cols, 1), i + min(g.Cols-1-i%g.Cols, 1), i - g.Cols, i + g.Cols} {
				if n >= 0 && n < len(g.Level) && isBeside(n) {
					c.Fall = max(c.Fall, max(g.Level[n]-g.Level[i], g.Level[i]-g.Level[n])/float32(g.Step))
				}
			}
		}
		b.currents, isStill = append(b.currents, c), isStill && c == Current{}
	}
	if isStill {
		return nil
	}
	return into.stores.currents.clone(b.currents)
}

// findWaterfalls lists those of a chunk whose fine surface is in the builder's grid. It keeps them some metres apart.
func (b *builder) findWaterfalls(c *Chunk) {
	const apart = 5 // metres
	g := &b.grid
	c.Waterfalls = c.Waterfalls[:0]
	if c.Level > sprayLevel {
		return
	}
vertices:
	for i, current := range c.currents {
		if current.Fall < spraysFrom || g.Level[i] <= g.Height[i] || c.fallsOn(i) {
			continue
		}
		fall := Waterfall{float32(i%g.Cols) * float32(g.Step), g.Level[i], float32(i/g.Cols) * float32(g.Step), 12 * current.Fall}
		for n := range c.Waterfalls {
			if other := &c.Waterfalls[n]; max(other.X-fall.X, fall.X-other.X, other.Z-fall.Z, fall.Z-other.Z) < apart {
				if fall.Drop = max(fall.Drop, other.Drop); fall.Y < other.Y {
					*other = fall
				}
				continue vertices
			}
		}
		if len(c.Waterfalls) < mostSprays {
			c.Waterfalls = append(c.Waterfalls, fall)
		}
	}
}

// fallsOn reports whether the water is steeper a step downstream of a vertex, which is then not near the foot.
func (c *Chunk) fallsOn(vertex int) bool {
	here, side := c.currents[vertex], c.Cells+1
	speed := max(here.X, -here.X, here.Z, -here.Z, 0.01)
	col, row := vertex%side+int(1.5*here.X/speed), vertex/side+int(1.5*here.Z/speed)
	return min(col, row) < 0 || max(col, row) >= side || c.currents[row*side+col].Fall > 0.85*here.Fall
}

// CurrentAt returns that at a vertex which has morphed by some share.
func (c *Chunk) CurrentAt(vertex int, morph float32) (own Current) {
	if len(c.currents) > 0 {
		own = c.currents[vertex]
	}
	if morph == 0 || len(c.parentCurrents) == 0 {
		return own.toward(Current{}, morph)
	}
	before, after := c.between[vertex][0], c.between[vertex][1]
	return own.toward(c.parentCurrents[before].toward(c.parentCurrents[after], 0.5), morph)
}

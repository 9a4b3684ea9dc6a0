package chunk

import "math"

// Patch is one quarter of a chunk, chosen for drawing.
type Patch struct {
	Chunk   *Chunk
	Quarter int
	// West and North are its borders, in metres from the eye. Most patches are
	// culled by these alone, which spares reading their chunks.
	West, North, Width float32
}

// First is the column and row of the patch's north-west vertex in its chunk.
func (p Patch) First() (col, row int) {
	half := p.Chunk.Cells / 2
	return p.Quarter & 1 * half, p.Quarter >> 1 * half
}

// Morph is the band of level distance from the eye over which vertices move
// from a chunk's fine surface to its coarse one.
type Morph struct{ start, perMetre float32 }

// At is the share of the way to the coarse surface at a distance in metres.
func (m Morph) At(distance float32) float32 {
	t := (distance - m.start) * m.perMetre
	if t < 0 {
		return 0
	}
	if t > 1 {
		return 1
	}
	return t
}

// Selection is the land to draw from one place, all around.
type Selection struct {
	// Patches tile the ground from near to far: none can hide an earlier one.
	Patches []Patch
	Morphs  [maxLevels]Morph // by level
	// Distance is how far the patches go with no hole, in metres.
	Distance float64
	// Whole says that no chunk was late, so each level has its full reach.
	Whole bool
	// Sea is the level of the lowest water. Lakes says that some chunk so far has had water above it.
	Sea     float64
	Lakes   bool
	Rivers  bool       // whether the world has any
	Regions *RegionMap // nil if it has none
	Roads   *RoadMap   // nil if it has none

	cache *Cache
	top   int
	reach [maxLevels]float64
	x, z  float64
}

func (s *Selection) choose(c *Cache, x, z float64) {
	s.x, s.z, s.Patches = x, z, s.Patches[:0]
	top := c.layout.topLevel()
	s.cache, s.top = c, top
	s.setReaches(c, top)
	size := c.layout.size(top)
	col, row := floorDiv(x, size), floorDiv(z, size)
	for j := range int64(2*widthsDrawn + 1) {
		for i := range int64(2*widthsDrawn + 1) {
			s.descend(c, Key{top, col + outward(i), row + outward(j)})
		}
	}
}

// outward counts 0, 1, -1, 2, -2 and so on.
func outward(n int64) int64 {
	if n%2 == 0 {
		return -n / 2
	}
	return n/2 + 1
}

// setReaches draws each level only as far as it is built, and holds the finer
// levels back to match, so that the land is whole even while chunks are late.
func (s *Selection) setReaches(c *Cache, top int) {
	for level := range top + 1 {
		s.reach[level] = c.layout.reach(level)
	}
	s.Whole = true
	for _, n := range c.held.missing {
		s.Whole = s.Whole && n.distance >= s.reach[n.key.Level]
		s.reach[n.key.Level] = min(s.reach[n.key.Level], n.distance)
	}
	s.Distance, s.Morphs[top] = s.reach[top], Morph{}
	unmorphed := math.Inf(1)
	for level := top - 1; level >= 0; level-- {
		reach := max(min(s.reach[level], unmorphed-math.Sqrt2*c.layout.size(level)), 0)
		s.reach[level], unmorphed = reach, reach*morphFrom
		s.Morphs[level] = Morph{float32(unmorphed), float32(1 / max(reach-unmorphed, 1e-6))}
	}
}

// descend adds a chunk's quarters, or the finer chunks that replace them. It
// reports false, and adds nothing, where the chunk is out of its level's reach.
func (s *Selection) descend(c *Cache, k Key) bool {
	if k.Level < c.layout.Finest || c.layout.distance(k, s.x, s.z) >= s.reach[k.Level] {
		return false
	}
	chunk, size := c.held.find(k), c.layout.size(k.Level)
	nearest := 0
	if s.x >= (float64(k.X)+0.5)*size {
		nearest |= 1
	}
	if s.z >= (float64(k.Z)+0.5)*size {
		nearest |= 2
	}
	for i := range 4 {
		q := nearest ^ i
		if !s.descend(c, Key{k.Level - 1, 2*k.X + int64(q&1), 2*k.Z + int64(q>>1)}) {
			west, north := (float64(k.X)+0.5*float64(q&1))*size-s.x, (float64(k.Z)+0.5*float64(q>>1))*size-s.z
			s.Patches = append(s.Patches, Patch{chunk, q, float32(west), float32(north), float32(size / 2)})
		}
	}
	return true
}

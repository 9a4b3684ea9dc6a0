package render

import "github.com/mountandteapot/mount-and-teapot/game/internal/chunk"

// exactCragsTo is the distance within which a crag needs the land's exact depth, in metres.
const exactCragsTo = 110

// cragBushesTo is how far the bushes on top of crags are drawn, in metres. Further off they would be knobs.
const cragBushesTo = 700

// crags draws the blocks of rock that cover walls.
type crags struct {
	batch
	lens     *Lens
	frame    *Frame
	sunSide  int
	sunRight float32 // of the way to the sun

	isAnyNear bool // within exactCragsTo

	// Until they are sorted, each crag's triangles are a span of the indices.
	spans    [][2]int
	order    order
	unsorted []uint32

	// These are of the crag in hand. x, y and z are its offset from the eye.
	shape                    cragShape
	style                    *rockStyle
	low, distance            float32
	corners                  int
	x, y, z, skyline         float32
	radius, presence, region float32
	// These are of the block in hand.
	seen    [ringCount][chunk.MostCragCorners]seenCorner
	nearest float32 // depth
	hull    [ringCount * chunk.MostCragCorners]*seenCorner
	face    polygon
	worn    wornBlock
	sides   [chunk.MostCragCorners]wornSide
}

func (c *crags) reserve() {
	c.batch.reserve(40_000)
	c.order.reserve(1000)
	c.spans, c.unsorted = make([][2]int, 0, 1000), make([]uint32, 0, cap(c.indices))
}

func (c *crags) begin(l *Lens, f *Frame, light *daylight) {
	c.lens, c.frame, c.sunSide, c.spans = l, f, light.side, c.spans[:0]
	c.sunRight, _ = l.tilt(&light.toSun)
	c.isAnyNear = false
	c.reset()
	c.order.reset()
}

// sort puts them in order from far to near.
func (c *crags) sort() {
	c.unsorted, c.indices = c.indices, c.unsorted[:0]
	for _, entry := range c.order.sorted() {
		span := c.spans[uint32(entry)]
		c.indices = append(c.indices, c.unsorted[span[0]:span[1]]...)
	}
}

// gather adds those of a patch, and the bushes on them. The horizon must hold only nearer land.
func (c *crags) gather(patch *chunk.Patch, h *horizon, plants *props) {
	if !c.frame.Look.isNatural() {
		return
	}
	l, morph := c.lens, c.frame.Land.Morphs[patch.Chunk.Level]
	cornerX, cornerZ := patch.Chunk.Corner()
	west, north := float32(cornerX-l.eye[0]), float32(cornerZ-l.eye[2])
	list := patch.Chunk.Quarters[patch.Quarter].Crags
	for i := range list {
		crag := &list[i]
		c.x, c.y, c.z = west+crag.X, crag.Low-float32(l.eye[1]), north+crag.Z
		distance := hypot(c.x, c.z)
		presence := ease(1.05*crag.Reach, 0.68*crag.Reach, distance)
		if presence < 0.35 || l.visibilityOf(c.x, c.y+crag.Tall/2, c.z, 1.5*crag.Radius, crag.Tall/2+crag.Radius) == outOfSight || h.hides(c.x, c.y+crag.Tall+crag.Radius, c.z, crag.Radius) {
			continue
		}
		style := plants.regions.rockStyle(crag.Region)
		c.shape.build(crag, style, presence)
		c.corners, c.skyline = int(crag.CornerCount), crag.Skyline(c.sunSide, morph.At(distance))
		c.style, c.low, c.distance = style, crag.Low, distance
		c.fitFoot(crag, distance)
		c.deepen(crag, distance)
		c.taper(distance)
		c.radius, c.presence, c.region = crag.Radius, presence, float32(crag.Region)-0.4*ease(0.95, 0.35, presence)
		from := len(c.indices)
		c.addBlocks()
		c.isAnyNear = c.isAnyNear || distance-crag.Radius < exactCragsTo
		// A large one goes by the length of the tangent to it, as a small one beside it may be nearer than its middle and yet behind it.
		c.order.add(distanceKey(sqrt(greater(distance*distance-0.5*crag.Radius*crag.Radius, 0))), uint32(len(c.spans)))
		c.spans = append(c.spans, [2]int{from, len(c.indices)})
		if crag.HasFoot && distance < 350 {
			plants.talus(crag, vec3{c.x, c.y, c.z}, h)
		}
		for n := range c.shape.count {
			if b := &c.shape.blocks[n]; crag.Bush != 0 && presence > 0.5 && distance < cragBushesTo && cellDice(int64(b.dice), -1).share(0) < style.bushes {
				plants.cragBush(crag, b, vec3{c.x, c.y, c.z}, c.skyline, ease(0.5, 1, presence)*ease(cragBushesTo, 0.6*cragBushesTo, distance), h)
			}
		}
	}
}

// fitFoot takes the lowest block of the crag in hand down to the land as that is drawn, and a little into it.
func (c *crags) fitFoot(crag *chunk.Crag, distance float32) {
	const fittedTo = 220 // metres; from afar a deeper foot will do
	foot, fitted := c.shape.blocks[0].rings[footRing][:c.corners], ease(fittedTo, 0.7*fittedTo, distance)
	var gaps [chunk.MostCragCorners]float32
	for n := 0; n < len(foot) && fitted > 0; n++ {
		next := (n + 1) % len(foot)
		for _, share := range [...]float32{0, 0.5} {
			p, q := &foot[n], &foot[next]
			gap := crag.Low + mix(p[1], q[1], share) - c.frame.Land.MorphedHeight(c.x+mix(p[0], q[0], share), c.z+mix(p[2], q[2], share))
			gaps[n], gaps[next] = greater(gaps[n], gap), greater(gaps[next], 2*share*gap)
		}
	}
	for n := range foot {
		foot[n][1] = greater(foot[n][1]-fitted*lesser(gaps[n], crag.Radius)-0.3-0.007*distance, crag.Water-crag.Low)
	}
}

// deepen takes the back of the crag in hand into its hill. Far land is coarser, and a thin crag would stand clear of it.
func (c *crags) deepen(crag *chunk.Crag, distance float32) {
	metres := clamp(0.03*(distance-150), 0, 0.8*crag.Radius)
	for i := 0; i < c.shape.count && metres > 0; i++ {
		b := &c.shape.blocks[i]
		for r := range b.rings {
			for n := range c.corners {
				p := &b.rings[r][n]
				behind := metres * ease(-0.05, 0.15, ((p[0]-b.x)*crag.UpX+(p[2]-b.z)*crag.UpZ)/crag.Radius)
				p[0], p[2] = p[0]+behind*crag.UpX, p[2]+behind*crag.UpZ
			}
		}
	}
}

// taper draws in the tops of the crag in hand. From afar its worn edges and its bushes are lost, and square blocks would look like a ruin.
func (c *crags) taper(distance float32) {
	share := c.style.taper * ease(350, 1000, distance)
	for i := 0; i < c.shape.count && share > 0; i++ {
		b := &c.shape.blocks[i]
		for n := range c.corners {
			foot, shoulder, top := &b.rings[footRing][n], &b.rings[shoulderRing][n], &b.rings[topRing][n]
			shoulder[1] = mix(shoulder[1], foot[1], 0.5*share)
			top[0], top[2] = mix(top[0], b.x, share), mix(top[2], b.z, share)
		}
	}
}

// addBlocks adds those that are furthest above or below the eye first.
func (c *crags) addBlocks() {
	for low, high := 0, c.shape.count-1; low <= high; {
		if low < high && c.y+c.shape.blocks[low].y > 0 {
			c.addBlock(&c.shape.blocks[high])
			high--
		} else {
			c.addBlock(&c.shape.blocks[low])
			low++
		}
	}
}

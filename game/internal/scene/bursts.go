package scene

import (
	"slices"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	// maxShards holds thirty teapots and a herd. When it is full, the oldest bursts go.
	maxShards = 14000
	maxBursts = 64

	// The pieces of the newest few bursts stay for long, and those of the others for a moment. Then they fade. These are ticks.
	keptBursts                       = 6
	longLife, shortLife, burstFading = 30 * 60, 4 * 60, 60
	// swelling is how long a teapot's shards grow, to be seen from afar, in ticks.
	swelling = 8

	// The ground under a burst is sampled on a square of this many points, this many metres apart.
	floorSide = 21
	floorStep = 1.25
)

// ware is how something breaks.
type ware struct {
	speed  float32 // at which its shards fly out, in metres a second
	swell  float32 // about the share by which its pieces grow
	widen  float32 // if not 0, they are slivers, and open out to at most this radius, in metres
	pieces int     // about how many are no mere chips; 0 for all
	holds  int     // ticks for which it keeps its shape while the cracks open
	edge   mgl32.Vec3

	isGlazed, isHot bool
}

var (
	brokenTeapot = ware{speed: 5.5, swell: 0.9, widen: 0.1, pieces: 32, edge: mgl32.Vec3{1.3, 1.3, 1.25}, isGlazed: true}
	brokenCup    = ware{speed: 3, edge: brokenTeapot.edge, isGlazed: true}
	brokenHorse  = ware{speed: 4.2, swell: 0.5, widen: 0.11, pieces: 60, holds: 6, edge: brokenTeapot.edge, isGlazed: true}
	brokenRaider = ware{speed: 4, swell: 0.45, widen: 0.14, pieces: 30, holds: 6, edge: terracotta, isHot: true}
	brokenPots   = ware{speed: 4, edge: model.RGB(0xE0A880)}
	brokenWood   = ware{speed: 4, pieces: 16, widen: 0.1, edge: model.RGB(0xD8B986)}
)

// burst is the shards of one thing.
type burst struct {
	pos         mgl64.Vec3
	first, last int // its shards
	ticks, life int
	ware        *ware
	swell       float32 // how much its shards grow each tick at first
	water       float32 // these heights are from pos
	floor       [floorSide * floorSide]float32
	top         float32 // of the floor
}

type bursts struct {
	live   []burst
	shards []render.Shard
	// spins has each shard's turn, as an index into turns that may have the bit chip, or else resting.
	spins []uint8
	turns [chip]mgl32.Mat3
	grid  world.Grid
	posed []mgl32.Vec3 // the vertices of the mesh that is being shattered
}

// A chip is a shard that dwindles to nothing as it flies.
const chip, resting = 32, 255

func (b *bursts) allocate() {
	b.live, b.shards, b.spins = make([]burst, 0, maxBursts), make([]render.Shard, maxShards), make([]uint8, maxShards)
	b.posed = make([]mgl32.Vec3, 0, maxShards/2)
	for i := range b.turns {
		n := float32(i)
		axis := mgl32.SphericalToCartesian(1, 0.3+n*0.083, n*2.4)
		b.turns[i] = mgl32.HomogRotate3D(tick*(5+float32(i%7)*2), axis).Mat3()
	}
}

// shatter sends each triangle of a posed mesh out along its own normal, on top of vel.
func (b *bursts) shatter(s *Scene, of *ware, mesh *model.Mesh, bones []mgl32.Mat4, pos mgl64.Vec3, turn mgl32.Mat3, vel mgl32.Vec3) {
	fresh := b.reserve(len(mesh.Triangles))
	fresh.pos, fresh.ware, fresh.life, fresh.swell = pos, of, longLife, 1+of.swell/swelling
	if n := len(b.live) - 1 - keptBursts; n >= 0 {
		b.live[n].life = min(b.live[n].life, max(b.live[n].ticks+burstFading, shortLife))
	}
	b.sampleFloor(fresh, s.world)
	b.posed = b.posed[:0]
	for i := range mesh.Vertices {
		b.posed = append(b.posed, turn.Mul3x1(mesh.Vertices[i].Posed(bones)))
	}
	for n, triangle := range mesh.Triangles {
		shard := &b.shards[fresh.first+n]
		for k, i := range triangle {
			v := &mesh.Vertices[i]
			shard.Corners[k], shard.UV[k], shard.Colour = b.posed[i], v.UV, v.Colour
		}
		centre(shard)
		isChip := of.pieces > 0 && s.dice.IntN(len(mesh.Triangles)) >= of.pieces
		if of.widen > 0 && !isChip {
			widenShard(shard, of.widen*s.between(0.3, 1))
			if of.isHot { // A raider's dark hair and gear break into plain clay too.
				shard.Colour = mgl32.Vec3{1.1, 0.62, 0.42}
			}
		}
		out := of.speed * s.between(0.35, 1.25)
		for axis := range vel {
			shard.Vel[axis] = vel[axis] + out*shard.Normal[axis]
		}
		b.spins[fresh.first+n] = uint8(s.dice.IntN(len(b.turns)))
		if isChip {
			b.spins[fresh.first+n] |= chip
		}
	}
}

// reserve adds a burst whose shards follow the newest one's, round and round.
func (b *bursts) reserve(count int) *burst {
	first := 0
	if n := len(b.live); n > 0 && b.live[n-1].last+count <= maxShards {
		first = b.live[n-1].last
	}
	for i := len(b.live) - 1; i >= 0; i-- {
		if old := &b.live[i]; old.first < first+count && old.last > first || i == 0 && len(b.live) == maxBursts {
			b.live = slices.Delete(b.live, i, i+1)
		}
	}
	b.live = append(b.live, burst{first: first, last: first + count})
	return &b.live[len(b.live)-1]
}

func (b *bursts) sampleFloor(into *burst, w *world.World) {
	const half = floorStep * (floorSide - 1) / 2
	g := &b.grid
	g.X, g.Z, g.Step, g.Cols, g.Rows = into.pos[0]-half, into.pos[2]-half, floorStep, floorSide, floorSide
	w.Fill(g)
	for i, height := range g.Height {
		into.floor[i] = height - float32(into.pos[1])
	}
	into.top, into.water = slices.Max(into.floor[:]), float32(w.WaterAt(into.pos[0], into.pos[2]).Level-into.pos[1])
}

func (b *bursts) advance(s *Scene) {
	for i := len(b.live) - 1; i >= 0; i-- {
		if b.live[i].ticks >= b.live[i].life {
			b.live = slices.Delete(b.live, i, i+1)
		}
	}
	for i := range b.live {
		current := &b.live[i]
		if current.ticks++; current.ticks <= current.ware.holds {
			openCracks(b.shards[current.first:current.last])
			continue
		}
		for n := current.first; n < current.last; n++ {
			if spin := b.spins[n]; spin != resting && !current.fly(&b.shards[n], &b.turns[spin%chip], spin&chip != 0) {
				b.spins[n] = resting
			}
		}
	}
}

func (b *bursts) show(f *render.Frame, lag float64) {
	for i := range b.live {
		current := &b.live[i]
		seconds := float64(current.ticks) * tick
		shown := render.Burst{
			Pos: current.pos, Shards: b.shards[current.first:current.last], Edge: current.ware.edge,
			Opacity: ease(float64(current.life), float64(current.life-burstFading), float64(current.ticks)),
		}
		if current.ticks > current.ware.holds {
			shown.Lead = float32(-lag)
		}
		if current.ware.isGlazed {
			shown.Glint = 0.45 + 0.55*ease(2.5, 1, seconds)
		} else if current.ware.isHot {
			shown.Heat = ease(3, 0.3, seconds)
		}
		if distance := current.pos.Sub(f.Camera.Pos).Len(); seconds < 4 || distance < 120 {
			f.Bursts = append(f.Bursts, shown)
			// The blast lays the grass flat, which leaves the pieces in sight.
			f.Partings = append(f.Partings, render.Parting{Pos: current.pos, Radius: 1.2 * current.ware.speed * ease(-0.1, 0.3, seconds), Strength: shown.Opacity})
		}
	}
}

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

	// A burst lasts this long, and fades over the end of it, in seconds.
	burstLife = 4.2
	burstFade = 1.0
	// swelling is how long a teapot's shards grow, to be seen from afar, in ticks.
	swelling = 8

	// The ground under a burst is sampled on a square of this many points, this many metres apart.
	floorSide = 21
	floorStep = 1.25
)

// burst is the shards of one thing.
type burst struct {
	pos         mgl64.Vec3
	first, last int // its shards
	ticks       int
	swell       float32 // how much its shards grow each tick at first
	water       float32 // these heights are from pos
	floor       [floorSide * floorSide]float32
	top         float32 // of the floor
}

type bursts struct {
	live   []burst
	shards []render.Shard
	// spins has each shard's turn, as an index into turns, or resting.
	spins []uint8
	turns [32]mgl32.Mat3
	grid  world.Grid
	posed []mgl32.Vec3 // the vertices of the mesh that is being shattered
}

const resting = 255

func (b *bursts) allocate() {
	b.live, b.shards, b.spins = make([]burst, 0, maxBursts), make([]render.Shard, maxShards), make([]uint8, maxShards)
	b.posed = make([]mgl32.Vec3, 0, maxShards/2)
	for i := range b.turns {
		n := float32(i)
		axis := mgl32.SphericalToCartesian(1, 0.3+n*0.083, n*2.4)
		b.turns[i] = mgl32.HomogRotate3D(tick*(5+float32(i%7)*2), axis).Mat3()
	}
}

// shatter sends each triangle of a posed mesh out along its own normal at
// about speed, on top of vel. With swell, each opens out and grows by about that share.
func (b *bursts) shatter(s *Scene, mesh *model.Mesh, bones []mgl32.Mat4, pos mgl64.Vec3, turn mgl32.Mat3, vel mgl32.Vec3, speed, swell float32) {
	fresh := b.reserve(len(mesh.Triangles))
	fresh.pos, fresh.swell = pos, 1+swell/swelling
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
		if swell > 0 {
			widenShard(shard, s.between(0.025, 0.07))
		}
		out := speed * s.between(0.35, 1.25)
		for axis := range vel {
			shard.Vel[axis] = vel[axis] + out*shard.Normal[axis]
		}
		b.spins[fresh.first+n] = uint8(s.dice.IntN(len(b.turns)))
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
	for len(b.live) > 0 && float64(b.live[0].ticks)*tick > burstLife {
		b.live = slices.Delete(b.live, 0, 1)
	}
	for i := range b.live {
		current := &b.live[i]
		current.ticks++
		for n := current.first; n < current.last; n++ {
			if b.spins[n] != resting && !current.fly(&b.shards[n], &b.turns[b.spins[n]%uint8(len(b.turns))]) {
				b.spins[n] = resting
			}
		}
		// Now and then a white shard catches the sun.
		if shard := &b.shards[current.first+s.dice.IntN(current.last-current.first)]; current.ticks < 80 && shard.Colour[2] > 0.9 {
			s.emit(&glint, current.pos.Add(toFloat64(shard.Pos)), shard.Vel, 1)
		}
	}
}

func (b *bursts) show(f *render.Frame, lag float64) {
	for i := range b.live {
		current := &b.live[i]
		f.Bursts = append(f.Bursts, render.Burst{
			Pos: current.pos, Shards: b.shards[current.first:current.last], Lead: float32(-lag),
			Opacity: ease(burstLife, burstLife-burstFade, float64(current.ticks)*tick),
		})
	}
}

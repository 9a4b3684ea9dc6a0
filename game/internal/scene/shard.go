package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

const (
	gravity   = 9.8
	shardDrag = 0.9 // a second
	// A bounce keeps these shares of the speed into the ground, and along it.
	shardBounce = 0.4
	shardSkid   = 0.55
	// settleSpeed is the speed into the ground under which a shard lies down, in metres a second.
	settleSpeed = 1.6
	// dwindling is the share of its size that a chip keeps in a tick.
	dwindling = 0.94
	// sinkSpeed is how fast one goes down in water, in metres a second.
	sinkSpeed = 0.7
)

// fly moves a shard on by a tick, and reports false once it has come to rest.
func (b *burst) fly(s *render.Shard, turn *mgl32.Mat3, isChip bool) bool {
	const kept = 1 - shardDrag*tick
	s.Vel[0], s.Vel[1], s.Vel[2] = s.Vel[0]*kept, s.Vel[1]*kept-gravity*tick, s.Vel[2]*kept
	if s.Pos[1] < b.water {
		s.Vel[0], s.Vel[1], s.Vel[2] = s.Vel[0]*0.8, -sinkSpeed, s.Vel[2]*0.8
	}
	s.Pos[0], s.Pos[1], s.Pos[2] = s.Pos[0]+s.Vel[0]*tick, s.Pos[1]+s.Vel[1]*tick, s.Pos[2]+s.Vel[2]*tick

	scale := float32(1)
	if isChip {
		scale = dwindling
	} else if b.ticks <= b.ware.holds+swelling {
		scale = b.swell
	}
	rotate(&s.Normal, turn, 1)
	for k := range s.Corners {
		rotate(&s.Corners[k], turn, scale)
	}
	if s.Pos[1] > b.top+0.02 {
		return true
	}
	height, dhdx, dhdz := b.floorAt(s.Pos[0], s.Pos[2])
	if s.Pos[1] > height+0.02 {
		return true
	}
	s.Pos[1] = height + 0.02
	return bounce(s, mgl32.Vec3{-dhdx, 1, -dhdz}.Normalize())
}

// centre finds a shard's place and normal from its corners, and makes those relative to it.
// It and openOut spell vectors out, as thousands of shards may be made in one tick.
func centre(s *render.Shard) {
	c := &s.Corners
	for axis := range s.Pos {
		middle := (c[0][axis] + c[1][axis] + c[2][axis]) * (1.0 / 3)
		s.Pos[axis], c[0][axis], c[1][axis], c[2][axis] = middle, c[0][axis]-middle, c[1][axis]-middle, c[2][axis]-middle
	}
	x, y, z := cross(&c[0], &c[1])
	scale := 1 / length(x, y, z)
	s.Normal[0], s.Normal[1], s.Normal[2] = x*scale, y*scale, z*scale
}

// widenShard moves a shard's corners halfway to those of an even triangle of the
// given radius, in its own plane. Most of a teapot's are slivers that would not show.
func widenShard(s *render.Shard, radius float32) {
	const sin120 = 0.8660254
	c := &s.Corners
	scale := radius / length(c[0][0], c[0][1], c[0][2])
	x, y, z := cross(&s.Normal, &c[0])
	for axis, across := range [3]float32{x, y, z} {
		first, aside := c[0][axis]*scale, across*scale*sin120
		c[0][axis], c[1][axis], c[2][axis] = c[0][axis]/2+first, (c[1][axis]-first)/2+aside, (c[2][axis]-first)/2-aside
	}
}

func cross(a, b *mgl32.Vec3) (x, y, z float32) {
	return a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]
}

// length is never quite zero, so it can be divided by.
func length(x, y, z float32) float32 { return float32(math.Sqrt(float64(x*x+y*y+z*z) + 1e-24)) }

func rotate(v *mgl32.Vec3, m *mgl32.Mat3, scale float32) {
	x, y, z := v[0]*scale, v[1]*scale, v[2]*scale
	v[0], v[1], v[2] = m[0]*x+m[3]*y+m[6]*z, m[1]*x+m[4]*y+m[7]*z, m[2]*x+m[5]*y+m[8]*z
}

func bounce(s *render.Shard, normal mgl32.Vec3) (flying bool) {
	into := -s.Vel.Dot(normal)
	if into < 0 {
		return true
	}
	if into > settleSpeed {
		s.Vel = s.Vel.Add(normal.Mul(into)).Mul(shardSkid).Add(normal.Mul(into * shardBounce))
		return true
	}
	// It is curved, and so rests on its side. Lying flat, it would be a sliver to a rider.
	if s.Normal.Dot(normal) < 0 {
		s.Normal = s.Normal.Mul(-1)
	}
	lying := normal.Add(s.Normal.Sub(normal.Mul(s.Normal.Dot(normal))).Mul(0.9)).Normalize()
	turn := mgl32.QuatBetweenVectors(s.Normal, lying)
	s.Vel, s.Normal = mgl32.Vec3{}, lying
	s.Pos[1] += 0.25 * s.Corners[0].Len()
	for k, corner := range s.Corners {
		s.Corners[k] = turn.Rotate(corner)
	}
	return false
}

// floorAt is the ground's height and gradient. Beyond the samples it goes on as their last cell does.
func (b *burst) floorAt(x, z float32) (height, dhdx, dhdz float32) {
	col, row := x/floorStep+(floorSide-1)/2, z/floorStep+(floorSide-1)/2
	i, j := min(max(int(col), 0), floorSide-2), min(max(int(row), 0), floorSide-2)
	u, v, cell := col-float32(i), row-float32(j), b.floor[j*floorSide+i:]
	north, south := cell[1]-cell[0], cell[floorSide+1]-cell[floorSide]
	down := cell[floorSide] - cell[0] + (south-north)*u
	return cell[0] + north*u + down*v, (north + (south-north)*v) / floorStep, down / floorStep
}

// openCracks moves each shard a little way out, without turning it.
func openCracks(shards []render.Shard) {
	const metres = 0.012
	for i := range shards {
		s := &shards[i]
		s.Pos[0], s.Pos[1], s.Pos[2] = s.Pos[0]+metres*s.Normal[0], s.Pos[1]+metres*s.Normal[1], s.Pos[2]+metres*s.Normal[2]
	}
}

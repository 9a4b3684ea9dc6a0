package render

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// shardThickness is in metres.
const shardThickness = 0.04

// burst adds an explosion's shards, which are lit on whichever side shows.
func (t *things) burst(b *Burst) {
	l := t.lens
	x, y, z := l.offset(b.Pos)
	distance := sqrt(x*x + y*y + z*z)
	sun, m := t.sunOn(x, z), mipFor(100*distance/l.focal, 2)
	edge := paint{b.Edge[0], b.Edge[1], b.Edge[2], b.Opacity, sun, t.lakeCode(x, z)}
	edgeTexel := model.PlainTile.At(0.5, 0.5)
	if b.Heat > 0 {
		edgeTexel = model.EmberTile.At(0.5, 0.5)
		edge.red, edge.green, edge.blue = mix3(b.Edge.Mul(0.5), vec3{1, 0.3, 0.05}, b.Heat).Elem()
	}
	// A shard with this normal mirrors the sun into the eye.
	mirror := t.light.toSun.Sub(vec3{x, y, z}.Mul(1 / (distance + 0.01))).Normalize()
	for i := range b.Shards {
		s := &b.Shards[i]
		sx, sy, sz := x+s.Pos[0]+s.Vel[0]*b.Lead, y+s.Pos[1]+s.Vel[1]*b.Lead, z+s.Pos[2]+s.Vel[2]*b.Lead
		right, up, depth := l.view(sx, sy, sz)
		if depth < 1 || !l.sees(right, up, depth, 0.4) {
			continue
		}
		// Its corners are from its middle, so two of them give the third. It dwindles before it can fill the view.
		scale := l.focal / depth
		middleX, middleY := l.centreX+right*scale, l.centreY-up*scale
		scale *= ease(0.5, 7.5, depth)
		ax, ay := l.tilt(&s.Corners[0])
		bx, by := l.tilt(&s.Corners[1])
		ax, ay, bx, by = ax*scale, ay*scale, bx*scale, by*scale
		xs, ys := [3]float32{middleX + ax, middleX + bx, middleX - ax - bx}, [3]float32{middleY - ay, middleY - by, middleY + ay + by}
		if straddles(pixelGap(ys[0]), pixelGap(ys[1]), pixelGap(ys[2]))&straddles(pixelGap(xs[0]), pixelGap(xs[1]), pixelGap(xs[2])) == 0 {
			continue
		}
		side := 1 - 2*float32(bit(s.Normal[0]*sx+s.Normal[1]*sy+s.Normal[2]*sz > 0))
		normalRight, normalUp := l.tilt(&s.Normal)
		normalRight, normalUp = normalRight*side, normalUp*side
		key, face := distanceKey(hypot(sx, sz)), edge
		face.red, face.green, face.blue = s.Colour[0]*(1+2*b.Heat), s.Colour[1]*(1+0.5*b.Heat), s.Colour[2]

		piece := flatShard{xs, ys, s.UV, depth, normalRight, normalUp}
		if pixels := abs(ax) + abs(ay) + abs(bx) + abs(by); pixels > chippedFrom {
			t.chippedShard(&piece, &face, &edge, edgeTexel, m, shardThickness*scale, cellDice(int64(math.Float32bits(s.UV[0][0])), int64(math.Float32bits(s.UV[1][1]))), key)
		} else {
			vertices := t.triangle(key)
			for k, uv := range s.UV {
				face.set(&vertices[k], xs[k], ys[k], depth, m.x+uv[0]*m.scale, m.y+uv[1]*m.scale, normalRight, normalUp)
			}
		}
		if flash := b.Glint * sun * ease(0.93, 1, abs(s.Normal.Dot(mirror))); flash > 0.05 {
			size := flash * (0.17 + 0.005*depth)
			t.card(&card{right: right, up: up - size, depth: depth, acrossX: size, riseY: 2 * size}, &model.SparkTile, &paint{1, 1, 1, b.Opacity, 0, edge.lake}, key)
		}
	}
}

// burst darkens the ground under the large pieces of a burst that have come to rest.
func (s *shadows) burst(b *Burst) {
	const reach, least = 45, 0.06 // metres
	x, y, z := s.lens.offset(b.Pos)
	strength := 0.8 * b.Opacity * ease(reach, 0.6*reach, hypot(x, z))
	for i := 0; i < len(b.Shards) && strength > 0; i++ {
		shard := &b.Shards[i]
		if radius := shard.Corners[0].Len(); radius > least && shard.Vel == (vec3{}) {
			at := shard.Pos.Add(vec3{x + 0.4*radius*s.awayX, y - 0.4*radius, z + 0.4*radius*s.awayZ})
			s.contact(at[0], at[1], at[2], 0, 0, 1.5*radius, strength)
		}
	}
}

// flatShard is one in the picture.
type flatShard struct {
	xs, ys                       [3]float32
	texels                       [3]mgl32.Vec2
	depth, normalRight, normalUp float32
}

// chippedFrom is about the pixels round a shard, from which it is drawn as more than a triangle.
const chippedFrom = 9

// chippedShard adds a piece of a curved wall, with a crooked outline. Its body shows behind the glaze, on the side that turns away.
func (t *things) chippedShard(s *flatShard, glaze, body *paint, bodyTexel mgl32.Vec2, m *mip, thickness float32, dice lot, key uint16) {
	const corners = 6
	var shares [corners + 1]vec3 // of the triangle's corners; the last is the middle
	for k := range 3 {
		kept, along, bulge := mix(0.6, 1.1, dice.share(k)), mix(0.25, 0.75, dice.share(k+1)), mix(0.7, 1.8, dice.share(k+2))
		shares[2*k][k], shares[2*k+1][k], shares[2*k+1][(k+1)%3] = kept, bulge*(1-along), bulge*along
	}
	from, size := len(t.unsorted), 1/(abs(s.xs[0]-s.xs[1])+abs(s.ys[0]-s.ys[1])+abs(s.xs[0]-s.xs[2])+abs(s.ys[0]-s.ys[2]))
	for _, layer := range [...]*paint{body, glaze} {
		vertices, first := t.all.extend(len(shares))
		for n, share := range shares {
			rest := (1 - share[0] - share[1] - share[2]) / 3
			share = share.Add(vec3{rest, rest, rest})
			x, y := share.Dot(s.xs), share.Dot(s.ys)
			if layer == body {
				body.set(&vertices[n], x-thickness*(s.normalRight-0.4), y+thickness*(s.normalUp-0.7), s.depth, bodyTexel[0], bodyTexel[1], -0.3*s.normalRight, 0.6)
				continue
			}
			texel := s.texels[0].Mul(share[0]).Add(s.texels[1].Mul(share[1])).Add(s.texels[2].Mul(share[2])).Mul(m.scale)
			outX, outY := 2*size*(x-(s.xs[0]+s.xs[1]+s.xs[2])/3), 2*size*(y-(s.ys[0]+s.ys[1]+s.ys[2])/3)
			glaze.set(&vertices[n], x, y, s.depth, m.x+texel[0], m.y+texel[1], 0.7*s.normalRight+outX, 0.7*s.normalUp-outY)
		}
		for n := range uint32(corners) {
			t.unsorted = append(t.unsorted, first+corners, first+n, first+(n+1)%corners)
		}
	}
	t.close(from, key)
}

// triangle adds one, after any others at the same distance, and returns its vertices.
func (t *things) triangle(key uint16) []ebiten.Vertex {
	vertices, first := t.all.extend(3)
	t.order.add(key, triangleShape|first)
	return vertices
}

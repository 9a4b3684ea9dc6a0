package render

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// shardThickness is in metres.
const shardThickness = 0.022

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
		edge.red, edge.green, edge.blue = mix3(b.Edge.Mul(0.5), vec3{1, 0.45, 0.06}, b.Heat).Elem()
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
		// Its corners are from its middle, so two of them give the third.
		scale := l.focal / depth
		middleX, middleY := l.centreX+right*scale, l.centreY-up*scale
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
		face.red, face.green, face.blue = s.Colour[0], s.Colour[1], s.Colour[2]

		if thickness := shardThickness * scale; thickness > 0.4 { // Its body shows round the glaze, most where it turns away.
			vertices := t.triangle(key)
			for k := range 3 {
				edge.set(&vertices[k], mix(middleX, xs[k], 1.15)-thickness*normalRight, mix(middleY, ys[k], 1.15)+thickness*normalUp, depth, edgeTexel[0], edgeTexel[1], -0.3*normalRight, 0.6)
				xs[k], ys[k] = mix(middleX, xs[k], 0.88), mix(middleY, ys[k], 0.88)
			}
		}
		vertices := t.triangle(key)
		for k := range s.UV {
			face.set(&vertices[k], xs[k], ys[k], depth, m.x+s.UV[k][0]*m.scale, m.y+s.UV[k][1]*m.scale, normalRight, normalUp)
		}
		if flash := b.Glint * sun * ease(0.93, 1, abs(s.Normal.Dot(mirror))); flash > 0.05 {
			size := flash * (0.17 + 0.005*depth)
			t.card(&card{right: right, up: up - size, depth: depth, acrossX: size, riseY: 2 * size}, &model.SparkTile, &paint{1, 1, 1, b.Opacity, 0, edge.lake}, key)
		}
	}
}

// triangle adds one, after any others at the same distance, and returns its vertices.
func (t *things) triangle(key uint16) []ebiten.Vertex {
	vertices, first := t.all.extend(3)
	t.order.add(key, triangleShape|first)
	return vertices
}

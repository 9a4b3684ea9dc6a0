package model

import (
	"math"
	"sync"

	"github.com/go-gl/mathgl/mgl32"
)

// Chimney is where a teahouse's smoke starts.
var Chimney = mgl32.Vec3{0, 7.5, 0}

var (
	lacquer = RGB(0xA8322A)
	timber  = RGB(0x4E3324)
)

// Teahouse returns a pavilion 7 m square with two roofs, and its door ahead.
// Any detail but Fine leaves out the small parts.
func Teahouse(detail Detail) *Mesh { return teahouses()[min(detail, Plain)] }

var teahouses = sync.OnceValue(func() (meshes [2]*Mesh) {
	for detail := range meshes {
		m := pole(6, 0.26, 0.16, RGB(0xD9B25A), PlainTile, vec3{0, 6.7, 0}, Chimney)
		for side := range 4 {
			quarter := teahouseSide()
			if Detail(detail) == Fine {
				quarter.add(teahouseTrim(side == 2))
			}
			m.add(quarter.moved(mgl32.HomogRotate3DY(float32(side) * math.Pi / 2)))
		}
		meshes[detail] = m.bounded(0)
	}
	return meshes
})

// teahouseSide is the quarter of it that faces +z. What stands farther out is
// sorted over what is behind it.
func teahouseSide() *Mesh {
	m := panel(vec3{-3.5, -0.35, 3.5}, vec3{7, 0, 0}, vec3{0, 0.75, 0}, RGB(0x9C948A), stoneTile, 0.2)
	m.add(panel(vec3{-3.5, 0.4, 3.5}, vec3{7, 0, 0}, vec3{0, 0, -1.1}, RGB(0xB5ACA0), stoneTile, -2))
	m.add(panel(vec3{-2.5, 0.4, 2.5}, vec3{5, 0, 0}, vec3{0, 0.8, 0}, timber, barkTile, -1))
	m.add(panel(vec3{-2.5, 1.2, 2.5}, vec3{5, 0, 0}, vec3{0, 2.7, 0}, RGB(0xE6D8BC), clayTile, -1).underEaves(1.3, 3))
	m.add(panel(vec3{-1.5, 4.3, 1.5}, vec3{3, 0, 0}, vec3{0, 1.4, 0}, lacquer, clayTile, -1).underEaves(4.4, 5.3))
	m.add(window(vec3{-2.05, 1.5, 2.55}, 1.1, 1.1))
	m.add(window(vec3{0.95, 1.5, 2.55}, 1.1, 1.1))
	for _, x := range posts {
		m.add(pole(5, 0.14, 0.13, lacquer, PlainTile, vec3{x, 0.4, 3.1}, vec3{x, 1.8, 3.1}, vec3{x, 3.3, 3.1}).underEaves(1.8, 3.4))
	}
	for _, r := range roofs {
		m.add(r.tiles())
	}
	return m
}

var posts = [...]float32{-3.1, -1, 1}

// teahouseTrim is the small parts of that quarter.
func teahouseTrim(door bool) *Mesh {
	m := lantern(vec3{-3.85, 2.65, 3.85})
	m.add(pole(4, 0.1, 0.1, timber, barkTile, vec3{-3.3, 2.85, 3.1}, vec3{0, 2.85, 3.1}, vec3{3.3, 2.85, 3.1}).underEaves(2, 4))
	m.add(pole(4, 0.12, 0.12, timber, barkTile, vec3{-2.5, 0.4, 2.5}, vec3{-2.5, 3.4, 2.5}))
	m.add(window(vec3{-0.8, 4.6, 1.55}, 1.6, 0.5))
	if door {
		m.add(window(vec3{-0.65, 0.45, 2.55}, 1.3, 2.3))
		m.add(panel(vec3{-1, -0.35, 3.9}, vec3{2, 0, 0}, vec3{0, 0.55, 0}, RGB(0x8C847A), stoneTile, 0.6))
		m.add(panel(vec3{-1, 0.2, 3.9}, vec3{2, 0, 0}, vec3{0, 0, -0.4}, RGB(0xB5ACA0), stoneTile, 0.5))
	}
	for _, x := range posts {
		if !door || x != -1 { // a railing to the next post
			m.add(pole(4, 0.05, 0.05, lacquer, PlainTile, vec3{x, 1.05, 3.1}, vec3{x + 2.05, 1.05, 3.1}))
		}
	}
	for _, r := range roofs {
		m.add(r.beams())
	}
	return m
}

// underEaves shades a mesh toward its top, between two heights.
func (m *Mesh) underEaves(from, to float32) *Mesh {
	for i := range m.Vertices {
		v := &m.Vertices[i]
		v.Colour = mix3(v.Colour, vec3{v.Colour[0] * 0.16, v.Colour[1] * 0.17, v.Colour[2] * 0.26}, smoothstep(from, to, v.Pos[1]))
	}
	return m
}

// panel is a flat rectangle, cut small enough to sort well.
func panel(corner, across, up, colour vec3, tile Tile, over float32) *Mesh {
	rows, cols := int(up.Len()/1.3)+2, int(across.Len()/1.3)+2
	m := &Mesh{}
	m.grid(rows, cols, func(row, col int) Vertex {
		u, v := float32(col)/float32(cols-1), float32(row)/float32(rows-1)
		return Vertex{
			Pos: corner.Add(across.Mul(u)).Add(up.Mul(v)), Normal: unit(across.Cross(up)),
			Colour: colour, UV: tile.At(u, v), Over: over,
		}
	})
	return m
}

// window is lit paper in four panes.
func window(corner vec3, width, height float32) *Mesh {
	const bar = 0.07
	m := panel(corner, vec3{width, 0, 0}, vec3{0, height, 0}, timber, PlainTile, -0.4)
	w, h := (width-3*bar)/2, (height-3*bar)/2
	for pane := range 4 {
		at := corner.Add(vec3{bar + float32(pane&1)*(w+bar), bar + float32(pane>>1)*(h+bar), 0.03})
		m.add(panel(at, vec3{w, 0, 0}, vec3{0, h, 0}, RGB(0xFFDC98), lampTile, 0))
	}
	return m
}

// roof is one side of a hipped roof that sags, and turns up at its corners. It
// has the half-widths and the heights of its eaves and its ridge.
type roof struct{ eaves, ridge, low, high float32 }

var roofs = [...]roof{{4.4, 1.45, 3.05, 4.55}, {2.6, 0.1, 5.15, 6.9}}

const roofRows, roofCols = 4, 7

func (r roof) at(row, col int) vec3 {
	t, s := float32(row)/(roofRows-1), 2*float32(col)/(roofCols-1)-1
	out := mix(r.eaves, r.ridge, t)
	return vec3{s * out, mix(r.low, r.high, 0.35*t+0.65*t*t) + 0.14*r.eaves*pow(abs(s), 3)*(1-t)*(1-t), out}
}

func (r roof) tiles() *Mesh {
	surface := func(colour vec3, drop, over float32) *Mesh {
		m := &Mesh{}
		m.grid(roofRows, roofCols, func(row, col int) Vertex {
			p := r.at(row, col).Sub(vec3{0, drop, 0})
			return Vertex{Pos: p, Colour: colour, UV: roofTile.At(0.5+p[0]/r.eaves/2, float32(row)/(roofRows-1)), Over: over}
		})
		return m
	}
	m, rafters := surface(RGB(0x34549C), 0, 1).smooth(), surface(RGB(0x6A3824), 0.06, -1.5)
	rafters.insideOut()
	m.add(rafters.smooth())
	return m
}

// beams run along the eaves and up the hip.
func (r roof) beams() *Mesh {
	var edge, hip []vec3
	for col := range roofCols {
		edge = append(edge, r.at(0, col))
	}
	for row := range roofRows {
		hip = append(hip, r.at(row, 0))
	}
	m := pole(4, 0.11, 0.11, RGB(0xE6D8BC), clayTile, edge...).over(1.3)
	m.add(pole(5, 0.15, 0.12, RGB(0x1E3064), PlainTile, hip...).over(1.5))
	return m
}

// over sorts a mesh some metres toward the eye.
func (m *Mesh) over(metres float32) *Mesh {
	for i := range m.Vertices {
		m.Vertices[i].Over = metres
	}
	return m
}

func lantern(at vec3) *Mesh {
	const rows, cols = 5, 9
	m := pole(3, 0.02, 0.02, timber, PlainTile, at, at.Add(vec3{0, 0.7, 0}))
	m.grid(rows, cols, func(row, col int) Vertex {
		up, turn := math.Pi*(float32(row)/(rows-1)-0.5), tau*float32(col)/(cols-1)
		out := vec3{sin(turn) * cos(up), sin(up), cos(turn) * cos(up)}
		return Vertex{Pos: at.Add(out.Mul(0.3)), Normal: out, Colour: mix3(RGB(0x701008), RGB(0xFF6A38), cos(up)), UV: lampTile.At(turn/tau, 0.6), Over: 0.3}
	})
	return m
}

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
var Teahouse = sync.OnceValue(func() *Mesh {
	m := &Mesh{}
	for side := range 4 {
		m.add(teahouseSide(side == 2).moved(mgl32.HomogRotate3DY(float32(side) * math.Pi / 2)))
	}
	m.add(pole(6, 0.26, 0.16, RGB(0xD9B25A), PlainTile, vec3{0, 6.7, 0}, Chimney))
	return m.bounded(0)
})

// teahouseSide is the quarter of it that faces +z. What stands farther out is
// sorted over what is behind it.
func teahouseSide(door bool) *Mesh {
	m := &Mesh{}
	m.add(panel(vec3{-3.5, -0.35, 3.5}, vec3{7, 0, 0}, vec3{0, 0.75, 0}, RGB(0x9C948A), stoneTile, 0.2))
	m.add(panel(vec3{-3.5, 0.4, 3.5}, vec3{7, 0, 0}, vec3{0, 0, -1.1}, RGB(0xB5ACA0), stoneTile, -2))
	m.add(panel(vec3{-2.5, 0.4, 2.5}, vec3{5, 0, 0}, vec3{0, 0.8, 0}, timber, barkTile, -1))
	m.add(panel(vec3{-2.5, 1.2, 2.5}, vec3{5, 0, 0}, vec3{0, 2.3, 0}, RGB(0xEDE2CA), clayTile, -1))
	m.add(panel(vec3{-1.5, 4.3, 1.5}, vec3{3, 0, 0}, vec3{0, 1.1, 0}, lacquer, clayTile, -1))
	m.add(window(vec3{-0.8, 4.6, 1.55}, 1.6, 0.5))
	m.add(window(vec3{-2.05, 1.5, 2.55}, 1.1, 1.1))
	m.add(window(vec3{0.95, 1.5, 2.55}, 1.1, 1.1))
	if door {
		m.add(window(vec3{-0.65, 0.45, 2.55}, 1.3, 2.3))
	}
	for _, x := range [3]float32{-3.1, -1, 1} {
		m.add(pole(6, 0.14, 0.13, lacquer, PlainTile, vec3{x, 0.4, 3.1}, vec3{x, 1.8, 3.1}, vec3{x, 3.3, 3.1}))
	}
	m.add(roof(4.4, 1.45, 3.05, 4.55))
	m.add(roof(2.6, 0.1, 5.15, 6.9))
	m.add(lantern(vec3{-3.85, 2.65, 3.85}))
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
		m.add(panel(at, vec3{w, 0, 0}, vec3{0, h, 0}, RGB(0xF5C878), lampTile, 0))
	}
	return m
}

// roof is one side of a hipped roof that sags, and turns up at its corners.
func roof(eaves, ridge, low, high float32) *Mesh {
	const rows, cols = 5, 9
	surface := func(colour vec3, tile Tile, drop, over float32) *Mesh {
		m := &Mesh{}
		m.grid(rows, cols, func(row, col int) Vertex {
			t, s := float32(row)/(rows-1), 2*float32(col)/(cols-1)-1
			out := mix(eaves, ridge, t)
			y := mix(low, high, 0.35*t+0.65*t*t) + 0.14*eaves*pow(abs(s), 3)*(1-t)*(1-t)
			return Vertex{Pos: vec3{s * out, y - drop, out}, Colour: colour, UV: tile.At(0.5+s*out/eaves/2, t), Over: over}
		})
		return m
	}
	tiles, rafters := surface(RGB(0x3D5FA8), roofTile, 0, 1).smooth(), surface(RGB(0x8A4A30), roofTile, 0.1, -1.5)
	rafters.insideOut()
	tiles.add(rafters.smooth())
	return tiles
}

func lantern(at vec3) *Mesh {
	const rows, cols = 5, 7
	m := pole(3, 0.02, 0.02, timber, PlainTile, at, at.Add(vec3{0, 0.7, 0}))
	m.grid(rows, cols, func(row, col int) Vertex {
		up, turn := math.Pi*(float32(row)/(rows-1)-0.5), tau*float32(col)/(cols-1)
		out := vec3{sin(turn) * cos(up), sin(up), cos(turn) * cos(up)}
		return Vertex{Pos: at.Add(out.Mul(0.3)), Normal: out, Colour: mix3(RGB(0xB82818), RGB(0xFF7A40), cos(up)), UV: lampTile.At(0.5, 0.5), Over: 0.3}
	})
	return m
}

// Hurdle returns a pole fence 6 m wide and 1 m high, across the way ahead.
var Hurdle = sync.OnceValue(func() *Mesh {
	m := &Mesh{}
	for _, x := range [2]float32{-2.9, 2.9} {
		for _, lean := range [2]float32{-1, 1} {
			m.add(pole(5, 0.07, 0.055, RGB(0x7A5C42), barkTile, vec3{x, 0, lean * 0.5}, vec3{x, 1.4, -lean * 0.25}))
		}
	}
	for _, y := range [2]float32{0.5, 0.95} {
		for piece := range 6 {
			x, colour := float32(piece)-3, [2]vec3{RGB(0xC8482A), RGB(0xF0E4CC)}[piece%2]
			m.add(pole(6, 0.08, 0.08, colour, clayTile, vec3{x, y, 0}, vec3{x + 1, y, 0}))
		}
	}
	return m.bounded(0)
})

// Waymark returns a pole with a string of flags, which marks the road. Its
// second bone moves the flags.
var Waymark = sync.OnceValue(func() *Mesh {
	m := pole(5, 0.05, 0.03, timber, PlainTile, vec3{}, vec3{0, 3.6, 0})
	for i, hex := range []uint32{0xF2C230, 0xD0402E, 0xF6F4EE, 0x2F58B4} {
		flag := panel(vec3{0.03, 1.95 + 0.4*float32(i), 0}, vec3{0.6, 0, 0}, vec3{0, 0.38, 0}, RGB(hex), PlainTile, 0)
		for n := range flag.Vertices {
			v := &flag.Vertices[n]
			v.Normal, v.Bones, v.Blend = vec3{0, 1, 0}, [2]Bone{0, 1}, v.Pos[0]*(0.6+0.3*float32(i%2))
		}
		m.add(flag.asSheets())
	}
	return m.bounded(0.3)
})

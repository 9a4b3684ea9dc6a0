package model

import (
	"math"
	"sync"

	"github.com/go-gl/mathgl/mgl32"
)

const (
	// teapotScale brings Newell's 6.4 units from handle to spout to 0.77 m.
	teapotScale = 0.12
	// teapotMiddle is the height that it spins about, in Newell's units.
	teapotMiddle = 1.4
	teapotHeight = 3.15
)

// patch is the control points of a bicubic Bézier surface, in Newell's axes.
type patch [4][4]vec3

// Teapot returns the Utah teapot, centred on the origin with its spout along x.
func Teapot(detail Detail) *Mesh { return teapots()[detail] }

var teapots = sync.OnceValue(func() (meshes [Details]*Mesh) {
	patches := teapotPatches()
	for detail, cuts := range [Details]int{5, 3, 2} {
		m := &Mesh{}
		for _, p := range patches {
			m.grid(cuts+1, cuts+1, func(row, col int) Vertex {
				return teapotVertex(p.at(float32(row)/float32(cuts), float32(col)/float32(cuts)))
			})
		}
		// Normals come from the triangles, as the patches' own vanish at the two poles.
		meshes[detail] = m.smooth().bounded(0)
	}
	return meshes
})

func teapotVertex(p vec3) Vertex {
	around := abs(atan2(p[1], p[0])) / math.Pi
	return Vertex{
		Pos:    vec3{p[0], p[2] - teapotMiddle, -p[1]}.Mul(teapotScale),
		Colour: vec3{1, 1, 1},
		UV:     teapotTile.At(around, 1-p[2]/teapotHeight),
	}
}

func (p *patch) at(along, across float32) vec3 {
	var curve [4]vec3
	for i, row := range p {
		curve[i] = mgl32.CubicBezierCurve3D(across, row[0], row[1], row[2], row[3])
	}
	return mgl32.CubicBezierCurve3D(along, curve[0], curve[1], curve[2], curve[3])
}

func teapotPatches() (patches []patch) {
	var table struct {
		Profile []struct{ Points [4][2]float32 }
		Tube    []struct{ Rows [4][5]float32 }
	}
	readTable("teapot.toml", &table)
	for _, profile := range table.Profile {
		for quarter := range 4 {
			patches = append(patches, turnedPatch(profile.Points, quarter))
		}
	}
	for _, tube := range table.Tube {
		var half, mirrored patch
		for i, r := range tube.Rows {
			half[i] = [4]vec3{{r[0], 0, r[1]}, {r[0], -r[4], r[1]}, {r[2], -r[4], r[3]}, {r[2], 0, r[3]}}
			for k, p := range half[i] {
				mirrored[i][3-k] = vec3{p[0], -p[1], p[2]} // reversed, to keep its winding
			}
		}
		patches = append(patches, half, mirrored)
	}
	return patches
}

func turnedPatch(profile [4][2]float32, quarter int) (p patch) {
	for i, point := range profile {
		r, z := point[0], point[1]
		k := 0.56 * r
		if r == 0.8 { // the knob's ring, as Newell rounded it
			k = 0.45
		}
		p[i] = [4]vec3{{0, r, z}, {k, r, z}, {r, k, z}, {r, 0, z}}
		for range quarter {
			for n, c := range p[i] {
				p[i][n] = vec3{-c[1], c[0], c[2]}
			}
		}
	}
	return p
}

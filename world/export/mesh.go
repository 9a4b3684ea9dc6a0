package export

import (
	"context"
	"io"

	"github.com/mountandteapot/mount-and-teapot/world"
)

// A Mesh is a window of land as triangles, in metres with y up.
type Mesh struct {
	// Origin is the world's x, y and z where positions are zero: height 0 at the
	// north-west corner. Float32 could not hold far places themselves.
	Origin   [3]float64
	Vertices []Vertex // one a sample, row after row
	Indices  []uint32 // three a triangle, anticlockwise seen from above
}

// A Vertex is one sample of a [Mesh].
type Vertex struct {
	Position, Normal [3]float32
	UV               [2]float32 // into a picture of the same window, from its top left
}

// NewMesh makes a mesh in memory, of from 2 × 2 to 4,097 × 4,097 samples.
func NewMesh(w *world.World, window Window) (*Mesh, error) {
	if err := window.check(meshKind); err != nil {
		return nil, err
	}
	m := &Mesh{Origin: window.origin(), Vertices: make([]Vertex, window.Cols*window.Rows), Indices: make([]uint32, 0, window.indices())}
	window.eachTriangle(0, window.Rows, func(t [3]uint32) { m.Indices = append(m.Indices, t[:]...) })
	j, err := newJob(context.Background(), w, Options{Window: window})
	if err != nil {
		return nil, err
	}
	return m, j.stream(io.Discard, 0, func(b *band) {
		j.eachVertex(b, func(i int, v Vertex) { m.Vertices[b.top*j.Cols+i] = v })
	})
}

func (w Window) origin() [3]float64 { return [3]float64{w.X, 0, w.Z} }

func (w Window) indices() int { return 6 * (w.Cols - 1) * (w.Rows - 1) }

// offset is how far sample i is from the origin, along either axis.
func (w Window) offset(i int) float32 { return float32(w.Step * float64(i)) }

// eachVertex visits a band's vertices, in no useful order, with their indices in it.
func (j *job) eachVertex(b *band, visit func(int, Vertex)) {
	j.sample(b, func(r run) {
		row := b.top + r.row
		for i, height := range r.height {
			col := r.col + i
			n := world.Sample{DHDX: float64(r.dhdx[i]), DHDZ: float64(r.dhdz[i])}.Normal()
			visit(r.row*j.Cols+col, Vertex{
				Position: [3]float32{j.offset(col), height, j.offset(row)},
				Normal:   [3]float32{float32(n[0]), float32(n[1]), float32(n[2])},
				UV:       [2]float32{(float32(col) + 0.5) / float32(j.Cols), (float32(row) + 0.5) / float32(j.Rows)},
			})
		}
	})
}

// eachTriangle visits the triangles to the south of some rows of samples.
func (w Window) eachTriangle(top, rows int, visit func([3]uint32)) {
	for row := top; row < min(top+rows, w.Rows-1); row++ {
		for col := range w.Cols - 1 {
			northWest, southWest := uint32(row*w.Cols+col), uint32((row+1)*w.Cols+col)
			visit([3]uint32{northWest, southWest, northWest + 1})
			visit([3]uint32{northWest + 1, southWest, southWest + 1})
		}
	}
}

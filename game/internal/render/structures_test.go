package render

import (
	"testing"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// slab is a box from -half to half, with faces of a metre or less.
func slab(half vec3) *model.Mesh {
	m := &model.Mesh{Radius: half.Len()}
	for axis := range 3 {
		u, v := (axis+1)%3, (axis+2)%3
		cols, rows := int(2*half[u]+1), int(2*half[v]+1)
		for _, side := range []float32{-1, 1} {
			first := uint16(len(m.Vertices))
			for n := range (cols + 1) * (rows + 1) {
				vertex := model.Vertex{Colour: vec3{1, 0, 0}, UV: model.PlainTile.At(0.5, 0.5)}
				vertex.Pos[axis], vertex.Normal[axis] = side*half[axis], side
				vertex.Pos[u], vertex.Pos[v] = side*half[u]*(2*float32(n%(cols+1))/float32(cols)-1), half[v]*(2*float32(n/(cols+1))/float32(rows)-1)
				m.Vertices = append(m.Vertices, vertex)
				if i, down := first+uint16(n), uint16(cols+1); n%(cols+1) < cols && n/(cols+1) < rows {
					m.Triangles = append(m.Triangles, [3]uint16{i, i + 1, i + down + 1}, [3]uint16{i, i + down + 1, i + down})
				}
			}
		}
	}
	return m
}

// No order by distance can be right here: the deck is under some horses and over others, nearer and farther than its middle.
func TestABridgeAndAWallHideAndAreHiddenAsInAPlainZBuffer(t *testing.T) {
	drawtest.Need(t)
	const horseLabel, structureLabel = 8, 9
	horse := *model.Horse(model.Porcelain, model.Plain)
	horse.Vertices = append([]model.Vertex(nil), horse.Vertices...)
	for i := range horse.Vertices {
		horse.Vertices[i].Colour, horse.Vertices[i].UV = vec3{0, 1, 0}, model.PlainTile.At(0.5, 0.5)
	}
	for q := Low; q <= High; q++ {
		s := newSet(t, "classic", q.Layout(Natural, 50))
		for view, eye := range []mgl64.Vec3{{9, 7, 24}, {-14, 4, 18}, {12, -6, 22}} {
			f := s.frameAt(eye.Add(mgl64.Vec3{0, 500, 0}), -eye[0]/30, -eye[1]/25)
			f.Quality, f.Look = q, Bands
			for _, box := range [][2]vec3{{{0, -0.6, 0}, {2, 0.6, 16}}, {{-5, 0, 2}, {0.6, 3, 12}}} {
				f.Figures = append(f.Figures, Figure{
					Mesh: slab(box[1]), Pos: mgl64.Vec3{float64(box[0][0]), 500 + float64(box[0][1]), float64(box[0][2])},
					Turn: mgl32.Ident3(), Tint: mgl32.Vec4{1, 1, 1, 1}, Structure: true,
				})
			}
			for z := -14.0; z <= 14; z += 4 {
				f.Figures = append(f.Figures, horseAt(mgl64.Vec3{0, 500, z}, &horse), horseAt(mgl64.Vec3{-1, 495.5, z}, &horse), horseAt(mgl64.Vec3{-8, 500, z}, &horse))
			}
			plain := newZBuffer(f.Camera, s.size)
			for i := range f.Figures {
				plain.figure(&f.Figures[i], func(int) int { return horseLabel + int(bit(f.Figures[i].Structure)) })
			}
			drawn, horses, wrong := s.pass(f, s.drawUnsmoothed), 0, 0
			for i, want := range plain.labels {
				if pixel := drawn.Pix[4*i:]; want != 0 {
					horses += int(bit(want == horseLabel))
					wrong += int(bit((pixel[1] > pixel[0]) != (want == horseLabel)))
				}
			}
			if t.Log(q, view, wrong, horses); horses < 500 || wrong > horses*3/100 {
				t.Errorf("%v, view %d: %d pixels are wrong, beside %d of horse", q, view, wrong, horses)
			}
		}
	}
}

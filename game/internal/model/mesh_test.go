package model

import (
	"image"
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestTheTeapotIsNewellsAndFacesOutward(t *testing.T) {
	patches := teapotPatches()
	low, high := vec3{}, vec3{}
	for _, p := range patches {
		for n := range 41 * 41 {
			for axis, x := range p.at(float32(n%41)/40, float32(n/41)/40) {
				low[axis], high[axis] = min(low[axis], x), max(high[axis], x)
			}
		}
	}
	want := [2]vec3{{-3, -2, 0}, {3.434, 2, 3.15}}
	if len(patches) != 32 || !cmp.Equal([2]vec3{low, high}, want, cmpopts.EquateApprox(0, 0.002)) {
		t.Errorf("%d patches span %v to %v; want 32 that span %v", len(patches), low, high, want)
	}

	// From outside, the nearest face along any line must be turned toward the eye.
	m, d := Teapot(Fine), newDice(1)
	wrong := 0
	for range 2000 {
		from := d.direction()
		if m.firstFaceIsBack(from, unit(d.direction().Mul(0.3).Sub(from))) {
			wrong++
		}
	}
	if wrong > 10 { // a few lines find the gap round the lid, or the spout's mouth
		t.Errorf("%d of 2,000 lines meet the back of a face first", wrong)
	}
}

func (m *Mesh) firstFaceIsBack(from, dir vec3) (back bool) {
	nearest := float32(math.MaxFloat32)
	for _, t := range m.Triangles {
		normal, a := m.faceNormal(t), m.Vertices[t[0]].Pos
		distance := a.Sub(from).Dot(normal) / dir.Dot(normal)
		inside := distance > 0 && distance < nearest
		for k := 0; k < 3 && inside; k++ {
			p, q := m.Vertices[t[k]].Pos, m.Vertices[t[(k+1)%3]].Pos
			inside = q.Sub(p).Cross(from.Add(dir.Mul(distance)).Sub(p)).Dot(normal) >= 0
		}
		if inside {
			nearest, back = distance, dir.Dot(normal) > 0
		}
	}
	return back
}

func TestSolidModelsAreClosedToTheEye(t *testing.T) {
	for name, m := range map[string]*Mesh{"horse": Horse(Porcelain, Fine), "rough horse": Horse(Porcelain, Rough), "boulder": Boulder(0), "log": Log()} {
		d, wrong := newDice(2), 0
		for range 500 {
			out := d.direction()
			out[1] = abs(out[1])
			target := m.Vertices[d.IntN(len(m.Vertices))].Pos.Add(d.direction().Mul(0.03))
			if m.firstFaceIsBack(target.Add(out.Mul(5)), out.Mul(-1)) {
				wrong++
			}
		}
		if wrong > 10 {
			t.Errorf("%d of 500 lines meet the inside of the %s first", wrong, name)
		}
	}
}

func TestTheRestPoseLeavesTheHorseAsItWasModelled(t *testing.T) {
	var pose Pose
	for leg := range pose.Hooves {
		pose.Hooves[leg] = Hoof{Pos: legShapes[leg].rest(), Load: 1}
	}
	var s Skeleton
	s.Take(&pose, true)
	for c := range Costume(len(costumes)) {
		for _, v := range Horse(c, Fine).Vertices {
			if moved := v.Posed(s[:]).Sub(v.Pos).Len(); !(moved < 0.02) {
				t.Fatalf("a vertex of the %s moved by %v m", boneNames[v.Bones[0]], moved)
			}
		}
	}
}

func TestNoTwoTilesOverlap(t *testing.T) {
	tiles := slices.Concat(speciesPictures...)
	for _, p := range slices.Concat(layout.painters, layout.worn) {
		tiles = append(tiles, p.tile)
	}
	box := func(t Tile) image.Rectangle {
		return image.Rect(int(t.X), int(t.Y), int(t.X+t.Width), int(t.Y+t.Height))
	}
	for i, a := range tiles {
		if !box(a).In(image.Rect(0, 0, atlasWidth, layout.height)) || slices.ContainsFunc(tiles[:i], func(b Tile) bool { return box(a).Overlaps(box(b)) }) {
			t.Errorf("%v is outside the atlas, or on another tile", a)
		}
	}
}

package model

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
)

func TestAnimalsKeepTheirFeetOnTheGroundAndStayWithinTheirBounds(t *testing.T) {
	for id, kind := range fauna.Table {
		a := AnimalOf(fauna.ID(id))
		var attitudes []Attitude
		switch kind.Habit {
		case fauna.Flocking, fauna.Wading:
			attitudes = []Attitude{{}, {Stoop: 1}}
		case fauna.Grazing:
			attitudes = []Attitude{{}, {Stoop: 1}, {Effort: 1, Cycle: 0.2}, {Effort: 1, Cycle: 0.55}}
			for cycle := float32(0); cycle < 1; cycle += 0.1 { // It keeps to the ground as it runs, too.
				attitudes = append(attitudes, Attitude{Effort: 2, Cycle: cycle})
			}
		case fauna.Trekking:
			attitudes = []Attitude{{Cycle: 0.1}, {Cycle: 0.3}, {Cycle: 0.55}}
		}
		for _, attitude := range attitudes {
			var s Skeleton
			a.Pose(&s, &attitude)
			for _, m := range a.meshes() {
				lowest := float32(1)
				for _, v := range m.Vertices {
					p := v.Posed(s[:])
					if lowest = min(lowest, p[1]); s[v.Bones[0]][15] != 1 || s[v.Bones[1]][15] != 1 && v.Blend > 0 || !(p.Sub(m.Centre).Len() <= m.Radius) {
						t.Fatalf("the %s's %s is not posed, or is outside its bounds, in %+v", kind.Name, boneNames[v.Bones[0]], attitude)
					}
				}
				if abs(lowest) > 0.1 {
					t.Errorf("the %s's lowest point is at %.2f m in %+v", kind.Name, lowest, attitude)
				}
			}
		}
	}
}

// meshes returns those of an animal's first coat, and of its leader's.
func (a *Animal) meshes() []*Mesh {
	all := []*Mesh{a.Coats[0].Near, a.Coats[0].Far}
	if a.Leader != nil {
		all = append(all, a.Leader.Near, a.Leader.Far)
	}
	return all
}

func TestBeastsHaveFewerTrianglesFartherOff(t *testing.T) {
	budgets := [...]int{950, 400}
	for id, kind := range fauna.Table {
		if kind.Habit != fauna.Grazing {
			continue
		}
		for i, m := range AnimalOf(fauna.ID(id)).meshes() {
			if len(m.Triangles) > budgets[i%2] {
				t.Errorf("the %s's mesh %d has %d triangles; want at most %d", kind.Name, i, len(m.Triangles), budgets[i%2])
			}
		}
	}
}

func TestNoAnimalWearsAHoleInTheAtlas(t *testing.T) {
	atlas := testAtlas()
	for id, animal := range animals() {
		if animal == nil {
			continue
		}
		mesh := animal.Coats[0].Near
		for _, triangle := range mesh.Triangles {
			if uv := mesh.Vertices[triangle[0]].UV; atlas.Colour.RGBAAt(int(uv[0]), int(uv[1])).A < 255 {
				t.Fatalf("animal %d wears the texel %v, which is not opaque", id, uv)
			}
		}
	}
}

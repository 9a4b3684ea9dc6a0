package sculpt

import (
	"flag"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
)

var update = flag.Bool("update", false, "sculpt the horse and the beasts again")

const models = "../../../../assets/models/"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// checkClosed wants one surface like a ball's, in which each edge is run once each way.
func checkClosed(t *testing.T, skin Skin) {
	t.Helper()
	edges := map[[2]uint16]int{}
	for _, triangle := range skin.Triangles {
		for k := range triangle {
			edges[[2]uint16{triangle[k], triangle[(k+1)%3]}]++
		}
	}
	for edge, times := range edges {
		if times != 1 || edges[[2]uint16{edge[1], edge[0]}] != 1 {
			t.Fatalf("the skin of %d triangles is open or pinched at %v", len(skin.Triangles), skin.Vertices[edge[0]].Pos)
		}
	}
	if euler := len(skin.Vertices) - len(edges)/2 + len(skin.Triangles); euler != 2 {
		t.Errorf("the skin of %d triangles has Euler characteristic %d, so it has holes or loose pieces", len(skin.Triangles), euler)
	}
}

func TestABallKeepsItsVolumeAsItIsThinned(t *testing.T) {
	const radius = 0.2
	end := [4]float64{0, 1, 0, radius}
	ball := Sculpture{Bones: []string{"a", "b", "c"}, Triangles: []int{1000, 200}, Form: []Form{{From: end, To: end, Bones: []string{"b"}}}}
	for i, skin := range must(Decode(Encode(ball.Skins()))) {
		checkClosed(t, skin)
		var volume float64
		for _, triangle := range skin.Triangles {
			a, b, c := skin.Vertices[triangle[0]], skin.Vertices[triangle[1]], skin.Vertices[triangle[2]]
			volume += widen(a.Pos).Dot(widen(b.Pos).Cross(widen(c.Pos))) / 6
			if a.Bones[0] != 1 || a.Blend != 0 {
				t.Fatalf("a vertex follows the bones %v by %v", a.Bones, a.Blend)
			}
		}
		if share := volume / (4.0 / 3 * math.Pi * radius * radius * radius); share < 0.98 || share > 1.16 || len(skin.Triangles) != ball.Triangles[i] {
			t.Errorf("%d triangles hold %.2f of the ball", len(skin.Triangles), share)
		}
	}
}

func TestEachStoredBodyIsOneClosedSkinOverItsForms(t *testing.T) {
	for _, table := range must(filepath.Glob(models + "*.toml")) {
		var body Sculpture
		if must(0, toml.Unmarshal(must(os.ReadFile(table)), &body)); body.Form == nil {
			continue
		}
		name := strings.TrimSuffix(strings.TrimSuffix(filepath.Base(table), ".toml"), "-forms")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if *update {
				must(0, os.WriteFile(models+name+".skins", Encode(body.Skins()), 0o644))
			}
			for i, skin := range must(Decode(must(os.ReadFile(models + name + ".skins")))) {
				checkClosed(t, skin)
				for _, v := range skin.Vertices {
					if off := body.Distance(widen(v.Pos)); off < -0.002 || off > 0.016 || len(skin.Triangles) != body.Triangles[i] {
						t.Fatalf("at %v the skin is %.3f m off its forms; run this test with -update", v.Pos, off)
					}
				}
			}
		})
	}
}

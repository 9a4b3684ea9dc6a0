package sculpt

import (
	"math"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"
)

// Vertex is a point of a skin.
type Vertex struct {
	Pos, Normal mgl32.Vec3
	// Flat is where it lies, ahead and up, when the skin is peeled off one side and laid flat.
	Flat  mgl32.Vec2
	Open  float32  // 0 deep in a crease, 1 on an even surface, and more on a bulge
	Bones [2]uint8 // in the sculpture's list
	Blend float32  // the share of the second
}

// Skin is a sculpture at one detail.
type Skin struct {
	Vertices  []Vertex
	Triangles [][3]uint16
}

// latticeStep is in metres. A form must be thicker than two of them.
const latticeStep = 0.012

// Skins makes one for each of the sculpture's numbers of triangles. It takes some seconds.
func (s *Sculpture) Skins() (all []Skin) {
	thinner := newThinner(s.net(latticeStep))
	for _, count := range s.Triangles {
		thinned, skin := thinner.thinTo(count), Skin{}
		spacing := 1.2 / math.Sqrt(float64(count)) // about a third of an edge
		for _, p := range thinned.points {
			skin.Vertices = append(skin.Vertices, s.vertex(s.onSkin(p), spacing))
		}
		for _, t := range thinned.triangles {
			skin.Triangles = append(skin.Triangles, [3]uint16{uint16(t[0]), uint16(t[1]), uint16(t[2])})
		}
		all = append(all, skin)
	}
	return all
}

func (s *Sculpture) vertex(p vec3, spacing float64) Vertex {
	normal := s.normal(p, 0.7*spacing)
	v := Vertex{Normal: narrow(normal), Open: float32(s.openness(p, normal))}
	girth := s.weigh(&v, p)
	// Flat faces lie inside a round limb, and would leave it too thin.
	v.Pos = narrow(p.Add(normal.Mul(0.15 * spacing)))
	// Toward the spine, the skin is longer than it looks from the side.
	turn := math.Acos(min(math.Abs(normal[0]), 1))
	more := girth * (turn - math.Sin(turn)) / max(math.Sin(turn), 1e-6)
	v.Flat = mgl32.Vec2{float32(-p[2] - more*normal[2]), float32(p[1] + more*normal[1])}
	return v
}

// openness compares the room round a point with that over a plane.
func (s *Sculpture) openness(p, normal vec3) float64 {
	const near, far = 0.035, 0.14 // metres
	var bulge float64
	for axis := range p {
		var step vec3
		step[axis] = near
		bulge += s.Distance(p.Add(step)) + s.Distance(p.Sub(step))
	}
	return mgl64.Clamp(s.Distance(p.Add(normal.Mul(far)))/far, 0, 1) * mgl64.Clamp(0.8+1.3*bulge/near, 0.3, 1.1)
}

// weigh gives a vertex the two bones whose forms are nearest, and returns about the radius of those forms.
func (s *Sculpture) weigh(v *Vertex, p vec3) (girth float64) {
	weights, total := make([]float64, len(s.Bones)), 0.0
	for i := range s.Form {
		f := &s.Form[i]
		if f.Carve {
			continue
		}
		distance, along := f.reach(p)
		weight := math.Exp(-max(distance, 0) / (0.008 + 0.11*f.radiusAt(along)))
		girth, total = girth+weight*f.radiusAt(along), total+weight
		for end, share := range [2]float64{1 - along, along} {
			name := f.Bones[end%len(f.Bones)]
			if strings.HasPrefix(name, "*") { // Neither leg may pull at the skin between them.
				share *= mgl64.Clamp((math.Abs(p[0])-0.025)/0.06, 0, 1)
			}
			weights[slices.Index(s.Bones, name)] += weight * share
		}
	}
	var most [3]float64
	for k := range most {
		most[k] = slices.Max(weights)
		bone := slices.Index(weights, most[k])
		if weights[bone] = -1; k < len(v.Bones) {
			v.Bones[k] = uint8(bone)
		}
	}
	// The third is taken off both, so that nothing jumps where it overtakes the second.
	if blend := (most[1] - most[2]) / (most[0] + most[1] - 2*most[2] + 1e-12); blend > 0.02 {
		v.Blend = float32(blend)
	}
	return girth / total
}

func narrow(v vec3) mgl32.Vec3 { return mgl32.Vec3{float32(v[0]), float32(v[1]), float32(v[2])} }

func widen(v mgl32.Vec3) vec3 { return vec3{float64(v[0]), float64(v[1]), float64(v[2])} }

package sculpt

import (
	"container/heap"
	"slices"

	"github.com/go-gl/mathgl/mgl64"
)

// evenness is how much a long edge counts against a collapse. Even triangles bend well, and make good shards.
const evenness = 0.0006

// thinner collapses a surface's edges, the least missed first, by Garland and Heckbert's quadric errors.
// It is written here because it must keep the triangles even, and give the same result every time.
type thinner struct {
	surface
	quadrics []mgl64.Mat4
	around   [][]int // each point's triangles
	changes  []int   // how often each point has changed, which tells a stale collapse
	queue    collapses
	left     int // triangles
}

// collapse joins two points at a place.
type collapse struct {
	a, b, changes int
	at            vec3
	cost          float64
}

type collapses []collapse

func (c collapses) Len() int           { return len(c) }
func (c collapses) Less(i, j int) bool { return c[i].cost < c[j].cost }
func (c collapses) Swap(i, j int)      { c[i], c[j] = c[j], c[i] }
func (c *collapses) Push(x any)        { *c = append(*c, *x.(*collapse)) } //nolint:forcetypeassert // Only consider pushes.
func (c *collapses) Pop() any          { *c = (*c)[:len(*c)-1]; return nil }

func newThinner(s *surface) *thinner {
	n := len(s.points)
	t := &thinner{surface: *s, quadrics: make([]mgl64.Mat4, n), around: make([][]int, n), changes: make([]int, n), left: len(s.triangles)}
	for i, triangle := range s.triangles {
		normal := t.faceNormal(triangle, -1, vec3{})
		unit := normal.Mul(1 / (normal.Len() + 1e-15))
		plane := unit.Vec4(-unit.Dot(s.points[triangle[0]]))
		for _, p := range triangle {
			t.quadrics[p], t.around[p] = t.quadrics[p].Add(plane.OuterProd4(plane).Mul(normal.Len())), append(t.around[p], i)
		}
	}
	for a := range s.points {
		for _, b := range t.neighbours(a) {
			if a < b {
				t.consider(a, b)
			}
		}
	}
	return t
}

// faceNormal is twice as long as the triangle is large, with one of its points moved to a place.
func (t *thinner) faceNormal(triangle [3]int, moved int, to vec3) vec3 {
	var corners [3]vec3
	for k, p := range triangle {
		if corners[k] = t.points[p]; p == moved {
			corners[k] = to
		}
	}
	return corners[1].Sub(corners[0]).Cross(corners[2].Sub(corners[0]))
}

func (t *thinner) neighbours(p int) (all []int) {
	for _, i := range t.around[p] {
		for _, q := range t.triangles[i] {
			if q != p && !slices.Contains(all, q) {
				all = append(all, q)
			}
		}
	}
	return all
}

func (t *thinner) consider(a, b int) {
	best, quadric, edge := collapse{a: a, b: b, changes: t.changes[a] + t.changes[b]}, t.quadrics[a].Add(t.quadrics[b]), t.points[b].Sub(t.points[a])
	for i, share := range [...]float64{0.5, 0, 1} {
		at := t.points[a].Add(edge.Mul(share)).Vec4(1)
		if cost := at.Dot(quadric.Mul4x1(at)); i == 0 || cost < best.cost {
			best.at, best.cost = at.Vec3(), cost
		}
	}
	best.cost += evenness * edge.LenSqr() * edge.LenSqr()
	heap.Push(&t.queue, &best)
}

// keepsShape reports whether a collapse neither pinches the surface nor folds a triangle over.
func (t *thinner) keepsShape(c *collapse) bool {
	others := t.neighbours(c.b)
	if shared := slices.DeleteFunc(t.neighbours(c.a), func(p int) bool { return !slices.Contains(others, p) }); len(shared) != 2 {
		return false
	}
	for _, p := range [...]int{c.a, c.b} {
		for _, i := range t.around[p] {
			if triangle := t.triangles[i]; !slices.Contains(triangle[:], c.a+c.b-p) {
				before, after := t.faceNormal(triangle, -1, vec3{}), t.faceNormal(triangle, p, c.at)
				if before.Dot(after) < 0.4*before.Len()*after.Len() {
					return false
				}
			}
		}
	}
	return true
}

func (t *thinner) apply(c *collapse) {
	for _, i := range slices.Clone(t.around[c.b]) {
		triangle := &t.triangles[i]
		if !slices.Contains(triangle[:], c.a) {
			triangle[slices.Index(triangle[:], c.b)], t.around[c.a] = c.a, append(t.around[c.a], i)
			continue
		}
		for _, p := range triangle {
			t.around[p] = slices.DeleteFunc(t.around[p], func(other int) bool { return other == i })
		}
		t.left--
	}
	t.points[c.a], t.quadrics[c.a], t.around[c.b] = c.at, t.quadrics[c.a].Add(t.quadrics[c.b]), nil
	t.changes[c.a]++
	t.changes[c.b]++
	for _, p := range t.neighbours(c.a) {
		t.consider(c.a, p)
	}
}

// thinTo collapses edges until at most some triangles are left, and returns a copy of those.
func (t *thinner) thinTo(triangles int) *surface {
	for t.left > triangles && len(t.queue) > 0 {
		c := t.queue[0]
		if heap.Pop(&t.queue); c.changes == t.changes[c.a]+t.changes[c.b] && t.keepsShape(&c) {
			t.apply(&c)
		}
	}
	kept, numbers := &surface{}, make([]int, len(t.points))
	for p, around := range t.around {
		if numbers[p] = len(kept.points); len(around) > 0 {
			kept.points = append(kept.points, t.points[p])
		}
	}
	for i, triangle := range t.triangles {
		if slices.Contains(t.around[triangle[0]], i) {
			kept.triangles = append(kept.triangles, [3]int{numbers[triangle[0]], numbers[triangle[1]], numbers[triangle[2]]})
		}
	}
	return kept
}

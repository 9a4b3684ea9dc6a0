package drainage

import (
	"math"
	"unsafe"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Course is the valley from one node down to the next.
type Course struct {
	From, To Site
	Stem     Site // names the river: it is the last node before that joins a larger one, or its mouth
	Points   []Point
	IsRiver  bool // or else the valley is dry
	// Pools are the lakes round its ends. If it has both, the lake runs all along it.
	Pools [2]float32 // radii, in metres
	// EndsAtSea says that its last node is a mouth, where a pool is a bay.
	EndsAtSea, IsLast bool
	IsFirst           bool // its first node is a river's source
}

// Point is one of a course's, some 13 m from the next.
type Point struct {
	exact.Vec2
	Level            float64
	HalfWidth, Depth float32 // metres
	tidal            float32 // 1 where the river has no banks of its own, because it is one with the sea
}

const (
	pointStep   = 13.0 // metres
	mostMeander = 80   // metres from the straight link
	widestRiver = 56   // metres
	// courseReach is how far a course's water can lie from the site of its first node, in metres.
	courseReach = siteStep + jitter + largestLake + 10
)

// buildCourses makes those that start in a plot.
func (l *Land) buildCourses(plot tiles.Key, pause tiles.Pause) (*[]Course, int) {
	b := l.basins.Get(l.ownerOf(plot, new(tiles.Cursor[ownerTile]), pause), pause)
	var courses []Course
	bytes := 100
	pause.Now()
	sitesIn(plot, func(s Site) {
		// The land above the very heads of the valleys is left to rise into peaks.
		if n := b.find(s); b.nodes[n].down != none && (b.nodes[n].isValley || b.nodes[n].isRiver) {
			c := l.course(b, n)
			courses, bytes = append(courses, c), bytes+int(unsafe.Sizeof(c))+len(c.Points)*int(unsafe.Sizeof(Point{}))
		}
	})
	return &courses, bytes
}

// Courses visits every course whose water may lie in a rectangle, and some more, always in the same order.
func (l *Land) Courses(low, high exact.Vec2, pause tiles.Pause, visit func(*Course)) {
	for z := tiles.Cell(low.Z-courseReach, plotSide); z <= tiles.Cell(high.Z+courseReach, plotSide); z++ {
		for x := tiles.Cell(low.X-courseReach, plotSide); x <= tiles.Cell(high.X+courseReach, plotSide); x++ {
			courses := *l.courses.Get(tiles.Key{X: x, Z: z}, pause)
			pause.Now()
			for i := range courses {
				visit(&courses[i])
			}
		}
	}
}

func (l *Land) course(b *basin, n int32) Course {
	from, to := &b.nodes[n], &b.nodes[b.nodes[n].down]
	c := Course{From: b.site(n), To: b.site(from.down), Stem: b.site(from.stem), IsRiver: from.isRiver, IsLast: to.down == none}
	c.EndsAtSea = c.IsLast && to.isSea
	c.IsFirst = from.main == none || !b.nodes[from.main].isRiver
	if !c.IsRiver {
		c.Points = l.wind(b, n, 4*pointStep)
		for i := range c.Points {
			c.Points[i].Level = exact.Lerp(from.level, to.level, float64(i)/float64(len(c.Points)-1))
		}
		return c
	}
	c.Pools, c.Points = [2]float32{from.lake, to.lake}, l.wind(b, n, pointStep)
	l.widen(b, n, c.Points)
	l.descend(b, n, c.Points)
	return c
}

// halfWidth is that of the river which leaves a node.
func (l *Land) halfWidth(n *node) float64 {
	share := float64(n.water) / 100
	root := math.Sqrt(share)
	return exact.Clamp(float64(l.rivers.Width.Value/2*root*math.Sqrt(math.Sqrt(root))), 1, widestRiver/2)
}

// widen gives a link's points their widths and depths. Pools take turns with shallows, where a horse can ford.
func (l *Land) widen(b *basin, n int32, points []Point) {
	from, to := &b.nodes[n], &b.nodes[b.nodes[n].down]
	first, last, dice := l.halfWidth(from), l.halfWidth(from), l.diceOf(b.site(n), forCourse).With(2)
	if to.main == n {
		last = l.halfWidth(to)
	}
	for i := range points {
		t := float64(i) / float64(len(points)-1)
		shallows := exact.Ease(math.Abs(t-0.5), 0.16, 0.04)
		halfWidth := exact.Lerp(first, last, exact.Ease(t, 0.5, 1))
		if i > 0 && i < len(points)-1 { // Its banks go in and out.
			halfWidth = max(halfWidth+float64(min(0.45*halfWidth, 1.8)*dice.Between(-0.8, 1)), 1)
		}
		points[i].HalfWidth = float32(min(halfWidth, widestRiver/2))
		points[i].Depth = float32(exact.Lerp(2.6, 0.75, shallows))
		if from.level == l.outline.Sea && (from.isSea || i > 2) {
			points[i].tidal = 1
		}
	}
}

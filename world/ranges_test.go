package world

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// highestNear returns the most uplifted point within 30 km of the origin.
func highestNear(w *World) (top exact.Vec2) {
	highest := 0.0
	for i := range 60 * 60 {
		p := exact.Vec2{X: float64(i%60-30) * 1000, Z: float64(i/60-30) * 1000}
		if height := w.continent.outline.At(p.X, p.Z).Height; height > highest {
			highest, top = height, p
		}
	}
	return top
}

func TestRangesStandAKilometreAboveTheirRiversAndMuchOfThemCanBeRidden(t *testing.T) {
	const side, step, climb = 1000, 8.0, 0.84
	for seed := range min(*seeds, 12) / 2 {
		w := mustOpen(t, "continent", strconv.Itoa(seed))
		square := squareRound(highestNear(w), side*step/2)
		g := Grid{X: square.West, Z: square.North, Step: step, Cols: side, Rows: side, Paint: true}
		w.Fill(&g)
		summit := slices.Index(g.Height, slices.Max(g.Height))
		x, z := g.place(summit)
		river := math.Inf(1)
		for _, r := range w.Rivers(square, nil) {
			for _, p := range r.Points {
				if math.Hypot(p.X-x, p.Z-z) < 3000 {
					river = min(river, p.Level)
				}
			}
		}

		// The ride starts anywhere on the square's edge that is low, and keeps off all cliffs.
		reached, highest := make([]bool, side*side), float32(0)
		var open []int
		for n := range side {
			open = append(open, n, n*side, n*side+side-1, side*(side-1)+n)
		}
		open = slices.DeleteFunc(open, func(i int) bool { return g.Height[i] > 500 })
		for len(open) > 0 {
			i := open[len(open)-1]
			open = open[:len(open)-1]
			if i < 0 || i >= len(reached) || reached[i] || math.Hypot(float64(g.DHDX[i]), float64(g.DHDZ[i])) > climb {
				continue
			}
			reached[i], highest = true, max(highest, g.Height[i])
			open = append(open, i-side, i+side, i-min(i%side, 1), i+min(side-1-i%side, 1))
		}
		var alpine, ridden float64
		for i, region := range g.Region {
			if region == 0 {
				alpine++
				if reached[i] {
					ridden++
				}
			}
		}
		t.Logf("seed %d: a summit of %.0f m over a river at %.0f m; %.2f of the range is reached, up to %.0f m", seed, g.Height[summit], river, ridden/alpine, highest)
		if float64(g.Height[summit])-river < 1000 || ridden < alpine/3 || highest < 900 {
			t.Fail()
		}
	}
}

func TestRiversHaveEveryWidthAndLakesManyHeights(t *testing.T) {
	w, square := mustOpen(t, "continent", "1"), squareRound(exact.Vec2{}, 25_000)
	narrowest, widest, falls := math.Inf(1), 0.0, 0
	for _, river := range w.Rivers(square, nil) {
		for i, p := range river.Points[1:] {
			narrowest, widest = min(narrowest, p.Width), max(widest, p.Width)
			if river.Points[i].Level-p.Level > 10 {
				falls++
			}
		}
	}
	heights := map[float64]bool{}
	for _, lake := range w.Lakes(square, nil) {
		heights[math.Floor(lake.Level/50)] = true
	}
	if narrowest > 2 || widest < 40 || falls < 50 || len(heights) < 8 {
		t.Errorf("rivers are %v to %v m wide with %d falls, and lakes lie in %d bands of 50 m", narrowest, widest, falls, len(heights))
	}
}

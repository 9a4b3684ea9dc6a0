package landform

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/noise"
)

// Work is the planes of one window.
type Work struct {
	Hills, Open, Steep Plane // as in drainage.Hills
	Share              Plane // of the region in hand
	Relief             Plane // of the regions so far

	sum, swells, other, downwind Plane
}

// Fill is [Relief.At] for the window of g, which it uses for its noises. It adds its share to w.Relief,
// and to omitted the square of the slope that a smooth grid leaves out.
func (f *Relief) Fill(w *Work, g *noise.Grid, omitted []float32) {
	n, blur := g.Cols*g.Rows, 0.0
	if g.Smooth {
		blur = max(g.Step, -g.Step)
	}
	fill := func(form int, p *Plane) (omitted float32) {
		g.Value, g.DX, g.DZ = p.V[:], p.DX[:], p.DZ[:]
		f.noises[form].Fill(g)
		return float32(g.Omitted * f.height[form])
	}
	swellSlope, cragSlope := fill(swells, &w.swells), float32(0)
	swellAll(&w.sum, &w.swells, &w.Open, float32(f.height[swells]), n)
	if f.height[towers] > 0 {
		fill(towers, &w.other)
		towerAll(&w.sum, &w.other, &w.Hills, &w.Open, float32(f.towerFoot), float32(f.sea), float32(f.height[towers]), n)
	}
	if f.height[dunes] > 0 {
		fill(dunes, &w.other)
		for row := range g.Rows {
			for col := range g.Cols {
				w.downwind.V[row*g.Cols+col] = float32(f.downwind(exact.Vec2{X: g.X + float64(g.Step*float64(col)), Z: g.Z + float64(g.Step*float64(row))}))
			}
		}
		shown := exact.Ramp(blur, f.duneWidth/2, f.duneWidth/5)
		duneAll(&w.sum, &w.other, &w.swells, &w.downwind, &w.Open, float32(f.wind.X), float32(f.wind.Z), float32(shown*f.height[dunes]), float32(min(crestRounding+4*blur/f.duneWidth, 0.75)), n)
	}
	if f.height[crags] > 0 && slices.ContainsFunc(w.Steep.V[:n], func(steep float32) bool { return steep != 0 }) {
		cragSlope = fill(crags, &w.other)
		cragAll(&w.sum, &w.other, &w.Steep, float32(f.height[crags]), n)
	}
	if f.terrace > 0 {
		terraceAll(&w.sum, &w.Hills, &w.swells, &w.Open, float32(f.terrace), float32(1/f.terrace), float32(f.treading), float32(blur), n)
	}
	shareAll(&w.Relief, &w.sum, &w.Share, n)
	for i := 0; g.Smooth && i < n; i++ {
		slope := swellSlope + cragSlope*w.Steep.V[i]
		omitted[i] += w.Share.V[i] * slope * slope
	}
}

// Finish copies out the first n samples of the hills with their relief.
func (w *Work) Finish(v, dx, dz []float32, n int) {
	addAll(&w.Relief, &w.Hills, n)
	copy(v, w.Relief.V[:n])
	copy(dx, w.Relief.DX[:n])
	copy(dz, w.Relief.DZ[:n])
}

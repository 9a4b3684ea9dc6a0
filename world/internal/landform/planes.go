package landform

import "github.com/mountandteapot/mount-and-teapot/world/internal/tiles"

// MaxSamples is how many a [Work] holds.
const MaxSamples = 4096

// A Plane has a dual for each sample, field by field, which is how vector code needs them.
// The padding keeps the fields from competing for the same cache sets.
type Plane struct{ V, DX, DZ [MaxSamples + 80]float32 }

func (p *Plane) at(i int) dual     { return dual{p.V[i], p.DX[i], p.DZ[i]} }
func (p *Plane) set(i int, d dual) { p.V[i], p.DX[i], p.DZ[i] = d.v, d.dx, d.dz }

// From returns the samples from one on.
func (p *Plane) From(i int) tiles.Row { return tiles.Row{V: p.V[i:], DX: p.DX[i:], DZ: p.DZ[i:]} }

// Set makes the first n samples level at a value.
func (p *Plane) Set(value float32, n int) { levelAll(p, value, n) }

// The plane kernels. Each nameSource is called as name, which is generated.

//gen:vector
func levelAllSource(p *Plane, value float32, n int) {
	for i := range n {
		p.set(i, dual{value, 0, 0})
	}
}

//gen:vector
func addAllSource(sum, other *Plane, n int) {
	for i := range n {
		sum.set(i, plus(sum.at(i), 1, other.at(i)))
	}
}

//gen:vector
func swellAllSource(sum, noise, open *Plane, height float32, n int) {
	for i := range n {
		sum.set(i, swell(noise.at(i), open.at(i), height))
	}
}

//gen:vector
func towerAllSource(sum, noise, hills, open *Plane, foot, sea, height float32, n int) {
	for i := range n {
		sum.set(i, withTower(sum.at(i), noise.at(i), hills.at(i), open.at(i), foot, sea, height))
	}
}

//gen:vector
func duneAllSource(sum, noise, swells, downwind, open *Plane, windX, windZ, height, rounding float32, n int) {
	for i := range n {
		sum.set(i, withDune(sum.at(i), noise.at(i), swells.at(i), dual{downwind.V[i], windX, windZ}, open.at(i), height, rounding))
	}
}

//gen:vector
func cragAllSource(sum, noise, steep *Plane, height float32, n int) {
	for i := range n {
		sum.set(i, withCrags(sum.at(i), noise.at(i), steep.at(i), height))
	}
}

//gen:vector
func terraceAllSource(sum, hills, swells, open *Plane, rise, perRise, treading, blur float32, n int) {
	for i := range n {
		sum.set(i, withTerraces(sum.at(i), hills.at(i), swells.at(i), open.at(i), rise, perRise, treading, blur))
	}
}

//gen:vector
func shareAllSource(relief, sum, share *Plane, n int) {
	for i := range n {
		relief.set(i, plus(relief.at(i), 1, times(sum.at(i), share.at(i))))
	}
}

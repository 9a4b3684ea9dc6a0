package ui

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// widestWithRoads is the most metres across a map that has roads. A wider one would need too many districts.
const widestWithRoads = 10_000

var roadInk = rgb(0x6E4424)

// traceRoads marks how far inside a road, a footpath's dashes or a bridge each pixel lies.
func (s *sheet) traceRoads() {
	area := s.of.area.rect()
	for z := district.Number(area.North); z <= district.Number(area.South); z++ {
		for x := district.Number(area.West); x <= district.Number(area.East) && s.isWanted(); x++ {
			d := s.of.world.District(x, z, s.pause)
			for i := range d.Roads {
				s.traceRoad(&d.Roads[i])
				s.pause()
			}
			for i := range d.Crossings {
				s.traceBridge(&d.Crossings[i])
			}
		}
	}
}

// roadRadius is half the width of a road's line, in pixels.
func (s *sheet) roadRadius() float64 { return exact.Lerp(1.3, 0.6, exact.Ramp(s.step(), 2, 14)) }

func (s *sheet) traceRoad(r *district.Road) {
	const dash, gap, pathWeight = 3.0, 3.5, 0.6 // pixels; of a road's
	step, radius, travelled := s.step(), s.roadRadius(), 0.0
	for i := 1; i < len(r.Points); i++ {
		from, to := flat(r.Points[i-1].Point), flat(r.Points[i].Point)
		if !r.IsPath {
			s.stroke(from, to, radius, roadLine)
			continue
		}
		length := from.Dist(to) / step
		for start := -math.Mod(travelled, dash+gap); start < length; start += dash + gap {
			if start+dash > 0 {
				s.stroke(from.Lerp(to, max(start/length, 0)), from.Lerp(to, min((start+dash)/length, 1)), radius*pathWeight, roadLine)
			}
		}
		travelled += length
	}
}

// traceBridge draws a parapet on each side of the road. A ford has none.
func (s *sheet) traceBridge(c *district.Crossing) {
	if c.Type == district.Ford {
		return
	}
	const leastHalfLength, apart, radius = 2.5, 1.0, 0.6 // pixels
	ahead := exact.Forward(c.Heading)
	half := ahead.Scale(max(c.Length/2, leastHalfLength*s.step()))
	for _, side := range [...]float64{-1, 1} {
		middle := flat(c.Point).Add(ahead.Right().Scale(side * (s.roadRadius() + apart) * s.step()))
		s.stroke(middle.Sub(half), middle.Add(half), radius, parapetLine)
	}
}

func flat(p district.Point) exact.Vec2 { return exact.Vec2{X: p.X, Z: p.Z} }

// inkRoads lays them on a row before its water, each with a pale edge that lifts it off shaded slopes.
func (s *sheet) inkRoads(row int) {
	for i := row * s.of.size; i < (row+1)*s.of.size; i++ {
		if inside := float64(s.spots[i].inside[roadLine]); inside > -farOff {
			tint := s.get(i).toward(chartHigh, 0.6*exact.Ramp(inside, -1.5, -0.5))
			s.set(i, tint.toward(roadInk, 0.9*exact.Ramp(inside, -0.5, 0.5)))
		}
	}
}

// inkBridges lays them on a row after its water.
func (s *sheet) inkBridges(row int) {
	for i := row * s.of.size; i < (row+1)*s.of.size; i++ {
		if inside := float64(s.spots[i].inside[parapetLine]); inside > -farOff {
			s.set(i, s.get(i).toward(ink, exact.Ramp(inside, -0.5, 0.5)))
		}
	}
}

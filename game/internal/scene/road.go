package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// waymarkReach is how far hurdles and waymarks are drawn, in metres.
const waymarkReach = 260

// showRoad shows a run's hurdles, waymarks and short cuts.
func (s *Scene) showRoad() {
	for i := range s.state.Hurdles {
		if h := &s.state.Hurdles[i]; s.fromEye(vec(h.Pos)) < waymarkReach {
			s.show(model.Hurdle(), vec(h.Pos), facing(h.Heading).Mul3(mgl32.Rotate3DZ(float32(-h.Roll))))
		}
	}
	s.showWaymarks()
	s.showCuts()
}

// showWaymarks sets flags beside the road ahead, and a few behind. On the world's own roads they stand only at forks.
func (s *Scene) showWaymarks() {
	run := &s.state.Run
	behind, ahead, aside := 4, 16, 4.5 // points of the road; metres
	if run.IsOnRoads() {
		behind, ahead, aside = 8, 36, district.RoadWidth/2+0.4
	}
	s.flutter = model.Flutter(float32(math.Mod(8*s.frame.Time, 2*math.Pi)))
	road, along := run.Road, run.Along
	for i := max(along-behind, 1); i < min(along+ahead, len(road)); i++ {
		if i%2 == 1 && (!run.IsOnRoads() || run.AtFork[i]) {
			s.showFlags(model.Waymark(), road[i-1], road[i], aside)
		}
	}
}

// showCuts sets flags along the short cuts of this leg, and a gate of two where each leaves the road.
func (s *Scene) showCuts() {
	const aside = 3 // metres
	run := &s.state.Run
	for _, cut := range run.Cuts {
		if cut.To < run.Along || cut.Way[0].Dist(s.state.Horse.Pos.Flat()) > 3*waymarkReach {
			continue
		}
		s.showFlags(model.CutMark(), cut.Way[1], cut.Way[2], -aside)
		for i := 2; i < len(cut.Way)-1; i += 2 {
			s.showFlags(model.CutMark(), cut.Way[i-1], cut.Way[i], aside)
		}
	}
}

// showFlags stands a pole some metres to the right of the end of a stretch of the way.
func (s *Scene) showFlags(pole *model.Mesh, from, to exact.Vec2, aside float64) {
	way := to.Sub(from).Unit()
	at := to.Add(way.Right().Scale(aside))
	if from == to || at.Dist(toExact(s.frame.Camera.Pos).Flat()) > waymarkReach {
		return
	}
	pos := vec(at.At(s.world.Height(at.X, at.Z)))
	if distance := s.fromEye(pos); distance < waymarkReach && pos[1] > s.waterLevel(pos) && (pole != model.CutMark() || s.world.RoadAt(at.X, at.Z) < 0.3) {
		f := s.show(pole, pos, facing(way.Heading()))
		if pole == model.CutMark() {
			f.Turn = f.Turn.Mul(1.3)
		}
		if distance > waymarkReach/5 {
			f.Shadow = nil
		}
		f.Bones, f.Tint[3] = s.flutter[:], ease(waymarkReach, waymarkReach*0.7, distance)*s.clearOfLens(distance)
	}
}

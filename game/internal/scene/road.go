package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// waymarkReach is how far hurdles and waymarks are drawn, in metres.
const waymarkReach = 260

// showRoad shows a run's hurdles and waymarks.
func (s *Scene) showRoad() {
	for i := range s.state.Hurdles {
		if h := &s.state.Hurdles[i]; s.fromEye(vec(h.Pos)) < waymarkReach {
			s.show(model.Hurdle(), vec(h.Pos), facing(h.Heading).Mul3(mgl32.Rotate3DZ(float32(-h.Roll))))
		}
	}
	s.showWaymarks()
}

// showWaymarks sets flags beside the road ahead, and a few behind. On the world's own roads they stand only at forks.
func (s *Scene) showWaymarks() {
	run := &s.state.Run
	behind, ahead, aside := 4, 16, 4.5 // points of the road; metres
	if run.IsOnRoads() {
		behind, ahead, aside = 8, 36, district.RoadWidth/2+0.4
	}
	s.flutter = [2]mgl32.Mat4{mgl32.Ident4(), mgl32.Translate3D(0, -0.1, float32(0.4*math.Sin(s.frame.Time*7)))}
	road, along := run.Road, run.Along
	for i := max(along-behind, 1); i < min(along+ahead, len(road)); i++ {
		way := mgl64.Vec2{road[i].X - road[i-1].X, road[i].Z - road[i-1].Z}
		if i%2 == 0 || way.Len() == 0 || run.IsOnRoads() && !run.AtFork[i] {
			continue
		}
		way = way.Normalize().Mul(aside)
		pos := mgl64.Vec3{road[i].X - way[1], 0, road[i].Z + way[0]}
		pos[1] = s.world.Height(pos[0], pos[2])
		if distance := s.fromEye(pos); distance < waymarkReach && pos[1] > s.waterLevel(pos) {
			f := s.show(model.Waymark(), pos, facing(math.Atan2(way[0], -way[1])))
			if distance > waymarkReach/5 {
				f.Shadow = nil
			}
			f.Bones, f.Tint[3] = s.flutter[:], ease(waymarkReach, waymarkReach*0.7, distance)
			if s.frame.Camera.Aside != 0 { // It makes way for the camera that follows the rider.
				f.Tint[3] *= ease(5, 8, distance)
			}
		}
	}
}

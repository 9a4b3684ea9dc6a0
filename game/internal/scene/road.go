package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// How far these are drawn, in metres.
const (
	teahouseReach = 900
	waymarkReach  = 260
)

// teahouseYard is how far round a teahouse's middle no grass grows, in metres.
const teahouseYard = 5.3

// showRoad shows the teahouses with their smoke, the hurdles and the waymarks.
func (s *Scene) showRoad() {
	for i := range s.state.Teahouses {
		house := &s.state.Teahouses[i]
		pos := vec(house.Pos)
		if distance := s.fromEye(pos); distance < teahouseReach {
			s.frame.Clearings = append(s.frame.Clearings, render.Clearing{Pos: pos, Radius: teahouseYard})
			f := s.show(model.Teahouse(detailAt(distance/8, s.frame.Quality)), pos, facing(house.Heading))
			f.Structure, f.Tint[3] = true, ease(teahouseReach, teahouseReach*0.8, distance)
			f.Shadow = model.Teahouse(model.Plain)
			if distance > waymarkReach/2 {
				f.Shadow = nil
			}
		}
		// In a run the next one's smoke is the beacon. Elsewhere a wisp is enough.
		if house == s.state.Goal() {
			s.showSmoke(pos.Add(toFloat64(model.Chimney)), 190, 0.75)
		} else if opacity := 0.5 * ease(1100, 800, s.fromEye(pos)); opacity > 0 && s.state.Mode.Traits().Roaming {
			s.showSmoke(pos.Add(toFloat64(model.Chimney)), 80, opacity)
		}
	}
	for i := range s.state.Hurdles {
		if h := &s.state.Hurdles[i]; s.fromEye(vec(h.Pos)) < waymarkReach {
			s.show(model.Hurdle(), vec(h.Pos), facing(h.Heading).Mul3(mgl32.Rotate3DZ(float32(-h.Roll))))
		}
	}
	s.showWaymarks()
}

// showSmoke shows a plume some metres tall, to be seen over the hills. It follows
// from the time alone, so it is already there when it comes in sight.
func (s *Scene) showSmoke(chimney mgl64.Vec3, height float64, opacity float32) {
	const puffs, lifetime = 30, 50.0 // seconds
	for i := range puffs {
		_, age := math.Modf(s.frame.Time/lifetime + float64(i)/puffs)
		risen := age * (0.12 + 0.88*age)
		drift := mgl64.Vec3{0.45*risen*risen + 0.07*risen*math.Sin(float64(i)*2.4), risen, 0.2*risen*risen + 0.05*risen*math.Sin(float64(i)*1.3)}.Mul(height)
		s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
			Tile: model.PuffTile, Pos: chimney.Add(drift), Radius: float32(0.6 + height*(0.035*age+0.11*risen)), Spin: float32(i) * 0.1,
			Tint: mgl32.Vec4{1.2, 1.25, 1.35, opacity * ease(0, 0.02, age) * ease(1, 0.3, age)},
		})
	}
}

// showWaymarks sets flags beside the road ahead, and a few behind.
func (s *Scene) showWaymarks() {
	const behind, ahead, aside = 4, 16, 4.5 // points of the road; metres
	s.flutter = [2]mgl32.Mat4{mgl32.Ident4(), mgl32.Translate3D(0, -0.1, float32(0.4*math.Sin(s.frame.Time*7)))}
	road, along := s.state.Run.Road, s.state.Run.Along
	for i := max(along-behind, 1); i < min(along+ahead, len(road)); i++ {
		way := mgl64.Vec2{road[i].X - road[i-1].X, road[i].Z - road[i-1].Z}
		if i%2 == 0 || way.Len() == 0 {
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

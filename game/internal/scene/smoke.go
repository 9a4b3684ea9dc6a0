package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// plume is a column of smoke or steam.
type plume struct {
	height, reach float64 // metres; it is seen from as far as its reach
	puffs         int
	tint          mgl32.Vec4
}

var (
	beaconSmoke   = plume{190, math.MaxFloat32, 30, mgl32.Vec4{1.2, 1.25, 1.35, 0.75}}
	teahouseSmoke = plume{125, placeReach, 26, mgl32.Vec4{1.4, 1.42, 1.5, 0.55}}
	springSteam   = plume{26, 500, 14, mgl32.Vec4{1.5, 1.5, 1.5, 0.8}}
	hearthSmoke   = plume{22, 380, 18, mgl32.Vec4{1.1, 1.15, 1.3, 0.3}}

	// plumes rise from the first piece of each type of place that has one.
	plumes = [district.PlaceTypeCount]plume{
		district.Teahouse:  teahouseSmoke,
		district.Village:   teahouseSmoke,
		district.Monastery: {125, placeReach, 26, mgl32.Vec4{1.1, 1.1, 1.45, 0.55}},
		district.Spring:    {90, placeReach, 26, mgl32.Vec4{1.5, 1.5, 1.5, 0.55}},
		district.Kiln:      {130, placeReach, 30, mgl32.Vec4{0.2, 0.16, 0.16, 0.58}},
	}
)

// showPlume shows one, to be seen over the hills. It follows from the time alone, so it is already there when it comes in sight.
func (s *Scene) showPlume(p *plume, chimney mgl64.Vec3) {
	const lifetime = 50.0 // seconds
	distance := s.fromEye(chimney)
	if distance >= p.reach {
		return
	}
	opacity, phase := p.tint[3]*ease(p.reach, 0.88*p.reach, distance), float64(variantAt(chimney)%64)
	// From afar it is thicker, or it would be lost against the clouds.
	far := ease(150, 900, distance)
	if p != &beaconSmoke && s.state.Goal() != nil { // It must not be taken for a run's beacon.
		far, opacity = 0, 0.6*opacity
	}
	opacity, width := min(opacity*(1+0.7*far), 0.95), p.height*float64(0.4+0.6*ease(60, 400, distance)+0.7*far)
	// It winds as it climbs, in loops that widen and drift upward.
	path := func(age float64) mgl64.Vec3 {
		risen := age * (0.2 + 0.8*age)
		sin, cos := math.Sincos(13*age + (chimney[0]+chimney[2])/300 - s.frame.Time/6)
		return mgl64.Vec3{0.7*risen*risen + 0.07*age*sin, risen, 0.35*risen*risen + 0.07*age*cos}.Mul(p.height)
	}
	for i := range p.puffs {
		_, age := math.Modf(s.frame.Time/lifetime + (float64(i)+phase/64)/float64(p.puffs))
		at, swell := path(age), 1+0.25*math.Sin(4.1*(float64(i)+phase))
		radius := float32(0.6 + 0.02*p.height*float64(far) + width*swell*age*(0.06+0.2*age))
		// Each puff is drawn out along the column, so that they join.
		s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
			Tile: model.PuffTile, Pos: chimney.Add(at), Radius: radius, Streak: toFloat32(path(age + 1.3/float64(p.puffs)).Sub(at)),
			Tint: p.tint.Vec3().Vec4(0.75 * opacity * ease(0, 0.02, age) * ease(1, 0.2, age)),
		})
	}
}

// showSteam shows the wisps that lie over a hot pool.
func (s *Scene) showSteam(pool *district.Piece) {
	const wisps, lifetime, reach = 12, 6.0, 200 // seconds; metres
	pos := position(pool.Point)
	opacity := 0.34 * ease(reach, 0.7*reach, s.fromEye(pos))
	for i := 0; i < wisps && opacity > 0; i++ {
		_, age := math.Modf(s.frame.Time/lifetime + float64(i)/wisps)
		sin, cos := math.Sincos(float64(i) * 2.4)
		out := pool.Width * (0.12 + 0.08*float64(i%3))
		s.frame.Sprites = append(s.frame.Sprites, render.Sprite{
			Tile: model.PuffTile, Pos: pos.Add(mgl64.Vec3{out*sin + age*age, 0.6 + 2.6*age, out * cos}), Radius: float32(0.5 + 1.1*age), Spin: float32(i) * 0.1,
			Tint: mgl32.Vec4{1.5, 1.5, 1.5, opacity * ease(0, 0.25, age) * ease(1, 0.4, age)},
		})
	}
}

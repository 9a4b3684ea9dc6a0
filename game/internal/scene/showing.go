package scene

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model/kit"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// showing is how a kind of model is shown. Its distances are metres from the eye, at medium quality.
type showing struct {
	fine, plain, reach float64 // how far each detail is drawn; the roughest to its reach, which is the same at every quality
	shadow             float64
	isStructure        bool // as in render.Figure
	isCleared          bool // of grass
	hasLights          bool
	makesWay           bool // it fades before the camera that follows the rider
	// growth is how much larger than life it is drawn at its reach, so that it still draws the eye.
	growth float32
	// isOnSkyline says that it is mostly seen against the sky. From afar it darkens, where others brighten against the hills.
	isOnSkyline bool
}

var (
	building  = showing{fine: 42, plain: 170, reach: placeReach, shadow: 260, isStructure: true, isCleared: true, hasLights: true, growth: 0.9}
	landmark  = showing{fine: 60, plain: 280, reach: placeReach, shadow: 260, isStructure: true, isCleared: true, hasLights: true, growth: 1.4}
	furniture = showing{fine: 22, plain: 60, reach: 150, shadow: 60}
	bystander = showing{fine: 22, plain: 60, reach: 190, shadow: 60, makesWay: true}
)

// showings has a row for each kind of model. One with no reach is not shown.
var showings = [kit.KindCount]showing{
	district.TeahousePiece: building,
	district.HousePiece:    building,
	district.HallPiece:     landmark,
	district.PagodaPiece:   {fine: 60, plain: 280, reach: placeReach, shadow: 260, isStructure: true, isCleared: true, hasLights: true, growth: 2.5, isOnSkyline: true},
	district.CairnPiece:    {fine: 40, plain: 170, reach: 900, shadow: 90, isStructure: true, isCleared: true},
	district.MillPiece:     building,
	district.PoolPiece:     {fine: 42, plain: 170, reach: placeReach, isStructure: true, isCleared: true},
	district.KilnPiece:     landmark,
	district.WallPiece:     {fine: 30, plain: 30, reach: 420, shadow: 90, isStructure: true},
	district.TablePiece:    {fine: 22, plain: 60, reach: 220, shadow: 60, isCleared: true, makesWay: true},
	district.LanternPiece:  {fine: 22, plain: 220, reach: 300, shadow: 60, hasLights: true, makesWay: true},
	district.PotsPiece:     furniture,
	district.GardenPiece:   {fine: 40, plain: 40, reach: 220, isStructure: true, isCleared: true},
	district.HaystackPiece: {fine: 30, plain: 110, reach: 520, shadow: 130},
	district.KeeperPiece:   bystander,
	district.WorkerPiece:   bystander,
	kit.MillWheel:          {fine: 170, plain: 170, reach: 600, isStructure: true},
	kit.ArchBridge:         {fine: 70, plain: 220, reach: 1100, shadow: 200, isStructure: true, hasLights: true},
	kit.PlankBridge:        {fine: 70, plain: 220, reach: 1100, isStructure: true, hasLights: true}, // A gorge has no plane to take its shadow.
	kit.Jetty:              {fine: 70, plain: 220, reach: 1100, isStructure: true, hasLights: true},
	kit.Junk:               {fine: 170, plain: 170, reach: 1100, isStructure: true},
	kit.Stele:              {fine: 170, plain: 170, reach: 600, shadow: 120, isStructure: true, isCleared: true},
	kit.StoneHeap:          {fine: 70, plain: 170, reach: 400, shadow: 90, isStructure: true, isCleared: true},
	kit.FordStone:          furniture,
	kit.Signpost:           {fine: 30, plain: 70, reach: 260, shadow: 70, makesWay: true},
	kit.SignArm:            {fine: 50, plain: 50, reach: 260, shadow: 70, makesWay: true},
}

// detailAt chooses a model's detail at a distance, and reports whether it casts a shadow there.
func (how *showing) detailAt(distance float64, q render.Quality) (detail model.Detail, hasShadow bool) {
	switch distance /= [...]float64{0.65, 1, 1.7}[q]; {
	case distance < how.fine:
		detail = model.Fine
	case distance < how.plain:
		detail = model.Plain
	default:
		detail = model.Rough
	}
	return detail, distance < how.shadow
}

// showModel shows one at the detail that its distance asks for, with its shadow and its lights.
// It returns nil if it is out of reach or not built yet. The figure is valid until another is shown.
func (s *Scene) showModel(spec *kit.Spec, pos mgl64.Vec3, turn mgl32.Mat3) (*kit.Model, *render.Figure) {
	how, distance := &showings[spec.Kind], s.fromEye(pos)
	if distance >= how.reach {
		return nil, nil
	}
	detail, hasShadow := how.detailAt(distance, s.frame.Quality)
	spec.Detail, spec.IsLit = detail, how.hasLights && isLitAt(s.frame.Hour, spec.Variant)
	m := s.nearestModel(*spec)
	if m == nil {
		return nil, nil
	}
	f := s.show(&m.Mesh, pos, turn)
	f.Shadow, f.Structure, f.Tint[3] = nil, how.isStructure, ease(how.reach, 0.88*how.reach, distance)
	f.IsBedded = spec.Kind < district.PieceKindCount || spec.Kind == kit.Signpost || spec.Kind == kit.Stele || spec.Kind == kit.StoneHeap
	if how.makesWay {
		f.Tint[3] *= s.clearOfLens(distance)
	}
	if how.growth > 0 && distance > growsFrom {
		f.Turn = turn.Mul(1 + how.growth*float32((distance-growsFrom)/(how.reach-growsFrom)))
		change := mgl32.Vec3{1, 1, 1}
		if how.isOnSkyline {
			change = mgl32.Vec3{-0.15, -0.62, -0.72}
		}
		f.Tint = f.Tint.Add(change.Mul(ease(growsFrom, 2*growsFrom, distance)).Vec4(0))
	}
	if how.isStructure {
		f.Bones = s.built.breeze[:]
	}
	if hasShadow {
		f.Shadow = s.shadowOf(*spec)
	}
	if spec.IsLit {
		s.showLamps(m, pos, f.Turn, f.Tint[3])
	}
	if how.isCleared && distance < farthestGrass {
		s.frame.Clearings = append(s.frame.Clearings, render.Clearing{Pos: pos, Radius: 0.36*(spec.Size[0]+spec.Size[2]) + 0.2})
	}
	return m, f
}

// clearOfLens is the opacity of a post at some metres from the eye. It makes way for the camera that follows the rider.
func (s *Scene) clearOfLens(distance float64) float32 {
	if s.frame.Camera.Aside == 0 {
		return 1
	}
	return ease(5.85, 6.15, distance)
}

// shadowOf returns a plainer mesh to cast a model's shadow, or nil if none is built yet.
func (s *Scene) shadowOf(spec kit.Spec) *model.Mesh {
	spec.Detail, spec.IsLit, spec.IsShadow = min(spec.Detail+1, model.Rough), false, true
	if m := s.nearestModel(spec); m != nil {
		return &m.Mesh
	}
	return nil
}

// growsFrom is the distance from which a building is drawn larger than life, in metres.
const growsFrom = 280

// farthestGrass is how far away a building keeps grass out of itself, in metres.
const farthestGrass = 70

// nearestModel returns a model, or while it waits its turn to be built, any other form of the same thing.
func (s *Scene) nearestModel(spec kit.Spec) *kit.Model {
	m := s.built.models.Model(&spec)
	for other := 0; m == nil && other < 2*model.Details; other++ {
		spec.Detail, spec.IsLit = model.Detail(other/2), !spec.IsLit
		m = s.built.models.Find(&spec)
	}
	return m
}

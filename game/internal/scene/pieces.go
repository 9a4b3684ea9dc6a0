package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model/kit"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// showing is how a kind of model is shown. Its distances are metres from the eye, at medium quality.
type showing struct {
	fine, plain, reach float64 // how far each detail is drawn; the roughest to its reach, which is the same at every quality
	shadow             float64
	isStructure        bool // as in render.Figure
	isCleared          bool // of grass
	hasLights          bool
	// growth is how much larger than life it is drawn at its reach, so that it still draws the eye.
	growth float32
}

var (
	building  = showing{fine: 42, plain: 170, reach: placeReach, shadow: 260, isStructure: true, isCleared: true, hasLights: true, growth: 0.9}
	landmark  = showing{fine: 60, plain: 280, reach: placeReach, shadow: 260, isStructure: true, isCleared: true, hasLights: true, growth: 1.4}
	bridge    = showing{fine: 70, plain: 220, reach: 1100, shadow: 200, isStructure: true, hasLights: true}
	furniture = showing{fine: 22, plain: 60, reach: 150, shadow: 60}
	bystander = showing{fine: 22, plain: 60, reach: 190, shadow: 60}
	signboard = showing{fine: 30, plain: 70, reach: 260, shadow: 70}
)

// showings has a row for each kind of model. One with no reach is not shown.
var showings = [kit.KindCount]showing{
	district.TeahousePiece: building,
	district.HousePiece:    building,
	district.HallPiece:     landmark,
	district.PagodaPiece:   landmark,
	district.CairnPiece:    {fine: 40, plain: 170, reach: 900, shadow: 90, isStructure: true, isCleared: true},
	district.MillPiece:     building,
	district.PoolPiece:     {fine: 42, plain: 170, reach: placeReach, isStructure: true, isCleared: true},
	district.KilnPiece:     landmark,
	district.WallPiece:     {fine: 30, plain: 30, reach: 420, shadow: 90, isStructure: true},
	district.TablePiece:    {fine: 22, plain: 60, reach: 220, shadow: 60, isCleared: true},
	district.LanternPiece:  {fine: 22, plain: 220, reach: 300, shadow: 60, hasLights: true},
	district.PotsPiece:     furniture,
	district.GardenPiece:   {fine: 32, plain: 32, reach: 220, isStructure: true, isCleared: true},
	district.HaystackPiece: {fine: 30, plain: 110, reach: 520, shadow: 130},
	district.KeeperPiece:   bystander,
	district.WorkerPiece:   bystander,
	kit.MillWheel:          {fine: 170, plain: 170, reach: 600, isStructure: true},
	kit.ArchBridge:         bridge,
	kit.PlankBridge:        bridge,
	kit.FordStone:          furniture,
	kit.Signpost:           signboard,
	kit.SignArm:            {fine: 50, plain: 50, reach: 260, shadow: 70},
}

// showPiece shows one, and returns its model, or nil if it is not shown.
func (s *Scene) showPiece(piece *district.Piece, manner district.Manner) *kit.Model {
	pos, turn := position(piece.Point), facing(piece.Heading)
	if s.fromEye(pos) >= showings[piece.Kind].reach {
		return nil
	}
	spec := specOf(piece, manner)
	switch piece.Kind {
	case district.PotsPiece:
		return s.showPots(piece)
	case district.KeeperPiece, district.WorkerPiece:
		return s.showPerson(piece, &spec)
	case district.MillPiece:
		const turnsASecond = 0.09
		spin := mgl32.Rotate3DZ(float32(2 * math.Pi * math.Mod(s.frame.Time*turnsASecond, 1)))
		s.showModel(&kit.Spec{Kind: kit.MillWheel}, pointOn(piece, kit.WheelAt(spec.Size[2])), turn.Mul3(spin))
	case district.PoolPiece:
		s.showSteam(piece)
	}
	m, f := s.showModel(&spec, pos, turn)
	if f != nil && piece.Kind.IsSolid() && piece.Height > 2.5 {
		f.Tint[3] *= s.clearOfCamera(piece)
	}
	return m
}

func specOf(piece *district.Piece, manner district.Manner) kit.Spec {
	return kit.Spec{Kind: piece.Kind, Manner: manner, Size: toFloat32(mgl64.Vec3{piece.Width, piece.Height, piece.Depth}), Variant: piece.Variant}
}

// showPots shows a stack of pots, which is the same in every manner. Its model's mesh is fit to be shattered.
func (s *Scene) showPots(piece *district.Piece) *kit.Model {
	if stack := s.state.StackAt(piece.Point); stack != nil && stack.Broken {
		return nil
	}
	spec := specOf(piece, district.Timber)
	m, _ := s.showModel(&spec, position(piece.Point), facing(piece.Heading))
	return m
}

// shatterPots bursts a stack's model, at whichever detail has been built.
func (s *Scene) shatterPots(e *sim.Event) {
	spec := specOf(&s.state.StackAt(district.Point(e.Pos)).Piece, district.Timber)
	for _, spec.Detail = range [...]model.Detail{model.Fine, model.Plain, model.Rough} {
		if m := s.built.models.Find(&spec); m != nil {
			s.bursts.shatter(s, &m.Mesh, nil, vec(e.Pos), facing(e.Heading), toFloat32(vec(e.Vel).Mul(0.3)).Add(up(3)), 4, 0)
			return
		}
	}
}

// pointOn returns where a point of a piece's model is in the world.
func pointOn(piece *district.Piece, p mgl32.Vec3) mgl64.Vec3 {
	return position(piece.Point).Add(toFloat64(facing(piece.Heading).Mul3x1(p)))
}

// showModel shows one at the detail that its distance asks for, with its shadow and its lights.
// It returns nil if it is out of reach or not built yet. The figure is valid until another is shown.
func (s *Scene) showModel(spec *kit.Spec, pos mgl64.Vec3, turn mgl32.Mat3) (*kit.Model, *render.Figure) {
	how, distance := &showings[spec.Kind], s.fromEye(pos)
	if distance >= how.reach {
		return nil, nil
	}
	scaled := distance / [...]float64{0.65, 1, 1.7}[s.frame.Quality]
	switch {
	case scaled < how.fine:
		spec.Detail = model.Fine
	case scaled < how.plain:
		spec.Detail = model.Plain
	default:
		spec.Detail = model.Rough
	}
	spec.IsLit = how.hasLights && isLitAt(s.frame.Hour, spec.Variant)
	m := s.nearestModel(*spec)
	if m == nil {
		return nil, nil
	}
	if how.growth > 0 && distance > growsFrom {
		turn = turn.Mul(1 + how.growth*float32((distance-growsFrom)/(how.reach-growsFrom)))
	}
	presence := ease(how.reach, 0.88*how.reach, distance)
	if spec.IsLit {
		s.showLamps(m, pos, turn, presence)
	}
	if how.isCleared && distance < farthestGrass {
		radius := 0.36*(spec.Size[0]+spec.Size[2]) + 0.2
		s.frame.Clearings = append(s.frame.Clearings, render.Clearing{Pos: pos, Radius: radius})
	}
	f := s.show(&m.Mesh, pos, turn)
	f.Shadow, f.Structure, f.Tint[3] = nil, how.isStructure, presence
	f.IsBedded = spec.Kind < district.PieceKindCount || spec.Kind == kit.Signpost
	if how.isStructure {
		f.Bones = s.built.breeze[:]
	}
	if scaled < how.shadow {
		caster := *spec
		caster.Detail, caster.IsLit, caster.IsShadow = min(spec.Detail+1, model.Rough), false, true
		if shadow := s.nearestModel(caster); shadow != nil {
			f.Shadow = &shadow.Mesh
		}
	}
	return m, f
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

// clearOfCamera is the opacity of a building, which makes way when the camera that follows the rider swings into it or behind it.
func (s *Scene) clearOfCamera(piece *district.Piece) float32 {
	camera, pos := &s.frame.Camera, position(piece.Point)
	if camera.Aside == 0 || s.fromEye(pos) > piece.Width+piece.Depth+boomLength {
		return 1
	}
	gap, into := math.Inf(1), facing(piece.Heading).Transpose()
	for _, share := range [...]float64{0, 0.2, 0.4, 0.6} {
		p := toFloat64(into.Mul3x1(toFloat32(lerp(camera.Pos, s.camera.now.pivot, share).Sub(pos))))
		gap = min(gap, max(math.Abs(p[0])-piece.Width/2, math.Abs(p[2])-piece.Depth/2, p[1]-piece.Height)+share)
	}
	return 0.15 + 0.85*ease(0, 0.7, gap)
}

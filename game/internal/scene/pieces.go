package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model/kit"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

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
	case district.GardenPiece:
		if s.world.Biome(piece.X, piece.Z) == world.Snow { // It lies buried.
			return nil
		}
	}
	m, f := s.showModel(&spec, pos, turn)
	if f != nil && piece.Kind.IsSolid() && piece.Height > 2.5 {
		f.Tint[3] *= s.clearOfCamera(piece)
	}
	if f != nil && (piece.Kind == district.HousePiece || piece.Kind == district.TeahousePiece) {
		s.showDooryard(piece, manner)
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
			s.bursts.shatter(s, &brokenPots, &m.Mesh, nil, vec(e.Pos), facing(e.Heading), toFloat32(vec(e.Vel).Mul(0.3)).Add(up(3)))
			return
		}
	}
}

// pointOn returns where a point of a piece's model is in the world.
func pointOn(piece *district.Piece, p mgl32.Vec3) mgl64.Vec3 {
	return position(piece.Point).Add(toFloat64(facing(piece.Heading).Mul3x1(p)))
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
	return ease(0.5, 0.75, gap)
}

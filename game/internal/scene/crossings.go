package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model/kit"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// showCrossing shows a bridge, or the stones that mark a ford.
func (s *Scene) showCrossing(c *district.Crossing) {
	pos, turn := position(c.Point), facing(c.Heading)
	if c.Type == district.Ford {
		s.showFord(c)
		return
	}
	spec := kit.Spec{Kind: kit.ArchBridge, Size: toFloat32(mgl64.Vec3{c.Width, c.Y - c.Water, c.Length}), Variant: variantAt(pos), Spans: uint8(c.Spans())}
	if c.Type == district.Planks {
		spec.Kind = kit.PlankBridge
	}
	// It is sheared to its grade, so that its piers and posts stay upright.
	turn[7] = float32(-c.Grade)
	if _, f := s.showModel(&spec, pos, turn); f != nil {
		f.HasDeck = true
	}
	s.clearBridgeEnds(c)
}

// clearBridgeEnds treads the grass down there, or it would grow through the deck.
func (s *Scene) clearBridgeEnds(c *district.Crossing) {
	const reach = 40 // metres
	for _, along := range [...]float64{-c.Length / 2, 2.5 - c.Length/2, c.Length/2 - 2.5, c.Length / 2} {
		pos := position(c.Point).Add(toFloat64(facing(c.Heading).Mul3x1(mgl32.Vec3{0, 0, float32(along)})))
		if strength := ease(reach, 0.7*reach, s.fromEye(pos)); strength > 0 {
			s.frame.Partings = append(s.frame.Partings, render.Parting{Pos: pos, Radius: float32(c.Width), Strength: 1.4 * strength})
		}
	}
}

// showFord sets a row of stones on each side of the way.
func (s *Scene) showFord(c *district.Crossing) {
	const apart, aside, overWater = 6, 0.6, 0.9 // metres
	middle, turn := position(c.Point), facing(c.Heading)
	if s.fromEye(middle) > showings[kit.FordStone].reach+c.Length/2 {
		return
	}
	gaps := max(int(c.Length/apart), 1)
	for i := range 2 * (gaps + 1) {
		offset := mgl64.Vec3{float64(i%2*2-1) * (c.Width/2 + aside), 0, (float64(i/2)/float64(gaps) - 0.5) * c.Length}
		pos := middle.Add(toFloat64(turn.Mul3x1(toFloat32(offset))))
		pos[1] = s.world.Height(pos[0], pos[2])
		height := math.Round(4*(max(c.Water-pos[1], 0)+overWater)) / 4 // so that they share a few models
		s.showModel(&kit.Spec{Kind: kit.FordStone, Size: mgl32.Vec3{0.55, float32(height), 0.55}}, pos, facing(float64(i)))
	}
}

// showSignpost shows a post with its arms one over another, the lowest at the height of a rider's chest.
func (s *Scene) showSignpost(post *district.Signpost) {
	const lowest, apart = 2.0, kit.ArmHeight + 0.06 // metres
	foot := position(post.Point)
	s.showModel(&kit.Spec{Kind: kit.Signpost, Size: mgl32.Vec3{0.2, lowest + apart*float32(len(post.Arms)), 0.2}}, foot, facing(0))
	for i, arm := range post.Arms {
		turn := facing(arm.Heading)
		middle := turn.Mul3x1(mgl32.Vec3{0, lowest + apart*float32(i), -kit.ArmLength/2 - 0.1})
		s.showModel(&kit.Spec{Kind: kit.SignArm, Text: arm.Name}, foot.Add(toFloat64(middle)), turn)
	}
}

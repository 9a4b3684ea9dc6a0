package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// host returns the teahouse of a run that the rider is visiting or has won at, or else the next. It may be nil.
func (s *Scene) host() *sim.Teahouse {
	if run := &s.state.Run; run.Visit.IsUnderWay() && run.Visit.Kind != sim.Setback || s.state.Result.Outcome == sim.Won {
		return &s.state.Teahouses[run.Next-1]
	}
	return s.state.Goal()
}

// hostBearing returns the radians by which the host lies to the right of the horse's heading.
func (s *Scene) hostBearing() float64 {
	house, h := s.host(), &s.state.Horse
	if house == nil {
		return 0
	}
	return exact.Wrap(house.Pos.Sub(h.Pos).Flat().Heading() - h.Heading)
}

// keeperSide is 1 if the keeper comes to the horse's right, and -1 if to its left.
func (s *Scene) keeperSide() float64 { return math.Copysign(1, s.hostBearing()) }

// meetingPoint returns where the keeper who lives at a point wants to be: there, or on the way to the rider's stirrup.
func (s *Scene) meetingPoint(home mgl64.Vec3) mgl64.Vec3 {
	const expects, yard, stirrup = 70, 13, 1.5 // metres
	house, h := s.host(), &s.state.Horse
	if house == nil || !s.state.Run.HasPot || house.Pos.Dist(toExact(home)) > yard || house.Pos.Dist(h.Pos) > expects {
		return home
	}
	ahead := exact.Forward(h.Heading)
	out := h.Pos.Flat().Add(ahead.Scale(0.35)).Add(ahead.Right().Scale(stirrup * s.keeperSide())).Sub(toExact(home).Flat())
	farthest := yard / 2.0
	if house.Reached {
		farthest = 2 * yard
	}
	return home.Add(vec(out.Unit().Scale(min(out.Len(), farthest)).At(0)))
}

// walkOut moves a keeper toward the meeting point, and returns the step that was taken.
func (s *Scene) walkOut(one *person) (step mgl64.Vec3) {
	const hurry = 4.5 // m/s
	home := position(one.home)
	if gap := s.meetingPoint(home).Sub(home.Add(one.out)); gap.Len() > 0.05 && s.built.people.elapsed > 0 {
		// However far the way or slow the frames, they are there when the tea runs.
		late := float64(ease(0.5, 1, float64(pouring(&s.state.Run.Visit))))
		step = gap.Normalize().Mul(min(gap.Len(), hurry*s.built.people.elapsed+late*gap.Len()))
	}
	one.out = one.out.Add(step)
	return step
}

package scene

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model/kit"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// People begin to look up when the rider is this near, and have stopped work by this, in metres.
const noticeFrom, noticeBy = 30, 20

// people are those in sight. Any more than there is room for are not shown.
type people struct {
	all           [48]person
	frame         int
	time, elapsed float64 // seconds: of this frame, and since the last
}

type person struct {
	home     district.Point
	out      mgl64.Vec3 // how far a keeper has come from there
	worked   float64    // seconds, which stand still while they watch
	lastSeen int
	pose     kit.Pose
}

func (p *people) beginFrame(time float64) {
	p.frame, p.time, p.elapsed = p.frame+1, time, mgl64.Clamp(time-p.time, 0, 0.25)
}

// find returns the person who lives at a piece, or nil if there is no room for another.
func (p *people) find(piece *district.Piece) *person {
	oldest := &p.all[0]
	for i := range p.all {
		if one := &p.all[i]; one.home == piece.Point && one.lastSeen > 0 {
			one.lastSeen = p.frame
			return one
		} else if one.lastSeen < oldest.lastSeen {
			oldest = one
		}
	}
	if oldest.lastSeen == p.frame {
		return nil
	}
	*oldest = person{home: piece.Point, worked: float64(piece.Variant % 97), lastSeen: p.frame}
	return oldest
}

// showPerson shows a keeper or a worker, who stops and turns to the rider who comes near.
func (s *Scene) showPerson(piece *district.Piece, spec *kit.Spec) *kit.Model {
	const roundRadius, walkingSpeed = 1.4, 0.75 // of a carrier: metres, and metres a second
	one := s.built.people.find(piece)
	if one == nil {
		return nil
	}
	pos, heading, job := position(piece.Point), piece.Heading, kit.JobOf(piece.Kind, piece.Variant)
	rider := vec(s.state.Horse.Pos)
	attention := ease(noticeFrom, noticeBy, rider.Sub(pos).Len())
	one.worked += s.built.people.elapsed * float64(1-attention)
	if piece.Kind == district.KeeperPiece {
		if step := s.walkOut(one); step.Len() > 0 {
			job, attention, heading = kit.Serving, 0, math.Atan2(step[0], -step[2])
			one.worked += step.Len() / 2
		}
		if pos = pos.Add(one.out); one.out.Len() > 0.1 {
			pos[1] = s.world.Height(pos[0], pos[2])
		}
	} else if job == kit.Carrying {
		heading += one.worked * walkingSpeed / roundRadius
		sin, cos := math.Sincos(heading)
		pos = pos.Sub(mgl64.Vec3{cos, 0, sin}.Mul(roundRadius))
		pos[1] = s.world.Height(pos[0], pos[2])
	}
	// Someone who is passed behind the back looks ahead again, and does not spin round.
	turn := exact.Wrap(heading - math.Atan2(rider[0]-pos[0], pos[2]-rider[2]))
	seconds := one.worked
	if attention == 1 {
		seconds = s.frame.Time
	}
	one.pose.Take(job, float32(math.Mod(seconds, 200*math.Pi)), attention, float32(turn)*ease(math.Pi, 2.6, math.Abs(turn)))
	m, f := s.showModel(spec, pos, facing(heading))
	if f != nil {
		f.Bones, f.Outlined = one.pose[:], true
	}
	return m
}

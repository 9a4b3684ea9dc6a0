package main

import (
	"fmt"
	"image"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// film is a canter at a herd and one throw, at 20 frames a second.
func film() (frames []picture) {
	const count, ticksApart, throwAt = 84, 3, 22
	for frame := range count {
		frames = append(frames, picture{fmt.Sprintf("film-%02d", frame), func(s *studio) image.Image {
			if frame == 0 {
				s.begin("", "tea", sim.Options{Mode: sim.Free})
				s.hold(25, canter)
			}
			c := sim.Command{Urge: sim.Full, Buttons: sim.AimHelp}
			if frame < throwAt {
				c.Turn = s.turnToward(s.wildHorse().Pos) / 3
			}
			if frame > throwAt-7 && frame < throwAt {
				c.Buttons |= sim.Throw
			}
			s.hold(ticksApart, c)
			return s.snap()
		}})
	}
	return frames
}

func (s *studio) turnToward(target exact.Vec3) sim.Axis {
	way := target.Sub(s.horse().Pos)
	return sim.AxisOf(3 * exact.Wrap(math.Atan2(way.X, -way.Z)-s.horse().Heading))
}

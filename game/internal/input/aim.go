package input

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

const (
	mouseTurn = 0.004 // radians a layout unit
	dragTurn  = 0.008 // a thumb has less room than a mouse
	stickTurn = 2.8   // radians a second at full tilt

	lowestLook, highestLook = -0.7, 0.5 // radians; about the range in which the aim's pitch counts

	// A look is kept for lookHold seconds, then swings back behind a moving
	// horse, by half in each lookReturn.
	lookHold   = 1.5
	lookReturn = 0.35
)

// Aim is where the player looks and aims, relative to the horse.
type Aim struct {
	Yaw, Pitch float64 // radians; right and up are positive
	Turned     Point   // by this much in this frame: X is yaw, Y pitch

	hold float64 // seconds until it may swing back
}

func (l *Aim) byHand() bool { return l.hold > 0 }

func (c *Controls) readAim(seconds float64) {
	stick := pastDeadZone(c.now.RightStick)
	turn := stick.times(stick.length() * stickTurn * seconds).plus(c.Touch.drag.times(dragTurn))
	turn = turn.plus(c.now.Turned.times(mouseTurn))
	turn = turn.times(c.settings.Sensitivity)
	if !c.settings.InvertLook {
		turn.Y = -turn.Y
	}

	l := &c.Aim
	l.Turned = turn
	l.Yaw = exact.Wrap(l.Yaw + turn.X)
	l.Pitch = exact.Clamp(l.Pitch+turn.Y, lowestLook, highestLook)

	_, urge := c.Reins()
	switch {
	case turn != Point{}:
		l.hold = lookHold
	case c.down[Throw]: // the aim stays where it was put
	case l.hold > 0:
		l.hold -= seconds
	case urge > 0 || c.Galloping():
		left := math.Exp2(-seconds / lookReturn)
		l.Yaw, l.Pitch = l.Yaw*left, l.Pitch*left
	}
}

// Fly returns the controls of a free camera: how to move right and forward, and
// how far to turn in this frame. The arrows turn it, so that keys alone will do.
func (c *Controls) Fly(seconds float64) (right, forward float64, turn Point) {
	right, forward = c.Reins()
	turn = c.Aim.Turned
	if keys := &c.now.Keys; !c.settings.Keys.uses(arrows[Urge]) {
		by := Point{axis(keys[arrows[Left]], keys[arrows[Right]]), axis(keys[arrows[Rein]], keys[arrows[Urge]])}
		right, forward, turn = right-by.X, forward-by.Y, turn.plus(by.times(seconds))
	}
	return right, forward, turn
}

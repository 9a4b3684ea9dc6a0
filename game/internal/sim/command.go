package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Command is all of a player's intent for one tick. Keys, pad, touch, bot and
// replay all make one. Every value is valid, and the zero value does nothing.
type Command struct {
	Urge Axis // forward to canter; back to rein in, then to step backward
	Turn Axis // positive to the right

	// The aim, relative to the horse. Both zero is a good throw straight ahead.
	AimYaw   Angle // positive to the right
	AimPitch Angle // positive throws higher and farther; counts from about -45° to 30°

	Buttons Buttons
}

// Axis is the position of a stick, from -Full to Full.
type Axis int8

// Full is a stick pushed all the way, or a key held.
const Full Axis = 127

// AxisOf converts a share from -1 to 1. More is clamped, and NaN is 0.
func AxisOf(share float64) Axis {
	if math.IsNaN(share) {
		return 0
	}
	return Axis(math.Round(float64(exact.Clamp(share, -1, 1) * float64(Full))))
}

// Share returns the axis from -1 to 1.
func (a Axis) Share() float64 { return float64(max(a, -Full)) / float64(Full) }

// Angle is an angle in tenths of a degree: fine enough to aim with, and coarse
// enough to keep replays small.
type Angle int16

const angleUnit = exact.Degree / 10

// AngleOf converts any angle in radians. NaN and infinities are 0.
func AngleOf(radians float64) Angle {
	radians = exact.Wrap(radians)
	if !(math.Abs(radians) < 4) {
		return 0
	}
	return Angle(math.Round(radians / angleUnit))
}

// Radians returns the angle from -π to π.
func (a Angle) Radians() float64 { return exact.Wrap(float64(a) * angleUnit) }

// Buttons is the set of buttons that are down in a tick. Pass them as they are:
// the rules find the presses and releases. A tap needs one tick down.
type Buttons uint8

// The buttons.
const (
	Gallop  Buttons = 1 << iota // gallop while down, with or without Urge
	Jump                        // jump when pressed
	Throw                       // aim while down, throw when released
	AimHelp                     // bend the throw toward a target: for keys alone, pad and touch
)

// Has reports whether all of the given buttons are down.
func (b Buttons) Has(buttons Buttons) bool { return b&buttons == buttons }

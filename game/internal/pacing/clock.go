// Package pacing fits the game to a display: fixed ticks to frames of any length, and the quality to the frame rate.
package pacing

import (
	"math"
	"time"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// longestFrame is the most time that one frame may pass, in seconds. After a
// longer stall the game goes on from where it was, rather than race to catch up.
const longestFrame = 0.25

// Clock deals out fixed ticks to frames of any length.
type Clock struct {
	Lockstep bool    // one tick a frame, however long that takes
	frame    float64 // how long the last one really took, in seconds
	last     time.Time
	passed   float64 // seconds that the last frame counts for
	owed     float64 // the share of a tick that has passed since the last one
}

// Advance starts a frame, and returns how many seconds it counts for.
func (c *Clock) Advance(now time.Time) float64 {
	if !c.last.IsZero() {
		c.frame = now.Sub(c.last).Seconds()
	}
	c.last, c.passed = now, min(c.frame, longestFrame)
	if c.Lockstep {
		c.passed = sim.Seconds(1)
	}
	return c.passed
}

// Ticks returns how many are due in this frame. A paused game does not ask.
func (c *Clock) Ticks() int {
	if c.Lockstep {
		c.owed = 1
		return 1
	}
	whole, rest := math.Modf(c.owed + c.passed*sim.TickRate)
	c.owed = rest
	return int(whole)
}

// Between returns how far the picture is from the last tick but one to the last.
func (c *Clock) Between() float64 { return c.owed }

// LastFrame returns how long the last frame really took, in seconds.
func (c *Clock) LastFrame() float64 { return c.frame }

package sim

import (
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

// Horse is any horse: the player's, a raider's or a wild one.
type Horse struct {
	ID      ID
	Pos     exact.Vec3 // under its middle, at the level of its hooves
	Vel     exact.Vec3 // over the last tick
	Heading float64    // -π to π
	Pitch   float64    // nose up is positive: the ground's slope, or a jump's arc
	Roll    float64    // right side down is positive: the ground's whole slope across

	Speed     float64 // along Heading; negative when it steps backward
	TurnRate  float64 // radians a second; positive to the right
	Slip      float64 // m/s at which it slides
	Travelled float64 // metres so far, less those backward; it drives the gait

	Depth       float64 // of the water at Pos; 0 on dry land
	Water       float64 // the level of that water, or of the nearest
	Swimming    bool
	Airborne    bool
	OnStructure bool    // or over one, while Airborne
	Leap        float64 // while Airborne, 0 at take-off to 1 at a landing on level ground
	Grazing     bool

	Glaze glaze.Glaze // of a wild horse

	rules   *RideRules // how it rides
	footing footing
	herd    ID // of a wild horse
	pastime pastime
}

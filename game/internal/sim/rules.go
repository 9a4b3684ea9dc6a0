package sim

// Rules is the table of the game's numbers. A replay carries it, so retuning
// breaks no replay. Units are metres, seconds and, as in every file, degrees.
// The "limit" tags give the range that [Rules.Validate] allows.
type Rules struct {
	Version int
	// Ride is the standard horse. It sets the roads, the par and the tea's time, and raiders and herds ride it.
	Ride RideRules
	// Mount is the player's horse. Zero is the standard one.
	Mount   RideRules
	Throw   ThrowRules
	Run     RunRules
	Raiders [RaiderKindCount]RaiderRules // zero for a kind that these rules do not have
	Herd    HerdRules
	Score   ScoreRules
}

// RideRules are how one horse rides.
type RideRules struct {
	Canter float64 `json:"canter" limit:"1,40"` // m/s on level grass
	Gallop float64 `json:"gallop" limit:"1,40"`
	Back   float64 `json:"back" limit:"0,10"`
	Swim   float64 `json:"swim" limit:"1,40"`

	Accelerate float64 `json:"accelerate" limit:"1,100"` // m/s²
	Coast      float64 `json:"coast" limit:"1,100"`      // when the rider stops urging
	Brake      float64 `json:"brake" limit:"1,100"`

	TurnStanding  float64 `json:"turn_standing" limit:"10,720"` // degrees a second
	TurnGalloping float64 `json:"turn_galloping" limit:"10,720"`
	TurnDelay     float64 `json:"turn_delay" limit:"0.01,2"` // seconds to reach the full rate

	Climb    float64 `json:"climb" limit:"0.2,5"`  // the steepest ground a horse takes, as rise over run
	Uphill   float64 `json:"uphill" limit:"0,10"`  // speed is divided by 1 + this × the grade
	Downhill float64 `json:"downhill" limit:"0,1"` // share of speed gained going down, at most

	Sand    float64 `json:"sand" limit:"0.1,1"` // share of speed kept on each ground
	Forest  float64 `json:"forest" limit:"0.1,1"`
	Rock    float64 `json:"rock" limit:"0.1,1"`
	Snow    float64 `json:"snow" limit:"0.1,1"`
	Stumble float64 `json:"stumble" limit:"0,1"` // and after running into a log or a hurdle

	JumpHeight float64 `json:"jump_height" limit:"0.5,10"`
	JumpTime   float64 `json:"jump_time" limit:"0.2,5"` // in the air, over level ground

	GallopTime    float64 `json:"gallop_time" limit:"1,3600"` // from full stamina to none
	RestTime      float64 `json:"rest_time" limit:"1,3600"`   // and back
	SecondWind    float64 `json:"second_wind" limit:"0,1"`    // stamina at which a winded horse gallops again
	HurdleStamina float64 `json:"hurdle_stamina" limit:"0,1"` // won by clearing a hurdle
}

// ThrowRules are the teapots'.
type ThrowRules struct {
	Speed  float64 `json:"speed" limit:"1,200"` // out of the hand
	Loft   float64 `json:"loft" limit:"-45,45"` // of a throw with no AimPitch, above the ground's slope
	Reload float64 `json:"reload" limit:"0.05,10"`
	Blast  float64 `json:"blast" limit:"0,50"` // radius

	HelpAngle float64 `json:"help_angle" limit:"0,180"` // aim help takes a target this far off the aim
	HelpRange float64 `json:"help_range" limit:"0,200"` // and this far away
	HelpClose float64 `json:"help_close" limit:"0,200"` // or, with no aim at all, a raider this near on any side (1.5 × if it is attacking)
}

// RunRules are the route's, the tea's and the cups'.
type RunRules struct {
	Leg     float64 `json:"leg" limit:"100,1500"`   // metres of level meadow that take as long as a leg
	Reach   float64 `json:"reach" limit:"12,50"`    // of a teahouse, from its middle
	Teapots int     `json:"teapots" limit:"0,1000"` // at the start, and after each teahouse
	Cups    int     `json:"cups" limit:"1,100"`     // at the start, and the most there can be
	NewCups int     `json:"new_cups" limit:"0,100"` // replaced at each teahouse
	Grace   float64 `json:"grace" limit:"0,60"`     // seconds after a hit in which no cup breaks

	// Times are shares of the time that the road takes at a canter.
	Tea  float64 `json:"tea" limit:"0.1,10"` // until the tea is cold, for each leg
	Par  float64 `json:"par" limit:"0.1,10"` // for silver
	Gold float64 `json:"gold" limit:"0.1,10"`

	HeadStart  float64 `json:"head_start" limit:"0,600"`  // seconds more of tea on the first leg, to read the hints in
	WetCooling float64 `json:"wet_cooling" limit:"1,100"` // how many times as fast the tea cools while swimming
	Attackers  int     `json:"attackers" limit:"1,16"`    // rammers and slingers that may attack at once

	// Legs has an entry for each teahouse: the bands met on the way to it, evenly spaced.
	Legs [][]Band `json:"legs" limit:"1,10"`
}

// Band is how many of each [RaiderKind] appear together, and how many [Hurdles] stand before them.
type Band [RaiderKindCount + 1]int

// Hurdles is the place in a [Band] for the hurdles, which stand side by side across the way.
const Hurdles = RaiderKindCount

// bandLimit is the range of each count in a band.
const bandLimit = "0,8"

// HerdRules are the porcelain horses'.
type HerdRules struct {
	Chance float64 `json:"chance" limit:"0,1"`  // that a pasture has a herd
	Wary   float64 `json:"wary" limit:"0,100"`  // how near a cantering rider may come; a blast startles from twice as far
	Flee   float64 `json:"flee" limit:"1,40"`   // m/s
	Fright float64 `json:"fright" limit:"0,60"` // seconds that they run for
}

// ScoreRules are in points.
type ScoreRules struct {
	Hit       int     `json:"hit" limit:"0,10000"` // times the square of the raiders that one blast hits
	LongThrow int     `json:"long_throw" limit:"0,10000"`
	LongFrom  float64 `json:"long_from" limit:"1,1000"` // metres from hand to burst
	WildHorse int     `json:"wild_horse" limit:"0,10000"`
	Hurdle    int     `json:"hurdle" limit:"0,10000"`
	Place     int     `json:"place" limit:"0,10000"`         // each one that is reached
	Tea       int     `json:"tea" limit:"0,10000"`           // times the heat left at each teahouse
	Cup       int     `json:"cup" limit:"0,10000"`           // each one brought to the end
	Second    int     `json:"second" limit:"0,10000"`        // each one under par
	Pots      int     `json:"pots,omitzero" limit:"0,10000"` // each stack that is broken
}

// PlayerHorse returns how the player's own horse rides.
func (r *Rules) PlayerHorse() *RideRules {
	if r.Mount != (RideRules{}) {
		return &r.Mount
	}
	return &r.Ride
}

package sim

// RulesVersion numbers the logic of this package and of package route. A change
// to what the same commands do under the same [Rules] goes behind a new version.
const RulesVersion = 1

// Rules is the table of the game's numbers. A replay carries it, so retuning
// breaks no replay. Units are metres, seconds and, as in every file, degrees.
// The "limit" tags give the range that [Rules.Validate] allows.
type Rules struct {
	Version int         `json:"version"`
	Ride    RideRules   `json:"ride"`
	Throw   ThrowRules  `json:"throw"`
	Run     RunRules    `json:"run"`
	Rammer  RaiderRules `json:"rammer"`
	Slinger RaiderRules `json:"slinger"`
	Guard   RaiderRules `json:"guard"`
	Herd    HerdRules   `json:"herd"`
	Score   ScoreRules  `json:"score"`
}

// RideRules hold for every horse.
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

// Band is raiders that appear together.
type Band struct {
	Rammers  int `json:"rammers,omitzero" limit:"0,8"`
	Slingers int `json:"slingers,omitzero" limit:"0,8"`
	Guards   int `json:"guards,omitzero" limit:"0,8"`
	Hurdles  int `json:"hurdles,omitzero" limit:"0,8"` // side by side across the way
}

// RaiderRules are one kind's.
type RaiderRules struct {
	Hits    int     `json:"hits" limit:"1,10"`
	Speed   float64 `json:"speed" limit:"1,40"`  // its best, on level grass
	Range   float64 `json:"range" limit:"1,100"` // how far off a rammer or slinger attacks; how far a guard leaves its post
	Reach   float64 `json:"reach" limit:"0,20"`  // how near lance, stone or pole must come to break a cup
	Signal  float64 `json:"signal" limit:"0.1,10"`
	Strike  float64 `json:"strike" limit:"0.1,10"`
	Recover float64 `json:"recover" limit:"0.1,60"`

	Charge float64 `json:"charge,omitzero" limit:"0,40"` // a rammer's speed as it strikes
	Learn  float64 `json:"learn,omitzero" limit:"0,1"`   // share of a charge that a rammer steers for longer with each
	Flight float64 `json:"flight,omitzero" limit:"0,10"` // seconds that a slinger's stone is in the air
}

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
	Place     int     `json:"place" limit:"0,10000"`  // each teahouse or summit
	Tea       int     `json:"tea" limit:"0,10000"`    // times the heat left at each teahouse
	Cup       int     `json:"cup" limit:"0,10000"`    // each one brought to the end
	Second    int     `json:"second" limit:"0,10000"` // each one under par
}

func (r *Rules) raider(kind RaiderKind) *RaiderRules {
	return [...]*RaiderRules{Rammer: &r.Rammer, Slinger: &r.Slinger, Guard: &r.Guard}[kind]
}

package render

import (
	"math"
)

// cornerStep is the distance between the corners of the world from which the shaders measure, in metres.
const cornerStep = 512

// rippleLayers are cells a metre, and the drift east and south in metres a second.
var rippleLayers = [4][3]float64{{2.3, 0.18, 0.24}, {1.13, -0.3, 0.1}, {0.25, 0.5, -0.3}, {0.04, 0.6, 0.5}}

// flowPeriod is how long the current carries a pattern of ripples before another has taken over, in seconds.
const flowPeriod = 1.5

// longestPeriod is a whole number of every period that a shader has, in seconds.
const longestPeriod = 256 * flowPeriod

var colourNames = [...]string{"SunLight", "SkyLight", "GroundLight", "Zenith", "Haze", "Glow", "Deep", "Air", "Weather", "CloudShade", "CloudLight"}

// brightestRoot is the square root of the brightest light.
const brightestRoot = 2.1

// packColour is undone by rgb in light.kage.
func packColour(colour vec3) (packed int32) {
	for _, channel := range colour {
		packed = packed<<10 | int32(min(math.Sqrt(float64(channel))/brightestRoot, 1)*1023+0.5)
	}
	return packed
}

// uniforms are shared by all the shaders, which explain them. The map holds
// slices of the other fields, so setting them allocates nothing.
type uniforms struct {
	byName map[string]any

	corner                                                                         [2]int32
	eye, lens, cloud                                                               vec3
	light                                                                          daylight
	colours                                                                        [len(colourNames)]int32
	turn, bands, land, regionMap, lamp                                             [4]float32
	sea, mirror, night, focus, fading, perReach, seconds, deepIsOwn, hasExactDepth [1]float32
	mistLevel, airShare                                                            [1]float32
	roadLevels                                                                     [2]float32
	ground                                                                         groundColours
	rippleCells                                                                    [len(rippleLayers) * 2]int32
	ripples                                                                        [len(rippleLayers) * 3]float32
}

func (u *uniforms) bind() {
	d := &u.light
	u.ground = newGroundColours()
	u.byName = map[string]any{
		"Corner": u.corner[:], "Eye": u.eye[:], "Turn": u.turn[:], "Lens": u.lens[:],
		"Sun": d.toSun[:], "PerReach": u.perReach[:], "Cloud": u.cloud[:], "Night": u.night[:], "Lamp": u.lamp[:], "MistLevel": u.mistLevel[:], "AirShare": u.airShare[:],
		"SeaLevel": u.sea[:], "MirrorLevel": u.mirror[:], "Bed": u.ground.bed[:], "Absorb": d.waterAbsorb[:],
		"RippleCells": u.rippleCells[:], "Ripples": u.ripples[:],
		"Bands": u.bands[:], "Land": u.land[:], "PlainColours": u.ground.plain, "NaturalColours": u.ground.natural,
		"RoadLevels": u.roadLevels[:], "RegionMap": u.regionMap[:], "Seconds": u.seconds[:], "DeepIsOwn": u.deepIsOwn[:], "HasExactDepth": u.hasExactDepth[:], "Focus": u.focus[:], "Fading": u.fading[:],
	}
	for i, name := range colourNames {
		u.byName[name] = u.colours[i : i+1]
	}
}

func (u *uniforms) set(f *Frame, l *Lens) {
	cornerX, cornerZ := math.Round(l.eye[0]/cornerStep)*cornerStep, math.Round(l.eye[2]/cornerStep)*cornerStep
	d := &u.light
	d.set(f, cornerX, cornerZ)

	u.corner = [2]int32{int32(cornerX / cornerStep), int32(cornerZ / cornerStep)}
	u.eye, u.turn = vec3{d.eyeX, float32(l.eye[1]), d.eyeZ}, [4]float32{l.right[2], l.right[0], l.forward[1], l.up[1]}
	u.lens, u.focus[0] = vec3{l.centreX, l.centreY, 1 / l.focal}, float32(f.Camera.Focus)

	// What faces down is lit by the sunlit ground.
	bounce := d.sky.Add(d.sun.Mul(greater(d.toSun[1], 0)))
	fromBelow := vec3{bounce[0] * 0.26, bounce[1] * 0.24, bounce[2] * 0.2}
	air, weather := vec3{d.everywhere, d.mist, d.thinning}, vec3{f.Weather.Wet, f.Weather.White, f.Weather.Rain}
	for i, colour := range [len(colourNames)]vec3{d.sun, d.sky, fromBelow, d.zenith, d.haze, d.glow, d.waterDeep, air, weather, d.cloudColour(0.02), d.cloudColour(1)} {
		u.colours[i] = packColour(colour)
	}
	u.perReach[0], u.night[0] = 1/(edgeEnd*greater(float32(f.Land.Distance), 1)), d.night
	u.airShare[0] = 1 - f.Clearness
	u.cloud = vec3{d.cloudShift[0], d.cloudShift[1], d.cloudFrom}

	u.lamp = [4]float32{float32(f.Lamp.Pos[0] - cornerX), float32(f.Lamp.Pos[1]), float32(f.Lamp.Pos[2] - cornerZ), f.Lamp.Power}
	if f.Lamp.Power == 0 { // Its place means nothing, and may be too far off to square.
		u.lamp = [4]float32{}
	}
	u.mistLevel[0] = d.floor

	u.setLand(f)
	if m := f.Land.Regions; m != nil {
		u.regionMap = [4]float32{float32((cornerX - m.X) / m.Step), float32((cornerZ - m.Z) / m.Step), float32(1 / m.Step), float32(m.Side)}
	}
	if m := f.Land.Roads; m != nil {
		u.roadLevels = [2]float32{float32(m.Finest), float32(m.Coarsest)}
	}
	u.seconds[0], u.deepIsOwn[0] = float32(math.Mod(f.Time, longestPeriod)), float32(bit(f.Look == Crimson))
	for i, layer := range rippleLayers {
		for axis, corner := range [2]float64{cornerX, cornerZ} {
			at := (corner - layer[1+axis]*f.Time) * layer[0]
			u.rippleCells[2*i+axis], u.ripples[3*i+axis] = int32(int64(math.Floor(at))), float32(at-math.Floor(at))
		}
		u.ripples[3*i+2] = float32(layer[0])
	}
}

func (u *uniforms) setLand(f *Frame) {
	b := &f.Bands
	// A band that a recipe leaves out has no top, and a shader cannot take infinity.
	finite := func(x float64) float32 { return float32(min(max(x, -1e7), 1e7)) }
	u.sea[0] = finite(f.Land.Sea)
	u.bands = [4]float32{finite(b.Sand), finite(b.Grass), finite(b.Forest), finite(b.Rock)}
	u.land = [4]float32{finite(max(b.Cliff, 0.01)), finite(b.Low), finite(max(b.High, b.Low+1)), u.light.slope}
	u.ground.set(&f.Palette)
}

package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// palette is the light and the sky at one time of day. light.kage names its parts.
type palette struct {
	height                 float32 // of the sun, as the sine of its angle along its path
	sun, sky               vec3
	zenith, haze, glow     vec3
	waterDeep, waterAbsorb vec3
}

func hour(height float32, sun uint32, sunPower float32, sky uint32, skyPower float32, zenith, haze, glow uint32) palette {
	return palette{
		height: height, sun: model.RGB(sun).Mul(sunPower), sky: model.RGB(sky).Mul(skyPower),
		zenith: model.RGB(zenith), haze: model.RGB(haze), glow: model.RGB(glow),
		waterDeep: deepWater, waterAbsorb: vec3{1.9, 0.5, 0.3},
	}
}

var deepWater = model.RGB(0x1C5A80)

// The palettes go from midnight to noon, and dawn has other colours than dusk. Under the horizon
// the light is the moon's, and it is dark as the two change places.
var (
	midnight = hour(-1, 0x90B4FF, 0.62, 0x5478E8, 0.72, 0x0E1A44, 0x2C4478, 0x405C90)
	moonlit  = hour(-0.25, 0x90B4FF, 0.66, 0x5478E8, 0.74, 0x101E4C, 0x34487C, 0x445C90)
	noon     = hour(1, 0xFFF2D4, 1.25, 0xA0BCFF, 0.66, 0x3C84D4, 0xC8E2F0, 0xE8F0F0)

	morning = [...]palette{
		midnight, moonlit,
		hour(-0.1, 0x9DB8F0, 0.25, 0x7090E8, 0.85, 0x1C3468, 0x587098, 0x4A6490),
		hour(-0.03, 0xFFA8A0, 0, 0x98A8F0, 0.95, 0x38589C, 0xA0A8CC, 0xF0B0B0),
		hour(0.04, 0xFFB0A0, 1.5, 0xA0B4F8, 0.95, 0x5080C0, 0xCCC8E4, 0xFFCCB8),
		hour(0.2, 0xFFDCB8, 1.75, 0x9CBCFF, 0.82, 0x5C94D4, 0xD4DCF0, 0xFFE8D4),
		hour(0.36, 0xFFE4B8, 1.66, 0x94BCFF, 0.74, 0x4890D0, 0xE0E4EC, 0xFFECCC),
		hour(0.58, 0xFFECC8, 1.48, 0x9CC0FF, 0.72, 0x4488D4, 0xCCE2F2, 0xF8F4E8),
		noon,
	}
	afternoon = [len(morning)]palette{
		midnight, moonlit,
		hour(-0.1, 0x9DB8F0, 0.25, 0x8080E8, 0.85, 0x202C68, 0x78548C, 0x4A5280),
		hour(-0.03, 0xFF7040, 0, 0xC098E0, 0.92, 0x344490, 0xD07890, 0xF88050),
		hour(0.04, 0xFF8440, 2.6, 0xA8A8F4, 1.15, 0x4058A8, 0xF09878, 0xFFA030),
		hour(0.2, 0xFFB060, 2.3, 0xA0B4F4, 0.92, 0x4074BC, 0xF4C49C, 0xFFC060),
		hour(0.4, 0xFFC478, 2.15, 0x94ACFF, 0.76, 0x2878B8, 0xFCDCA4, 0xFFCC68),
		hour(0.62, 0xFFDCA0, 1.66, 0x9CB0FF, 0.66, 0x2C80CC, 0xE0ECE0, 0xFFF0B8),
		noon,
	}
)

var ominous = palette{
	sun: model.RGB(0xFF9068).Mul(1.4), sky: model.RGB(0x9C80A0).Mul(0.6),
	zenith: model.RGB(0x24101C), haze: model.RGB(0x7A2C2A), glow: model.RGB(0xE8642C),
	waterDeep: model.RGB(0xC00814), waterAbsorb: vec3{1.5, 9, 8},
}

func (p *palette) toward(q *palette, t float32) palette {
	m := func(a, b vec3) vec3 { return a.Add(b.Sub(a).Mul(t)) }
	return palette{
		sun: m(p.sun, q.sun), sky: m(p.sky, q.sky), zenith: m(p.zenith, q.zenith), haze: m(p.haze, q.haze),
		glow: m(p.glow, q.glow), waterDeep: q.waterDeep, waterAbsorb: q.waterAbsorb,
	}
}

const (
	// sunTilt leans the sun's path to the south, so that noon is not flat. The
	// mountains' shade takes no account of it, as it only shows when the sun is low.
	sunTilt = 0.82
	// sunFlattening lowers that path, because long shadows give the land its shape. The mountains' shade keeps to the true one, or valleys would be dark all day.
	sunFlattening = 0.85
	// summer lifts the sun's path, so that it rises at 5:30 and sets at 18:30.
	summer = 0.13
	// moonrise is the sun's height at which the moon takes over.
	moonrise = -0.03

	// sunInShade is the share of the sun that is left behind a hill.
	sunInShade = 0.3

	// The clouds drift at these metres a second.
	windEast, windSouth = 7.0, 3.0
	cloudTexel          = 36 // metres
	// A cloud's shadow takes this share of the sun near the eye, more with each metre, and this much at most.
	cloudShadeNear, cloudShadePerMetre, cloudShadeFar = 0.16, 0.009, 0.66
	// It begins where the cloud is this much thicker than at its edge, and is full at this much.
	cloudShadeFrom, cloudShadeFull = -0.01, 0.04
	// The shadows are this many times smaller than the clouds, so that several lie in one view.
	cloudShadeScale = 6.0
)

// daylight is the light of one frame.
type daylight struct {
	palette
	toSun vec3    // or to the moon
	side  int     // 0 when that is in the east, 1 in the west
	slope float32 // of that, to compare with a skyline
	night float32 // 0 by day, up to 1
	air
	clouds     model.Clouds
	cloudFrom  float32    // the thickness at which cloud begins
	cloudShift [2]float32 // where the frame's corner is on the clouds, in texels
	eyeX, eyeZ float32    // from the frame's corner
}

func (d *daylight) set(f *Frame, cornerX, cornerZ float64) {
	east, up := math.Sincos(f.Hour / 24 * 2 * math.Pi)
	height := float32((summer - up) / (1 + summer))
	day, i := &afternoon, 1
	if east > 0 {
		day = &morning
	}
	for i < len(day)-1 && height > day[i].height {
		i++
	}
	d.palette = day[i-1].toward(&day[i], clamp((height-day[i-1].height)/(day[i].height-day[i-1].height), 0, 1))
	d.night, d.cloudFrom = ease(moonrise, -0.2, height), 0.57
	d.waterDeep = vec3(f.Palette.Recolour(ground.Water, ground.Linear(deepWater)))
	d.grade(&f.Climate, ease(0.15, 0.7, height))
	d.weather(f, ease(0.5, 0.15, height)*ease(-0.3, -0.1, height)*float32(bit(east > 0)))
	if f.Look == Crimson {
		d.palette, d.cloudFrom = d.toward(&ominous, 1-0.7*d.night), min(d.cloudFrom, 0.42)
	}
	if height < moonrise {
		east, height = -east, 0.2-0.22*height
	}
	height *= sunFlattening
	d.toSun = vec3{float32(east), height * float32(math.Cos(sunTilt)), height * float32(math.Sin(sunTilt))}.Normalize()
	d.side, d.slope = int(bit(east < 0)), d.toSun[1]/sunFlattening/greater(abs(d.toSun[0]), 0.01)+0.04

	d.eyeX, d.eyeZ = float32(f.Camera.Pos[0]-cornerX), float32(f.Camera.Pos[2]-cornerZ)
	d.cloudShift[0] = float32(math.Mod((cornerX-windEast*f.Time)/cloudTexel, model.CloudTexels))
	d.cloudShift[1] = float32(math.Mod((cornerZ-windSouth*f.Time)/cloudTexel, model.CloudTexels))
}

// sunAt is the share of the sun that mountains and clouds leave to a place at an offset.
func (d *daylight) sunAt(x, z, skyline float32) float32 {
	thickness := d.clouds.At(cloudShadeScale*((x+d.eyeX)/cloudTexel+d.cloudShift[0]), cloudShadeScale*((z+d.eyeZ)/cloudTexel+d.cloudShift[1]))
	// The edge is softer than on the ground, as a thing is lit all alike and stands above it.
	return mix(sunInShade, 1, ease(-0.12, 0.06, d.slope-skyline)) * (1 - lesser(cloudShadeNear+cloudShadePerMetre*hypot(x, z), cloudShadeFar)*ease(d.cloudFrom+cloudShadeFrom, d.cloudFrom+cloudShadeFull, thickness))
}

// cloudColour is that on the screen of a cloud with some share of the sun on it. It is toned much as light.kage would.
func (d *daylight) cloudColour(share float32) vec3 {
	// A low sun is dimmed, or it would bleach them of its colour.
	sun := d.sun.Mul((1.5 - 0.9*d.night) / greater(d.sun[0]-0.5*d.sun[2]-0.3, 1)).Add(d.sky.Mul(0.3))
	light := d.zenith.Mul(0.5 - 0.4*share).Add(d.haze.Mul(0.56)).Add(sun.Mul(share))
	for i, x := range light {
		light[i] = sqrt(x / sqrt(1+0.62*x*x))
	}
	return light
}

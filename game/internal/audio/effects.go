package audio

import "github.com/mountandteapot/mount-and-teapot/world"

// effect is a sound: some fixed grains, and a scatter of small ones after them.
type effect struct {
	grains []grain
	spray  spray
	reach  float64 // metres at which it is half as loud; 0 is at the listener wherever it happens
	echo   float64
	tuned  bool // it is a signal, so its pitch does not vary
}

// spray is shards, drops or grit: count copies of a grain, spread over some
// seconds and over some octaves above its pitch, the later the fainter.
type spray struct {
	grain
	count            int
	seconds, octaves float64
}

func tone(hertz, decay, level float64) grain {
	return grain{attack: 0.002, decay: decay, hertz: hertz, level: level}
}

func noise(hertz, q, decay, level float64) grain {
	return grain{attack: 0.002, decay: decay, hertz: hertz, q: q, level: level}
}

func (g grain) after(seconds float64) grain   { g.delay = seconds; return g }
func (g grain) rising(seconds float64) grain  { g.attack = seconds; return g }
func (g grain) sliding(octaves float64) grain { g.glide = octaves; return g }

func thud(hertz, level float64) grain { return tone(hertz, 0.14, level).sliding(-0.8) }

// bubble is a drop falling in water, whose pitch rises as it closes.
var bubble = tone(520, 0.07, 0.05).sliding(0.7)

// Each hoof has a knock well above its thud, or small speakers would lose it in the wind.
var hooves = [...]effect{
	world.Water:  {reach: 16, grains: []grain{noise(1300, 0.8, 0.3, 0.15).rising(0.02).sliding(0.6), thud(190, 0.05)}, spray: spray{bubble, 3, 0.16, 1.6}},
	world.Sand:   {reach: 16, grains: []grain{thud(125, 0.11), noise(480, 1.5, 0.09, 0.11), noise(2600, 0.7, 0.16, 0.06).rising(0.012)}},
	world.Grass:  {reach: 16, grains: []grain{thud(170, 0.17), tone(390, 0.07, 0.12).sliding(-0.4), noise(620, 2.2, 0.08, 0.2), noise(3400, 1, 0.07, 0.02)}},
	world.Forest: {reach: 16, grains: []grain{thud(150, 0.17), tone(320, 0.08, 0.1).sliding(-0.4), noise(480, 2, 0.09, 0.18)}, spray: spray{noise(2000, 3, 0.02, 0.06), 2, 0.05, 1}},
	world.Rock:   {reach: 18, echo: 0.05, grains: []grain{thud(190, 0.1), tone(760, 0.07, 0.17), tone(1290, 0.05, 0.12), noise(2900, 2, 0.03, 0.12)}},
	world.Snow:   {reach: 14, grains: []grain{thud(110, 0.09), noise(800, 1, 0.12, 0.07).rising(0.02)}, spray: spray{noise(1200, 6, 0.03, 0.1), 6, 0.1, 1}},
}

var (
	hoofOnDeck = effect{reach: 20, echo: 0.14, grains: []grain{thud(140, 0.16), tone(265, 0.26, 0.16), tone(540, 0.18, 0.13), tone(910, 0.1, 0.08), noise(2200, 2, 0.03, 0.1)}}
	whoosh     = effect{reach: 12, grains: []grain{noise(380, 2.5, 0.45, 0.17).rising(0.09).sliding(1.7)}}

	// Porcelain rings high and long, at ratios that are no harmony; clay is low and dead.
	porcelain = effect{reach: 45, echo: 0.16, grains: []grain{
		tone(120, 0.4, 0.42).sliding(-1.3), noise(4200, 0.7, 0.3, 0.24), noise(900, 0.8, 0.16, 0.18),
		tone(1870, 0.55, 0.1), tone(3110, 0.45, 0.09), tone(4730, 0.35, 0.07),
		noise(6500, 1.2, 1.1, 0.022).rising(0.12), // steam
	}, spray: spray{tone(2600, 0.17, 0.085), 22, 1, 1.8}}
	clay = effect{reach: 40, echo: 0.1, grains: []grain{
		tone(95, 0.3, 0.34).sliding(-1), noise(620, 1.2, 0.26, 0.26), tone(410, 0.13, 0.15), tone(690, 0.1, 0.11),
	}, spray: spray{noise(500, 9, 0.07, 0.15), 14, 0.75, 1.7}}
	crack = effect{reach: 40, echo: 0.1, grains: []grain{noise(1100, 2, 0.09, 0.25), tone(470, 0.12, 0.18)}, spray: spray{noise(900, 8, 0.04, 0.1), 4, 0.2, 1}}
	cup   = effect{echo: 0.12, grains: []grain{thud(110, 0.4), noise(5200, 1, 0.12, 0.2), tone(2790, 0.7, 0.15), tone(4310, 0.5, 0.11)}, spray: spray{tone(3800, 0.12, 0.08), 9, 0.45, 1.2}}

	splash = effect{reach: 30, echo: 0.05, grains: []grain{
		tone(170, 0.2, 0.25).sliding(1.2), noise(1000, 0.7, 0.8, 0.2).rising(0.025).sliding(1.2),
	}, spray: spray{bubble, 14, 0.8, 2}}
	plop  = effect{reach: 14, grains: []grain{tone(330, 0.12, 0.2).sliding(1), noise(1900, 1, 0.2, 0.06)}}
	knock = effect{reach: 16, grains: []grain{thud(150, 0.3), noise(700, 2, 0.08, 0.17)}}
	wood  = effect{reach: 18, echo: 0.05, grains: []grain{thud(130, 0.3), tone(310, 0.14, 0.2), noise(1500, 2, 0.06, 0.15)}, spray: spray{noise(420, 14, 0.08, 0.15), 5, 0.4, 1.3}}
	leap  = effect{reach: 8, grains: []grain{thud(120, 0.25), noise(600, 1.2, 0.35, 0.07).rising(0.1).sliding(0.8)}}
	snort = effect{reach: 14, grains: []grain{noise(950, 2.5, 0.4, 0.08).rising(0.04).sliding(-0.7)}, spray: spray{noise(210, 4, 0.04, 0.14), 8, 0.25, 0.3}}
	chime = effect{reach: 25, echo: 0.2, spray: spray{tone(2100, 0.5, 0.05), 7, 0.5, 1.1}}
	drums = effect{echo: 0.25, grains: []grain{
		tone(105, 0.6, 0.3).sliding(-0.5), noise(300, 1.5, 0.12, 0.12),
		tone(105, 0.6, 0.24).sliding(-0.5).after(0.3), tone(92, 0.9, 0.34).sliding(-0.5).after(0.5), noise(280, 1.5, 0.14, 0.13).after(0.5),
	}}
	// warning is a clay flute, rising: a raider is about to strike from where it sounds.
	warning = effect{reach: 45, echo: 0.12, tuned: true, grains: []grain{
		tone(392, 0.55, 0.15).rising(0.16).sliding(0.42), tone(784, 0.45, 0.04).rising(0.16).sliding(0.42), noise(1500, 3, 0.4, 0.02).rising(0.1),
	}}
	kettle = effect{echo: 0.15, tuned: true, grains: []grain{
		tone(1420, 1.9, 0.085).rising(0.7).sliding(0.42), tone(1431, 1.9, 0.04).rising(0.7).sliding(0.42),
		noise(1420, 40, 1.9, 0.06).rising(0.5).sliding(0.42), noise(4800, 1.2, 1.6, 0.025).rising(0.35),
	}}
	slosh   = effect{grains: []grain{noise(800, 1.2, 0.35, 0.12).rising(0.05).sliding(0.8)}, spray: spray{bubble, 6, 0.3, 1.2}}
	trundle = effect{reach: 20, grains: []grain{tone(1250, 0.2, 0.1)}, spray: spray{tone(620, 0.07, 0.08), 12, 1, 0.6}}
	boom    = effect{reach: 70, echo: 0.25, grains: []grain{tone(78, 1.1, 0.42).sliding(-0.5), tone(190, 0.3, 0.2), noise(240, 1.5, 0.9, 0.16)}}
	rumble  = effect{reach: 70, echo: 0.2, grains: []grain{noise(130, 0.9, 4.5, 0.4).rising(0.4), noise(700, 0.7, 3, 0.08).rising(0.5)}, spray: spray{noise(300, 7, 0.09, 0.14), 20, 3, 1.6}}

	empty = effect{tuned: true, grains: []grain{tone(230, 0.1, 0.14), tone(185, 0.14, 0.14).after(0.09)}}
	spoon = effect{tuned: true, echo: 0.08, grains: []grain{tone(2350, 0.4, 0.11), tone(5170, 0.18, 0.04)}}
)

// Cue is a sound of the menus.
type Cue uint8

// The cues.
const (
	Move Cue = iota
	Choose
	Shutter
)

var cues = [...]effect{
	Move:    {tuned: true, grains: []grain{tone(1760, 0.06, 0.04), noise(3000, 2, 0.02, 0.015)}},
	Choose:  {tuned: true, echo: 0.06, grains: []grain{tone(1320, 0.3, 0.07), tone(2970, 0.16, 0.03)}},
	Shutter: {tuned: true, grains: []grain{noise(2400, 2, 0.03, 0.16), noise(1500, 2, 0.05, 0.16).after(0.07)}},
}

package audio

// air is what is heard in a region.
type air struct {
	drone drone
	call  effect  // of its creatures by day
	every float64 // about the seconds between calls
	// scale is that of its music, in semitones above the root, and motif the few notes that it is known by.
	scale [5]float64
	motif [5]int
}

// The five modes of the pentatonic scale.
var (
	gong  = [5]float64{0, 2, 4, 7, 9}
	shang = [5]float64{0, 2, 5, 7, 10}
	jue   = [5]float64{0, 3, 5, 8, 10}
	zhi   = [5]float64{0, 2, 5, 7, 9}
	yu    = [5]float64{0, 3, 5, 7, 10}
)

func chirp(hertz, octaves, after float64) grain {
	return tone(hertz, 0.16, 0.05).rising(0.015).sliding(octaves).after(after)
}

func cry(hertz, octaves, seconds, after float64) grain {
	return tone(hertz, seconds, 0.04).rising(0.25 * seconds).sliding(octaves).after(after)
}

// airs has a row for each sound that a recipe's region can name.
var airs = map[string]*air{
	"songbirds": {
		drone{0.004, 2400, 1, 0.7, 0.6, 0.1},
		effect{reach: 40, echo: 0.1, grains: []grain{chirp(2600, 0.4, 0), chirp(3400, -0.3, 0.17), chirp(2900, 0.5, 0.3), cry(3900, -0.5, 0.4, 0.5)}},
		2.5, gong, [5]int{5, 7, 8, 7, 5},
	},
	"frogs": {
		drone{0.005, 1500, 2, 0.5, 0.7, 0.2},
		// A croak, and two canes that knock.
		effect{reach: 30, echo: 0.06, grains: []grain{tone(620, 0.12, 0.04).after(0.9), tone(810, 0.1, 0.03).after(1.08)}, spray: spray{noise(330, 14, 0.035, 0.13), 12, 0.3, 0.15}},
		2, zhi, [5]int{8, 7, 5, 6, 3},
	},
	"cicadas": {
		drone{0.011, 5600, 26, 0.55, 0.85, 0.03},
		effect{reach: 50, echo: 0.2, grains: []grain{cry(700, -0.05, 0.3, 0), cry(560, -0.05, 0.5, 0.36)}},
		7, yu, [5]int{9, 8, 6, 5, 4},
	},
	"larks": {
		drone{0.008, 3200, 0.8, 1.57, 0.7, 0.15}, // It swells with the gusts in the grass.
		effect{reach: 50, spray: spray{tone(3100, 0.07, 0.04).sliding(0.25), 26, 2.2, 0.7}},
		3.5, shang, [5]int{0, 3, 5, 8, 10},
	},
	"echoes": {
		drone{0.012, 190, 7, 0.4, 0.6, 0.12},
		// A hawk.
		effect{reach: 60, echo: 0.7, grains: []grain{cry(2700, -0.45, 1.1, 0), noise(2700, 25, 1.1, 0.03).rising(0.1).sliding(-0.45)}},
		9, jue, [5]int{3, 0, 1, 3, 5},
	},
	"sand": {
		drone{0.009, 6500, 0.7, 0.8, 0.8, 0.2},
		// A dune that slips, and hums.
		effect{reach: 60, grains: []grain{cry(98, 0.05, 3.5, 0), cry(197, 0.05, 3, 0.2), noise(4200, 1, 3, 0.02).rising(0.8)}},
		10, [5]float64{0, 1, 5, 7, 8}, [5]int{5, 6, 5, 4, 3},
	},
	"high-wind": {
		drone{0.02, 640, 11, 0.6, 0.7, 0.3},
		// A far bell.
		effect{reach: 50, echo: 0.5, grains: []grain{tone(523, 3, 0.05), tone(1402, 1.8, 0.025), tone(2640, 0.8, 0.012)}},
		9, yu, [5]int{10, 8, 10, 7, 5},
	},
	"surf": {
		drone{0.014, 260, 0.7, 1.05, 0.6, 0.25},
		// Gulls.
		effect{reach: 45, echo: 0.08, grains: []grain{cry(1500, -0.4, 0.45, 0), cry(3000, -0.4, 0.3, 0), cry(1400, -0.4, 0.3, 0.45), cry(1350, -0.4, 0.3, 0.72)}},
		4.5, zhi, [5]int{3, 5, 6, 5, 3},
	},
}

// plainAir is that of a world without regions, whose seed chooses its motif.
var plainAir = &air{drone: airs["songbirds"].drone, call: airs["songbirds"].call, every: 6, scale: gong}

var (
	crickets = effect{reach: 20, grains: []grain{tone(4400, 0.05, 0.04), tone(4400, 0.05, 0.04).after(0.06), tone(4400, 0.05, 0.04).after(0.12)}}
	raindrop = effect{reach: 6, grains: []grain{noise(2400, 5, 0.03, 0.05), bubble}}
	gurgle   = effect{reach: 14, grains: []grain{bubble}, spray: spray{bubble, 2, 0.2, 1.4}}
)

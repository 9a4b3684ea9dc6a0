// Package ground is the table of materials that cover the land. The world's biomes,
// the exports, the maps and the shaders all read it, so they agree on what lies where.
package ground

// ID is a material's row in [Materials].
type ID uint8

// The first six materials are the biomes, with the numbers of world.Biome. The rules
// and the released worlds depend on where they lie, so their zones never change.
const (
	Water ID = iota
	Sand
	Grass
	Forest
	Rock
	Snow
	BiomeCount = iota
)

// BiomeOrder lists the biomes from the bottom up: each covers those before it.
var BiomeOrder = [BiomeCount]ID{Grass, Forest, Sand, Rock, Snow, Water}

// MaxMaterials is how many the ground's texture and the shaders have room for.
const MaxMaterials = 20

// Material is one kind of ground.
type Material struct {
	// Name is also its key in a recipe's [colours].
	Name string
	// On is the biome that it lies in, whose speed, sound and dust it shares. A biome names itself.
	On ID
	// Where lists its zones. It lies in any of them, and covers earlier materials on the same biome.
	// One with no zone lies only where a region names it, and needs no Wash, Pattern or Natural.
	Where []Zone

	// Colour is its colour in exports and the plain looks, unless a recipe gives another.
	Colour SRGB
	// Wash is its pale colour on the game's maps.
	Wash SRGB

	// Pattern names the function of shaders/patterns.kage that mixes the Natural colours.
	Pattern string
	Natural []Linear
	// Texture names its painter in game/internal/model/ground.go.
	Texture string
	// Smooth is the share of the land's fine relief that it hides underfoot.
	Smooth float64
	// Grassy is the share of a field's full height to which grass grows on it.
	Grassy float64
	// SlidesAt, if not 0, is the [Steepness] beyond which the natural look shows what lies under it.
	SlidesAt float64
}

// Materials is the table. Add a material after the last.
var Materials = []Material{
	Water: { // shaders/water.kage draws it
		Name: "water", On: Water, Where: []Zone{{Above(Depth, 0)}},
		Colour: 0x1F5578, Wash: 0xA5C6E4,
	},
	Sand: {
		Name: "sand", On: Sand, Where: []Zone{{UpTo(OverSand, 0)}},
		Colour: 0xE3CF9F, Wash: 0xF1EBD3,
		Pattern: "beach", Natural: []Linear{{0.7, 0.58, 0.35}, {0.5, 0.44, 0.36}}, Texture: "sand",
	},
	Grass: {
		Name: "grass", On: Grass, Where: []Zone{{}},
		Colour: 0x7FA34A, Wash: 0xE9EBD3,
		Pattern: "meadow", Natural: []Linear{{0.1, 0.28, 0.085}, {0.38, 0.47, 0.11}}, Texture: "meadow", Grassy: 1,
	},
	Forest: {
		Name: "forest", On: Forest, Where: []Zone{{From(Cover, 0.5)}},
		Colour: 0x2F5A3A, Wash: 0xB4CDAE,
		Pattern: "canopy", Natural: []Linear{{0.1, 0.19, 0.055}, {0.2, 0.165, 0.075}, {0.03, 0.085, 0.04}}, Texture: "litter", Grassy: 0.85,
	},
	Rock: {
		Name: "rock", On: Rock, Where: []Zone{{Above(Steepness, 1)}, {Above(OverForest, 0)}},
		Colour: 0x8A8178, Wash: 0xDDD8CE,
		Pattern: "strata", Natural: []Linear{{0.16, 0.165, 0.175}, {0.33, 0.29, 0.215}}, Texture: "rock",
	},
	Snow: {
		Name: "snow", On: Snow, Where: []Zone{{Above(OverRock, 0)}},
		Colour: 0xF4F6FA, Wash: 0xFBF9F3,
		Pattern: "speckled", Natural: []Linear{{0.92, 0.93, 0.96}, {0.78, 0.84, 0.95}}, Texture: "snow",
		Smooth: 0.7, SlidesAt: 2.35,
	},

	{Name: "prairie", On: Grass, Colour: 0xC9B465, Texture: "meadow", Grassy: 1},
	{Name: "moss", On: Grass, Colour: 0x6F9A48, Texture: "litter", Grassy: 0.85},
	{Name: "hardpan", On: Grass, Colour: 0xC98A5A, Texture: "clay"},
	{Name: "leaves", On: Forest, Colour: 0xA8602F, Texture: "leaves", Grassy: 0.85},
	{Name: "dune", On: Sand, Colour: 0xEFB878, Texture: "sand", Smooth: 0.85},
	{Name: "shingle", On: Sand, Colour: 0xB0A998, Texture: "pebbles"},
	{Name: "scree", On: Rock, Colour: 0x9A968E, Texture: "scree"},
	{Name: "limestone", On: Rock, Colour: 0xA5A8A0, Texture: "rock"},
	{Name: "sandstone", On: Rock, Colour: 0xC0643C, Texture: "beds"},
	{Name: "slate", On: Rock, Colour: 0x66707E, Texture: "rock"},
}

// Names returns the materials' names, by [ID].
func Names() []string {
	names := make([]string, len(Materials))
	for id := range Materials {
		names[id] = Materials[id].Name
	}
	return names
}

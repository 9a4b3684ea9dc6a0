// Package recipe reads, checks and writes the TOML that describes a world.
//
// Each key is a field of [Recipe] or of one of its tables. The field's tags give its name,
// default, range, unit and help, for the checks, their messages and the table in docs/worlds.md.
package recipe

// The limits of a recipe.
const (
	Version   = 2 // the newest that this release reads
	MaxBytes  = 32 << 10
	MaxLayers = 16
	MaxHeight = 100_000 // metres either way, of any height that a recipe names or can reach
	// RepeatUnit divides every repeat, in metres, so that trees and flowers repeat too.
	RepeatUnit = 16
)

// Recipe is a whole file.
type Recipe struct {
	Place
	Version Key[int]     `key:"version" default:"1" range:"1,9999" help:"The version of the recipe format. This release reads versions 1 and 2."`
	Seed    Key[Seed]    `key:"seed" default:"1" help:"The seed to use when none is given. A whole number counts with all 64 bits, and other text is hashed."`
	Water   Key[float64] `key:"water" default:"0" range:"-100000,100000" unit:"m" help:"The level of the sea. Only rivers and their lakes lie higher."`
	Repeat  Key[float64] `key:"repeat" range:"16,1048576" unit:"m" help:"The land, its trees and its flowers repeat after this far. It must be a multiple of 16, and frequencies are rounded to fit."`
	Image   Image        `key:"image"`
	Layers  []Layer      `key:"layer"`
	Sea     Sea          `key:"sea"`
	Uplift  Uplift       `key:"uplift"`
	Rivers  Rivers       `key:"rivers"`
	Climate Climate      `key:"climate"`
	Roads   Roads        `key:"roads"`
	Places  Places       `key:"places"`
	Regions []Region     `key:"region"`
	Bands   Bands        `key:"bands"`
	Trees   Trees        `key:"trees"`
	Colours Colours      `key:"colours"`

	// written is the file's values as it spells them, which Hash needs.
	written map[string]any
}

// Image lays a height map under the layers.
type Image struct {
	Place
	File      Key[string]  `key:"file" help:"The height map, relative to the recipe."`
	Origin    Key[Pair]    `key:"origin" default:"[0, 0]" range:"-1000000000,1000000000" unit:"m" help:"The x and z of the first pixel, which is the north-west corner."`
	Step      Key[float64] `key:"step" default:"4" range:"0.001,100000" unit:"m" help:"The distance from one pixel to the next."`
	Range     Key[Pair]    `key:"range" default:"[0, 300]" range:"-100000,100000" unit:"m" help:"The heights of black and of white."`
	Encoding  Key[string]  `key:"encoding" choices:"terrarium,mapbox" help:"How the colours of a map tile hold heights. It takes the place of range."`
	Size      Key[Pair]    `key:"size" range:"1,65537" unit:"pixels" help:"The width and height of a RAW file of any name. Without it, the file must be square."`
	ByteOrder Key[string]  `key:"byte_order" choices:"little,big" help:"The byte order of a RAW file. Without it, the order that gives smoother land is used."`
}

// Layer makes a share from 0 to 1, and blends it into the height.
type Layer struct {
	Place
	Name Key[string] `key:"name" help:"A name for from and mask to use. A named layer keeps its noise when layers are added or moved."`
	Noise
	From     Key[string]  `key:"from" help:"Starts from the share of an earlier layer, in place of the noise that the keys above describe."`
	Ramp     Key[Pair]    `key:"ramp" range:"-2,3" help:"A smooth step, from 0 at the first number to 1 at the second. It inverts if the first is greater."`
	Exponent Key[float64] `key:"exponent" default:"1" range:"0.1,10" help:"Raises the share to a power. Below 1 gives plateaus, and above 1 peaks."`
	Mask     Key[string]  `key:"mask" help:"Multiplies the share by that of an earlier layer."`
	Scale    Key[float64] `key:"scale" default:"1" range:"-100000,100000" help:"Multiplies the share: metres for a layer that is added, and otherwise a plain number."`
	Offset   Key[float64] `key:"offset" default:"0" range:"-100000,100000" help:"Is added after scale, in the same unit."`
	Blend    Key[string]  `key:"blend" default:"'add'" choices:"add,multiply,none" help:"How the result joins the height. Use none for a layer that only other layers use."`
}

// Noise is the keys of a layer that describe its noise.
type Noise struct {
	Basis         Key[string]  `key:"noise" default:"'perlin'" choices:"perlin,simplex" help:"The kind of noise."`
	Fractal       Key[string]  `key:"fractal" default:"'fbm'" choices:"fbm,turbulence,ridged,eroded" help:"How the octaves are joined: a plain sum, creased valleys, sharp crests, or two octaves of mountain that the rest cut with branching gullies."`
	Frequency     Key[float64] `key:"frequency" default:"0.00390625" range:"0.000001,10" unit:"cells a metre" help:"How fine the first octave is. The default gives cells of 256 m."`
	Tiling        Key[Tiling]  `key:"tiling" default:"1" range:"0.01,100" help:"Stretches the noise sideways. Two numbers in brackets, each from 0.1 to 10, stretch x and z apart."`
	Octaves       Key[int]     `key:"octaves" default:"1" range:"1,16" help:"How many ever finer copies are joined. The last one's cells must be 1 mm or more."`
	Lacunarity    Key[float64] `key:"lacunarity" default:"2" range:"1,8" help:"Each octave's frequency over that of the one before."`
	Persistence   Key[float64] `key:"persistence" default:"0.5" range:"0.01,2" alias:"gain,roughness" help:"Each octave's height over that of the one before."`
	Warp          Key[float64] `key:"warp" default:"0" range:"0,10000" unit:"m" help:"How far a second noise pushes each point. A warped layer is many times slower to draw and export."`
	WarpFrequency Key[float64] `key:"warp_frequency" range:"0.000001,10" unit:"cells a metre" help:"The frequency of that second noise. Without it, the layer's own is used."`
	Normalise     Key[bool]    `key:"normalise" default:"false" help:"Makes the lowest and highest noise of this seed's tile 0 and 1. Otherwise many octaves seldom leave 0.25 to 0.75. It needs repeat."`
}

// Bands says at what heights the biomes change. Those left out share the dry land between them.
type Bands struct {
	Place
	Sand      Key[float64] `key:"sand" range:"-100000,100000" unit:"m" help:"The top of the beach."`
	Grass     Key[float64] `key:"grass" range:"-100000,100000" unit:"m" help:"The top of the lowland, where woods are fewer."`
	Forest    Key[float64] `key:"forest" range:"-100000,100000" unit:"m" help:"The tree line. Above it lies rock."`
	Rock      Key[float64] `key:"rock" range:"-100000,100000" unit:"m" help:"The snow line."`
	Cliff     Key[float64] `key:"cliff" default:"0.8" range:"0,100" unit:"rise over run" help:"Steeper land between the water and the snow is rock."`
	Normalise Key[bool]    `key:"normalise" default:"false" help:"Makes the five keys above shares, from 0 to 1, of the tile's heights and of its steepest slope. It needs repeat."`
}

// Tops returns the keys of the four bands, from the lowest.
func (b *Bands) Tops() [4]*Key[float64] {
	return [...]*Key[float64]{&b.Sand, &b.Grass, &b.Forest, &b.Rock}
}

// Trees says how much of the land is wooded.
type Trees struct {
	Place
	Lowland   Key[float64] `key:"lowland" default:"0.2" range:"0,1" help:"The share of the land below the top of the grass that is forest. It may not exceed upland."`
	Upland    Key[float64] `key:"upland" default:"0.65" range:"0,1" help:"The share of the land above that, up to the tree line, that is forest. 0 fells every tree."`
	Frequency Key[float64] `key:"frequency" default:"0.001953125" range:"0.00001,0.1" unit:"cells a metre" help:"How small the groves and clearings are. The default gives cells of 512 m."`
}

// Colours has a key for each material of package ground that the recipe colours.
type Colours map[string]Key[Colour]

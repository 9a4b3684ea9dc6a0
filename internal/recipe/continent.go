package recipe

// MaxRegions is how many regions the tiles and the shaders have room for.
const MaxRegions = 12

// Sea lowers part of the land under the water, and lets the rest rise gently from the coast.
type Sea struct {
	Place
	Share  Key[float64] `key:"share" default:"0.22" range:"0,0.95" help:"The share of the world that is sea."`
	Size   Key[float64] `key:"size" default:"36000" range:"2000,200000" unit:"m" help:"The width of the largest seas and lands."`
	Island Key[float64] `key:"island" range:"500,100000" unit:"m" help:"Makes one island of about this radius at 0,0, in place of share and size."`
	Depth  Key[float64] `key:"depth" default:"60" range:"10,2000" unit:"m" help:"The depth of the open sea."`
	Rise   Key[float64] `key:"rise" default:"150" range:"0,3000" unit:"m" help:"The height of the plains far from the coast."`
}

// Uplift pushes up chains of mountains, for the rivers to carve.
type Uplift struct {
	Place
	Share  Key[float64] `key:"share" default:"0.3" range:"0,1" help:"About how much of the land is pushed up."`
	Size   Key[float64] `key:"size" default:"14000" range:"2000,200000" unit:"m" help:"The distance from one range to the next."`
	Height Key[float64] `key:"height" default:"1800" range:"0,8000" unit:"m" help:"The most that land is pushed up. Valleys take much of it away again."`
}

// Rivers fills the valleys with water.
type Rivers struct {
	Place
	Catchment Key[float64] `key:"catchment" default:"0.7" range:"0.4,100" unit:"km²" help:"The land that must drain to a point for a stream to rise there. More gives fewer streams."`
	Width     Key[float64] `key:"width" default:"30" range:"3,56" unit:"m" help:"The width of a river that drains 100 km². None is narrower than 2 m or wider than 56 m."`
	Meander   Key[float64] `key:"meander" default:"1" range:"0,1" help:"How much rivers wind where they run slowly."`
}

// Climate is the warmth and the wetness by which regions are placed.
type Climate struct {
	Place
	Size Key[float64] `key:"size" default:"10000" range:"1000,200000" unit:"m" help:"The distance over which warmth and wetness change. A region is about a quarter as wide."`
}

// Region is one kind of country. The first whose limits hold at a point has it, and the last has the rest.
type Region struct {
	Place
	Name  Key[string] `key:"name" help:"What the tool and the library call it: up to 24 letters, digits and hyphens."`
	Title Key[string] `key:"title" default:"'Country'" help:"The last word of its names in the game, as in Misty Hills."`

	Height  Key[Pair] `key:"height" range:"-100000,100000" unit:"m" help:"Limits it to land of these heights, as they are before valleys are cut."`
	Shore   Key[Pair] `key:"shore" range:"0,100000" unit:"m" help:"Limits it to about these distances from the sea. The sea itself is at 0."`
	Warmth  Key[Pair] `key:"warmth" range:"0,1" help:"Limits it by warmth, where 0 is the coldest land and 1 the warmest."`
	Wetness Key[Pair] `key:"wetness" range:"0,1" help:"Limits it by wetness, where 0 is the driest land and 1 the wettest."`

	Lift  Key[float64] `key:"lift" default:"30" range:"0,1000" unit:"m" help:"How far its hills or its plateau stand above its rivers."`
	Slope Key[float64] `key:"slope" default:"0.4" range:"0.02,2" unit:"rise over run" help:"The steepness of its valleys' sides. A horse climbs 0.84."`
	Rain  Key[float64] `key:"rain" default:"1" range:"0.01,2" help:"How much water it gives its rivers."`
	Lakes Key[float64] `key:"lakes" default:"0.05" range:"0,1" help:"The chance of a lake in each half kilometre of river."`
	Falls Key[float64] `key:"falls" default:"0.3" range:"0,1" help:"The chance of a waterfall in each half kilometre of river that is steep enough."`

	Swells   Key[Pair]    `key:"swells" default:"[4, 160]" range:"0,2000" unit:"m" help:"The height and the width of its rolling ground."`
	Towers   Key[Pair]    `key:"towers" range:"0,2000" unit:"m" help:"The height and the width of its towers, mesas or stacks."`
	Towered  Key[float64] `key:"towered" default:"0.15" range:"0.01,0.9" help:"The share of its land that those cover."`
	Dunes    Key[Pair]    `key:"dunes" range:"0,2000" unit:"m" help:"The height of its dunes, and the distance between their crests."`
	Crags    Key[Pair]    `key:"crags" range:"0,2000" unit:"m" help:"The height and the width of the ribs and outcrops on its steep ground."`
	Terraces Key[float64] `key:"terraces" range:"1,200" unit:"m" help:"The height of each terrace or ledge on its slopes."`
	Stepped  Key[float64] `key:"stepped" default:"0.7" range:"0,1" help:"How level the treads of those are."`

	Woods     Key[float64] `key:"woods" default:"0.2" range:"0,1" help:"The share of it that is wooded."`
	Riverside Key[float64] `key:"riverside" default:"0" range:"0,100" unit:"m" help:"The width of the woods along its rivers and lakes."`
	Bare      Key[float64] `key:"bare" default:"0.7" range:"0.1,2" unit:"rise over run" help:"The slope from which its steep ground shows. Its cliffs begin at 0.25 more."`
	TreeLine  Key[float64] `key:"tree_line" default:"700" range:"-100000,100000" unit:"m" help:"The height at which trees end. Grass ends halfway from there to the snow."`
	SnowLine  Key[float64] `key:"snow_line" default:"1000" range:"-100000,100000" unit:"m" help:"The height at which snow begins."`

	Grass   Key[float64] `key:"grass" default:"0.35" range:"0,1" unit:"m" help:"How tall its grass is drawn."`
	Mist    Key[float64] `key:"mist" default:"0.3" range:"0,1" help:"How often mist lies in its valleys in a free ride. That is most often at dawn."`
	Showers Key[float64] `key:"showers" default:"0.15" range:"0,1" help:"The share of a free ride in which rain falls, or near the snow line snow."`
	Sound   Key[string]  `key:"sound" default:"'songbirds'" choices:"songbirds,frogs,cicadas,larks,echoes,sand,high-wind,surf" help:"What is heard in its air. Each has its own few notes of music too."`

	Manner Key[string] `key:"manner" default:"'timber'" choices:"timber,mud-brick,stone,tent" help:"How its teahouses and villages are built."`
	Glaze  Key[string] `key:"glaze" default:"'blue-and-white'" choices:"blue-and-white,celadon,oxblood,tenmoku,sancai,turquoise,jun,famille-rose" help:"The glaze of its porcelain horses."`

	Grounds Grounds       `key:"grounds"`
	Colours RegionColours `key:"colours"`
	InOpen  Chances       `key:"in_open"`
	InWoods Chances       `key:"in_woods"`
	ByWater Chances       `key:"by_water"`
	Animals Animals       `key:"animals"`
}

// Grounds names the material of each part of a region.
type Grounds struct {
	Place
	Open  Key[string] `key:"open" default:"'grass'" help:"The ground in the open."`
	Wood  Key[string] `key:"wood" default:"'forest'" help:"The ground under woods."`
	Shore Key[string] `key:"shore" default:"'sand'" help:"Beaches, banks and beds."`
	Steep Key[string] `key:"steep" default:"'scree'" help:"Steep ground, and that above the grass."`
	Cliff Key[string] `key:"cliff" default:"'rock'" help:"Cliffs."`
}

// All returns the keys in the order of the parts of package ground.
func (g *Grounds) All() [5]*Key[string] {
	return [...]*Key[string]{&g.Open, &g.Wood, &g.Shore, &g.Steep, &g.Cliff}
}

// RegionColours are those of a region's parts.
type RegionColours struct {
	Place
	Open    Key[Colour] `key:"open" help:"The open ground. Each of these five is otherwise the colour of its material."`
	Wood    Key[Colour] `key:"wood" help:"The ground under woods."`
	Shore   Key[Colour] `key:"shore" help:"Beaches, banks and beds."`
	Steep   Key[Colour] `key:"steep" help:"Steep ground."`
	Cliff   Key[Colour] `key:"cliff" help:"Cliffs and boulders."`
	Patches Key[Colour] `key:"patches" help:"The drier patches of the open ground."`
	Drifts  Key[Colour] `key:"drifts" help:"The open ground where flowers grow."`
	Bands   Key[Colour] `key:"bands" help:"Every other bed of rock in the cliffs."`
	Water   Key[Colour] `key:"water" help:"Deep water."`
	Leaves  Key[Colour] `key:"leaves" help:"The leaves of all its trees and shrubs, which otherwise have their own."`
	Air     Key[Colour] `key:"air" help:"The haze that far land fades into by day."`
	Shade   Key[Colour] `key:"shade" help:"The light in its shadows by day."`
	Sky     Key[Colour] `key:"sky" help:"Its sky overhead by day."`
}

// Chances has a key for each species of package flora that grows somewhere: the chance that a cell has one.
type Chances map[string]Key[float64]

// Animals has a key for each kind of package fauna that lives somewhere: the chance that a cell has a group of them.
type Animals map[string]Key[float64]

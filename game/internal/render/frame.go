package render

import (
	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// Frame describes one picture.
type Frame struct {
	Camera  Camera
	Quality Quality
	Look    Look
	Hour    float64 // 0 to 24
	Time    float64 // seconds; it moves the wind, the water and the clouds
	Weather weather.State
	Climate Climate
	// Clearness is the share by which the air and the clouds are thinner than they should be, for a view from far above.
	Clearness float32
	Lamp      Lamp

	Land    *chunk.Selection // as seen from the camera
	Bands   world.Bands
	Palette ground.Palette
	Regions []world.Region

	Clearings []Clearing
	Partings  []Parting

	Plants  []Plant
	Figures []Figure
	Sprites []Sprite
	Bursts  []Burst
}

// Clearing is a circle in which no grass grows, as under a building.
type Clearing struct {
	Pos    mgl64.Vec3
	Radius float32
}

// Parting is a circle in which the grass is pushed outward, by a strength from 0 to 1.
type Parting struct {
	Pos              mgl64.Vec3
	Radius, Strength float32
}

// Climate is how the land round the rider tints the picture. Its zero value has the usual light, and no grass.
type Climate struct {
	// These are linear colours, premultiplied by the share that they have beside the usual ones.
	Air, Shade, Sky mgl32.Vec4
	Grass           float32 // its height, in metres
	Floor           float64 // the height of the nearest valley's, where mist gathers
}

// Lamp lights what is within some ten metres of it.
type Lamp struct {
	Pos   mgl64.Vec3
	Power float32 // 0 if it is out, and about 1 for a lantern
}

// Camera is a level eye.
type Camera struct {
	Pos            mgl64.Vec3
	Heading, Pitch float64 // radians; 0 looks north along the level, and positive east and up
	FOV            float64 // radians, across the picture's shorter side
	// Focus is how far away the subject is, in metres, or 0. Solids near it hide
	// one another most exactly, and trees in front of it turn see-through.
	Focus float64
	Aside float64 // how far right of the middle the subject is, in metres
}

// Plant is a tree or a shrub that the land itself does not have. It stands on the land as that is drawn.
type Plant struct {
	Pos           mgl64.Vec3
	Species       flora.ID
	Region        uint8
	Size, Opacity float32 // the first in metres
	Variant       uint32
}

// Figure is a mesh somewhere in the world.
type Figure struct {
	Mesh   *model.Mesh
	Shadow *model.Mesh // a plainer mesh to cast its shadow, or nil for none
	Pos    mgl64.Vec3
	Turn   mgl32.Mat3   // from the model's axes to the world's; it may scale
	Bones  []mgl32.Mat4 // nil for a rigid mesh
	Tint   mgl32.Vec4   // multiplies its colours; the last is its opacity
	// HasBlot gives one that stands on the land, and is too far off for a Shadow, a plain one.
	HasBlot bool
	// Outlined marks a rounded figure, such as a horse. It has a line round it, and the shadows of leaves fall on it.
	Outlined bool
	// Structure marks a building or a bridge, which has things in front of it, on it and behind it,
	// and so no one place in their order. Its faces must be opaque, and small unless its mesh has partitions.
	Structure bool
	// IsBedded keeps it on the land as that is drawn. If its mesh has partitions, what is under its origin ends at the ground.
	IsBedded bool
	// HasDeck lets shadows fall on the level faces of a mesh that has partitions. IsOnDeck casts one at the figure's own feet.
	HasDeck, IsOnDeck bool
	// IsForeign marks another game's rigid mesh. Its faces may be large, and it may stand partly under the ground.
	IsForeign bool
}

// Sprite is a square picture from the atlas.
type Sprite struct {
	Tile   model.Tile
	Pos    mgl64.Vec3 // of its middle
	Radius float32
	Spin   float32 // radians
	Tint   mgl32.Vec4
	// Streak, if it is not zero, draws it out along these metres to either side.
	Streak mgl32.Vec3
	// Lying drapes it over the ground or the water. Otherwise it faces the eye.
	Lying bool
}

// Burst is the shards of one explosion.
type Burst struct {
	Pos     mgl64.Vec3
	Shards  []Shard
	Opacity float32
	// Edge is the colour of a broken edge. Heat makes that glow, from 0 to 1, and Glint makes a shard flash as it faces the sun.
	Edge        mgl32.Vec3
	Heat, Glint float32
	Lead        float32 // seconds of each shard's velocity to add, between ticks
}

// Shard is a loose triangle.
type Shard struct {
	Pos, Vel mgl32.Vec3    // from its burst's position
	Corners  [3]mgl32.Vec3 // from Pos, which is their mean
	Normal   mgl32.Vec3
	Colour   mgl32.Vec3
	UV       [3]mgl32.Vec2
}

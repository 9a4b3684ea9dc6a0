package model

// Surfaces, which meshes wear.
var (
	blossomTile = newTile(256, 256, paintBlossoms)
	teapotTile  = newTile(256, 256, paintTeapot)
	coatTile    = newTile(128, 128, paintCoat)
	clayTile    = newTile(128, 128, paintClay)
	furTile     = newTile(160, 160, paintFur)
	stoneTile   = newTile(128, 128, paintStone)
	kilnTile    = newTile(224, 224, paintFiredClay)
	// PlainTile is matt white.
	PlainTile = newTile(32, 32, paintPlain)
	// EmberTile is white, and shines by itself.
	EmberTile = newTile(32, 32, func(c *canvas) { c.flood(texel{colour: vec3{1, 1, 1}, glow: 1, cover: 1}) })
)

// wrappings are what a lofted part may wear. Each is wrapped once round it, with its top at the first section.
var wrappings = map[string]Tile{
	"plain": PlainTile, "ember": EmberTile,
	"lamellae": newTile(128, 64, paintLamellae), "banner": newTile(96, 96, paintBanner),
	"slipware": newTile(128, 96, paintSlipware), "cape": newTile(160, 96, paintCape), "plaited": newTile(128, 64, paintPlaiting), "woven": newTile(96, 96, paintWeaving), "flag": newTile(32, 32, func(c *canvas) { c.flood(thin(0xFFFFFF)) }),
}

// PorcelainTile is white glaze with a blue pattern.
var PorcelainTile = teapotTile

var barkTile = newWornTile(128, 128, paintBark)

// Pictures, which stand facing the eye or lie on the ground.
var (
	FlowerTiles = [...]Tile{
		newTile(96, 96, paintFlowers(0xFFFDF4, 0xF2C230)),
		newTile(96, 96, paintFlowers(0xF7D23E, 0xD98A1E)),
		newTile(96, 96, paintFlowers(0x9A86E8, 0xF4EFD0)),
	}
	MarkTile      = newTile(128, 128, paintRing(1))
	RingTile      = newTile(128, 128, paintRing(0))
	PuffTile      = newTile(128, 128, paintPuff)
	FoamTile      = newTile(128, 128, paintFoam)
	SplatTile     = newTile(128, 128, paintSplat)
	HoofprintTile = newTile(64, 64, paintHoofprint)
	ShaftTile     = newTile(64, 64, paintShaft)
	DropTile      = newTile(64, 64, paintDrop)
	ChipTile      = newTile(64, 64, paintChip)
	SparkTile     = newTile(64, 64, paintSpark)
	DotTile       = newTile(64, 64, paintDot)
	BlobTile      = newTile(64, 64, paintBlob)
)

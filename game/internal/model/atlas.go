package model

import (
	"image"
	"sync"

	"github.com/go-gl/mathgl/mgl32"
)

// Tile is a rectangle of the atlas, in texels.
type Tile struct{ X, Y, Width, Height float32 }

// tileMargin keeps a mesh's texels off its neighbours' in the smaller copies.
const tileMargin = 6

// At is the texel at a place from 0 to 1 on a tile that covers a mesh.
func (t Tile) At(u, v float32) mgl32.Vec2 {
	return vec2{
		t.X + tileMargin + clamp(u, 0, 1)*(t.Width-2*tileMargin),
		t.Y + tileMargin + clamp(v, 0, 1)*(t.Height-2*tileMargin),
	}
}

// The atlas is this large, with AtlasLevels-1 ever smaller copies to its right.
const (
	atlasWidth  = 1024
	atlasHeight = 832
	AtlasLevels = 6
)

// Surfaces, which meshes wear.
var (
	blossomTile = Tile{0, 0, 256, 256}
	teapotTile  = Tile{256, 0, 256, 256}
	coatTile    = Tile{512, 0, 128, 128}
	clayTile    = Tile{640, 0, 128, 128}
	roofTile    = Tile{768, 0, 128, 128}
	barkTile    = Tile{512, 128, 128, 128}
	stoneTile   = Tile{640, 128, 128, 128}
	lampTile    = Tile{896, 0, 128, 128}
	// PlainTile is matt white.
	PlainTile = Tile{768, 128, 128, 128}

	boughTile  = Tile{0, 576, 256, 256}
	leavesTile = Tile{256, 576, 256, 256}
)

// Pictures, which stand facing the eye or lie on the ground.
var (
	coniferTiles   = [...]Tile{{0, 288, 128, 256}, {128, 288, 128, 256}, {256, 288, 128, 256}}
	broadleafTiles = [...]Tile{{384, 288, 256, 256}, {640, 288, 256, 256}}
	TuftTiles      = [...]Tile{{512, 576, 128, 128}, {640, 576, 128, 128}}
	FlowerTiles    = [...]Tile{{768, 576, 128, 128}, {896, 576, 128, 128}, {896, 416, 128, 128}}
	MarkTile       = Tile{896, 288, 128, 128}
	PuffTile       = Tile{512, 704, 128, 128}
	RingTile       = Tile{640, 704, 128, 128}
	SplatTile      = Tile{768, 704, 128, 128}
	DropTile       = Tile{896, 704, 64, 64}
	SparkTile      = Tile{960, 704, 64, 64}
	DotTile        = Tile{896, 768, 64, 64}
	BlobTile       = Tile{960, 768, 64, 64}
)

// AtlasLevel returns where a smaller copy starts in the atlas, and its scale.
func AtlasLevel(level int) (x, y, scale float32) {
	if level == 0 {
		return 0, 0, 1
	}
	scale = 1 / float32(int(1)<<level)
	return atlasWidth, atlasHeight * (1 - 2*scale), scale
}

// Atlas is the textures of everything that stands on the land.
type Atlas struct {
	// Colour is premultiplied, with a gamma of 2.
	Colour *image.RGBA
	// Finish has the normal's right and up parts about 128, then gloss, then glow.
	Finish *image.RGBA
}

// PaintAtlas paints the atlas.
func PaintAtlas() *Atlas {
	bounds := image.Rect(0, 0, atlasWidth*3/2, atlasHeight)
	a := &Atlas{image.NewRGBA(bounds), image.NewRGBA(bounds)}
	var painters sync.WaitGroup
	painters.Go(func() {
		bough, leaves, bark := a.paint(boughTile, paintBough), a.paint(leavesTile, paintLeaves), a.paint(barkTile, paintBark)
		worn := map[Tile]*canvas{boughTile: bough, leavesTile: leaves, barkTile: bark}
		for _, tree := range trees() {
			a.paint(tree.Picture, func(c *canvas) { c.photograph(tree, worn) })
		}
	})
	for tile, paint := range map[Tile]func(*canvas){
		blossomTile: paintBlossoms, teapotTile: paintTeapot, coatTile: paintCoat, clayTile: paintClay,
		roofTile: paintRoof, stoneTile: paintStone, PlainTile: paintPlain, lampTile: paintLamp,
		TuftTiles[0]: paintGrass(1, 0), TuftTiles[1]: paintGrass(2, 7),
		FlowerTiles[0]: paintFlowers(0xFFFDF4, 0xF2C230), FlowerTiles[1]: paintFlowers(0xF7D23E, 0xD98A1E),
		FlowerTiles[2]: paintFlowers(0x9A86E8, 0xF4EFD0),
		PuffTile:       paintPuff, RingTile: paintRing(0), MarkTile: paintRing(1), SplatTile: paintSplat,
		DropTile: paintDrop, SparkTile: paintSpark, DotTile: paintDot, BlobTile: paintBlob,
	} {
		a.paint(tile, paint)
	}
	painters.Wait()
	return a
}

// paint has a tile painted, and stores it at every size.
func (a *Atlas) paint(tile Tile, paint func(*canvas)) *canvas {
	full := newCanvas(int(tile.Width), int(tile.Height))
	paint(full)
	c := full
	for level := range AtlasLevels {
		x, y, scale := AtlasLevel(level)
		a.store(c, int(x+tile.X*scale), int(y+tile.Y*scale))
		c = c.halved()
	}
	return full
}

func (a *Atlas) store(c *canvas, left, top int) {
	for i, t := range c.texels {
		at := a.Colour.PixOffset(left+i%c.width, top+i/c.width)
		cover := t.cover
		t = t.times(1 / max(cover, 1e-6))
		colour, finish := a.Colour.Pix[at:at+4], a.Finish.Pix[at:at+4]
		for k, light := range t.colour {
			colour[k] = toByte(sqrt(min(light, 1)) * cover)
		}
		colour[3] = toByte(cover)
		finish[0], finish[1] = toByte(t.tilt[0]/2+0.5), toByte(t.tilt[1]/2+0.5)
		finish[2], finish[3] = toByte(t.gloss), toByte(t.glow)
	}
}

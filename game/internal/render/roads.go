package render

import (
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// sheetsInRow is how many squares lie side by side in the roads' image.
const sheetsInRow = 4

// roads holds the road map for the shaders. They have no source to spare, so its image
// stands in for the clouds': it has those in its first square, and then the sheets.
type roads struct {
	target
	squares  [chunk.RoadLevels]*ebiten.Image
	uploaded *chunk.RoadMap
	versions [chunk.RoadLevels]int
}

// upload copies the sheets that have changed. With no map, it frees the image.
func (r *roads) upload(m *chunk.RoadMap, clouds model.Clouds) {
	if m != r.uploaded {
		r.uploaded, r.versions = m, [chunk.RoadLevels]int{}
	}
	if m == nil {
		r.free()
		return
	}
	if r.image == nil {
		r.fit(image.Pt(sheetsInRow, chunk.RoadLevels/sheetsInRow+1).Mul(chunk.RoadSide), true)
		part, _ := r.image.SubImage(clouds.Rect).(*ebiten.Image)
		part.WritePixels(clouds.Pix)
		for level := range r.squares {
			at := image.Pt((level+1)%sheetsInRow, (level+1)/sheetsInRow)
			r.squares[level], _ = r.image.SubImage(image.Rectangle{at.Mul(chunk.RoadSide), at.Add(image.Pt(1, 1)).Mul(chunk.RoadSide)}).(*ebiten.Image)
		}
	}
	for level := range m.Sheets {
		if s := &m.Sheets[level]; s.Version != r.versions[level] {
			r.versions[level] = s.Version
			r.squares[level].WritePixels(s.Texels)
		}
	}
}

func (f *Frame) showsRoads() bool { return f.Land.Roads != nil && f.Look.hasProps() }

func (r *Renderer) cloudsAndRoads() *ebiten.Image {
	if r.roads.image != nil {
		return r.roads.image
	}
	return r.clouds
}

// A roadSurface is how a region's roads and fields look. Its numbers run from 0 to 1.
type roadSurface struct {
	colour              color.RGBA
	ruts, crown, gravel float32 // the crown is the grass between the ruts
	flooded             float32 // the share of its fields that are paddies
}

// surfaceOf chooses by a region's grounds, so that any recipe has roads that suit it and stand out.
func surfaceOf(r *world.Region) roadSurface {
	rgb := func(hex uint32) color.RGBA {
		return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
	}
	open := ground.ToLinear(r.Open.Colour)
	isPale := 0.3*open[0]+0.55*open[1]+0.15*open[2] > 0.42
	isDusty := material(r.Open).On != ground.Grass || r.Open.Name == "hardpan"
	switch {
	case isDusty && isPale:
		return roadSurface{colour: rgb(0xCC9468), ruts: 0.7, gravel: 0.15}
	case isDusty:
		return roadSurface{colour: rgb(0xF0D4AC), ruts: 0.6, gravel: 0.2}
	case r.Steep.Name == "scree":
		return roadSurface{colour: rgb(0xCCC4B0), ruts: 0.4, gravel: 1}
	case r.Steep.Name == "shingle":
		return roadSurface{colour: rgb(0xE0CCA4), ruts: 0.8, crown: 0.7, gravel: 0.45}
	case isPale:
		return roadSurface{colour: rgb(0xE4CCA4), ruts: 1, crown: 1}
	case r.Wood.Name == "leaves":
		return roadSurface{colour: rgb(0xE0BC88), ruts: 0.9, crown: 0.7, gravel: 0.2}
	case r.Wood.Name == "moss":
		return roadSurface{colour: rgb(0xCCB084), ruts: 1, crown: 0.9, flooded: 1}
	}
	return roadSurface{colour: rgb(0xD4B080), ruts: 1, crown: 0.9, flooded: 0.5}
}

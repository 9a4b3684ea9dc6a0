// Package vista draws a world with no ride in it. The game, the editor and package view all draw through it.
package vista

import (
	"image/color"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// A Vista is a renderer and the land that it draws.
type Vista struct {
	*render.Renderer
	Land Land
}

// New returns one whose land is ready to be Reset.
func New() *Vista { return &Vista{Renderer: render.New()} }

// Close ends the background work and frees the images.
func (v *Vista) Close() {
	v.Land.close()
	v.Renderer.Close()
}

// Show draws a frame, with the land in a layout. Dst must be unmanaged.
func (v *Vista) Show(dst *ebiten.Image, f *render.Frame, layout chunk.Layout) {
	f.Land = v.Land.From(f.Camera.Pos[0], f.Camera.Pos[2], layout, false)
	v.Prepare(f, dst.Bounds().Size())
	v.Draw(dst)
}

// Dress gives a frame the colours and the regions of a world.
func Dress(f *render.Frame, w *world.World) {
	f.Bands, f.Palette, f.Regions = w.Bands(), ground.NewPalette(w.GroundColour), w.Regions()
}

// plainGrass is its height in a world without regions, in metres.
const plainGrass = 0.36

// ClimateLag is about the seconds that the picture takes to follow a change of region.
const ClimateLag = 7

// FollowClimate moves a dressed frame's climate a share of the way to that of a point, by water of some level.
// It returns the point's region, or -1.
func FollowClimate(f *render.Frame, w *world.World, at exact.Vec3, water float64, share float32) int {
	// A lake far below or far away says little of the valley that the point is in.
	goal, c := render.Climate{Grass: plainGrass, Floor: exact.Clamp(water, at.Y-150, at.Y)}, &f.Climate
	i := w.RegionAt(at.X, at.Z)
	if i >= 0 {
		region := &f.Regions[i]
		goal.Air, goal.Shade, goal.Sky = premultiplied(region.Air), premultiplied(region.Shade), premultiplied(region.Sky)
		goal.Grass = float32(region.Grass)
	}
	toward := func(from, to mgl32.Vec4) mgl32.Vec4 { return from.Add(to.Sub(from).Mul(share)) }
	c.Air, c.Shade, c.Sky = toward(c.Air, goal.Air), toward(c.Shade, goal.Shade), toward(c.Sky, goal.Sky)
	c.Grass, c.Floor = c.Grass+(goal.Grass-c.Grass)*share, exact.Lerp(c.Floor, goal.Floor, float64(share))
	return i
}

func premultiplied(c color.RGBA) mgl32.Vec4 {
	return mgl32.Vec3(ground.ToLinear(c)).Vec4(1).Mul(float32(c.A) / 255)
}

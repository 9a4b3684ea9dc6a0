package render

import (
	"image"
	"testing"

	"github.com/go-gl/mathgl/mgl64"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestMain(m *testing.M) { drawtest.Main(m) }

// set is a world with a renderer, to take pictures in.
type set struct {
	*Renderer
	world  *world.World
	chunks *chunk.Cache
	size   image.Point
}

var sharedRenderer *Renderer // its shaders are slow to compile

func newSet(t testing.TB, name string, layout chunk.Layout) *set {
	t.Helper()
	w, err := world.Open(name, "")
	if err != nil {
		t.Fatal(err)
	}
	if sharedRenderer == nil {
		sharedRenderer = New()
	}
	s := &set{sharedRenderer, w, chunk.NewCache(w, layout), image.Pt(320, 180)}
	t.Cleanup(s.chunks.Close)
	return s
}

// frameFrom looks from some metres above the ground or water, at noon.
func (s *set) frameFrom(x, z, above, heading, pitch float64) *Frame {
	s.chunks.Finish(x, z)
	return &Frame{
		Camera: Camera{Pos: mgl64.Vec3{x, max(s.world.Height(x, z), s.world.Water()) + above, z}, Heading: heading, Pitch: pitch, FOV: 1},
		Hour:   12, Land: s.chunks.Select(x, z), Bands: s.world.Bands(), Palette: ground.NewPalette(s.world.GroundColour), Regions: s.world.Regions(),
	}
}

func (s *set) picture(f *Frame) *image.RGBA {
	s.Prepare(f, s.size)
	return drawtest.Picture(s.size.X, s.size.Y, s.Draw)
}

func (s *set) pass(f *Frame, draw func(*ebiten.Image)) *image.RGBA {
	s.Prepare(f, s.size)
	return drawtest.Picture(s.size.X, s.size.Y, draw)
}

func differing(a, b *image.RGBA) (pixels int) {
	for i := 0; i < len(a.Pix); i += 4 {
		if [4]byte(a.Pix[i:]) != [4]byte(b.Pix[i:]) {
			pixels++
		}
	}
	return pixels
}

func unpacked(pixel []byte) int { return int(pixel[0])<<16 | int(pixel[1])<<8 | int(pixel[2]) }

// drawUnsmoothed draws the frame without its last pass, which would blur what is compared.
func (s *set) drawUnsmoothed(dst *ebiten.Image) {
	s.Draw(dst)
	s.drawThings(dst)
}

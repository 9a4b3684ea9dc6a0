package render

import (
	"math"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
)

func TestTheLandsDepthMatchesAPlainZBuffer(t *testing.T) {
	drawtest.Need(t)
	var compared, water int
	for _, name := range []string{"highlands", "fractal"} {
		s := newSet(t, name, Medium.Layout(Natural, 2000))
		for view, eye := range [][2]float64{{2, 0}, {0.4, -0.3}, {3, 0.3}, {30, -0.2}, {150, -0.7}, {8, -1.5}, {2.5, -0.1}, {60, 0}} {
			f := s.frameFrom(float64(view)*731.3-2000, float64(view)*-412.7, eye[0], float64(view)*0.8, eye[1])
			drawn := s.pass(f, s.drawSurfaceDepth)
			plain := newZBuffer(f.Camera, s.size)
			plain.land(f)
			wrong, holes, skyBottom := 0, 0, s.terrain.horizon.skyBottom(&s.lens)
			for i, want := range plain.depths {
				got := float64(unpacked(drawn.Pix[4*i:])) / 512
				if got == 0 && float32(i/s.size.X) >= skyBottom {
					holes++
				}
				if want > 1400 && (got == 0 || got > 1400) { // the sky, or where the land may have faded out
					continue
				}
				if compared++; math.Abs(got-want) > 0.003*want+0.004 {
					wrong++
				}
				water += int(bit(plain.labels[i] == waterLabel))
			}
			// A pixel whose middle is on a silhouette may go either way.
			if wrong > len(plain.depths)/2000 || holes > 0 {
				t.Errorf("%s, view %d: %d of %d pixels have the wrong depth, and %d show neither land nor sky", name, view, wrong, len(plain.depths), holes)
			}
		}
	}
	if compared < 400_000 || water < 10_000 {
		t.Errorf("the views had only %d pixels of land and water, %d of them water", compared, water)
	}
}

func TestTwiceTheViewDistanceAddsAtMost30PercentOfTriangles(t *testing.T) {
	count := func(distance float64) (triangles int) {
		s := newSet(t, "highlands", Medium.Layout(Natural, distance))
		for view := range 8 {
			s.Prepare(s.frameFrom(0, 0, []float64{3, 300}[view%2], float64(view)*math.Pi/4, -0.1), s.size)
			triangles += (len(s.terrain.near.indices) + len(s.terrain.edge.indices) + len(s.terrain.sea.indices)) / 3
		}
		return triangles
	}
	if near, far := count(4000), count(8000); far <= near || far > near*13/10 {
		t.Errorf("4 km takes %d triangles, and 8 km %d", near, far)
	}
}

// Far shores run along the rows of pixels, where a seam of a hair's width shows as a long dash.
func TestNoSeamOpensAtAFarShore(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "highlands", Low.Layout(Natural, 0))
	x := 0.0
	for s.world.Height(x, 0) > s.world.Water()-5 {
		x += 50
	}
	for view := range 40 {
		f := s.frameFrom(x, 0, 2+float64(view%5), float64(view)*math.Pi/10, -0.1-0.0003*float64(view))
		drawn := s.pass(f, s.drawSurfaceDepth)
		holes := 0
		for i := int(s.lens.centreY) * s.size.X * 5 / 6; i < s.size.X*s.size.Y; i++ {
			if above := drawn.Pix[4*(i-s.size.X)+3]; above != 0 && drawn.Pix[4*i+3] == 0 {
				holes++
			}
		}
		if holes > 0 {
			t.Errorf("view %d has %d pixels of hole", view, holes)
		}
	}
}

// drawSurfaceDepth draws the batches as the picture has them, but with depth for colour.
func (s *set) drawSurfaceDepth(dst *ebiten.Image) {
	depth := newPipeline(High, Natural, extras{}).landDepth
	if s.programs.lacks(depth) {
		s.addShader(depth, depth.compile())
	}
	for _, b := range []*batch{&s.terrain.sea, &s.terrain.edge, &s.terrain.near} {
		s.draw(dst, b, depth, sources{})
	}
}

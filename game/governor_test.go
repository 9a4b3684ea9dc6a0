package game

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// machine takes a fixed time for a frame, plus some for each million pixels, and waits for its display.
type machine struct{ hertz, fixed, perMegapixel float64 }

func (m machine) frame(r rung) float64 {
	work := m.fixed + m.perMegapixel*r.pixels/1e6*float64(1+r.quality)
	return math.Ceil(work*m.hertz) / m.hertz
}

func TestAutoQualitySettlesWithoutFlicker(t *testing.T) {
	for name, c := range map[string]struct {
		machine
		want rung
	}{
		"fast":              {machine{60, 0.002, 0.0005}, rung{render.High, 2560 * 1440}},
		"middling":          {machine{60, 0.004, 0.006}, rung{render.Medium, 1280 * 720}},
		"slow":              {machine{60, 0.015, 0.06}, rung{render.Low, 640 * 360}},
		"very slow":         {machine{60, 0.03, 0.3}, rung{render.Low, 480 * 270}},
		"fast but at 30 Hz": {machine{30, 0.002, 0.0005}, rung{render.High, 2560 * 1440}},
	} {
		var g governor
		g.choose(autoQuality)
		lateChanges, atWanted := 0, 0.0
		for now := 0.0; now < 600; {
			before, frame := g.rung(), c.frame(g.rung())
			g.observe(frame)
			if now += frame; now > 60 && g.rung() != before {
				lateChanges++
			}
			if before == c.want {
				atWanted += frame
			}
		}
		if lateChanges > 2 || atWanted < 560 {
			t.Errorf("%s: %d changes after the first minute; %.0f s at %v; it ends at %v", name, lateChanges, atWanted, c.want, g.rung())
		}
	}
}

func TestANamedQualityIsLeftAlone(t *testing.T) {
	var g governor
	g.choose("low")
	for range 1000 {
		g.observe(0.2)
	}
	if g.rung() != (rung{render.Low, 640 * 360}) {
		t.Errorf("it went to %v", g.rung())
	}
}

func TestALargeScreenKeepsToThePixelBudget(t *testing.T) {
	var a app
	a.governor.choose("low")
	if w, h := a.LayoutF(3840, 2160); math.Ceil(w) != 640 || math.Ceil(h) != 360 || a.canvas.Unit*a.canvas.Height < 2160 {
		t.Errorf("the view is %v by %v, under a HUD %v pixels high", w, h, a.canvas.Unit*a.canvas.Height)
	}
}

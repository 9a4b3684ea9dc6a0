package pacing

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
)

// machine takes a fixed time for a frame, plus some for each million pixels, and waits for its display.
type machine struct{ hertz, fixed, perMegapixel float64 }

func (m machine) frame(r Rung) float64 {
	work := m.fixed + m.perMegapixel*r.Pixels/1e6*float64(1+r.Quality)
	return math.Ceil(work*m.hertz) / m.hertz
}

func TestAutoQualitySettlesWithoutFlicker(t *testing.T) {
	for name, c := range map[string]struct {
		machine
		want Rung
	}{
		"fast":              {machine{60, 0.002, 0.0005}, Rung{render.High, 2560 * 1440}},
		"middling":          {machine{60, 0.004, 0.006}, Rung{render.Medium, 1280 * 720}},
		"slow":              {machine{60, 0.015, 0.06}, Rung{render.Low, 640 * 360}},
		"very slow":         {machine{60, 0.03, 0.3}, Rung{render.Low, 480 * 270}},
		"fast but at 30 Hz": {machine{30, 0.002, 0.0005}, Rung{render.High, 2560 * 1440}},
	} {
		var g Governor
		g.Choose(Auto, FirstLevel)
		lateChanges, atWanted := 0, 0.0
		for now := 0.0; now < 600; {
			before, frame := g.Rung(), c.frame(g.Rung())
			g.Observe(frame)
			if now += frame; now > 60 && g.Rung() != before {
				lateChanges++
			}
			if before == c.want {
				atWanted += frame
			}
		}
		if lateChanges > 2 || atWanted < 560 {
			t.Errorf("%s: %d changes after the first minute; %.0f s at %v; it ends at %v", name, lateChanges, atWanted, c.want, g.Rung())
		}
	}
}

func TestANamedQualityIsLeftAlone(t *testing.T) {
	var g Governor
	g.Choose("low", FirstLevel)
	for range 1000 {
		g.Observe(0.2)
	}
	if g.Rung() != (Rung{render.Low, 640 * 360}) {
		t.Errorf("it went to %v", g.Rung())
	}
}

// A GPU that needs 22 ms shows frames of 16.7, 16.7 and 33.3 ms, of which the median looks fine.
func TestAutoQualityCountsLateFrames(t *testing.T) {
	for speed := range 13 {
		var g Governor
		g.Choose(Auto, FirstLevel)
		var done, shown float64 // when the GPU finished the last frame, and when the display showed it
		frames := 0
		for shown < 600 {
			r := g.Rung()
			done = max(done, shown-1.0/60) + 0.002 + 0.002*math.Pow(1.25, float64(speed))*r.Pixels/1e6*float64(1+r.Quality)
			next := max(math.Ceil(done*60-1e-6)/60, shown+1.0/60)
			g.Observe(next - shown)
			if shown = next; shown > 120 {
				frames++
			}
		}
		if rate := float64(frames) / 480; rate < 57 {
			t.Errorf("speed %d settles at %.0f frames a second, on %v", speed, rate, g.Rung())
		}
	}
}

func TestAutoQualityStartsWhereItSettledAndSparesAPhone(t *testing.T) {
	for handheld, want := range map[bool]render.Quality{false: render.High, true: render.Medium} {
		g, next := Governor{Handheld: handheld}, Governor{Handheld: handheld}
		g.Choose(Auto, FirstLevel)
		for range 3600 {
			g.Observe(1.0 / 60)
		}
		if next.Choose(Auto, g.SettledLevel()); g.Rung().Quality != want || next.Rung() != g.Rung() {
			t.Errorf("handheld %t: it reached %v, and starts next time at %v", handheld, g.Rung(), next.Rung())
		}
	}
}

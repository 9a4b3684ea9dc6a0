package world_test

import (
	"math"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestNamedLayersAreWhatTheHeightIsMadeOf(t *testing.T) {
	const text = `
[[layer]]
name = "Where"
frequency = 0.002
ramp = [0.4, 0.6]
scale = 10

[[layer]]
scale = 0

[[layer]]
name = "hills"
mask = "Where"
scale = 200
offset = 5

[[layer]]
name = "peaks"
from = "hills"
exponent = 2
blend = "none"
`
	w, err := world.Parse("named", text, "", nil)
	if err != nil {
		t.Fatal(err)
	}
	layers := w.NamedLayers()
	if len(layers) != 3 || layers[0].Name != "Where" || layers[1].Name != "hills" || layers[2].Name != "peaks" {
		t.Fatalf("the layers are %v", layers)
	}
	var highest float64
	for i := range 500 {
		x, z := 37.5*float64(i), -11*float64(i)
		where, hills, peaks := layers[0].At(x, z), layers[1].At(x, z), layers[2].At(x, z)
		if want := w.Height(x, z); math.Abs(10*where+200*hills+5-want) > 1e-9 || math.Abs(peaks-hills*hills) > 1e-9 {
			t.Fatalf("at %v, %v they are %v, %v and %v, and the height is %v", x, z, where, hills, peaks, want)
		}
		highest = max(highest, peaks)
	}
	if highest < 0.1 {
		t.Errorf("the peaks reach only %v", highest)
	}
}

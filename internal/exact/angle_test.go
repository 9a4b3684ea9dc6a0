package exact

import (
	"math"
	"testing"
)

func TestSinCosAgreesWithPackageMath(t *testing.T) {
	var dice Dice
	for range 100_000 {
		x := dice.Between(-50, 50)
		sin, cos := SinCos(x)
		limit := 1e-15 * max(1, math.Abs(x))
		if math.Abs(sin-math.Sin(x)) > limit || math.Abs(cos-math.Cos(x)) > limit {
			t.Fatalf("SinCos(%v) = %v, %v; want %v, %v", x, sin, cos, math.Sin(x), math.Cos(x))
		}
	}
}

func TestAtan2AgreesWithPackageMath(t *testing.T) {
	var dice Dice
	for range 100_000 {
		y, x := dice.Between(-9, 9), dice.Between(-9, 9)
		if got, want := Atan2(y, x), math.Atan2(y, x); math.Abs(got-want) > 2e-15 {
			t.Fatalf("Atan2(%v, %v) = %v; want %v", y, x, got, want)
		}
	}
}

func TestHeadingsFollowTheCompass(t *testing.T) {
	for degrees, want := range map[float64]Vec2{0: {0, -1}, 90: {1, 0}, 180: {0, 1}, -90: {-1, 0}} {
		heading := Radians(degrees)
		if got := Forward(heading); got.Dist(want) > 1e-15 {
			t.Errorf("Forward(%v°) = %v; want %v", degrees, got, want)
		}
		if got := want.Heading(); math.Abs(got-heading) > 1e-15 {
			t.Errorf("%v has heading %v; want %v", want, got, heading)
		}
		if got := want.Right().Heading(); math.Abs(Wrap(got-heading)-math.Pi/2) > 1e-15 {
			t.Errorf("right of %v° has heading %v", degrees, got)
		}
	}
}

func TestDiceAreSplitMix64(t *testing.T) {
	var dice Dice
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := dice.Bits(); got != want {
			t.Fatalf("got %#x; want %#x", got, want)
		}
	}
}

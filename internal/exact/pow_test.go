package exact

import (
	"math"
	"testing"
)

func TestPowAgreesWithTheLibrary(t *testing.T) {
	dice := Dice(1)
	for range 10000 {
		x, y := math.Exp(dice.Between(-20, 3)), dice.Between(-4, 8)
		if got, want := Pow(x, y), math.Pow(x, y); math.Abs(got/want-1) > 1e-13 {
			t.Fatalf("Pow(%v, %v) = %v, want %v", x, y, got, want)
		}
	}
	if one, tiny := Pow(1, 0.3), Pow(1e-300, 8); one != 1 || tiny != 0 {
		t.Errorf("Pow(1, 0.3) = %v and Pow(1e-300, 8) = %v, want 1 and 0", one, tiny)
	}
}

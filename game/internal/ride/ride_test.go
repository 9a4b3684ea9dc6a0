package ride

import "testing"

func TestADayPasses(t *testing.T) {
	hour, minutes := 16.0, 0.0
	for wrapped := false; !wrapped || hour < 16.0; minutes += 1.0 / 60 {
		next := later(hour, 1)
		wrapped, hour = wrapped || next < hour, next
	}
	if minutes < 30 || minutes > 90 {
		t.Errorf("a day takes %.0f minutes", minutes)
	}
}

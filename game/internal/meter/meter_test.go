package meter_test

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/meter"
)

func TestQuantilesAreRanks(t *testing.T) {
	var s meter.Series
	for i := range 200 {
		s.Add(float64(200 - i))
	}
	if median, p99, worst := s.Median(), s.Quantile(0.99), s.Quantile(1); median != 100 || p99 != 198 || worst != 200 {
		t.Errorf("of 1 to 200, the median is %v, the 99th percentile %v and the worst %v", median, p99, worst)
	}
}

var kept *[64]byte

func TestEveryAllocationIsCounted(t *testing.T) {
	for _, want := range []int64{0, 37} {
		stop := meter.CountAllocations()
		for range want {
			kept = new([64]byte)
		}
		if got := stop(); got != (meter.Allocations{Ours: want}) {
			t.Errorf("%d allocations were counted as %+v", want, got)
		}
	}
	_ = kept
}

// Package meter measures frames: how long they take, and what they allocate.
package meter

import (
	"math"
	"slices"
	"time"
)

// Series is one figure, taken once a frame.
type Series []float64

// Add appends a figure.
func (s *Series) Add(x float64) { *s = append(*s, x) }

// AddTime appends a time, in milliseconds.
func (s *Series) AddTime(d time.Duration) { s.Add(d.Seconds() * 1000) }

// Quantile is the figure that the share q of the frames did not exceed, to
// three decimals. It is 0 for no frames.
func (s Series) Quantile(q float64) float64 {
	if len(s) == 0 {
		return 0
	}
	rank := max(int(math.Ceil(q*float64(len(s))))-1, 0)
	return math.Round(slices.Sorted(slices.Values(s))[rank]*1000) / 1000
}

// Median is the middle figure.
func (s Series) Median() float64 { return s.Quantile(0.5) }

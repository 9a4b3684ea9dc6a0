package input

// pinchRatio is how much the gap between two fingers must grow or shrink for one step.
const pinchRatio = 1.6

// pinch follows two fingers that close or spread.
type pinch struct {
	gap float64 // between them at the last step, or when they came down; 0 without two
}

// step returns 1 when the fingers have closed by a step, and -1 when they have spread by one.
func (p *pinch) step(fingers []Finger) (step int) {
	if len(fingers) != 2 {
		p.gap = 0
		return 0
	}
	gap := fingers[0].At.minus(fingers[1].At).length()
	switch {
	case p.gap == 0:
	case gap > p.gap*pinchRatio:
		step = -1
	case gap < p.gap/pinchRatio:
		step = 1
	default:
		return 0
	}
	p.gap = gap
	return step
}

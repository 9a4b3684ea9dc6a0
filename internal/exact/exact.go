// Package exact has the few vector and elementary functions that must give the
// same bits on every CPU.
//
// Go may fuse a*b+c into one instruction that rounds once, and does so on arm64
// and with GOAMD64=v3, even across inlined calls. An explicit conversion,
// float64(a*b), forbids it. Every product here is converted, so the results are
// safe to add to. Code that must repeat exactly converts its own products too,
// and takes from package math only what IEEE 754 pins down: Sqrt, Abs, Floor,
// Ceil, Round, Copysign and the like.
package exact

// Clamp returns the value nearest to x from low to high.
func Clamp(x, low, high float64) float64 {
	switch {
	case x < low:
		return low
	case x > high:
		return high
	}
	return x
}

// Lerp returns a at t = 0 and b at t = 1.
func Lerp(a, b, t float64) float64 { return a + float64((b-a)*t) }

// Ramp returns 0 at x = from and 1 at x = to, linear between and level beyond.
// From may be the greater.
func Ramp(x, from, to float64) float64 {
	return Clamp(float64((float64(x)-float64(from))/(float64(to)-float64(from))), 0, 1)
}

// Approach returns x moved toward goal by at most step.
func Approach(x, goal, step float64) float64 {
	step = float64(step)
	return Clamp(goal, x-step, x+step)
}

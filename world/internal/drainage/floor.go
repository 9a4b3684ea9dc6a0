package drainage

import "github.com/mountandteapot/mount-and-teapot/world/internal/tiles"

// stretch fills in the infinite values of a square, as a membrane would that is pinned at all the others.
// It solves a square of half the side first, and so needs few sweeps. Scratch needs twice the room of values.
func stretch(values []float32, side int, scratch []float32, pause tiles.Pause) {
	const coarsest, sweeps = 9, 5
	pins := scratch[:len(values)]
	copy(pins, values)
	if side <= coarsest {
		for n, v := range values {
			if v == infinity {
				values[n] = 0
			}
		}
		relax(values, pins, side, 20*sweeps)
		return
	}
	half := side / 2
	coarse := scratch[len(values):][:half*half]
	for n := range coarse {
		first := n/half*2*side + n%half*2
		var sum, count float32
		for _, v := range [...]float32{values[first], values[first+1], values[first+side], values[first+side+1]} {
			if v < infinity {
				sum, count = sum+v, count+1
			}
		}
		coarse[n] = infinity
		if count > 0 {
			coarse[n] = sum / count
		}
	}
	stretch(coarse, half, scratch[len(values)+len(coarse):], pause)
	for row := range side {
		for col := range side {
			if n := row*side + col; values[n] == infinity {
				values[n] = coarse[row/2*half+col/2]
			}
		}
	}
	pause.Now()
	relax(values, pins, side, sweeps)
}

// relax moves each value that has no pin to the mean of its neighbours, like the black and then the white squares of a chessboard.
func relax(values, pins []float32, side, sweeps int) {
	for pass := range 2 * sweeps {
		for row := range side {
			here, north, south := values[row*side:][:side], values[max(row-1, 0)*side:][:side], values[min(row+1, side-1)*side:][:side]
			for col := (row + pass) & 1; col < side; col += 2 {
				if pins[row*side+col] == infinity {
					here[col] = float32((here[max(col-1, 0)] + here[min(col+1, side-1)] + north[col] + south[col]) / 4)
				}
			}
		}
	}
}

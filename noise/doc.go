// Package noise makes 2D Perlin and simplex noise and their fractals. Every
// query gives the value and its analytic gradient.
//
// There are two forms. [Noise.At] is float64, and gives the same bits on every
// CPU. [Noise.Fill] is float32, many times faster, and uses AVX2 where the CPU
// has it and the purego build tag is not set. Both keep their precision to 1e9
// units from the origin.
//
// What given [Options] produce never changes between releases.
package noise

//go:generate go run ../internal/gen/kage kernel.go ../shaders/noise.kage
//go:generate go run -C ../internal/gen/kernels . ../../../noise

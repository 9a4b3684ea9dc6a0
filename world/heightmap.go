package world

import (
	"errors"
	"io/fs"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/internal/recipefile"
	"github.com/mountandteapot/mount-and-teapot/noise"
)

// A heightMap is pixels laid on the land. Between them it is a Catmull-Rom
// spline, which passes through each. Beyond its edges it is mirrored for ever.
type heightMap struct {
	*pixels
	x, z, step float64 // of the first pixel, and from one to the next
	metres     line    // from a pixel's code
}

// encodings turn red, green and blue, read as one number, into metres.
var encodings = map[string]line{"terrarium": {1.0 / 256, -32768}, "mapbox": {0.1, -10000}}

var byteOrders = map[string]byteOrder{"little": littleEndian, "big": bigEndian}

func (w *World) readImage(r *recipe.Image, files opener) (err error) {
	low, high := r.Range.Value[0], r.Range.Value[1]
	m := &heightMap{x: r.Origin.Value[0], z: r.Origin.Value[1], step: r.Step.Value, metres: line{(high - low) / 0xffff, low}}
	if r.Encoding.Given {
		m.metres = encodings[r.Encoding.Value]
	}
	request := pixelRequest{
		name: r.File.Value, packed: r.Encoding.Given,
		cols: int(r.Size.Value[0]), rows: int(r.Size.Value[1]), order: byteOrders[r.ByteOrder.Value],
	}
	m.pixels, w.source.ImageHash, err = request.read(files)
	if name := recipefile.Unescape(request.name); name != request.name && errors.Is(err, fs.ErrNotExist) {
		request.name = name
		m.pixels, w.source.ImageHash, err = request.read(files)
	}
	if err != nil {
		return r.File.Errorf("%w", fileError(request.name, err))
	}
	if low, high := m.metres.at(m.least), m.metres.at(m.greatest); low < -recipe.MaxHeight || high > recipe.MaxHeight {
		return r.Encoding.Errorf("%s decodes to heights from %.0f to %.0f m; is it in another encoding?", request.name, low, high)
	}
	w.image, w.source.Image = m, request.name
	return nil
}

// bounds allows for the spline's overshoot.
func (m *heightMap) bounds() (low, high float64) {
	low, high = m.metres.at(m.least), m.metres.at(m.greatest)
	overshoot := float64(0.29 * (high - low))
	return low - overshoot, high + overshoot
}

func (m *heightMap) survey() survey {
	const side = 96
	return survey{m.x, m.z, m.step * float64(max(m.cols, m.rows)-1) / (side - 1), side}
}

// A tap is one of the four pixels along an axis that a point draws on.
type tap struct {
	index         int
	weight, slope float64
}

// taps returns those for the point u pixels from the first of count.
func taps(u float64, count int) [4]tap {
	whole := math.Floor(u)
	t := u - whole
	square := float64(t * t)
	cube := float64(square * t)
	var taps [4]tap
	for i, c := range [4][4]float64{{0, -0.5, 1, -0.5}, {1, 0, -2.5, 1.5}, {0, 0.5, 2, -1.5}, {0, 0, -0.5, 0.5}} {
		taps[i] = tap{
			index:  mirror(int64(whole)+int64(i)-1, int64(count)),
			weight: c[0] + float64(c[1]*t) + float64(c[2]*square) + float64(c[3]*cube),
			slope:  c[1] + float64(2*c[2]*t) + float64(3*c[3]*square),
		}
	}
	return taps
}

func mirror(i, count int64) int {
	if i < 0 || i >= count {
		period := max(2*count-2, 1)
		i = (i%period + period) % period
		i = min(i, period-i)
	}
	return int(i)
}

func (m *heightMap) at(x, z float64) term64 {
	across, down := taps((x-m.x)/m.step, m.cols), taps((z-m.z)/m.step, m.rows)
	return m.blend(&across, &down)
}

func (m *heightMap) blend(across, down *[4]tap) term64 {
	var code term64
	for _, row := range down {
		var value, slope float64
		for _, col := range across {
			pixel := float64(m.code(col.index, row.index))
			value += float64(col.weight * pixel)
			slope += float64(col.slope * pixel)
		}
		code.v += float64(row.weight * value)
		code.dx += float64(row.weight * slope)
		code.dz += float64(row.slope * value)
	}
	return through64(code, float64(m.metres.scale*code.v)+m.metres.offset, m.metres.scale/m.step)
}

// fill is at for a tile.
func (m *heightMap) fill(p *plane, window *noise.Grid) {
	var across [tileCols][4]tap
	for col := range window.Cols {
		across[col] = taps((window.X+float64(window.Step*float64(col))-m.x)/m.step, m.cols)
	}
	for row := range window.Rows {
		down := taps((window.Z+float64(window.Step*float64(row))-m.z)/m.step, m.rows)
		for col := range window.Cols {
			t := m.blend(&across[col], &down)
			p.set(row*window.Cols+col, term{v: float32(t.v), dx: float32(t.dx), dz: float32(t.dz)})
		}
	}
}

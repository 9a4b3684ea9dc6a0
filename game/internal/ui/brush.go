package ui

import (
	"image"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/vector"
)

// artwork is a one-colour picture made of marks, laid down in order.
type artwork struct {
	width, height float64
	marks         []mark
}

// mark is a path that is filled or stroked. A path is written as in SVG, with spaces
// between all words and only M, L, Q, C and Z; "O x y r" is a circle.
type mark struct {
	path        string
	thick, thin float64 // the pen's width across and along its edge; 0 fills
	from, to    float64 // opacity at the path's top and bottom; 0 erases
}

func fill(path string) mark                  { return mark{path, 0, 0, 1, 1} }
func stroke(width float64, path string) mark { return mark{path, width, width, 1, 1} }

// nib strokes with a broad pen held at 35°, which gives lettering its thick and thin.
func nib(width float64, path string) mark { return mark{path, width, width * 0.24, 1, 1} }

func (m mark) washed(from, to float64) mark { m.from, m.to = from, to; return m }
func (m mark) erased() mark                 { return m.washed(0, 0) }

type point struct{ x, y float64 }

// paint returns the artwork's coverage at a height in pixels.
func (a *artwork) paint(height int) *image.Alpha {
	scale := float64(height) / a.height
	bounds := image.Rect(0, 0, int(math.Ceil(a.width*scale-0.01)), height)
	out, cover := image.NewAlpha(bounds), image.NewAlpha(bounds)
	for _, m := range a.marks {
		clear(cover.Pix)
		lines := flatten(m.path, scale)
		if m.thick == 0 {
			fillLines(cover, lines)
		} else {
			strokeLines(cover, lines, m.thick*scale/2, max(m.thin*scale/2, 0.4))
		}
		top, bottom := span(lines)
		for i, covered := range cover.Pix {
			if covered > 0 {
				down := min(max((float64(i/bounds.Dx())-top)/(bottom-top+1e-9), 0), 1)
				goal, was := 255*(m.from+(m.to-m.from)*down), float64(out.Pix[i])
				out.Pix[i] = uint8(was + (goal-was)*float64(covered)/255 + 0.5)
			}
		}
	}
	return out
}

func span(lines [][]point) (top, bottom float64) {
	top, bottom = math.Inf(1), math.Inf(-1)
	for _, line := range lines {
		for _, p := range line {
			top, bottom = min(top, p.y), max(bottom, p.y)
		}
	}
	return top, bottom
}

// flatten turns a path into lines of points, in pixels.
func flatten(path string, scale float64) (lines [][]point) {
	words := strings.Fields(path)
	number := func() float64 {
		n, err := strconv.ParseFloat(words[0], 64)
		if err != nil {
			panic("ui: bad path: " + path)
		}
		words = words[1:]
		return n * scale
	}
	next := func() point { return point{number(), number()} }
	add := func(p point) { lines[len(lines)-1] = append(lines[len(lines)-1], p) }
	for len(words) > 0 {
		command := words[0]
		words = words[1:]
		switch command {
		case "M":
			lines = append(lines, []point{next()})
		case "L":
			add(next())
		case "Z":
			add(lines[len(lines)-1][0])
		case "O":
			centre, radius := next(), number()
			lines = append(lines, nil)
			for i := range 97 {
				sin, cos := math.Sincos(float64(i) * math.Pi / 48)
				add(point{centre.x + radius*cos, centre.y + radius*sin})
			}
		case "Q", "C":
			line := lines[len(lines)-1]
			controls := []point{line[len(line)-1], next(), next()}
			if command == "C" {
				controls = append(controls, next())
			}
			const steps = 20
			for i := 1; i <= steps; i++ {
				add(bezier(controls, float64(i)/steps))
			}
		default:
			panic("ui: bad path: " + path)
		}
	}
	return lines
}

func bezier(controls []point, t float64) point {
	var p [4]point
	for n := copy(p[:], controls) - 1; n > 0; n-- {
		for i := range n {
			p[i] = point{p[i].x + (p[i+1].x-p[i].x)*t, p[i].y + (p[i+1].y-p[i].y)*t}
		}
	}
	return p[0]
}

func fillLines(dst *image.Alpha, lines [][]point) {
	r := vector.NewRasterizer(dst.Rect.Dx(), dst.Rect.Dy())
	for _, line := range lines {
		r.MoveTo(float32(line[0].x), float32(line[0].y))
		for _, p := range line[1:] {
			r.LineTo(float32(p.x), float32(p.y))
		}
		r.ClosePath()
	}
	r.Draw(dst, dst.Rect, image.Opaque, image.Point{})
}

// strokeLines sweeps an elliptical pen of the given radii along lines. It measures
// distance in a space where the pen is the unit circle.
func strokeLines(dst *image.Alpha, lines [][]point, long, short float64) {
	sin, cos := math.Sincos(-35 * math.Pi / 180)
	toPen := func(x, y float64) point { return point{(x*cos + y*sin) / long, (y*cos - x*sin) / short} }
	for _, line := range lines {
		for i := range line[1:] {
			a, b := line[i], line[i+1]
			along := toPen(b.x-a.x, b.y-a.y)
			near := image.Rect(int(a.x), int(a.y), int(b.x), int(b.y)).Inset(-int(long) - 2).Intersect(dst.Rect)
			for y := near.Min.Y; y < near.Max.Y; y++ {
				for x := near.Min.X; x < near.Max.X; x++ {
					p := toPen(float64(x)+0.5-a.x, float64(y)+0.5-a.y)
					t := min(max((p.x*along.x+p.y*along.y)/(along.x*along.x+along.y*along.y+1e-12), 0), 1)
					u, v := p.x-t*along.x+1e-9, p.y-t*along.y
					distance := math.Sqrt(u*u + v*v)
					pixelsOut := (distance - 1) * distance / math.Sqrt(u*u/(long*long)+v*v/(short*short))
					at := dst.PixOffset(x, y)
					dst.Pix[at] = max(dst.Pix[at], uint8(255*min(max(0.5-pixelsOut, 0), 1)))
				}
			}
		}
	}
}

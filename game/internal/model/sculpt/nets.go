package sculpt

// surface is triangles that run anticlockwise seen from outside.
type surface struct {
	points    []vec3
	triangles [][3]int
}

// lattice holds a sculpture's distances at evenly spaced points.
type lattice struct {
	corner    vec3
	step      float64
	size      [3]int
	distances []float64
}

type cell = [3]int

func (l *lattice) index(c cell) int { return (c[2]*l.size[1]+c[1])*l.size[0] + c[0] }

func (l *lattice) cell(index int) cell {
	return cell{index % l.size[0], index / l.size[0] % l.size[1], index / l.size[0] / l.size[1]}
}

func (l *lattice) point(c cell) vec3 {
	return l.corner.Add(vec3{float64(c[0]), float64(c[1]), float64(c[2])}.Mul(l.step))
}

func (s *Sculpture) sample(step float64) *lattice {
	low, high := s.bounds(0.06)
	l := &lattice{corner: low, step: step}
	for axis := range l.size {
		l.size[axis] = int((high[axis]-low[axis])/step) + 2
	}
	l.distances = make([]float64, l.size[0]*l.size[1]*l.size[2])
	for i := range l.distances {
		l.distances[i] = s.Distance(l.point(l.cell(i)))
	}
	for l.fillSaddles() {
	}
	return l
}

// fillSaddles moves a corner inside on each square whose corners are in and out by turns, where the net would be pinched.
// It reports whether there were any.
func (l *lattice) fillSaddles() (found bool) {
	d := l.distances
	strides := [...]int{1, l.size[0], l.size[0] * l.size[1]}
	for axis, a := range strides {
		b := strides[(axis+1)%3]
		for i := range len(d) - a - b {
			if d[i] < 0 != (d[i+a+b] < 0) || d[i+a] < 0 != (d[i+b] < 0) || d[i] < 0 == (d[i+a] < 0) {
				continue
			}
			outside := i
			if d[i] < 0 {
				outside += a
			}
			d[outside], found = -1e-6, true
		}
	}
	return found
}

// net meshes the skin as a surface net: a point in each cell that the skin passes through, and two
// triangles across each edge of the lattice that it crosses.
func (s *Sculpture) net(step float64) *surface {
	l, net := s.sample(step), &surface{}
	pointOf, crossings := map[cell]int{}, []float64{}
	for i, here := range l.distances {
		c := l.cell(i)
		for axis := range c {
			next := c
			next[axis]++
			if next[axis] == l.size[axis] || here < 0 == (l.distances[l.index(next)] < 0) {
				continue
			}
			crossing := l.point(c)
			crossing[axis] += step * here / (here - l.distances[l.index(next)])
			var quad [4]int
			for k, back := range [4][2]int{{1, 1}, {0, 1}, {0, 0}, {1, 0}} {
				around := c
				around[(axis+1)%3] -= back[0]
				around[(axis+2)%3] -= back[1]
				n, known := pointOf[around]
				if !known {
					n, pointOf[around] = len(net.points), len(net.points)
					net.points, crossings = append(net.points, vec3{}), append(crossings, 0)
				}
				quad[k], net.points[n], crossings[n] = n, net.points[n].Add(crossing), crossings[n]+1
			}
			if here >= 0 {
				quad[1], quad[3] = quad[3], quad[1]
			}
			net.triangles = append(net.triangles, [3]int{quad[0], quad[1], quad[2]}, [3]int{quad[0], quad[2], quad[3]})
		}
	}
	for n, sum := range net.points {
		net.points[n] = s.onSkin(sum.Mul(1 / crossings[n]))
	}
	return net
}

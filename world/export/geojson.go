package export

import (
	"bufio"
	"encoding/json"
	"io"
	"math"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// A feature is one of a GeoJSON FeatureCollection.
type feature struct {
	Type       string     `json:"type"`
	Properties properties `json:"properties"`
	Geometry   geometry   `json:"geometry"`
}

type properties struct {
	Kind  string  `json:"kind"`
	Name  string  `json:"name,omitempty"`
	Type  string  `json:"type,omitempty"`
	Width float64 `json:"width,omitempty"` // metres
}

type geometry struct {
	Type        string `json:"type"`
	Coordinates any    `json:"coordinates"`
}

// A position is east, north and up, in metres.
type position [3]float64

// writeGeoJSON writes one feature a line, so that only one is ever held as text.
func (j *job) writeGeoJSON(out io.Writer) error {
	rivers, lakes, err := j.findWater()
	if err != nil {
		return err
	}
	list := &featureList{out: bufio.NewWriter(out)}
	list.begin()
	riversShare := 1.0 // of the work
	if j.world.HasRoads() {
		riversShare = 0.1
	}
	for i, river := range rivers {
		if err := j.ctx.Err(); err != nil {
			return err
		}
		for _, part := range clipRiver(river.Points, j.bounds(0)) {
			if line := j.line(subdivide(part, riverStep)); len(line) > 1 {
				list.add(properties{Kind: "river", Name: river.Name, Width: toMillimetre(meanWidth(part))}, geometry{"LineString", line})
			}
		}
		j.report(riversShare * float64(i+1) / float64(len(rivers)+1))
	}
	for _, lake := range lakes {
		list.add(properties{Kind: "lake"}, geometry{"Point", j.position(lake.X, lake.Level, lake.Z)})
	}
	if j.world.HasRoads() {
		if err := j.addDistricts(list, riversShare); err != nil {
			return err
		}
	}
	j.report(1)
	return list.end()
}

// findWater returns the window's lakes, and its rivers with a point beyond each edge that they cross.
func (j *job) findWater() (rivers []world.River, lakes []world.Lake, err error) {
	// A query has no way to give up, so its pause unwinds it. The world keeps only whole tiles.
	type cancelled struct{}
	pause := func() {
		if j.ctx.Err() != nil {
			panic(cancelled{})
		}
	}
	defer func() {
		if cause := recover(); cause != nil && cause != (cancelled{}) {
			panic(cause)
		}
		err = j.ctx.Err()
	}()
	return j.world.Rivers(j.bounds(riverPointGap), pause), j.world.Lakes(j.bounds(0), pause), nil
}

// The most metres between two points of a line. Rounding cannot take them past the 25 and the 10 that the format promises.
const riverStep, roadStep = 24.99, 9.99

// subdivide adds points to a line wherever two are too far apart, as in a wide bend or down a fall.
func subdivide(points []world.RiverPoint, longest float64) []world.RiverPoint {
	all := []world.RiverPoint{points[0]}
	for i, to := range points[1:] {
		from := points[i]
		parts := math.Ceil(exact.Vec3{X: to.X - from.X, Y: to.Level - from.Level, Z: to.Z - from.Z}.Len() / longest)
		for part := 1.0; part <= parts; part++ {
			all = append(all, pointBetween(from, to, part/parts))
		}
	}
	return all
}

// line leaves out any point that rounding has made the same as the one before.
func (j *job) line(points []world.RiverPoint) (line []position) {
	for _, p := range points {
		if next := j.position(p.X, p.Level, p.Z); len(line) == 0 || [2]float64(next[:]) != [2]float64(line[len(line)-1][:]) {
			line = append(line, next)
		}
	}
	return line
}

// position rounds a point, and keeps it within the window.
func (j *job) position(x, y, z float64) position {
	r := j.bounds(0)
	x, z = exact.Clamp(toMillimetre(x), r.West, r.East), exact.Clamp(toMillimetre(z), r.North, r.South)
	return position{x + 0, 0 - z, toMillimetre(y) + 0} // The zeros turn -0 into 0.
}

func toMillimetre(metres float64) float64 { return math.Round(metres*1000) / 1000 }

func meanWidth(points []world.RiverPoint) (mean float64) {
	for _, p := range points {
		mean += p.Width / float64(len(points))
	}
	return mean
}

// A featureList writes a FeatureCollection. It keeps the first error, for end to return.
type featureList struct {
	out       *bufio.Writer
	separator string
	err       error
}

func (l *featureList) begin() { _, _ = l.out.WriteString(`{"type":"FeatureCollection","features":[`) }

func (l *featureList) add(p properties, g geometry) {
	if l.err != nil {
		return
	}
	var text []byte
	if text, l.err = json.Marshal(feature{"Feature", p, g}); l.err == nil {
		_, _ = l.out.WriteString(l.separator + "\n")
		_, l.err = l.out.Write(text)
		l.separator = ","
	}
}

func (l *featureList) end() error {
	if l.err != nil {
		return l.err
	}
	_, _ = l.out.WriteString("\n]}\n")
	return l.out.Flush()
}

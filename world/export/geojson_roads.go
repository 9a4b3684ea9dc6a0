package export

import (
	"sync"

	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// stripWidth is how many districts are worked out side by side. Each needs its neighbours'
// surveys, and the world keeps enough of those for three rows of a strip.
const stripWidth = 12

// addDistricts adds the roads, crossings and places of the window, and reports its progress from one share to 1.
func (j *job) addDistricts(list *featureList, from float64) error {
	r := j.bounds(0)
	west, east, north, south := district.Number(r.West), district.Number(r.East), district.Number(r.North), district.Number(r.South)
	done, all := 0.0, float64((east-west+1)*(south-north+1))
	for left := west; left <= east; left += stripWidth {
		row := make([]*district.District, min(stripWidth, east-left+1))
		for z := north; z <= south; z++ {
			if err := j.ctx.Err(); err != nil {
				return err
			}
			var group sync.WaitGroup
			for i := range row {
				group.Go(func() { row[i] = j.world.District(left+int64(i), z, nil) })
			}
			group.Wait()
			for _, d := range row {
				j.addRoads(list, d.Roads)
				j.addPoints(list, d)
			}
			done += float64(len(row))
			j.report(from + (1-from)*done/all)
		}
	}
	return nil
}

func (j *job) addRoads(list *featureList, roads []district.Road) {
	for _, road := range roads {
		kind := "road"
		if road.IsPath {
			kind = "path"
		}
		points := make([]world.RiverPoint, len(road.Points)) // A road is cut and divided as a river is.
		for i, p := range road.Points {
			points[i] = world.RiverPoint{X: p.X, Z: p.Z, Level: p.Y}
		}
		for _, part := range clipRiver(points, j.bounds(0)) {
			if line := j.line(subdivide(part, roadStep)); len(line) > 1 {
				list.add(properties{Kind: kind, Width: road.Width()}, geometry{"LineString", line})
			}
		}
	}
}

// addPoints adds a district's crossings and places.
func (j *job) addPoints(list *featureList, d *district.District) {
	add := func(p district.Point, about properties) {
		if r := j.bounds(0); p.X >= r.West && p.X <= r.East && p.Z >= r.North && p.Z <= r.South {
			list.add(about, geometry{"Point", j.position(p.X, p.Y, p.Z)})
		}
	}
	for _, c := range d.Crossings {
		add(c.Point, crossingProperties[c.Type])
	}
	for _, place := range d.Places {
		add(place.Point, properties{Kind: "place", Name: place.Name, Type: place.Type.String()})
	}
}

var crossingProperties = [...]properties{
	district.Ford:   {Kind: "ford"},
	district.Arch:   {Kind: "bridge", Type: "arch"},
	district.Planks: {Kind: "bridge", Type: "planks"},
}

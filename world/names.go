package world

import (
	"strings"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// Names are those of what lies at a point. Each is empty where there is no such thing.
type Names struct {
	Region string // such as "Misty Crane Hills"
	Range  string // such as "Frost Tiger Range"
	River  string // such as "Slow Otter River", within 15 m of its water
}

var (
	regionWords = [2][]string{
		strings.Fields("Misty Golden Drowsy Far Hidden Painted Long Singing Pale Wide Old Bright Lonely Kindly Windy Secret"),
		strings.Fields("Crane Fox Hare Lantern Deer Swallow Badger Drum Kite Monk Pheasant Moth Ox Poet Sparrow Gourd"),
	}
	rangeWords = [2][]string{
		strings.Fields("Frost Iron Sleeping White Nine Broken Thunder Jade Silent Snow Hungry Grey"),
		strings.Fields("Tiger Dragon Spear Giant Wolf Comb Eagle Bear Crown Leopard Gate Anvil"),
	}
	riverWords = [2][]string{
		strings.Fields("Slow Clear Little Laughing Green Cold Winding Sweet Hasty Black Pearl Idle Silver Muddy Shy Amber"),
		strings.Fields("Otter Carp Heron Willow Eel Reed Pebble Ribbon Kingfisher Turtle Minnow Ferry Duck Ladle Dipper Loach"),
	}
)

func (w *World) name(words *[2][]string, purpose string, x, z int64, title string) string {
	dice := w.dice.WithText(purpose).With(x).With(z)
	return strings.TrimSpace(words[0][dice.Below(len(words[0]))] + " " + words[1][dice.Below(len(words[1]))] + " " + title)
}

func (w *World) riverName(stem drainage.Site) string {
	return w.name(&riverWords, "river", stem.Col, stem.Row, "River")
}

// NamesAt returns the names at a point. They follow from the seed, and two far places may share one.
func (w *World) NamesAt(x, z float64) (n Names) {
	c := w.continent
	if c == nil || !finite(x+z) {
		return n
	}
	if region := w.RegionAt(x, z); region != none {
		col, row := c.heartOf(region, x, z)
		n.Region = w.name(&regionWords, c.regions[region].Name, col, row, c.regions[region].title)
	}
	if col, row, ok := c.outline.RangeAt(x, z); ok {
		n.Range = w.name(&rangeWords, "range", col, row, "Range")
	}
	const riverside = 15 // metres
	var col, row axis
	col.set(&c.drainage.Near, x)
	row.set(&c.drainage.Near, z)
	tile := c.drainage.Near.Tiles.Get(tiles.Key{X: col.hills.Tile, Z: row.hills.Tile}, nil)
	if b, ok := tile.Beside(exact.Vec2{X: x, Z: z}, &col.hills, &row.hills); ok && b.Inland < riverside {
		n.River = w.riverName(b.Course.Stem)
	}
	return n
}

// heartOf returns a cell that most of a region's patch shares: it walks north-west through the patch for as long as it can.
func (c *continent) heartOf(region int, x, z float64) (col, row int64) {
	const side, longest = 512, 24 // metres, and steps
	col, row = tiles.Cell(x+side/2, side), tiles.Cell(z+side/2, side)
walk:
	for range longest {
		for _, step := range [...][2]int64{{-1, -1}, {0, -1}, {1, -1}, {-2, -1}, {2, -1}, {-1, 0}} {
			if p := c.outline.At(float64(side*(col+step[0])), float64(side*(row+step[1]))); p.Shares[region] > 64 {
				col, row = col+step[0], row+step[1]
				continue walk
			}
		}
		break
	}
	return col, row
}

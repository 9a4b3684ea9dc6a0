package world

import (
	"math"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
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

// A Name is the words of one of [Names], or zero for none. Finding and comparing them allocates nothing.
type Name struct {
	Adjective, Noun string
	Title           string // what is named, such as "Hills" or "River"
}

// String returns the words with spaces between them.
func (n Name) String() string { return strings.TrimSpace(n.Adjective + " " + n.Noun + " " + n.Title) }

func (w *World) name(words *[2][]string, purpose string, x, z int64, title string) Name {
	dice := w.dice.WithText(purpose).With(x).With(z)
	return Name{words[0][dice.Below(len(words[0]))], words[1][dice.Below(len(words[1]))], title}
}

func (w *World) stemName(stem drainage.Site) Name {
	return w.name(&riverWords, "river", stem.Col, stem.Row, "River")
}

func (w *World) riverName(stem drainage.Site) string { return w.stemName(stem).String() }

// NamesAt returns the names at a point. They follow from the seed, and two far places may share one.
func (w *World) NamesAt(x, z float64) Names {
	if !isAskable(x, z) {
		return Names{}
	}
	return Names{w.RegionName(w.RegionAt(x, z), x, z).String(), w.RangeName(x, z).String(), w.RiverName(x, z).String()}
}

// RegionName returns the name of a region's patch at or beside a point, given the region's index in
// [World.Regions]. A patch up to 6 km long has one name, and a longer one may have several.
// It works out no tile, so it takes about a millisecond at most, on any land.
func (w *World) RegionName(region int, x, z float64) Name {
	if region < 0 || region >= len(w.regions()) || !isAskable(x, z) {
		return Name{}
	}
	r, heart := &w.regions()[region], patch{w.continent.outline, region, w.dice}.heart(x, z)
	return w.name(&regionWords, r.Name, heart.X, heart.Z, r.title)
}

// RangeName returns the name of the range at a point, if there is one. It works out no tile.
func (w *World) RangeName(x, z float64) Name {
	if w.continent != nil && isAskable(x, z) {
		if col, row, ok := w.continent.outline.RangeAt(x, z); ok {
			return w.name(&rangeWords, "range", col, row, "Range")
		}
	}
	return Name{}
}

// RiverName returns the name of the river within 15 m of a point, if there is one.
// Like [World.At], it is slow on land that is not prepared.
func (w *World) RiverName(x, z float64) Name {
	const riverside = 15 // metres
	if !w.HasRivers() || !isAskable(x, z) {
		return Name{}
	}
	near := &w.continent.drainage.Near
	var col, row axis
	col.set(near, x)
	row.set(near, z)
	tile := near.Tiles.Get(tiles.Key{X: col.hills.Tile, Z: row.hills.Tile}, nil)
	if b, ok := tile.Beside(exact.Vec2{X: x, Z: z}, &col.hills, &row.hills); ok && b.Inland < riverside {
		return w.stemName(b.Course.Stem)
	}
	return Name{}
}

// A patch is the joined land of one region, on a lattice that is finer than a strip of coast is wide.
type patch struct {
	outline *outline.Outline
	region  int
	dice    exact.Dice // ranks the nodes
}

const (
	patchStep  = 384 // metres
	patchReach = 16  // nodes that one search covers each way
)

func (p patch) has(node tiles.Key) bool {
	return p.outline.At(float64(patchStep*node.X), float64(patchStep*node.Z)).Shares[p.region] > outline.Whole/4
}

// heart returns the node that names the patch at a point: one that outranks all those joined to it nearby.
func (p patch) heart(x, z float64) tiles.Key {
	const mostMoves = 4
	node := p.nearest(x, z)
	for range mostMoves {
		best, sawAll := p.highestRanked(node)
		if sawAll || best == node {
			return best
		}
		node = best
	}
	return node
}

// nearest returns the patch's node that is nearest to a point. For a sliver that has none, it returns the point's cell.
func (p patch) nearest(x, z float64) tiles.Key {
	cell := tiles.Key{X: tiles.Cell(x, patchStep), Z: tiles.Cell(z, patchStep)}
	nearest, least := cell, math.Inf(1)
	for i := range int64(16) {
		node := tiles.Key{X: cell.X + i%4 - 1, Z: cell.Z + i/4 - 1}
		if metres := (exact.Vec2{X: x, Z: z}).Dist(exact.Vec2{X: float64(patchStep * node.X), Z: float64(patchStep * node.Z)}); metres < least && p.has(node) {
			nearest, least = node, metres
		}
	}
	return nearest
}

// highestRanked floods the patch from a node, as far as patchReach, and reports whether that was all of it.
func (p patch) highestRanked(from tiles.Key) (best tiles.Key, sawAll bool) {
	const side = 2*patchReach + 1
	var seen [side][side]bool
	var room [side * side][2]int8
	open := append(room[:0], [2]int8{patchReach, patchReach})
	seen[patchReach][patchReach] = true
	nodeAt := func(col, row int8) tiles.Key {
		return tiles.Key{X: from.X + int64(col) - patchReach, Z: from.Z + int64(row) - patchReach}
	}
	best, sawAll = from, true
	var highest uint64
	for next := 0; next < len(open); next++ {
		at := open[next]
		node := nodeAt(at[0], at[1])
		dice := p.dice.With(node.X).With(node.Z)
		if rank := dice.Bits(); rank > highest {
			best, highest = node, rank
		}
		for i := range int8(9) {
			switch col, row := at[0]+i%3-1, at[1]+i/3-1; {
			case min(col, row) < 0 || max(col, row) >= side:
				sawAll = false
			case !seen[row][col]:
				seen[row][col] = true
				if p.has(nodeAt(col, row)) {
					open = append(open, [2]int8{col, row})
				}
			}
		}
	}
	return best, sawAll
}

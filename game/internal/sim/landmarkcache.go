package sim

import "github.com/mountandteapot/mount-and-teapot/game/internal/route"

// landmarkCache remembers the teahouses and summits of the districts last asked about.
type landmarkCache struct {
	route.Landmarks
	slots [2][landmarkCacheSide][landmarkCacheSide]landmark
}

// landmarkCacheSide is in districts: a power of two, and wider than the widest map.
const landmarkCacheSide = 32

type landmark struct {
	route.Site
	key           PlaceKey
	filled, there bool
}

func (c *landmarkCache) in(kind PlaceKind, x, z int64) *landmark {
	key := PlaceKey{kind, int32(x), int32(z)}
	mark := &c.slots[kind][z&(landmarkCacheSide-1)][x&(landmarkCacheSide-1)]
	if mark.filled && mark.key == key {
		return mark
	}
	mark.key, mark.filled = key, true
	if kind == SummitPlace {
		mark.Site, mark.there = c.Summit(x, z)
	} else {
		mark.Site, mark.there = c.Teahouse(x, z)
	}
	return mark
}

func (m *landmark) place() Place { return Place{m.key, m.Name, m.Pos} }

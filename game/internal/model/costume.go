package model

import (
	"slices"
	"sync"
)

// Costume is a kind of horse, with whoever rides it.
type Costume int

// The costumes, besides those that [Raider] returns.
const (
	Courier Costume = iota // the player
	Ghost
	Porcelain // in blue-and-white; [Glazed] returns the others
)

// IsRidden reports whether the costume has a rider.
func (c Costume) IsRidden() bool { return c != Porcelain && c < firstGlazed || c >= firstSaddled }

// IsRaider reports whether it is a raider's.
func (c Costume) IsRaider() bool { return c < firstGlazed && costumes[c].raider != "" }

// Size is how much larger than its mesh it is to be shown.
func (c Costume) Size() float64 {
	if c.IsRaider() {
		return costumes[c].size
	}
	return 1
}

type costume struct {
	raider  string  // the kind of raider that wears it, if any
	size    float64 // of that raider
	groups  []string
	tile    Tile
	creases float32 // how dark those between its muscles are, from 0 to 1
	paints  paints
}

func (c *costume) paint(name string) vec3 {
	if hex, ok := c.paints[name]; ok {
		return RGB(hex)
	}
	return RGB(c.paints[""])
}

// hairTexel is for a place round a lock and along it. It has fine strands on a living horse. On others it has the finish of the coat, and none of its pattern.
func (c *costume) hairTexel(round, along float32) vec2 {
	if c.tile == coatTile {
		return hairTile.At(round, along)
	}
	return c.tile.At(0.02, 0.02)
}

// raider is a clay rider with flags of some colour, who carries groups of parts from assets/models/rider.toml.
// The clay's colour is in its tile, so that its seams can glow.
func raider(kind string, size float64, flags uint32, gear ...string) costume {
	return costume{kind, size, append(gear, "horse", "barding", "rider", "armour"), kilnTile, 0.9, paints{
		"": 0xFFFFFF, "hair": 0x605858, "hair shine": 0x988880, "hoof": 0x605858, "eye": 0xFFE070, "ember": 0xFFA028,
		"leather": 0x908080, "boot": 0x686060, "robe": 0xB8A8A8, "soot": 0x302428, "plume": flags, "chalk": 0xC0A888, "slate": 0x787078,
	}}
}

var costumes = [...]costume{
	Courier: {"", 1, []string{"horse", "tack", "rider", "tea"}, coatTile, 1, paints{
		"coat": 0x80402C, "muzzle": 0x342424, "points": 0x402824, "sock": 0xF0E8D8, "hoof": 0x4A423C,
		"hair": 0x906038, "hair shine": 0xF8E8C8, "eye": 0x0C0908,
		"blanket": 0xA83028, "trim": 0xF0D9A0, "leather": 0x4E3020, "bamboo": 0xC8A860, "straw": 0xF4D890, "brass": 0xF0C040,
		"robe": 0x243878, "sash": 0xE03C28, "skin": 0xE0AC82, "sleeve": 0xF8F0DC, "trousers": 0xD8D0C0, "boot": 0x30241E, "white": 0xFFFFFF, "black": 0x201C24,
	}},
	Ghost: {"", 1, []string{"horse", "rider", "tea"}, PlainTile, 0, paints{"": 0xCFE8FF}},
	Porcelain: {"", 1, []string{"horse"}, blossomTile, 0.3, paints{
		"": 0xFFFFFF, "hair": 0x24479A, "hair shine": 0x5478CE, "hoof": 0x24479A, "eye": 0x101C48, "muzzle": 0x9DB2E0,
	}},
	// Each kind of raider needs a row. A second row is what it wears once it has been hit.
	raider("rammer", 1.18, 0xC82018, "lance"),
	raider("slinger", 1.04, 0xE0A020, "sling"),
	raider("guard", 1.3, 0x188878, "pole", "shield"),
	raider("guard", 1.3, 0x188878, "pole"),
	raider("drummer", 1.2, 0x682888, "drums"),
	raider("catcher", 1.1, 0xC8B890, "basket"),
	raider("general", 4.2, 0xC82018),
}

// Raider returns the costume of a kind of raider, whole or cracked by a hit.
// It panics for a kind that has none, which a test of package scene rules out.
func Raider(kind string, cracked bool) Costume {
	for i := range costumes {
		if costumes[i].raider != kind {
			continue
		}
		if cracked && i+1 < len(costumes) && costumes[i+1].raider == kind {
			i++
		}
		return Costume(i)
	}
	panic("model: there is no costume for the raider " + kind + "; add a row to costumes")
}

// Horse returns the skin of a horse and its rider, to be posed by a [Skeleton].
func Horse(c Costume, detail Detail) *Mesh {
	if c >= firstSaddled {
		return saddledHorses[c-firstSaddled]()[detail]
	}
	if c >= firstGlazed {
		return glazedHorses()[c-firstGlazed][detail]
	}
	return horses()[c][detail]
}

var horses = sync.OnceValue(func() (meshes [len(costumes)][Details]*Mesh) {
	var horse, rider struct{ Part []part }
	readTable("horse.toml", &horse)
	readTable("rider.toml", &rider)
	for c := range meshes {
		for detail := range Detail(Details) {
			meshes[c][detail] = costumes[c].build(slices.Concat(horse.Part, rider.Part), detail)
		}
	}
	return meshes
})

func (c *costume) build(parts []part, detail Detail) *Mesh {
	m := &Mesh{}
	if slices.Contains(c.groups, "horse") {
		m.add(sculptedHorse().mesh(detail, c, c.markings))
		m.add(hair(detail, c))
	}
	for _, p := range parts {
		if !slices.Contains(c.groups, p.Group) || p.Near && detail == Rough {
			continue
		}
		m.add(p.loft(detail, "right", c))
		if p.Mirror {
			m.add(p.loft(detail, "left", c))
		}
	}
	m.Vertices, m.Triangles = slices.Clone(m.Vertices), slices.Clone(m.Triangles) // to shed their spare room
	m.bounded(0.6)
	m.Centre[2] = 0 // a lance must not change where its bearer sorts
	return m
}

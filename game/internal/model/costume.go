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
func (c Costume) IsRidden() bool { return c != Porcelain && c < firstGlazed }

type costume struct {
	raider string // the kind of raider that wears it, if any
	groups []string
	tile   Tile
	paints map[string]uint32 // "" is for any paint that is not listed
}

func (c *costume) paint(name string) vec3 {
	if hex, ok := c.paints[name]; ok {
		return RGB(hex)
	}
	return RGB(c.paints[""])
}

// raider is a clay rider with a plume of some colour, who carries groups of parts from assets/models/rider.toml.
func raider(kind string, plume uint32, gear ...string) costume {
	return costume{kind, append(gear, "horse", "tack", "rider", "armour"), clayTile, map[string]uint32{
		"": 0xC8683F, "points": 0xA34E30, "hair": 0x7C3A26, "hair shine": 0x8F452C, "hoof": 0x5E2E20,
		"eye": 0x24140F, "leather": 0x74402E, "boot": 0x4A2A20, "robe": 0xB5583A, "skin": 0xDE9464,
		"sock": 0xE8C9A0, "trim": 0xE8C9A0, "blanket": plume, "sash": plume, "plume": plume,
	}}
}

var costumes = [...]costume{
	Courier: {"", []string{"horse", "tack", "rider", "tea"}, coatTile, map[string]uint32{
		"coat": 0x8A4C28, "muzzle": 0x3A2A24, "points": 0x33261F, "sock": 0xEDE6D8, "hoof": 0x4A423C,
		"hair": 0x241C1A, "hair shine": 0x3D2E28, "eye": 0x0C0908,
		"blanket": 0xB8322A, "trim": 0xF0D9A0, "leather": 0x4E3020, "bamboo": 0xBFA262, "straw": 0xEBD08E,
		"robe": 0x2F58B4, "sash": 0xD0402E, "skin": 0xE0AC82, "trousers": 0xB8AC94, "boot": 0x30241E,
	}},
	Ghost: {"", []string{"horse", "rider", "tea"}, PlainTile, map[string]uint32{"": 0xCFE8FF}},
	Porcelain: {"", []string{"horse"}, blossomTile, map[string]uint32{
		"": 0xFFFFFF, "hair": 0x2A4FA8, "hair shine": 0x4468BE, "hoof": 0x24479A, "eye": 0x101C48, "muzzle": 0x9DB2E0,
	}},
	// Each kind of raider needs a row. A second row is what it wears once it has been hit.
	raider("rammer", 0xE02A20, "lance"),
	raider("slinger", 0xF2C230, "sling"),
	raider("guard", 0x2E8F86, "pole", "shield"),
	raider("guard", 0x2E8F86, "pole"),
	raider("drummer", 0x8A3FB0, "drums"),
	raider("catcher", 0x58B030, "basket"),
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
	trunk := 0 // the first part's vertices
	for _, p := range parts {
		if !slices.Contains(c.groups, p.Group) || p.Near && detail == Rough {
			continue
		}
		first := len(m.Vertices)
		m.add(p.loft(detail, "right", c))
		if p.Mirror {
			m.add(p.loft(detail, "left", c))
		}
		if first == 0 {
			trunk = len(m.Vertices)
		} else if p.Joined {
			join(m.Vertices[:trunk], m.Vertices[first:])
		}
	}
	m.bounded(0.6)
	m.Centre[2] = 0 // a lance must not change where its bearer sorts
	return m
}

// joinWidth is how far from the trunk a limb's shading starts to follow it, in metres.
const joinWidth = 0.17

// join shades a limb like the trunk where it comes near, so that the two are
// one skin with no crease between them.
func join(trunk, limb []Vertex) {
	for i := range limb {
		v := &limb[i]
		var normal vec3
		nearest := float32(joinWidth * joinWidth)
		for k := range trunk {
			if squared := trunk[k].Pos.Sub(v.Pos).LenSqr(); squared < joinWidth*joinWidth {
				normal, nearest = normal.Add(trunk[k].Normal.Mul(joinWidth*joinWidth-squared)), min(nearest, squared)
			}
		}
		v.Normal = unit(mix3(v.Normal, unit(normal), 0.9*smoothstep(joinWidth, joinWidth/3, sqrt(nearest))))
	}
}

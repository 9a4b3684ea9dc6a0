package render

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

const (
	// cragsFrom is the least slope that has crags. No horse climbs it, so the rules need not know of them.
	cragsFrom = 0.92
	// cragRing is how many spacings from the eye the crags of a size are drawn.
	cragRing = 15
)

// crags sets ledges of rock on near cliffs, whose own mesh is smooth. They stand on lattices, the larger ones further apart.
func (p *props) crags() {
	l, land := p.things.lens, p.things.frame.Land
	for size, spacing := range []float64{16, 5.5}[:p.budget.cragSizes] {
		firstCol, firstRow := math.Floor(l.eye[0]/spacing)-cragRing, math.Floor(l.eye[2]/spacing)-cragRing
		for n := range (2*cragRing + 1) * (2*cragRing + 1) {
			col, row := firstCol+float64(n%(2*cragRing+1)), firstRow+float64(n/(2*cragRing+1))
			dice := cellDice(int64(col), int64(row)+int64(size)<<20)
			// A wall takes up little of a map, so a few points of the cell are tried.
			for try := range 3 {
				x, z := float32((col+float64(dice.share(try)))*spacing-l.eye[0]), float32((row+float64(dice.share(try+1)))*spacing-l.eye[2])
				right, _, depth := l.view(x, 0, z)
				reach := float32(spacing * cragRing)
				if x*x+z*z > reach*reach || abs(right) > depth*l.tanX+2*float32(spacing) {
					break
				}
				if under := land.Nearest(x, z); hypot(under.DHDX, under.DHDZ) > cragsFrom {
					p.crag(under, x, z, float32(spacing)*mix(0.45, 0.85, dice.share(4)), ease(reach, 0.7*reach, hypot(x, z)), dice)
					break
				}
			}
		}
	}
}

// crag adds a ledge with a level top and a steep front. Its rim lies on the land, so that none of it is buried.
func (p *props) crag(under *chunk.Vertex, x, z, halfWidth, presence float32, dice lot) {
	t := p.things
	land, eyeY := t.frame.Land, float32(t.lens.eye[1])
	slope := hypot(under.DHDX, under.DHDZ)
	rock, snow, bareFrom := p.rockAt(x, z, under.Height)
	if presence *= ease(0, 0.2, slope-greater(cragsFrom, bareFrom+ground.CliffOver)-0.4*t.frame.Weather.White); presence == 0 {
		return
	}
	outX, outZ := -under.DHDX/slope, -under.DHDZ/slope
	run := mix(0.3, 0.6, dice.share(3)) * halfWidth / hypot(1, slope) // along the level, from its middle to its top or its foot
	// The back of the top and then the foot, from left to right as the cliff is faced.
	var rim [2][cragCorners]vec3
	var lip [cragCorners]vec3
	for i := range cragCorners {
		own := cellDice(int64(dice), int64(i))
		along := 2*(float32(i)+0.6*(own.share(0)-0.5))/(cragCorners-1) - 1
		bulge := float32(bit(i > 0 && i < cragCorners-1))
		for side, out := range [2]float32{-run * mix(0.7, 1, bulge), run * mix(0.1, 0.9+0.6*own.share(1), bulge)} {
			px, pz := x+outZ*along*halfWidth+outX*out, z-outX*along*halfWidth+outZ*out
			if at := land.Nearest(px, pz); hypot(at.DHDX, at.DHDZ) < 0.7 || at.Height < land.WaterLevel(px, pz)+0.3 || at.Across*at.Across < 9 && land.Rivers {
				return // It would reach a road, a river or ground that can be ridden.
			}
			rim[side][i] = vec3{px, land.MorphedHeight(px, pz) - eyeY, pz}
		}
		back, foot := rim[0][i], rim[1][i]
		if back[1]-foot[1] > 1.6*halfWidth || abs(back[1]-rim[0][0][1]) > 0.4*halfWidth { // It would be a spike, or lie across the beds.
			return
		}
		lip[i] = mix3(back, foot, mix(0.55, 0.95, own.share(2)))
		lip[i][1] = mix(lip[i][1], mix(back[1], foot[1], 0.05+0.2*own.share(3)), presence*bulge)
	}
	middle := lip[cragCorners/2]
	right, up, depth := t.lens.view(middle.Elem())
	if !t.lens.sees(right, up, depth, 2*halfWidth) {
		return
	}
	colour := paint{opacity: lesser(4*presence, 1), sun: t.light.sunAt(x, z, under.Skyline[t.light.side]), lake: t.lakeCode(x, z)}
	from, top := len(t.unsorted), mix3(rock.Mul(1.3), vec3{0.85, 0.88, 0.95}, snow)
	for i := range cragCorners - 1 {
		t.facet(&colour, &model.PlainTile, top, top, rim[0][i], lip[i], lip[i+1], rim[0][i+1])
		// The front has a bright edge, and darkens toward its foot.
		front, left, right := rock.Mul(mix(0.85, 1.15, dice.share(i))), mix3(lip[i], rim[1][i], 0.07), mix3(lip[i+1], rim[1][i+1], 0.07)
		t.facet(&colour, &model.PlainTile, top.Mul(1.15), top.Mul(1.15), lip[i], left, right, lip[i+1])
		t.facet(&colour, &model.CragTile, front.Mul(1.15), front.Mul(0.7), left, rim[1][i], rim[1][i+1], right)
	}
	t.close(from, distanceKey(hypot(x, z)))
}

const cragCorners = 5

// rockAt returns the colour of a crag at an offset and a height, its share of snow, and the slope from which the ground there is bare.
func (p *props) rockAt(x, z, height float32) (colour vec3, snow, bareFrom float32) {
	// It follows the beds of cliff.kage.
	f, banded := p.things.frame, 0.15+0.7*ease(0.55, 0.65, 0.35*zigzag(height/14+0.1)+0.3*zigzag(height/37)+0.35*zigzag(height/89))
	if f.Land.Regions == nil {
		colour, snowLine := mix3(vec3{0.19, 0.19, 0.2}, vec3{0.33, 0.29, 0.22}, banded), float32(f.Bands.Rock)
		return p.colours.recolour(ground.Rock, colour), ease(snowLine-10, snowLine+10, height), float32(f.Bands.Cliff) - ground.CliffOver
	}
	var snowLine float32
	for i := range f.Regions {
		r, share := &f.Regions[i], f.Land.Regions.Share(i, f.Camera.Pos[0]+float64(x), f.Camera.Pos[2]+float64(z))
		if share > 0 {
			colour = colour.Add(mix3(p.regions.tints[i].cliff, p.regions.tints[i].bands, banded).Mul(share))
			snowLine, bareFrom = snowLine+share*float32(r.SnowLine), bareFrom+share*float32(r.Bare)
		}
	}
	return colour, ease(snowLine-10, snowLine+10, height), bareFrom
}

// facet adds a face of four offsets that is lit as one plane, if it faces the eye. The first and the last corner have one colour, and the others another.
func (t *things) facet(p *paint, tile *model.Tile, upper, lower vec3, corners ...vec3) {
	l := t.lens
	normal := corners[2].Sub(corners[0]).Cross(corners[3].Sub(corners[1]))
	if normal.Dot(corners[0].Add(corners[2])) >= 0 {
		return
	}
	var seen [4]vec3
	for i, c := range corners {
		if seen[i][0], seen[i][1], seen[i][2] = l.view(c.Elem()); seen[i][2] < 1 {
			return
		}
	}
	m := mipFor(tile.Height*seen[0][2]/(l.focal*corners[0].Sub(corners[3]).Len()+1), 2)
	right, up, away := l.view(normal.Normalize().Elem())
	vertices, first := t.all.extend(4)
	for i, c := range seen {
		p.red, p.green, p.blue = mix3(upper, lower, float32(bit(i == 1 || i == 2))).Elem()
		x, y := l.pixel(c[0], c[1], 1/c[2])
		tiltRight, tiltUp := l.flatTilt(right, up, away, x, y)
		texel := tile.At(float32(i>>1), float32(bit(i == 1 || i == 2))).Mul(m.scale)
		p.set(&vertices[i], x, y, c[2], m.x+texel[0], m.y+texel[1], tiltRight, tiltUp)
	}
	t.unsorted = append(t.unsorted, first, first+1, first+2, first, first+2, first+3)
}

package world

import (
	"math"
	"math/bits"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/world/internal/drainage"
	"github.com/mountandteapot/mount-and-teapot/world/internal/landform"
	"github.com/mountandteapot/mount-and-teapot/world/internal/outline"
	"github.com/mountandteapot/mount-and-teapot/world/internal/settlement"
	"github.com/mountandteapot/mount-and-teapot/world/internal/tiles"
)

// A smooth grid reads the far hills from farStep on, and from outlineStep on the outline alone. These are metres.
const farStep, outlineStep = 96, 420

// roadlessStep is that from which a smooth grid leaves out the earthworks of roads and places, in metres.
const roadlessStep = 12

// continentWork is the continent's part of a tile.
type continentWork struct {
	cols, rows []axis
	samples    []continentSample
	planes     landform.Work
	present    uint16 // a bit for each region in the tile
	// shares has those of each region that is present.
	shares  [recipe.MaxRegions][landform.MaxSamples]float32
	patches plane
	blur    float64 // the step of a smooth grid, or else 0
}

type continentSample struct {
	tile    *drainage.Tile // nil where there is only the outline
	regions *outline.Tile
	water   drainage.Water
}

// fillContinent is groundAt for a tile, whose height holds what the layers make.
func (w *World) fillContinent(g *Grid) {
	c, t := w.continent, g.tile
	if t.work == nil {
		t.work = new(continentWork)
	}
	work, scale := t.work, &c.drainage.Near
	work.blur = 0
	if g.Smooth {
		work.blur = math.Abs(g.Step)
	}
	if work.blur >= farStep && !g.Near {
		scale = &c.drainage.Far
	}
	work.cols, work.rows, work.samples = resize(work.cols, t.noise.Cols), resize(work.rows, t.noise.Rows), resize(work.samples, t.size)
	for i := range work.cols {
		x, before := &work.cols[i], &work.cols[max(i-1, 0)]
		x.set(scale, t.noise.X+float64(g.Step*float64(i)))
		x.outlineStarts = i == 0 || !x.outline.SharesCell(&before.outline)
		x.eitherStarts = x.outlineStarts || !x.hills.SharesCell(&before.hills)
	}
	for i := range work.rows {
		work.rows[i].set(scale, t.noise.Z+float64(g.Step*float64(i)))
	}
	if work.blur >= outlineStep && !g.Near {
		c.fillOutline(t, g.Pause)
		return
	}
	work.present = c.fillHills(t, scale, w.image != nil || len(w.layers) > 0, g.Pause)
	for present := work.present; present != 0; present &= present - 1 {
		c.addRelief(t, bits.TrailingZeros16(present))
	}
	wantsWater := g.Water || g.Cover || g.Paint
	hasRoads := c.country != nil && work.blur < roadlessStep
	var districts tiles.Cursor[settlement.Tile]
	var works settlement.Earthworks
	work.each(func(i int, s *continentSample, x, z *axis) {
		var water *drainage.Water
		if wantsWater {
			water = &s.water
		}
		ground := work.planes.Hills.Get(i).Add(work.planes.Relief.Get(i))
		if wantsWater || s.tile.HasChannels(&x.hills, &z.hills) {
			ground = s.tile.Cut(ground, exact.Vec2{X: x.metres, Z: z.metres}, &x.hills, &z.hills, water)
		}
		if p := (exact.Vec2{X: x.metres, Z: z.metres}); hasRoads && isAskable(p.X, p.Z) && districts.Get(c.country.Tiles, settlement.Key(p), g.Pause).Find(&works, p) {
			ground = reshape(ground, &works, s.tile, x, z, water)
		}
		t.height.v[i], t.height.dx[i], t.height.dz[i] = float32(ground.V), float32(ground.DX), float32(ground.DZ)
	})
}

func (w *continentWork) each(visit func(i int, s *continentSample, x, z *axis)) {
	for row := range w.rows {
		for col := range w.cols {
			i := row*len(w.cols) + col
			visit(i, &w.samples[i], &w.cols[col], &w.rows[row])
		}
	}
}

// fillHills starts each sample, and returns a bit for each region that the tile has.
func (c *continent) fillHills(t *tile, scale *drainage.Scale, hasLayers bool, pause tiles.Pause) (inTile uint16) {
	var hills tiles.Cursor[drainage.Tile]
	var outlines tiles.Cursor[outline.Tile]
	var strip drainage.Strip
	var tile *drainage.Tile
	var regions *outline.Tile
	var h drainage.Hills
	planes := &t.work.planes
	t.work.each(func(i int, s *continentSample, x, z *axis) {
		if x.eitherStarts {
			tile = hills.Get(scale.Tiles, tiles.Key{X: x.hills.Tile, Z: z.hills.Tile}, pause)
			regions = outlines.Get(c.outline.Tiles(), tiles.Key{X: x.outline.Tile, Z: z.outline.Tile}, pause)
			inTile |= regions.Present(&x.outline, &z.outline)
			tile.ReadStrip(&strip, &x.hills, &z.hills)
		}
		s.tile, s.regions = tile, regions
		strip.Read(&h, &x.hills)
		if hasLayers {
			h.Height = h.Height.Add(t.height.dual(i))
		}
		planes.Hills.Put(i, h.Height)
		planes.Open.Put(i, h.Open)
		planes.Steep.Put(i, h.Steep)
	})
	clear(planes.Relief.V[:t.size])
	clear(planes.Relief.DX[:t.size])
	clear(planes.Relief.DZ[:t.size])
	return inTile
}

func (p *plane) dual(i int) exact.Dual {
	return exact.Dual{V: float64(p.v[i]), DX: float64(p.dx[i]), DZ: float64(p.dz[i])}
}

// addRelief adds one region's share of its relief.
func (c *continent) addRelief(t *tile, region int) {
	var shares tiles.Strip
	planes := &t.work.planes
	if t.work.present == 1<<region {
		for i := range t.size {
			planes.Share.Put(i, exact.Dual{V: 1})
		}
	} else {
		t.work.each(func(i int, s *continentSample, x, z *axis) {
			if x.outlineStarts {
				s.regions.ReadShares(&shares, region, &x.outline, &z.outline)
			}
			planes.Share.Put(i, shares.At(&x.outline))
		})
	}
	copy(t.work.shares[region][:t.size], planes.Share.V[:])
	c.reliefs[region].Fill(planes, &t.noise, t.height.omitted[:])
}

// fillOutline serves a picture so wide that no valley would show in it.
func (c *continent) fillOutline(t *tile, pause tiles.Pause) {
	half := float64(t.work.blur / 2)
	t.work.present = 1<<len(c.reliefs) - 1
	t.work.each(func(i int, s *continentSample, x, z *axis) {
		if i%64 == 0 {
			pause.Now()
		}
		p := c.outline.At(x.metres, z.metres)
		east, south := c.outline.At(x.metres+half, z.metres).Height, c.outline.At(x.metres, z.metres+half).Height
		*s = continentSample{water: drainage.Water{Level: c.outline.Sea, Inland: math.Inf(1)}}
		for region, share := range p.Shares {
			t.work.shares[region][i] = float32(share) / outline.Whole
		}
		t.height.set(i, term{float32(p.Height), float32((east - p.Height) / half), float32((south - p.Height) / half), 0})
	})
}

// farAcross is [Grid.Across] where no river is near.
const farAcross = 1e4

// deliverWater copies the tile's water into g, from the given sample on.
func (w *continentWork) deliverWater(g *Grid, first int) {
	w.each(func(i int, s *continentSample, x, z *axis) {
		to := first + i/len(w.cols)*g.Cols + i%len(w.cols)
		g.Level[to], g.FlowX[to], g.FlowZ[to] = float32(s.water.Level), float32(s.water.Flow.X), float32(s.water.Flow.Z)
		// A cell's diagonal is the farthest that a corner can be from a river that crosses it.
		if s.water.Inland < float64(1.5*math.Abs(g.Step))+2 {
			if b, ok := s.tile.Beside(exact.Vec2{X: x.metres, Z: z.metres}, &x.hills, &z.hills); ok && !b.IsLake {
				g.Across[to] = float32(b.Right / b.HalfWidth)
			}
		}
	})
}

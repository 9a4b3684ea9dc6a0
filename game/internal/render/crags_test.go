package render

import (
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
)

func TestAConvexHullHoldsEveryPointAndTurnsOneWay(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var points []*seenCorner
		for range 3 + dice.IntN(19) {
			points = append(points, &seenCorner{x: dice.Float32(), y: dice.Float32()})
		}
		hull := convexHull(points)
		for n, from := range hull {
			to := hull[(n+1)%len(hull)]
			for _, p := range points {
				if len(hull) < 3 || (to.x-from.x)*(p.y-from.y)-(to.y-from.y)*(p.x-from.x) < -1e-6 {
					t.Fatalf("%v is outside the edge from %v to %v, of %d", *p, *from, *to, len(hull))
				}
			}
		}
	}
}

// facingWall returns a frame that looks at the nth tall one from 60 m, a little from above.
func (s *set) facingWall(nth int) *Frame {
	for n := 0.0; ; n++ {
		x, z := 40*n*math.Sin(n), 40*n*math.Cos(n)
		at := s.world.At(x, z)
		if out := 60 / at.Slope(); at.Slope() > 2.5 && at.Height > s.world.Water()+20 && s.world.Height(x-at.DHDX*out, z-at.DHDZ*out) < at.Height-15 {
			if nth--; nth < 0 {
				f := s.frameFrom(x-at.DHDX*out, z-at.DHDZ*out, 0, math.Atan2(at.DHDX, -at.DHDZ), 0)
				f.Camera.Pos[1], f.Camera.FOV, f.Quality = at.Height, 0.3, Medium
				return f
			}
		}
	}
}

// cragPixels counts those that the frame's crags cover, when they are tested against the land or against nothing.
func (s *set) cragPixels(f *Frame, isHidden bool) (count int) {
	s.picture(f)
	if !isHidden {
		s.uniforms.hasExactDepth[0] = 0
		s.draw(s.land.image, s.whole(), pass{program{file: "copy.kage"}, ebiten.BlendCopy}, sources{s.mask.image})
	}
	drawn := drawtest.Picture(s.size.X, s.size.Y, func(dst *ebiten.Image) {
		s.draw(dst, &s.crags.batch, s.pipeline.crags, sources{s.ground, s.land.image, s.clouds, s.depth.image})
	})
	for i := 3; i < len(drawn.Pix); i += 4 {
		count += int(bit(drawn.Pix[i] == 255))
	}
	return count
}

func TestCragsCoverAWallAndItDoesNotHideThem(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "continent", Medium.Layout(Natural, 1500))
	for view := range 4 {
		f := s.facingWall(view)
		if shown, all := s.cragPixels(f, true), s.cragPixels(f, false); shown < s.size.X*s.size.Y/3 || shown < all*9/10 {
			t.Errorf("in view %d, crags show in %d of the %d pixels that they cover", view, shown, all)
		}
	}
}

func TestNoRockJumpsWhenTheCornerChanges(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "continent", Low.Layout(Natural, 400))
	seen := map[string]bool{}
	for n := 0.0; len(seen) < 3; n++ {
		// It looks down on a wall of each kind of rock, from where the corner changes.
		x, z := cornerStep*(math.Round(n*math.Sin(n)/40)+0.5), 12*n*math.Cos(n)
		cliff := s.world.Regions()[s.world.RegionAt(x, z)].Cliff.Name
		if seen[cliff] || s.world.At(x, z).Slope() < 2.5 {
			continue
		}
		seen[cliff] = true
		var pictures [2]*image.RGBA
		for i := range pictures {
			f := s.frameFrom(x+0.0002*float64(2*i-1), z, 0, 0, -1.5)
			f.Camera.Pos[1], f.Camera.FOV = s.world.Height(x, z)+45, 0.3
			pictures[i] = s.picture(f)
		}
		if change := meanChange(pictures[0], pictures[1]); change > 0.3 || len(s.crags.indices) == 0 {
			t.Errorf("a picture of %d triangles of %s changes by %.2f", len(s.crags.indices)/3, cliff, change)
		}
	}
}

func TestLooksThatShowTheBareLandHaveNoCrags(t *testing.T) {
	s := newSet(t, "continent", Medium.Layout(Natural, 1500))
	f := s.facingWall(0)
	for _, look := range []Look{Natural, Crimson, Faceted, Bands, Depth} {
		f.Look = look
		if s.Prepare(f, s.size); len(s.crags.indices) > 0 != look.isNatural() {
			t.Errorf("%v has %d triangles of crags", look, len(s.crags.indices)/3)
		}
	}
}

// someCrags returns those of the patches in a view of a wall.
func someCrags(t *testing.T) (all []chunk.Crag) {
	f := newSet(t, "continent", Medium.Layout(Natural, 1500)).facingWall(0)
	for _, patch := range f.Land.Patches {
		all = append(all, patch.Chunk.Quarters[patch.Quarter].Crags...)
	}
	if len(all) < 50 {
		t.Fatalf("only %d crags", len(all))
	}
	return all
}

func TestWearMovesABlockLittleByLittle(t *testing.T) {
	all, seams := someCrags(t), 0
	for name, style := range rockStyles {
		for _, crag := range all {
			c := crags{style: &style, corners: int(crag.CornerCount), radius: crag.Radius, low: crag.Low, distance: 50}
			c.shape.build(&crag, &style, 1)
			b := &c.shape.blocks[0]
			c.layCourses(b, 1e-4, 100)
			before := c.worn
			seams += before.count - 5
			for row := range before.count {
				for n, p := range before.courses[row].corners[:c.corners] {
					if off := min(offEdge(p, b.rings[footRing][n], b.rings[shoulderRing][n]), offEdge(p, b.rings[shoulderRing][n], b.rings[topRing][n])); !(off < 0.02) {
						t.Fatalf("%s: with hardly any wear, course %d is %g m off its edge", name, row, off)
					}
				}
			}
			for n := range c.corners { // as when the eye moves
				b.rings[footRing][n][1] -= 1.5
			}
			c.layCourses(b, 1e-4, 100)
			if c.worn.count != before.count {
				t.Fatalf("%s: with a lower foot it has %d courses, and had %d", name, c.worn.count, before.count)
			}
			b.rings[footRing] = b.cutFoot
			c.layCourses(b, 1, 100)
			for row := range c.worn.count {
				for n, p := range c.worn.courses[row].corners[:c.corners] {
					if moved := p.Sub(before.courses[row].corners[n]).Len(); !(moved < 0.6*crag.Radius+0.5) {
						t.Fatalf("%s: wear moves course %d by %g m, on a crag of radius %g", name, row, moved, crag.Radius)
					}
				}
			}
		}
	}
	if seams < 4*len(all) {
		t.Errorf("%d crags have only %d courses of seams", len(all), seams)
	}
}

// offEdge is the distance from a point to a segment.
func offEdge(p, from, to vec3) float32 {
	along := to.Sub(from)
	return p.Sub(mix3(from, to, clamp(p.Sub(from).Dot(along)/(along.Dot(along)+1e-9), 0, 1))).Len()
}

package render

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
)

func TestLedgesKeepToTheirBoundsAndLeaveGentleGroundAlone(t *testing.T) {
	dice, least, most := rand.New(rand.NewPCG(1, 2)), float32(0), float32(0)
	for range 100_000 {
		l := Lens{eye: mgl64.Vec3{2e9 * (dice.Float64() - 0.5), 0, 2e9 * (dice.Float64() - 0.5)}}
		v := chunk.Vertex{Height: 4000*dice.Float32() - 1000, DHDX: 4 * dice.Float32()}
		lift := strataOf(&l, &v, vec3{20, 0, 0}, 100, 700).lift()
		if v.DHDX <= ledgesFrom && lift != 0 {
			t.Fatalf("a slope of %.2f is moved by %.2f m", v.DHDX, lift)
		}
		least, most = min(least, lift), max(most, lift)
	}
	if least < -ledgeCut || most > ledgeLift || most-least < bedThickness[thickBeds] {
		t.Errorf("ledges move the land by %.1f to %.1f m; the bounds are %v and %v", least, most, -ledgeCut, ledgeLift)
	}
}

// facingCliffs returns frames that look at one from 60 m, some from above.
func (s *set) facingCliffs(count int) (frames []*Frame) {
	for n := 0.0; len(frames) < count; n++ {
		x, z := 40*n*math.Sin(n), 40*n*math.Cos(n)
		if at := s.world.At(x, z); at.Slope() > 1.8 && at.Height > s.world.Water()+20 {
			above, out := 3+40*float64(len(frames)%2), 60/at.Slope()
			frames = append(frames, &Frame{Camera: Camera{Pos: mgl64.Vec3{x - at.DHDX*out, above, z - at.DHDZ*out}, Heading: math.Atan2(at.DHDX, -at.DHDZ) + 0.5}})
		}
	}
	return frames
}

func TestLedgesAreDrawnInOrderAndHaveNoHoles(t *testing.T) {
	drawtest.Need(t)
	s, changed := newSet(t, "continent", Medium.Layout(Natural, 1500)), 0
	for view, from := range s.facingCliffs(6) {
		c := &from.Camera
		f := s.frameFrom(c.Pos[0], c.Pos[2], c.Pos[1], c.Heading, 0.1-c.Pos[1]/100)
		f.Quality, f.Look = Medium, Normals
		smooth := s.pass(f, s.drawSurfaceDepth)
		f.Look = Natural
		drawn := s.pass(f, s.drawSurfaceDepth)
		changed += differing(smooth, drawn)

		plain, l, land := newZBuffer(f.Camera, s.size), &s.lens, &s.terrain.near
		toWorld := plain.view.Inv()
		for n := 0; n < len(land.indices); n += 3 {
			var corners [3]mgl64.Vec3
			for k := range corners {
				v := &land.vertices[land.indices[n+k]]
				ray := mgl64.Vec3{float64((v.DstX - l.centreX) / l.focal), float64((l.centreY - v.DstY) / l.focal), -1}
				corners[k] = mgl64.TransformCoordinate(ray.Mul(1/float64(v.SrcX)), toWorld)
			}
			plain.triangle(corners, landLabel)
		}
		depthAt := func(i int) float64 {
			if code := unpacked(drawn.Pix[4*i:]); code > 0 {
				return float64(code) / 512
			}
			return math.Inf(1)
		}
		misordered, holes := 0, 0
		for i := s.size.X; i < len(plain.depths)-s.size.X; i++ {
			misordered += int(bit(depthAt(i) > 1.01*plain.depths[i]))
			// A hole shows something well behind what is both above and below it.
			holes += int(bit(depthAt(i) > 1.15*max(depthAt(i-s.size.X), depthAt(i+s.size.X))))
		}
		if most := len(plain.depths) / 2000; misordered > most || holes > 2 {
			t.Errorf("view %d has %d pixels in the wrong order, and %d holes", view, misordered, holes)
		}
	}
	if changed < s.size.X*s.size.Y {
		t.Errorf("ledges changed only %d pixels", changed)
	}
}

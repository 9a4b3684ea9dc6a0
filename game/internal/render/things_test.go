package render

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl32"
	"github.com/go-gl/mathgl/mgl64"
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

func horseAt(pos mgl64.Vec3, mesh *model.Mesh) Figure {
	var stride model.Stride
	var skeleton model.Skeleton
	motion := model.Motion{Speed: 7}
	for range 50 {
		motion.Pos[2] -= 7.0 / 60
		stride.Advance(&motion, nil, 1.0/60)
	}
	skeleton.Take(&stride.Pose, true)
	return Figure{Mesh: mesh, Pos: pos, Turn: mgl32.Ident3(), Bones: skeleton[:], Tint: mgl32.Vec4{1, 1, 1, 1}}
}

func (z *zBuffer) figure(f *Figure, label func(triangle int) int) {
	for n, triangle := range f.Mesh.Triangles {
		var corners [3]mgl64.Vec3
		for k, i := range triangle {
			p := f.Mesh.Vertices[i].Posed(f.Bones)
			corners[k] = f.Pos.Add(mgl64.Vec3{float64(p[0]), float64(p[1]), float64(p[2])})
		}
		z.triangle(corners, label(n))
	}
}

func TestHorsesAreHiddenBehindHills(t *testing.T) {
	drawtest.Need(t)
	const horseLabel = 9
	for q := Low; q <= High; q++ {
		s := newSet(t, "fractal", q.Layout(Natural, 400))
		f := s.frameFrom(40, 30, 0.6, 2, 0)
		f.Quality, f.Look = q, Bands
		dice, plain, unhidden := rand.New(rand.NewPCG(5, 6)), newZBuffer(f.Camera, s.size), newZBuffer(f.Camera, s.size)
		plain.land(f)
		without := s.pass(f, s.drawUnsmoothed)
		for len(f.Figures) < 250 {
			bearing, distance := 1.3+1.4*dice.Float64(), 40+160*dice.Float64()
			x, z := 40+distance*math.Sin(bearing), 30-distance*math.Cos(bearing)
			if y := s.world.Height(x, z); y > f.Land.Sea {
				f.Figures = append(f.Figures, horseAt(mgl64.Vec3{x, y + 0.3, z}, model.Horse(model.Raider("rammer", false), model.Rough)))
				plain.figure(&f.Figures[len(f.Figures)-1], func(int) int { return horseLabel })
				unhidden.figure(&f.Figures[len(f.Figures)-1], func(int) int { return horseLabel })
			}
		}
		with := s.pass(f, s.drawUnsmoothed)
		var shown, hidden, wrong int
		for i, label := range plain.labels {
			shown += int(bit(label == horseLabel))
			hidden += int(bit(label != horseLabel && unhidden.labels[i] == horseLabel))
			wrong += int(bit((label == horseLabel) != ([4]byte(with.Pix[4*i:]) != [4]byte(without.Pix[4*i:]))))
		}
		t.Logf("%v: %d pixels of horse show, %d are hidden, %d are wrong", q, shown, hidden, wrong)
		if shown < 300 || hidden < 300 || wrong > (shown+hidden)*3/100 {
			t.Errorf("%v: %d pixels of horse show and %d are hidden; %d are wrong", q, shown, hidden, wrong)
		}
	}
}

func TestLimbsRiderAndTackHideOneAnotherFromEverySide(t *testing.T) {
	drawtest.Need(t)
	s := newSet(t, "classic", Low.Layout(Natural, 50))
	// Each paint gets a corner of the colour cube, so that a pixel tells which part it shows.
	mesh, paints := *model.Horse(model.Courier, model.Fine), map[float32]int{}
	mesh.Vertices = slices.Clone(mesh.Vertices)
	for i := range mesh.Vertices {
		v := &mesh.Vertices[i]
		if paints[v.Over] == 0 {
			paints[v.Over] = 1 + len(paints)%7
		}
		n := paints[v.Over]
		v.Colour = vec3{float32(n & 1), float32(n >> 1 & 1), float32(n >> 2)}.Mul(1.2)
		v.UV = model.PlainTile.At(0.5, 0.5)
	}
	for view := range 12 {
		f := s.frameFrom(0, 0, 500, float64(view)*math.Pi/6, []float64{0, -0.5, 0.3}[view%3])
		f.Look, f.Camera.Focus, f.Camera.FOV = Bands, 6, 0.55
		ahead := f.Camera.Lens(1, 1).forward.Mul(6)
		f.Figures = []Figure{horseAt(f.Camera.Pos.Add(mgl64.Vec3{float64(ahead[0]), float64(ahead[1]) - 1.3, float64(ahead[2])}), &mesh)}
		plain := newZBuffer(f.Camera, s.size)
		plain.figure(&f.Figures[0], func(n int) int { return paints[mesh.Vertices[mesh.Triangles[n][0]].Over] })
		drawn, covered, wrong := s.picture(f), 0, 0
		for i, want := range plain.labels {
			if pixel := drawn.Pix[4*i:]; want != 0 {
				covered++
				wrong += int(bit(int(pixel[0]>>7|pixel[1]>>7<<1|pixel[2]>>7<<2) != want))
			}
		}
		t.Logf("view %d: %d of %d", view, wrong, covered)
		if covered < 2000 || wrong > covered*3/100 {
			t.Errorf("view %d: %d of the horse's %d pixels show the wrong part", view, wrong, covered)
		}
	}
}

func TestAGiantLooksLikeASmallerOneThatIsNearer(t *testing.T) {
	s := newSet(t, "classic", Low.Layout(Natural, 50))
	// The second stands half outside the picture.
	for _, place := range []mgl64.Vec3{{0, -1, -6}, {6.4, -1, -6}} {
		var drawn [2][]ebiten.Vertex
		for i, scale := range []float64{1, 8} {
			f := s.frameFrom(0, 0, 60, 0, 0)
			f.Look, f.Figures = Normals, []Figure{horseAt(f.Camera.Pos.Add(place.Mul(scale)), model.Horse(model.Courier, model.Rough))}
			f.Figures[0].Turn = f.Figures[0].Turn.Mul(float32(scale))
			s.Prepare(f, s.size)
			drawn[i] = slices.Clone(s.things.all.vertices)
		}
		isAlike := func(a, b ebiten.Vertex) bool {
			return hypot(a.DstX-b.DstX, a.DstY-b.DstY) < 0.01 && hypot(a.Custom0-b.Custom0, a.Custom1-b.Custom1) < 0.001
		}
		if len(drawn[0]) == 0 || !slices.EqualFunc(drawn[0], drawn[1], isAlike) {
			t.Errorf("at %v, its %d vertices differ in place or normal from the giant's %d", place, len(drawn[0]), len(drawn[1]))
		}
	}
}

func TestOrderSortsFromFarToNearAndKeepsTies(t *testing.T) {
	var o order
	dice, distances := rand.New(rand.NewPCG(7, 8)), make([]float32, 3000)
	want := make([]int, len(distances))
	for i := range distances {
		distances[i], want[i] = float32(dice.IntN(2000)), i
		o.add(distanceKey(distances[i]), uint32(i))
	}
	slices.SortStableFunc(want, func(a, b int) int { return int(distances[b] - distances[a]) })
	for rank, entry := range o.sorted() {
		if got := int(uint32(entry)); got != want[rank] {
			t.Fatalf("number %d is at %v m; want the one at %v m", rank, distances[got], distances[want[rank]])
		}
	}
}

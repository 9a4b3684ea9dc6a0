package model

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"
)

// hill is a tilted plane with some bumps on it.
type hill struct{ east, south, bumps float64 }

func (h hill) Height(x, z float64) float64 {
	return h.east*x + h.south*z + h.bumps*math.Sin(x*0.9)*math.Sin(z*0.7)
}

// pacer rides a horse over a hill.
type pacer struct {
	Motion
	Stride
	ground hill
}

func (p *pacer) step() [4]bool {
	p.Heading += float64(p.TurnRate) / 60
	sin, cos := math.Sincos(p.Heading)
	p.Pos = p.Pos.Add(mgl64.Vec3{sin, 0, -cos}.Mul(float64(p.Speed) / 60))
	p.Pos[1] = p.ground.Height(p.Pos[0], p.Pos[2])
	p.Pitch = float32(math.Atan(p.ground.east*sin - p.ground.south*cos))
	p.Roll = float32(math.Atan(-p.ground.east*cos - p.ground.south*sin))
	return p.Advance(&p.Motion, p.ground, 1.0/60)
}

// sole is where the skin's sole of a hoof is in the world.
func (p *pacer) sole(leg int) mgl64.Vec3 {
	var s Skeleton
	s.Take(&p.Pose, true)
	bone, vertices := firstLeg+Bone(4*leg+3), Horse(Courier, Fine).Vertices
	i := slices.IndexFunc(vertices, func(v Vertex) bool { return v.Bones[0] == bone && v.Pos[1] == 0 })
	return p.plant(vertices[i].Posed(s[:]), nil)
}

func TestAPlantedHoofStaysOnItsSpotOfGround(t *testing.T) {
	for _, speed := range []float32{-1, 0.6, 1.7, 3.6, 7, 12, 17} {
		for _, turn := range []float32{0, 0.8} {
			p := pacer{Motion: Motion{Pos: mgl64.Vec3{1e7, 0, 0}, Speed: speed, TurnRate: turn}, ground: hill{0, 0.15, 0.05}}
			var spots [4]*mgl64.Vec3
			planted := 0
			for range 600 {
				landed := p.step()
				for leg := range spots {
					at := p.sole(leg)
					switch {
					case p.legs[leg].swinging:
						spots[leg] = nil
					case landed[leg] || spots[leg] == nil:
						spots[leg] = &at
					case at.Sub(*spots[leg]).Len() > 0.005 || math.Abs(at[1]-p.ground.Height(at[0], at[2])) > 0.01:
						t.Fatalf("at %v m/s hoof %d went from %v to %v", speed, leg, *spots[leg], at)
					default:
						planted++
					}
				}
			}
			if planted < 200 {
				t.Errorf("at %v m/s, hooves stayed down for only %d ticks of 2,400", speed, planted)
			}
		}
	}
}

func TestAllFourHoovesStandOnA25DegreeSlope(t *testing.T) {
	for heading := 0.0; heading < 2*math.Pi; heading += 0.4 {
		p := pacer{Motion: Motion{Heading: heading, Speed: 5}, ground: hill{math.Tan(mgl64.DegToRad(25)), 0, 0.08}}
		for tick := range 400 {
			if p.step(); tick > 100 {
				p.Speed = max(p.Speed-0.1, 0)
			}
		}
		for leg := range 4 {
			if at := p.sole(leg); math.Abs(at[1]-p.ground.Height(at[0], at[2])) > 0.02 || p.legs[leg].swinging {
				t.Errorf("heading %.1f, hoof %d is %.3f m off the ground", heading, leg, at[1]-p.ground.Height(at[0], at[2]))
			}
		}
	}
}

func TestEachGaitHasItsTrueFootfalls(t *testing.T) {
	names := [4]string{"LF", "RF", "LH", "RH"}
	for speed, want := range map[float32]string{1.7: "LH LF RH RF", 3.6: "RF+LH LF+RH", 7: "LH LF+RH RF", 15: "LH RH LF RF"} {
		var p pacer
		var beats []string
		for tick := range 600 {
			p.Speed = min(float32(tick)/15, speed) // through every slower gait
			var together []string
			for leg, landed := range p.step() {
				if landed {
					together = append(together, names[leg])
				}
			}
			if tick > 400 && together != nil {
				beats = append(beats, strings.Join(together, "+"))
			}
		}
		if got := strings.Join(beats, " "); !strings.Contains(got, want+" "+want) {
			t.Errorf("at %v m/s the hooves fall %s; want %s", speed, got, want)
		}
	}
}

func TestLegsDoNotStretchDownACliff(t *testing.T) {
	for heading := 0.0; heading < 2*math.Pi; heading += 0.5 {
		p := pacer{Motion: Motion{Heading: heading}, ground: hill{east: 12}}
		for range 120 {
			p.step()
			for leg := range 4 {
				if drop := math.Abs(p.sole(leg)[1] - p.Pos[1]); drop > 1.1 {
					t.Fatalf("heading %.1f, hoof %d is %.1f m from the horse's level", heading, leg, drop)
				}
			}
		}
	}
}

// onEverySlope rides at each of the faster gaits, up, down and across hills, and calls each at every tick of a steady pace.
func onEverySlope(t *testing.T, check func(t *testing.T, p *pacer, ticks func(each func()))) {
	for _, speed := range []float32{7, 12, 17, 20} {
		for _, ground := range []hill{{}, {0, 0.25, 0.03}, {0, -0.25, 0.03}, {0, 0.55, 0}, {0, -0.55, 0}, {0.35, 0, 0.03}} {
			t.Run(fmt.Sprint(speed, ground), func(t *testing.T) {
				p := &pacer{Motion: Motion{Speed: speed}, ground: ground}
				for range 60 { // It starts from a standing pose.
					p.step()
				}
				check(t, p, func(each func()) {
					for range 300 {
						p.step()
						each()
					}
				})
			})
		}
	}
}

func TestEveryLegSweepsBackInEveryStride(t *testing.T) {
	onEverySlope(t, func(t *testing.T, p *pacer, ticks func(func())) {
		var sinceBehind [4]int
		ticks(func() {
			for leg, hoof := range p.Pose.Hooves {
				if sinceBehind[leg]++; hoof.Pos[2] > legShapes[leg].rest()[2]+0.05 {
					sinceBehind[leg] = 0
				}
				if sinceBehind[leg] > 36 {
					t.Fatalf("leg %d has been held ahead for more than a stride", leg)
				}
			}
		})
	})
}

func TestNoLegIsStretched(t *testing.T) {
	onEverySlope(t, func(t *testing.T, p *pacer, ticks func(func())) {
		var longest [4]float32
		ticks(func() {
			var s Skeleton
			s.Take(&p.Pose, true)
			for leg, shape := range legShapes {
				top, length := vec3{shape.right, shape.joints[0][1], -shape.joints[0][0]}, float32(0)
				for i := range 4 {
					length += shape.joints[i+1].Sub(shape.joints[i]).Len()
				}
				longest[leg] = max(longest[leg], carried(&s[body], top).Sub(p.Pose.Hooves[leg].Pos).Len()/length)
			}
		})
		if slices.Max(longest[:]) > 1.05 {
			t.Errorf("the legs span %.2f times their lengths", longest)
		}
	})
}

package wildlife

import (
	"strconv"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
)

func TestAHerdStandsAndWatchesBeforeItRuns(t *testing.T) {
	o, herd := approach(t, "deer = 0.3", 70)
	watched := 0
	for range 20 * sim.TickRate {
		o.step(sim.Command{Urge: sim.Full})
		switch stag := &herd().animals[0]; {
		case stag.doing == fleeing:
			if watched < sim.TickRate {
				t.Errorf("the stag stood with his head up for %d ticks", watched)
			}
			return
		case stag.speed == 0 && stag.now.Stoop < 0.2:
			watched++
		default:
			watched = 0
		}
	}
	t.Error("the stag never ran")
}

func TestBeastsWhoseChancesAddUpToOneShareOutTheCells(t *testing.T) {
	o := startOuting(t, meadow(t, "sheep = 0.5, camel = 0.25, deer = 0.25"), &exact.Vec2{})
	taken, herds := map[cell]bool{}, map[string]int{}
	for _, g := range o.groups {
		if taken[g.cell] {
			t.Errorf("cell %v has two herds", g.cell)
		}
		taken[g.cell] = true
		herds[g.kind.Name]++
	}
	if herds["camel"] == 0 || herds["deer"] == 0 || herds["sheep"] <= herds["camel"] || herds["sheep"] <= herds["deer"] {
		t.Errorf("the herds are %v", herds)
	}
}

func TestHerdsChooseGlades(t *testing.T) {
	var herds, atHerds, anywhere int
	eachRide(t, func(_ int, o *outing) {
		for i := 0; i < len(o.groups) && o.ticks%1200 == 0; i++ {
			if g := &o.groups[i]; g.kind.Habit == fauna.Grazing {
				herds++
				atHerds += o.thingsRound(g.animals[0].now.pos.Flat())
				anywhere += o.thingsRound(g.corner)
			}
		}
	})
	if herds < 100 || 4*atHerds > 3*anywhere {
		t.Errorf("%d herds have %d trees and rocks round them, and the corners of their cells %d", herds, atHerds, anywhere)
	}
}

func TestMostViewsOfARideHaveABeastThatNoHillHides(t *testing.T) {
	const near = 100 // metres
	var views, withBeast, mostTriangles int
	eachRide(t, func(_ int, o *outing) {
		if o.ticks%120 != 0 {
			return
		}
		f, triangles, isSeen := o.look(12), 0, false
		eye := exact.Vec3{X: f.Camera.Pos[0], Y: f.Camera.Pos[1], Z: f.Camera.Pos[2]}
		for _, figure := range f.Figures {
			triangles += len(figure.Mesh.Triangles)
			to := exact.Vec3{X: figure.Pos[0], Y: figure.Pos[1] + 1, Z: figure.Pos[2]}.Sub(eye)
			if !isSeen && to.Len() < near && isBeast(figure.Mesh) {
				_, isHidden := o.world.Raycast(eye.Array(), to.Array(), to.Len())
				isSeen = !isHidden
			}
		}
		if views++; isSeen {
			withBeast++
		}
		mostTriangles = max(mostTriangles, triangles)
	})
	t.Logf("%d of %d views; at most %d triangles", withBeast, views, mostTriangles)
	if 5*withBeast < 3*views || mostTriangles > 30_000 {
		t.Errorf("%d of %d views have a beast, and the fullest has %d triangles of animals", withBeast, views, mostTriangles)
	}
}

func isBeast(m *model.Mesh) bool {
	for id, kind := range fauna.Table {
		if kind.Habit != fauna.Grazing {
			continue
		}
		for _, c := range model.AnimalOf(fauna.ID(id)).Coats {
			if m == c.Near || m == c.Far || m == c.Close {
				return true
			}
		}
	}
	return false
}

func TestAGallopAlongTheRoadsSeldomRunsThroughABeast(t *testing.T) {
	const seeds, ticks, touching = 6, 240 * sim.TickRate, 2.2 // the last in metres
	touches := 0
	for seed := range seeds {
		o := startOuting(t, open(t, "continent", strconv.Itoa(7801+seed)), nil)
		rider := bot.NewFollower(o.sim, 1)
		for range ticks {
			command, _ := rider.Command()
			o.step(command)
			for i := range o.groups {
				for _, a := range o.groups[i].members() {
					if o.groups[i].kind.Habit == fauna.Grazing && a.now.pos.Dist(o.state.Horse.Pos) < touching {
						touches++
					}
				}
			}
		}
	}
	if touches > seeds*ticks/1200 { // One that is cornered by a cliff or the water cannot bolt.
		t.Errorf("a beast was within %v m of the horse %d times in %d ticks", touching, touches, seeds*ticks)
	}
}

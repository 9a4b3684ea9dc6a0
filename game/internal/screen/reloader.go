package screen

import (
	"cmp"
	"path/filepath"

	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// reloadEvery is how often a recipe's file is looked at, in seconds.
const reloadEvery = 0.25

// reloader moves a roaming ride onto the new land when its recipe is saved. The old land
// is ridden and drawn until the new one is ready.
type reloader struct {
	watcher ride.Watcher // belongs to the job while busy
	wait    float64
	busy    bool
	// next is the ride on the new land, while that is being built for drawing.
	next *ride.Ride
}

func (l *reloader) advance(g *Shell, s *riding, seconds float64) {
	if l.next != nil && g.Display.Stage.Preload(l.next.Sim.World()) {
		l.takeOver(g, s)
	}
	l.wait -= seconds
	if l.wait > 0 || l.busy || !s.ride.CanBeReshaped() {
		return
	}
	l.wait, l.busy = reloadEvery, true
	choice, current := s.ride.Choice, cmp.Or(l.next, s.ride).Sim.World()
	g.jobs.start(func() func() {
		saved, err := l.watcher.Check(choice, current)
		return func() {
			l.busy = false
			switch {
			case g.stack[0] != s:
			case err != nil:
				g.Notices.Replace(sentence(err.Error()))
			case saved == current:
				g.Notices.Replace(reloaded(current))
			case saved != nil:
				l.prepare(g, s, saved)
			}
		}
	})
}

func (l *reloader) prepare(g *Shell, s *riding, w *world.World) {
	g.Notices.Replace("Reloading " + filepath.Base(w.Source().Name) + "…")
	reshape := s.ride.Reshaping(w)
	l.busy = true
	g.jobs.start(func() func() {
		next, err := reshape()
		return func() {
			l.busy, l.next = false, next
			g.Report(err)
		}
	})
}

func (l *reloader) takeOver(g *Shell, s *riding) {
	l.next.TakeOver(s.ride)
	s.ride, l.next = l.next, nil
	g.show(s.ride)
	g.top().Refresh(g)
	message := reloaded(s.ride.Sim.World())
	if path := g.Saver.RecordPath(); path != "" {
		message += " A replay holds one land, so " + filepath.Base(path) + " will keep only the ride from here on."
	}
	g.Notices.Replace(message)
}

func reloaded(w *world.World) string { return "Reloaded " + filepath.Base(w.Source().Name) + "." }

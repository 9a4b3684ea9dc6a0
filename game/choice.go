package game

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"
	"time"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// land is where a world comes from, so that it can be opened again with another seed.
type land struct {
	name  string       // a built-in world or a file
	files fs.FS        // that hold the file, or from's height map; nil for the system's
	from  *world.World // the world itself, when it came in a replay
}

func (l land) open(seed string) (*world.World, error) {
	switch {
	case l.from != nil && l.from.Source().Seed == seed:
		return l.from, nil
	case l.from != nil:
		return world.Parse(l.name, l.from.Source().Recipe, seed, l.files)
	case l.files != nil || host.Browser:
		return world.OpenFS(l.files, l.name, seed)
	}
	return world.Open(l.name, seed)
}

// shortName is a world's name without its folder or revision.
func shortName(name string) string {
	name, _, _ = strings.Cut(filepath.Base(name), "@")
	return name
}

// choice is the ride that the title offers.
type choice struct {
	land land
	own  *land // the player's own world, which stays among those to choose from
	seed string
	ride sim.Options
	beat int // a friend's score on it
}

// elsewhere returns the choice with another land and seed, and nothing that belonged to the old.
func (c choice) elsewhere(l land, seed string) choice {
	return choice{land: l, own: c.own, seed: seed, ride: sim.Options{Difficulty: c.ride.Difficulty}}
}

// inMode returns the choice as a ride of a mode. Where a free ride stood is no
// start for a run, which must be the same for everybody.
func (c choice) inMode(mode sim.Mode) choice {
	if mode == sim.Run && c.ride.Mode == sim.Free {
		c.ride.At, c.ride.Heading = nil, nil
	}
	c.ride.Mode = mode
	return c
}

// adopt makes a ride that came from elsewhere the title's choice.
func (a *app) adopt(s *sim.Sim, images fs.FS) {
	source := s.World().Source()
	l := land{name: source.Name}
	if !source.Builtin {
		l.from, l.files = s.World(), images
	}
	a.choice = a.choice.elsewhere(l, source.Seed)
	a.choice.ride = s.Options()
	a.choice.ride.Rules = nil
}

// start begins a ride of a choice. Planning a route takes a moment, so it is a chore.
func (a *app) start(c choice, mode sim.Mode) {
	c = c.inMode(mode)
	current := a.ride.sim.World()
	a.wait("Saddling up", func() (func(), error) {
		w, err := c.land.open(c.seed)
		if err != nil {
			return nil, err
		}
		if w.Source() == current.Source() {
			w = current // which keeps its chunks
		}
		s, err := sim.New(w, c.ride)
		if errors.Is(err, sim.ErrNoRoute) {
			return func() {
				a.choice = c
				a.tell(a.showTitle(w))
				a.menu.Push(a.noRoutePage)
			}, nil
		}
		return func() {
			a.choice = c
			a.begin(a.newRide(s))
		}, err
	})
}

// wait shows a page that says what is going on, until some work is done. After an
// error the game is where it was.
func (a *app) wait(title string, work func() (then func(), err error)) {
	if a.waiting {
		return
	}
	if !a.menu.IsOpen() {
		a.pause()
	}
	a.waiting = true
	a.menu.Push(func() ui.Page { return ui.Page{Title: title, Note: "One moment, please"} })
	a.chores.do(func() func() {
		if host.Browser { // which has one thread: let it draw the page first
			time.Sleep(60 * time.Millisecond)
		}
		then, err := work()
		return func() {
			a.waiting = false
			a.menu.Pop()
			if a.tell(err); err == nil {
				then()
			}
		}
	})
}

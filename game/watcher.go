package game

import (
	"os"
	"path/filepath"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/recipefile"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// watchEvery is how often a recipe's file is looked at, in seconds. Asking for its
// time works on every file system, and with editors that save by renaming.
const watchEvery = 0.25

// watcher notices when the recipe of a free ride is saved.
type watcher struct {
	wait   float64
	busy   bool
	broken bool // the last saving would not open
	seen   stamp
}

// stamp tells one saving of a recipe and its image from the next.
type stamp struct {
	name        string
	times, size [2]int64
}

func stampOf(name, image string) stamp {
	s := stamp{name: name}
	if image != "" {
		image = recipefile.Beside(name, image)
	}
	for i, file := range [...]string{name, image} {
		if info, err := os.Stat(file); err == nil {
			s.times[i], s.size[i] = info.ModTime().UnixNano(), info.Size()
		}
	}
	return s
}

func (a *app) watchRecipe(seconds float64) {
	w, r, c := &a.watcher, a.ride, a.choice
	source := r.sim.World().Source()
	if w.wait -= seconds; w.wait > 0 || w.busy || host.Browser || source.Builtin || c.land.from != nil ||
		a.screen == onTitle || r.driver != nil || r.sim.State().Mode != sim.Free {
		return
	}
	w.wait = watchEvery
	now := stampOf(c.land.name, source.Image)
	if now == w.seen || now.size[0] == 0 { // an empty or missing file is one that is being saved
		return
	}
	w.seen, w.busy = now, true
	a.chores.do(func() func() {
		reshaped, err := c.land.open(c.seed)
		return func() {
			if w.busy = false; a.ride == r {
				a.reshape(reshaped, err)
			}
		}
	})
}

// reshape moves the ride onto a recipe's new land, or keeps the old and says why.
func (a *app) reshape(w *world.World, err error) {
	s := a.ride.sim
	if err != nil {
		a.watcher.broken = true
		a.notices.Replace(sentence(err.Error()))
		return
	}
	if was, now := s.World().Source(), w.Source(); was.Hash != now.Hash || was.Seed != now.Seed || s.World().Bands() != w.Bands() {
		a.tell(a.writeRecording())
		a.ride.recorder = nil
		s.Reshape(w)
		a.mount(a.newRide(s))
	} else if !a.watcher.broken {
		return
	}
	a.watcher.broken = false
	a.notices.Replace("Read " + filepath.Base(w.Source().Name) + " again.")
}

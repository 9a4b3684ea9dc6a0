package screen

import (
	"time"

	"github.com/mountandteapot/mount-and-teapot/game/internal/fault"
	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// jobs runs slow work beside the frames, and brings its results back between them.
type jobs struct {
	done    chan func() error
	running int
}

func newJobs() jobs { return jobs{done: make(chan func() error, 16)} }

// start runs work in the background. Work must not touch the shell or its screens. The function
// that it returns is called in a later frame, and may.
func (j *jobs) start(work func() (then func())) {
	j.running++
	done := j.done
	go func() {
		var err error
		then := func() {}
		defer func() {
			done <- func() error {
				then()
				return err
			}
		}()
		defer fault.Rescue(&err)
		then = work()
	}()
}

// finish takes in one result, if any is waiting.
func (j *jobs) finish() error {
	select {
	case then := <-j.done:
		j.running--
		return then()
	default:
		return nil
	}
}

// IsBusy reports whether work is going on in the background.
func (g *Shell) IsBusy() bool { return g.jobs.running > 0 }

// waiting holds the game still while a job runs, and says what is going on.
type waiting struct {
	menu
	title   string
	under   Screen
	seconds float64
}

// wait runs work as a job behind a page with a title. After an error the game is where it was.
func (g *Shell) wait(title string, work func() (then func(), err error)) {
	if _, busy := g.top().(*waiting); busy {
		return
	}
	g.Pause()
	w := &waiting{title: title, under: g.top()}
	w.open(g, w)
	g.push(w)
	g.jobs.start(func() func() {
		if host.Browser { // which has one thread: let it draw the page first
			time.Sleep(60 * time.Millisecond)
		}
		then, err := work()
		return func() {
			g.popTo(w.under)
			if err != nil {
				g.Report(err)
				return
			}
			then()
		}
	})
}

func (w *waiting) Page(*Shell) ui.Page {
	return ui.Page{Title: w.title, Note: "One moment, please", Final: true}
}

func (w *waiting) Advance(_ *Shell, seconds float64) { w.seconds += seconds }

// Draw leaves the screen under it in view at first, so that a quick job does not flash a page.
func (w *waiting) Draw(g *Shell, c *ui.Canvas) {
	const noticeable = 0.25 // seconds
	if w.seconds < noticeable && !host.Browser {
		w.under.Draw(g, c)
	} else {
		w.menu.Draw(g, c)
	}
}

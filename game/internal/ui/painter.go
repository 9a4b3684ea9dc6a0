package ui

import (
	"iter"
	"time"

	"github.com/mountandteapot/mount-and-teapot/world"
)

// How long a frame may paint a map.
const (
	idleBudget    = 400 * time.Microsecond // the old picture still does
	hurriedBudget = 3 * time.Millisecond   // the small map is blank
	awaitedBudget = 12 * time.Millisecond  // the large map is open, and the ride stands still
)

// order asks for one picture.
type order struct {
	world    *world.World
	area     square
	size     int  // pixels a side
	draft    bool // it has no rivers, which are slow to find, and no shore line
	labelled bool
}

// painter paints one picture at a time, in a coroutine that runs for a part of each frame.
// So no frame waits for new land, even where there is one thread.
type painter struct {
	sheet // holds the picture, from when work reports it finished until the next is begun

	order    order // zero while there is nothing to do
	orders   int   // counts changes of order, by which the coroutine sees that its work is not wanted
	deadline time.Time
	now      func() time.Time // nil for the real clock
	resume   func() (finished, alive bool)
	stop     func()
}

// begin leaves the picture in hand for another.
func (p *painter) begin(o order) {
	p.order = o
	p.orders++
}

func (p *painter) abandon()     { p.begin(order{}) }
func (p *painter) isBusy() bool { return p.order.world != nil }

// work paints for about as long as the budget, and reports whether that has finished the picture.
func (p *painter) work(budget time.Duration) (finished bool) {
	if !p.isBusy() {
		return false
	}
	if p.now == nil {
		p.now = time.Now
	}
	if p.resume == nil {
		p.resume, p.stop = iter.Pull(p.serve)
	}
	p.deadline = p.now().Add(budget)
	if finished, _ = p.resume(); finished {
		p.order = order{}
	}
	return finished
}

func (p *painter) serve(yield func(finished bool) bool) {
	alive, serving := true, 0
	p.pause = func() {
		if alive && !p.now().Before(p.deadline) {
			alive = yield(false)
		}
	}
	p.isWanted = func() bool { return alive && serving == p.orders }
	for alive {
		serving = p.orders
		if p.paint(p.order); p.isWanted() {
			alive = yield(true)
		}
	}
}

// close ends the coroutine, once that has finished the row of land that it is on.
func (p *painter) close() {
	if p.stop == nil {
		return
	}
	// The runtime lets no goroutine that is locked to a thread, as the main one is, enter a coroutine made by another.
	stopped := make(chan struct{})
	go func() {
		p.stop()
		close(stopped)
	}()
	<-stopped
}

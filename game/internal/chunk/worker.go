package chunk

import (
	"iter"
	"math"
	"slices"
	"sync/atomic"
	"time"
)

const (
	// queueLength is how many chunks may wait to be built.
	queueLength = 48
	// sliceBudget is how long a frame builds chunks where there is one thread.
	sliceBudget = 1500 * time.Microsecond

	// The world's own tiles are prepared this far round the viewer, and again after it has moved prepareEvery, in metres.
	prepareRadius = 8000
	prepareEvery  = 200
)

// worker builds chunks in the order in which they are asked for, and the road map's sheets. When it has none, it prepares the land
// ahead. It is a goroutine, or where there is one thread a coroutine, which can stop in the middle of either.
type worker struct {
	builder        *builder
	queued         []Key
	jobs, finished chan *Chunk
	resume         func() (struct{}, bool) // nil for a goroutine
	stop           func()

	roads                 *roadBuilder
	roadOrders, roadsDone chan *roadOrder
	hasRoadOrder          bool

	places      chan [2]float64 // to prepare round
	lastPlace   [2]float64
	isPreparing atomic.Bool
}

func startWorker(b *builder, oneThread bool) *worker {
	w := &worker{
		builder: b, queued: make([]Key, 0, queueLength), jobs: make(chan *Chunk, queueLength), finished: make(chan *Chunk, queueLength),
		places: make(chan [2]float64, 1), lastPlace: [2]float64{math.Inf(1)},
		roadOrders: make(chan *roadOrder, 1), roadsDone: make(chan *roadOrder, 1),
	}
	if oneThread {
		w.resume, w.stop = iter.Pull(w.serveInSteps)
		return w
	}
	stopped := make(chan struct{})
	w.stop = func() { close(stopped) }
	go w.serve(stopped)
	return w
}

func (w *worker) serve(stopped chan struct{}) {
	between := w.serveWaiting
	w.roads = newRoadBuilder(w.builder.world, w.buildWaiting, w.buildWaiting)
	for {
		select {
		case c := <-w.jobs:
			w.build(c)
		case o := <-w.roadOrders:
			w.advanceRoads(o)
		case place := <-w.places:
			w.prepare(place, between)
		case <-stopped:
			return
		}
	}
}

// abandoned is the panic by which a coroutine that is stopped leaves its work, which could otherwise take a second.
type abandoned struct{}

func (w *worker) serveInSteps(yield func(struct{}) bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (abandoned{}) {
			panic(cause)
		}
	}()
	pause := func() {
		if !yield(struct{}{}) {
			panic(abandoned{})
		}
	}
	between := func() {
		pause()
		w.serveWaiting()
	}
	w.builder.setPause(pause)
	w.roads = newRoadBuilder(w.builder.world, func() {
		pause()
		w.buildWaiting()
	}, pause)
	for {
		between()
		if len(w.places) > 0 {
			w.prepare(<-w.places, between)
		}
	}
}

func (w *worker) build(c *Chunk) {
	w.builder.build(c)
	w.finished <- c
}

func (w *worker) buildWaiting() {
	for len(w.jobs) > 0 {
		w.build(<-w.jobs)
	}
}

// serveWaiting takes the roads' order between two chunks, or a busy queue would starve it.
func (w *worker) serveWaiting() {
	for len(w.jobs)+len(w.roadOrders) > 0 {
		if len(w.jobs) > 0 {
			w.build(<-w.jobs)
		}
		if len(w.roadOrders) > 0 {
			w.advanceRoads(<-w.roadOrders)
		}
	}
}

func (w *worker) advanceRoads(o *roadOrder) {
	w.roads.advance(o)
	w.roadsDone <- o
}

// addRoads needs the last order to have been taken back.
func (w *worker) addRoads(o *roadOrder) {
	w.hasRoadOrder = true
	w.roadOrders <- o
}

func (w *worker) takeRoads() *roadOrder {
	w.hasRoadOrder = false
	return <-w.roadsDone
}

// prepare calls between often, so that chunks never wait for it.
func (w *worker) prepare(place [2]float64, between func()) {
	w.builder.world.Prepare(place[0], place[1], prepareRadius, between)
	w.isPreparing.Store(false)
}

// prepareRound starts on the land round the viewer, if that has moved far enough.
func (w *worker) prepareRound(x, z float64) {
	if math.Hypot(x-w.lastPlace[0], z-w.lastPlace[1]) > prepareEvery && w.isPreparing.CompareAndSwap(false, true) {
		w.lastPlace = [2]float64{x, z}
		w.places <- w.lastPlace
	}
}

func (w *worker) has(k Key) bool { return slices.Contains(w.queued, k) }

// add needs room in the queue.
func (w *worker) add(c *Chunk) {
	w.queued = append(w.queued, c.Key)
	w.jobs <- c
}

// lendSlice gives a coroutine its share of a frame.
func (w *worker) lendSlice() {
	if w.resume == nil {
		return
	}
	for start := time.Now(); w.hasWork() && time.Since(start) < sliceBudget; {
		w.resume()
	}
}

func (w *worker) hasWork() bool {
	return len(w.finished) < len(w.queued) || w.hasRoadOrder && len(w.roadsDone) == 0 || w.isPreparing.Load()
}

// next returns the oldest queued chunk, and waits for it if it must.
func (w *worker) next() *Chunk {
	for w.resume != nil && len(w.finished) == 0 {
		w.resume()
	}
	w.queued = slices.Delete(w.queued, 0, 1)
	return <-w.finished
}

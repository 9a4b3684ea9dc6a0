package chunk

import (
	"iter"
	"slices"
	"time"
)

const (
	// queueLength is how many chunks may wait to be built.
	queueLength = 48
	// sliceBudget is how long a frame builds chunks where there is one thread.
	sliceBudget = 1500 * time.Microsecond
)

// worker builds chunks in the order in which they are asked for. It is a goroutine,
// or where there is one thread a coroutine, which can stop in the middle of a chunk.
type worker struct {
	queued         []Key
	jobs, finished chan *Chunk
	resume         func() (struct{}, bool) // nil for a goroutine
	stop           func()
}

func startWorker(b *builder, oneThread bool) *worker {
	w := &worker{queued: make([]Key, 0, queueLength), jobs: make(chan *Chunk, queueLength), finished: make(chan *Chunk, queueLength)}
	if oneThread {
		w.resume, w.stop = iter.Pull(func(yield func(struct{}) bool) { w.serveInSteps(b, yield) })
		return w
	}
	w.stop = func() { close(w.jobs) }
	go func() {
		for c := range w.jobs {
			b.build(c)
			w.finished <- c
		}
	}()
	return w
}

func (w *worker) serveInSteps(b *builder, yield func(struct{}) bool) {
	b.pause = func() { yield(struct{}{}) }
	for more := true; more; more = yield(struct{}{}) {
		if len(w.jobs) > 0 {
			c := <-w.jobs
			b.build(c)
			w.finished <- c
		}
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
	for start := time.Now(); len(w.finished) < len(w.queued) && time.Since(start) < sliceBudget; {
		w.resume()
	}
}

// next returns the oldest queued chunk, and waits for it if it must.
func (w *worker) next() *Chunk {
	for w.resume != nil && len(w.finished) == 0 {
		w.resume()
	}
	w.queued = slices.Delete(w.queued, 0, 1)
	return <-w.finished
}

package chunk

import (
	"cmp"
	"runtime"
	"slices"
	"time"

	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	// lookAhead is how far beyond a level's reach its chunks are built, in chunk
	// widths: half a second of gallop at the finest level.
	lookAhead = 0.9
	// maxLookAhead caps that for wide chunks, in metres.
	maxLookAhead = 100
	// ringSide is the most chunks of one level that are wanted in a row.
	ringSide = 11
	// queueLength is how many chunks may wait for the background builder.
	queueLength = 48
	// sliceBudget is how long a frame builds chunks where there is one thread.
	sliceBudget = 1500 * time.Microsecond
)

// rings holds each level's chunks in a square that wraps around, so a chunk
// entering on one side takes the place of one that left on the other.
type rings [maxLevels][ringSide * ringSide]*Chunk

func (r *rings) slot(k Key) **Chunk {
	wrap := func(n int64) int64 { return (n%ringSide + ringSide) % ringSide }
	return &r[k.Level][wrap(k.Z)*ringSide+wrap(k.X)]
}

func (r *rings) find(k Key) *Chunk {
	if c := *r.slot(k); c != nil && c.Key == k {
		return c
	}
	return nil
}

// Cache keeps the chunks around one viewer. It is for use by one goroutine.
type Cache struct {
	layout     Layout
	held, home rings
	pool       pool
	missing    []need
	selection  Selection

	builder        *builder // for this goroutine; the background has its own
	queued         []Key
	jobs, finished chan *Chunk // nil where there is one thread
}

type need struct {
	key      Key
	distance float64
}

// NewCache starts an empty cache. Close it to end its background work.
func NewCache(w *world.World, layout Layout) *Cache {
	c := &Cache{layout: layout, pool: newPool(layout), builder: &builder{world: w, layout: layout}}
	if runtime.GOARCH != "wasm" {
		c.jobs, c.finished = make(chan *Chunk, queueLength), make(chan *Chunk, queueLength)
		go (&builder{world: w, layout: layout}).serve(c.jobs, c.finished)
	}
	return c
}

// Close ends the background work. The cache, which may be nil, must not be used afterwards.
func (c *Cache) Close() {
	if c != nil && c.jobs != nil {
		close(c.jobs)
	}
}

// Layout is what the cache was made with.
func (c *Cache) Layout() Layout { return c.layout }

// Len is how many chunks are held, kept for home or being built.
func (c *Cache) Len() int { return c.pool.taken }

// Select returns what to draw from x, z with the chunks at hand, and starts on
// those that are missing, nearest first. It never waits for the background.
// The result is valid until the cache is next used.
func (c *Cache) Select(x, z float64) *Selection {
	for len(c.finished) > 0 {
		c.collect()
	}
	c.findMissing(x, z)
	c.selection.choose(c, x, z)
	if c.jobs == nil {
		c.buildSlice()
	}
	for _, n := range c.missing {
		c.enqueue(n.key)
	}
	return &c.selection
}

// Finish waits until everything that is drawn from x, z is built.
func (c *Cache) Finish(x, z float64) {
	for len(c.queued) > 0 {
		c.collect()
	}
	c.findMissing(x, z)
	for _, n := range c.missing {
		for len(c.finished) > 0 {
			c.collect()
		}
		if n.distance < c.layout.reach(n.key.Level) && !c.enqueue(n.key) {
			c.buildNow(n.key)
		}
	}
	for len(c.queued) > 0 {
		c.collect()
	}
}

// KeepHome keeps the chunks now held, wherever the viewer goes, so that a
// restart from here needs no building. It lets go of the earlier home.
func (c *Cache) KeepHome() {
	for level := range c.home {
		for i, old := range c.home[level] {
			c.home[level][i] = c.held[level][i]
			c.release(old)
		}
	}
}

func (c *Cache) findMissing(x, z float64) {
	c.missing = c.missing[:0]
	for level := range c.layout.topLevel() + 1 {
		size := c.layout.size(level)
		radius := c.layout.reach(level) + min(lookAhead*size, maxLookAhead)
		for j := floorDiv(z-radius, size); j <= floorDiv(z+radius, size); j++ {
			for i := floorDiv(x-radius, size); i <= floorDiv(x+radius, size); i++ {
				k := Key{level, i, j}
				if c.held.find(k) != nil {
					continue
				}
				if kept := c.home.find(k); kept != nil {
					c.hold(kept)
				} else if distance := c.layout.distance(k, x, z); distance < radius {
					c.missing = append(c.missing, need{k, distance})
				}
			}
		}
	}
	// Nearest in widths of its own level, so that all levels grow outward together.
	slices.SortFunc(c.missing, func(a, b need) int {
		return cmp.Compare(a.distance/a.key.Step(), b.distance/b.key.Step())
	})
}

// enqueue reports whether the background builder has the chunk in hand.
func (c *Cache) enqueue(k Key) bool {
	if c.jobs == nil || len(c.queued) == queueLength {
		return false
	}
	if !slices.Contains(c.queued, k) {
		c.queued = append(c.queued, k)
		c.jobs <- c.pool.take(k)
	}
	return true
}

// collect takes the oldest queued chunk from the background, waiting if it must.
func (c *Cache) collect() {
	c.hold(<-c.finished)
	c.queued = slices.Delete(c.queued, 0, 1)
}

func (c *Cache) buildSlice() {
	// The selection may point at chunks that these replace, but only at ones out of reach.
	start := time.Now()
	for _, n := range c.missing {
		c.buildNow(n.key)
		if time.Since(start) > sliceBudget {
			return
		}
	}
}

func (c *Cache) buildNow(k Key) {
	chunk := c.pool.take(k)
	c.builder.build(chunk)
	c.hold(chunk)
}

func (c *Cache) hold(chunk *Chunk) {
	slot := c.held.slot(chunk.Key)
	old := *slot
	*slot = chunk
	c.release(old)
}

// release makes a chunk's memory spare, unless it is still held or kept.
func (c *Cache) release(chunk *Chunk) {
	if chunk != nil && *c.held.slot(chunk.Key) != chunk && *c.home.slot(chunk.Key) != chunk {
		c.pool.give(chunk)
	}
}

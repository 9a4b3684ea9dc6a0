// Package tiles remembers the squares of land that are slow to work out, and reads smooth values from their lattices.
package tiles

import (
	"sync"
	"sync/atomic"
)

// Key is a tile's place: how many tiles east and south of the origin.
type Key struct{ X, Z int64 }

// Pause is called between the short steps of slow work. It may be nil.
type Pause func()

// Now lets other work run.
func (p Pause) Now() {
	if p != nil {
		p()
	}
}

// Budget is shared by the caches of one world.
type Budget struct {
	// Divisor shrinks every cache by this factor. Tests use it to show that no result depends on what is kept.
	Divisor int
	// Waits counts the tiles that were built with no Pause.
	Waits atomic.Int64
	// Bytes is the size of all that is kept.
	Bytes atomic.Int64
}

// Cache keeps the tiles that were last used. It is safe for concurrent use.
type Cache[T any] struct {
	budget *Budget
	limit  int // bytes
	build  func(Key, Pause) (tile *T, bytes int)

	mutex    sync.Mutex
	kept     map[Key]*entry[T]
	building map[Key]chan struct{}
	bytes    int
	clock    uint64
}

type entry[T any] struct {
	tile  *T
	bytes int
	used  uint64
}

// NewCache returns a cache that keeps up to limit bytes. Build must be a pure function of the key.
func NewCache[T any](budget *Budget, limit int, build func(Key, Pause) (tile *T, bytes int)) *Cache[T] {
	return &Cache[T]{budget: budget, limit: limit, build: build, kept: map[Key]*entry[T]{}, building: map[Key]chan struct{}{}}
}

// Has reports whether a tile is kept.
func (c *Cache[T]) Has(k Key) bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.kept[k] != nil
}

// Get returns a tile, and builds it if it must. A caller that can pause never waits for another.
// Nor is it waited for, because in a browser it goes on only when the others have finished.
func (c *Cache[T]) Get(k Key, pause Pause) *T {
	c.mutex.Lock()
	if e := c.kept[k]; e != nil {
		c.clock++
		e.used = c.clock
		c.mutex.Unlock()
		return e.tile
	}
	done, isBeingBuilt := c.building[k]
	if !isBeingBuilt && pause == nil {
		c.building[k] = make(chan struct{})
		c.budget.Waits.Add(1)
		defer c.finish(k)
	}
	c.mutex.Unlock()
	if isBeingBuilt && pause == nil {
		<-done
		return c.Get(k, pause)
	}
	tile, bytes := c.build(k, pause)
	c.keep(k, &entry[T]{tile: tile, bytes: bytes})
	return tile
}

func (c *Cache[T]) finish(k Key) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	close(c.building[k])
	delete(c.building, k)
}

// keep adds an entry, and drops the least recently used to make room.
func (c *Cache[T]) keep(k Key, e *entry[T]) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.kept[k] != nil {
		return
	}
	before := c.bytes
	for len(c.kept) > 0 && c.bytes+e.bytes > c.limit/max(c.budget.Divisor, 1) {
		oldest, used := k, c.clock+1
		for key, other := range c.kept {
			if other.used < used {
				oldest, used = key, other.used
			}
		}
		c.bytes -= c.kept[oldest].bytes
		delete(c.kept, oldest)
	}
	c.clock++
	e.used, c.kept[k] = c.clock, e
	c.bytes += e.bytes
	c.budget.Bytes.Add(int64(c.bytes - before))
}

// Cursor holds on to the tile that one goroutine last asked for.
type Cursor[T any] struct {
	key  Key
	tile *T
}

// Get is [Cache.Get]. A cursor serves one cache.
func (r *Cursor[T]) Get(c *Cache[T], k Key, pause Pause) *T {
	if r.tile == nil || r.key != k {
		r.key, r.tile = k, c.Get(k, pause)
	}
	return r.tile
}

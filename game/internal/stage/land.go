package stage

import (
	"cmp"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// land has a ride's chunks, and changes their layout without making a frame wait.
type land struct {
	world *world.World
	// chunks are those drawn. next has another layout: it is filling up to take over, or served a photo.
	chunks, next *chunk.Cache

	arrived      bool // whether a frame has been drawn since the last reset
	homeX, homeZ float64
}

func (l *land) close() {
	l.chunks.Close()
	l.next.Close()
	l.chunks, l.next = nil, nil
}

func (l *land) reset(w *world.World) {
	if w != l.world {
		l.close()
	}
	l.world, l.arrived = w, false
}

// from returns what to draw from x, z. Only a ride's first frame and a finished one wait for what they lack.
func (l *land) from(x, z float64, layout chunk.Layout, finished bool) *chunk.Selection {
	if l.chunks == nil {
		l.chunks = chunk.NewCache(l.world, layout)
	}
	if l.next != nil && l.next.Layout() != layout {
		l.next.Close()
		l.next = nil
	}
	if l.next == nil && l.chunks.Layout() != layout {
		l.next = chunk.NewCache(l.world, layout)
	}
	if finished {
		cache := cmp.Or(l.next, l.chunks)
		cache.Finish(x, z)
		return cache.Select(x, z)
	}
	if !l.arrived {
		l.arrived, l.homeX, l.homeZ = true, x, z
		l.chunks.SetHome(x, z)
		l.chunks.Finish(x, z)
	}
	if l.next != nil && l.next.Select(x, z).Whole {
		l.chunks.Close()
		l.chunks, l.next = l.next, nil
		l.chunks.SetHome(l.homeX, l.homeZ)
	}
	return l.chunks.Select(x, z)
}

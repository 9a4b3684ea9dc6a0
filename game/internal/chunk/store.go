package chunk

import (
	"sync"
)

// store holds lists whose lengths differ from chunk to chunk. A wood has twenty times the props of a
// dune, so room for the most in every chunk would lie mostly empty. It is safe for concurrent use.
type store[T any] struct {
	mutex  sync.Mutex
	unused []T
	// spare has the blocks that were given back, by their class of size.
	spare [sizeClasses][][]T
	// growth is how many items it takes at a time once those that were reserved are used.
	growth int
}

const (
	// smallestBlock is in items. Each class above it is a half or a third larger than the last.
	smallestBlock = 8
	sizeClasses   = 24
)

// sizeOf is that of the blocks of a class.
func sizeOf(class int) int { return smallestBlock << (class / 2) * (2 + class%2) / 2 }

// classOf returns the least class that holds some items.
func classOf(items int) (class int) {
	for sizeOf(class) < items {
		class++
	}
	return class
}

// reserve takes the memory for some items, in up to some lists.
func (s *store[T]) reserve(items, lists int) {
	s.unused, s.growth = make([]T, items), items/8
	for class := 0; class < sizeClasses && items > 0; class++ {
		s.spare[class] = make([][]T, 0, min(lists, items/sizeOf(class)))
	}
}

// clone returns a copy of a list, which is to be given back.
func (s *store[T]) clone(list []T) []T {
	if len(list) == 0 {
		return nil
	}
	return append(s.take(len(list)), list...)
}

// take returns an empty list with room for some items.
func (s *store[T]) take(items int) []T {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	least := classOf(items)
	size := sizeOf(least)
	// A block of up to twice the size is better than a new one.
	for class := least; class < min(least+3, sizeClasses); class++ {
		if last := len(s.spare[class]) - 1; last >= 0 {
			block := s.spare[class][last]
			s.spare[class] = s.spare[class][:last]
			return block
		}
	}
	if len(s.unused) < size {
		s.unused = make([]T, max(size, s.growth))
	}
	return takeSlice(&s.unused, size)[:0]
}

// give takes back a list from clone, and empties it.
func (s *store[T]) give(list *[]T) {
	if cap(*list) == 0 {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	class := classOf(cap(*list))
	s.spare[class], *list = append(s.spare[class], (*list)[:0]), nil
}

// stores are those of all the chunks of a pool.
type stores struct {
	props    store[Prop]
	crags    store[Crag]
	currents store[Current]
	rises    store[float32]
}

// giveLists gives back all that a chunk has in its stores.
func (c *Chunk) giveLists() {
	s := c.stores
	for q := range c.Quarters {
		s.props.give(&c.Quarters[q].Props)
		c.Quarters[q].Crags = nil
	}
	s.crags.give(&c.crags)
	s.currents.give(&c.currents)
	s.currents.give(&c.parentCurrents)
	s.rises.give(&c.fineRise)
	s.rises.give(&c.parentRise)
}

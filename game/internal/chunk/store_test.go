package chunk

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestABlockIsLessThanHalfAgainAsLargeAsItsList(t *testing.T) {
	for items := smallestBlock * 2; items < 20_000; items++ {
		class := classOf(items)
		size := sizeOf(class)
		if again := classOf(size); size < items || 2*size >= 3*items || again != class || class >= sizeClasses {
			t.Fatalf("%d items get class %d, of size %d, which is of class %d", items, class, size, again)
		}
	}
}

func TestAStoreKeepsEachListApartAndReusesItsMemory(t *testing.T) {
	var s store[int]
	s.reserve(40_000, 100)
	dice, lists, source := rand.New(rand.NewPCG(5, 6)), make([][]int, 100), make([]int, 300)
	for step := range 20_000 {
		n, unused := dice.IntN(len(lists)), len(s.unused)
		if slices.ContainsFunc(lists[n], func(item int) bool { return item != n }) {
			t.Fatalf("list %d was overwritten: %v", n, lists[n])
		}
		for i := range source {
			source[i] = n
		}
		s.give(&lists[n])
		if lists[n] = s.clone(source[:dice.IntN(len(source))]); len(s.unused) > unused {
			t.Fatalf("it took more memory at step %d", step)
		}
	}
}

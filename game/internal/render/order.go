package render

import (
	"math"
	"slices"
)

// order sorts numbered things from far to near. It is a radix sort on 16 bits
// of distance, so it takes linear time and keeps ties as they came.
type order struct {
	entries, spare []uint64 // the key, then the thing's number
}

func (o *order) reserve(n int) { o.entries, o.spare = make([]uint64, 0, n), make([]uint64, 0, n) }

func (o *order) reset() { o.entries = o.entries[:0] }

// add takes a key that grows with distance.
func (o *order) add(key uint16, thing uint32) {
	o.entries = append(o.entries, uint64(^key)<<32|uint64(thing))
}

// distanceKey tells apart distances that differ by 1 part in 4,096, up to 65 km.
func distanceKey(metres float32) uint16 {
	return uint16((math.Float32bits(clamp(metres+1, 1, 65000)) - math.Float32bits(1)) >> 11)
}

// sorted returns the entries, whose low 32 bits are the things.
func (o *order) sorted() []uint64 {
	o.spare = slices.Grow(o.spare[:0], len(o.entries))[:len(o.entries)]
	var low, high [256]int32
	for _, e := range o.entries {
		low[uint8(e>>32)]++
		high[uint8(e>>40)]++
	}
	var lowSum, highSum int32
	for i := range low {
		low[i], lowSum = lowSum, lowSum+low[i]
		high[i], highSum = highSum, highSum+high[i]
	}
	for _, e := range o.entries {
		o.spare[low[uint8(e>>32)]] = e
		low[uint8(e>>32)]++
	}
	for _, e := range o.spare {
		o.entries[high[uint8(e>>40)]] = e
		high[uint8(e>>40)]++
	}
	return o.entries
}

// Package queue is the priority queue of a search for shortest paths.
package queue

import "math"

// Queue is a binary heap of nodes, the cheapest first. A cost and a node share one number, which
// is several times quicker than container/heap, and breaks ties in the same way everywhere.
type Queue []uint64

// Push takes a cost that is not negative.
func (q *Queue) Push(cost float32, node int32) {
	item := uint64(math.Float32bits(cost))<<32 | uint64(node)
	heap := append(*q, item)
	i := len(heap) - 1
	for ; i > 0 && heap[(i-1)/2] > item; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = item, heap
}

// Pop takes out the cheapest node.
func (q *Queue) Pop() (cost float32, node int32) {
	heap := *q
	first, last := heap[0], len(heap)-1
	item, i := heap[last], 0
	for child := 1; child < last; child = 2*i + 1 {
		// This takes the lesser child with no branch. The item itself stands in for a missing one.
		child += int((heap[child+1] - heap[child]) >> 63)
		if heap[child] >= item {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], *q = item, heap[:last]
	return math.Float32frombits(uint32(first >> 32)), int32(uint32(first))
}

package kit

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// planeThickness is how far from a plane a corner still lies in it, in metres. What is painted on a wall lies in the wall's.
const planeThickness = 0.025

type plane struct {
	normal vec3
	offset float32
}

func (p *plane) distance(to *vec3) float32 {
	return p.normal[0]*to[0] + p.normal[1]*to[1] + p.normal[2]*to[2] - p.offset
}

// The sides of a plane that a polygon may be on.
const (
	inPlane = iota
	inFront
	behind
	across = inFront | behind
)

func sideAt(distance float32) int {
	switch {
	case distance > planeThickness:
		return inFront
	case distance < -planeThickness:
		return behind
	}
	return inPlane
}

func (b *builder) sideOf(p *polygon, by *plane) (side int) {
	if p.plane == *by { // even if it is a little warped
		return inPlane
	}
	if distance := by.distance(&p.middle); abs(distance) > p.radius+planeThickness {
		return sideAt(distance)
	}
	for i := p.first; i < p.end; i++ {
		side |= sideAt(by.distance(&b.corners[i].Pos))
	}
	return side
}

// branch is a node that is still to be made. Its polygons are the builder's lists from some index on, once those over them are done.
type branch struct {
	from, parent int
	side         int // of its parent; inPlane for the root
}

// beginPartition starts to make the mesh as a binary space partition of the polygons.
func (b *builder) beginPartition() {
	for i := range b.polygons {
		b.lists = append(b.lists, int32(i))
	}
	b.branches = append(b.branches, branch{})
}

// partitionNext makes the node of the last branch, and returns how many polygons that was.
func (b *builder) partitionNext() int {
	next := b.branches[len(b.branches)-1]
	b.branches = b.branches[:len(b.branches)-1]
	from, end, m := next.from, len(b.lists), &b.out.Mesh
	if from == end {
		return 0
	}
	by := b.choosePlane(b.lists[from:])
	node := model.Partition{Normal: by.normal, Offset: by.offset, First: uint16(len(m.Triangles))}
	// Those behind take the list's place, and those in front go on top. Both keep their order.
	back := from
	for i := from; i < end; i++ {
		id := b.lists[i]
		switch b.sideOf(&b.polygons[id], &by) {
		case inPlane:
			b.emit(&b.polygons[id])
		case inFront:
			b.lists = append(b.lists, id)
		case behind:
			b.lists[back] = id
			back++
		case across:
			if b.cut(id, &by, inFront) {
				b.lists = append(b.lists, int32(len(b.polygons)-1))
			}
			if b.cut(id, &by, behind) {
				b.lists[back] = int32(len(b.polygons) - 1)
				back++
			}
		}
	}
	b.lists = append(b.lists[:back], b.lists[end:]...)
	index := len(m.Partitions)
	node.End = uint16(len(m.Triangles))
	m.Partitions = append(m.Partitions, node)
	switch next.side {
	case inFront:
		m.Partitions[next.parent].Front = uint16(index)
	case behind:
		m.Partitions[next.parent].Back = uint16(index)
	}
	b.branches = append(b.branches, branch{from, index, behind}, branch{back, index, inFront})
	return end - from
}

// choosePlane tries the largest polygon of each of a few parts of a list, and planes along the axes that touch it.
func (b *builder) choosePlane(list []int32) (best plane) {
	const tries, fewestForAxes = 6, 16
	least, step := float32(math.MaxFloat32), (len(list)+tries-1)/tries
	for from := 0; from < len(list); from += step {
		largest := &b.polygons[list[from]]
		for _, id := range list[from:min(from+step, len(list))] {
			if p := &b.polygons[id]; p.area > largest.area {
				largest = p
			}
		}
		if cost, _ := b.costOf(&largest.plane, list); cost < least {
			least, best = cost, largest.plane
		}
		if len(list) >= fewestForAxes {
			var square plane
			axis := from / step % 3
			square.normal[axis], square.offset = 1, b.corners[largest.first].Pos[axis]
			if cost, divides := b.costOf(&square, list); divides && cost < least {
				least, best = cost, square
			}
		}
	}
	return best
}

// costOf is low for a plane that cuts few polygons, and has many in it or on its emptier side.
func (b *builder) costOf(by *plane, list []int32) (cost float32, divides bool) {
	var counts [across + 1]float32
	for _, id := range list {
		counts[b.sideOf(&b.polygons[id], by)]++
	}
	fewer := min(counts[inFront], counts[behind])
	return counts[across] - 0.12*fewer - 0.25*counts[inPlane], fewer > 0
}

// cut adds the part of a polygon that is on one side of a plane, and reports whether there is any.
func (b *builder) cut(id int32, by *plane, keep int) bool {
	p, first := b.polygons[id], len(b.corners)
	corners := b.corners[p.first:p.end]
	for i := range corners {
		from, to := &corners[i], &corners[(i+1)%len(corners)]
		near, far := by.distance(&from.Pos), by.distance(&to.Pos)
		if sideAt(near)|keep == keep {
			b.corners = append(b.corners, *from)
		}
		if sideAt(near)|sideAt(far) == across {
			b.corners = append(b.corners, from.Toward(to, near/(near-far)))
		}
	}
	if !b.closePolygon(first) {
		return false
	}
	b.polygons[len(b.polygons)-1].plane = p.plane
	return true
}

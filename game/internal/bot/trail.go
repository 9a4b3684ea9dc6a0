package bot

import "github.com/mountandteapot/mount-and-teapot/internal/exact"

// trail is the way that the horse came, with its loops cut out: the one way that is known to lead out of a hollow.
type trail struct {
	crumbs [64]exact.Vec2
	count  int
}

const crumbSpacing = 10 // metres

// extend notes where the horse is.
func (t *trail) extend(here exact.Vec2) {
	for i := range t.count {
		if t.crumbs[i].Dist(here) < crumbSpacing {
			t.count = i + 1
			return
		}
	}
	if t.count == len(t.crumbs) {
		t.count = copy(t.crumbs[:], t.crumbs[1:])
	}
	t.crumbs[t.count] = here
	t.count++
}

// back returns the next point on the way back, or false at the trail's start.
func (t *trail) back(here exact.Vec2) (exact.Vec2, bool) {
	for t.count > 0 && t.crumbs[t.count-1].Dist(here) < crumbSpacing/2 {
		t.count--
	}
	if t.count == 0 {
		return here, false
	}
	return t.crumbs[t.count-1], true
}

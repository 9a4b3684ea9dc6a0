package world

import "github.com/mountandteapot/mount-and-teapot/world/district"

// HasRoads reports whether the world's recipe has [roads].
func (w *World) HasRoads() bool { return false }

// District returns the places and roads of one, by its numbers. The result is shared, so do not change it.
// On land that is prepared it allocates nothing. Pause is as in [World.Prepare].
func (w *World) District(x, z int64, pause func()) *district.District { return &emptyDistrict }

var emptyDistrict district.District

package world

// AnimalChance returns the chance, from 0 to 1, that a cell of a region has a group of some animal, such as "yak".
// The region is an index in [World.Regions]. It returns 0 for a region or an animal that does not exist.
func (w *World) AnimalChance(region int, animal string) float64 {
	if region < 0 || region >= len(w.regions()) {
		return 0
	}
	return w.regions()[region].animals[animal].Value
}

// GlazeAt returns the name of the glaze of the porcelain horses at a point, such as "celadon".
// It is empty in a world without regions.
func (w *World) GlazeAt(x, z float64) string {
	if region := w.RegionAt(x, z); region != none {
		return w.regions()[region].glaze
	}
	return ""
}

package model

// BuildAll builds every mesh now. Each is otherwise built when first asked for,
// which would stall the frame in which it comes into view.
func BuildAll() {
	horses()
	glazedHorses()
	animals()
	mules()
	speciesTrees()
	boulders()
	rubble()
	speciesRocks()
	teapots()
	Lantern()
	Log()
	Hurdle()
	Waymark()
}

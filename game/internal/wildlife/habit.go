package wildlife

import "github.com/mountandteapot/mount-and-teapot/internal/fauna"

// habit is how the kinds of one [fauna.Habit] are placed, moved and shown.
type habit struct {
	cell  float64 // the side of the squares that each have at most one group of a kind, in metres
	sight float64 // the distance from the eye at which they have faded out
	roams float64 // how far outside its cell an animal may be placed or shown
	// settle places a new group's animals in its cell. It adds none if there is no place for them.
	settle func(w *Wildlife, g *group, count int)
	move   func(w *Wildlife, g *group) // nil for those whose place follows from the time alone
	show   func(p *picture, g *group)
}

var habits = [fauna.HabitCount]habit{
	fauna.Flocking:   {76, 110, 8, settleFlock, moveFlock, showAnimals},
	fauna.Wading:     {80, 190, 25, settleWaders, moveFlock, showAnimals},
	fauna.Soaring:    {160, 320, 60, settleSoarers, nil, showSoarers},
	fauna.Leaping:    {28, 80, 10, settleFish, nil, showFish},
	fauna.Fluttering: {18, 44, 8, settleInsects, nil, showButterflies},
	fauna.Glowing:    {16, 50, 12, settleInsects, nil, showFireflies},
	fauna.Grazing:    {84, 190, 22, settleHerd, moveHerd, showAnimals},
	fauna.Trekking:   {256, 240, 40, settleTrain, moveTrain, showTrain},
}

// margin is how far beyond sight of the rider a group is placed and woken, in metres. It covers
// the camera's boom, and what a gallop gains before the next look.
const margin = 20

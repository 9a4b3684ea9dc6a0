// Package fauna is the table of the animals that a region can name. They belong to the picture
// alone: the game places and moves them by this table, and has a model for each row.
package fauna

// ID is a kind's row in [Table].
type ID uint8

// Habit is where a kind of animal is found, and how it behaves.
type Habit uint8

// The habits.
const (
	Flocking   Habit = iota // sits on the ground, and rises as the rider comes
	Wading                  // stands in shallows, and flies off
	Soaring                 // wheels in the sky by day
	Leaping                 // makes rings on still water
	Fluttering              // keeps low over grass by day
	Glowing                 // does so by night
	Grazing                 // strolls, and shies away
	Trekking                // follows a driver along the road
	HabitCount
)

// Kind is one kind of animal.
type Kind struct {
	Name         string
	Habit        Habit
	Fewest, Most int     // in one group
	Speed        float64 // in flight, or on the road, in metres a second
	Wary         float64 // how near it lets a walking horse come, in metres
	Steepest     float64 // the ground that it will stand on, as rise over run
}

// Table has every kind. Recipes name them, so a released row keeps its name.
var Table = [...]Kind{
	{"dove", Flocking, 5, 8, 9.5, 9, 0.5},
	{"magpie", Flocking, 3, 5, 8.5, 9, 0.5},
	{"rosefinch", Flocking, 5, 8, 9, 8, 0.6},
	{"roller", Flocking, 4, 7, 9.5, 9, 0.55},
	{"crane", Wading, 3, 5, 8, 14, 0.45},
	{"eagle", Soaring, 1, 3, 9, 0, 0},
	{"gull", Soaring, 4, 7, 8, 0, 0},
	{"carp", Leaping, 2, 3, 0, 0, 0},
	{"mullet", Leaping, 2, 4, 0, 0, 0},
	{"butterfly", Fluttering, 3, 5, 0, 0, 0.6},
	{"firefly", Glowing, 9, 12, 0, 0, 0.7},
	{"yak", Grazing, 4, 8, 6, 11, 0.58},
	{"goat", Grazing, 5, 9, 8, 12, 0.85},
	{"pack-train", Trekking, 4, 6, 1.3, 0, 0},
	{"deer", Grazing, 4, 7, 8, 10, 0.78},
	{"panda", Grazing, 2, 4, 4.5, 10, 0.55},
	{"buffalo", Grazing, 3, 5, 5.5, 10, 0.35},
	{"camel", Grazing, 3, 6, 6, 10, 0.45},
	{"sheep", Grazing, 9, 12, 6, 10, 0.5},
	{"argali", Grazing, 4, 6, 8, 11, 0.85},
}

// Names returns those of the kinds, in order.
func Names() []string {
	var names []string
	for _, k := range Table {
		names = append(names, k.Name)
	}
	return names
}

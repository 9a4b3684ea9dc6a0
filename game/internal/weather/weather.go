// Package weather says what the sky is doing. It is only seen and heard, and the rules know nothing of it.
package weather

import (
	"fmt"
	"slices"
	"strings"
)

// Kind is a weather that can be asked for.
type Kind int

// The kinds. Auto leaves it to the place and the hour.
const (
	Auto Kind = iota
	Clear
	Mist
	Snow
	Rain
	Rainbow
)

var names = []string{"auto", "clear", "mist", "snow", "rain", "rainbow"}

// Parse reads a kind's name. An empty one is [Auto].
func Parse(name string) (Kind, error) {
	if i := slices.Index(names, name); i >= 0 || name == "" {
		return Kind(max(i, 0)), nil
	}
	return Auto, fmt.Errorf("weather is %.40q; it must be one of %s", name, strings.Join(names, ", "))
}

func (k Kind) String() string { return names[k] }

// Next is the kind after k, round and round.
func (k Kind) Next() Kind { return (k + 1) % Kind(len(names)) }

// State is the weather at one moment. Each number runs from 0 to 1, and the zero value is a clear day.
type State struct {
	Mist       float32 // in the valleys; from a half it rises out of them
	Rain, Snow float32 // as they fall
	Wet, White float32 // the ground, from those
	Rainbow    float32
}

// Overcast is how much of the sky is cloud.
func (s *State) Overcast() float32 { return min(1.6*max(s.Rain, s.Snow), 1) }

// Settled returns the state when the kind has lasted a while.
func (k Kind) Settled() State {
	return [...]State{Mist: {Mist: 1}, Snow: {Snow: 1, White: 1}, Rain: {Rain: 1, Wet: 1}, Rainbow: {Wet: 0.8, Rainbow: 1}}[k]
}

// Kind returns the one that the state is most like. It is never [Auto].
func (s *State) Kind() Kind {
	switch {
	case s.Snow > 0.4:
		return Snow
	case s.Rain > 0.4:
		return Rain
	case s.Rainbow > 0.4:
		return Rainbow
	case s.Mist > 0.6:
		return Mist
	}
	return Clear
}

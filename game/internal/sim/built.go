package sim

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

const (
	// What is built within builtSight metres of the player is in the State, so that the farthest
	// herd meets it too. It is gathered again each time that the player has gone regather metres.
	builtSight = herdLost + regather + 20
	regather   = 40.0

	// These are room for several villages. More is possible, and would allocate once.
	usualStructures, usualStacks = 512, 128
)

// gathering is where the world's buildings were last gathered.
type gathering struct {
	isDone bool
	centre exact.Vec2
}

// gatherBuilt keeps the buildings, bridges and stacks of pots round a point in the state.
func (s *Sim) gatherBuilt(p exact.Vec2) {
	if !s.world.HasRoads() || s.gathered.isDone && p.Dist(s.gathered.centre) < regather {
		return
	}
	s.gathered = gathering{true, p}
	s.demolish(worldsOwn)
	keep(&s.state.Stacks, func(stack *Stack) bool { return p.Dist(route.Flat(stack.Point)) < builtSight })
	for d := range route.DistrictsNear(s.world, p, builtSight) {
		for place := range d.Yards {
			for j := range place.Pieces {
				if piece := &place.Pieces[j]; p.Dist(route.Flat(piece.Point)) < builtSight {
					s.addPiece(piece)
				}
			}
		}
		for i := range d.Crossings {
			if c := &d.Crossings[i]; c.Type != district.Ford && p.Dist(route.Flat(c.Point)) < builtSight+c.Length {
				s.addBridge(c)
			}
		}
	}
}

func (s *Sim) addPiece(p *district.Piece) {
	switch {
	case p.Kind == district.PotsPiece && s.state.StackAt(p.Point) == nil:
		s.state.Stacks = append(s.state.Stacks, Stack{Piece: *p})
	case p.Kind.IsSolid():
		s.state.Structures = append(s.state.Structures, Structure{
			Pos: exact.Vec3(p.Point), Heading: p.Heading, Width: p.Width, Length: p.Depth,
			Bottom: math.Inf(-1), Top: p.Height, IsLow: p.Kind == district.WallPiece,
		})
	}
}

// The parts of a bridge, in metres.
const (
	deckThickness = 0.5
	pierLength    = 1.6
	parapetWidth  = 0.36
	parapetHeight = 0.8
	parapetMargin = -0.3 // A horse may brush it, so that two can pass.
)

// addBridge adds a deck with a parapet along each side, and its piers.
func (s *Sim) addBridge(c *district.Crossing) {
	middle, forward := exact.Vec3(c.Point), exact.Forward(c.Heading)
	deck := Structure{
		Pos: middle, Heading: c.Heading, Width: c.Width + 2*parapetWidth, Length: c.Length,
		Bottom: -deckThickness, Grade: c.Grade, Walkable: true,
	}
	s.state.Structures = append(s.state.Structures, deck)
	for _, side := range [...]float64{-0.5, 0.5} {
		parapet := deck
		parapet.Pos = middle.Add(forward.Right().Scale(side * (c.Width + parapetWidth)).At(0))
		parapet.Width, parapet.Top, parapet.Margin = parapetWidth, parapetHeight, parapetMargin
		parapet.Walkable, parapet.IsLow = false, true
		s.state.Structures = append(s.state.Structures, parapet)
	}
	for i := 1; i < c.Spans(); i++ {
		pier := deck
		pier.Pos = middle.Add(forward.At(c.Grade).Scale(c.Length * (float64(i)/float64(c.Spans()) - 0.5)))
		pier.Length, pier.Bottom, pier.Top = pierLength, math.Inf(-1), -deckThickness
		s.state.Structures = append(s.state.Structures, pier)
	}
}

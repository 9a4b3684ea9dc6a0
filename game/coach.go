package game

import (
	"math"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// learned is the hints that a player no longer needs.
type learned struct {
	Ride   bool `json:"ride"`
	Turn   bool `json:"turn"`
	Road   bool `json:"road"`
	Gallop bool `json:"gallop"`
	Throw  bool `json:"throw"`
	Aim    bool `json:"aim"`
	Jump   bool `json:"jump"`
	Map    bool `json:"map"`
	Dodge  bool `json:"dodge"`
	Roam   bool `json:"roam"`
}

// lesson is a hint. Its wordings name actions in braces.
type lesson struct {
	known            func(*learned) *bool
	keys, pad, touch string
	// done sees that the player has got it. Without one, the hint goes once it has been read.
	done func(*sim.State, sim.Command) bool
	// due, if set, says when the hint is of use.
	due func(*sim.State) bool
	// inFight puts it before the others while raiders are about; the last such hint comes first.
	inFight bool
}

var lessons = [...]lesson{
	{
		known: func(l *learned) *bool { return &l.Ride },
		keys:  "Hold {urge} to ride, {rein} to rein in", pad: "Push the {urge} to ride", touch: "Push the stick to ride",
		done: func(s *sim.State, _ sim.Command) bool { return s.Horse.Speed > 4 },
	}, {
		known: func(l *learned) *bool { return &l.Turn },
		keys:  "{left} and {right} turn the horse", pad: "Lean the {left} to turn", touch: "Lean the stick to turn",
		done: func(s *sim.State, c sim.Command) bool { return c.Turn != 0 && math.Abs(s.Horse.TurnRate) > 0.4 },
	}, {
		known: func(l *learned) *bool { return &l.Road },
		keys:  "Follow the flags to the teahouse\nbefore the tea goes cold",
		due:   func(s *sim.State) bool { return s.Mode == sim.Run && s.Horse.Travelled > 12 },
	}, {
		known: func(l *learned) *bool { return &l.Roam },
		keys:  "Roam as you like. The compass points to\nteahouses and summits to find",
		due:   func(s *sim.State) bool { return s.Mode == sim.Free },
	}, {
		known: func(l *learned) *bool { return &l.Gallop },
		keys:  "{gallop} gallops, until the horse tires", touch: "Tap the horseshoe to gallop",
		done: func(s *sim.State, c sim.Command) bool { return c.Buttons.Has(sim.Gallop) && s.Horse.Speed > 9 },
	}, {
		known: func(l *learned) *bool { return &l.Throw },
		keys:  "{throw} or a click throws a teapot", pad: "{throw} throws a teapot", touch: "Tap the teapot to throw one",
		done: func(s *sim.State, _ sim.Command) bool { return s.Result.Throws > 0 }, inFight: true,
	}, {
		known: func(l *learned) *bool { return &l.Dodge },
		keys:  "A red ring or ! warns of a blow.\nTurn or gallop out of its way",
		due:   underAttack, inFight: true,
	}, {
		known: func(l *learned) *bool { return &l.Aim },
		keys:  "Hold {throw} to see where it will land.\nThe mouse looks and aims",
		pad:   "Hold {throw} to see where it will land.\nThe right stick aims",
		touch: "Hold the teapot to see its arc,\nand drag to aim",
		done:  func(s *sim.State, _ sim.Command) bool { return s.Rider.Holding > 0.5 },
	}, {
		known: func(l *learned) *bool { return &l.Jump },
		keys:  "{jump} jumps logs and hurdles", touch: "Tap the arrow to jump logs and hurdles",
		done: func(s *sim.State, c sim.Command) bool { return c.Buttons.Has(sim.Jump) && s.Horse.Airborne },
		due:  func(s *sim.State) bool { return len(s.Raiders) == 0 },
	}, {
		known: func(l *learned) *bool { return &l.Map },
		keys:  "{map} shows the map, {photo} is photo mode", touch: "Pause for the map and photo mode",
	},
}

func underAttack(s *sim.State) bool {
	for i := range s.Raiders {
		if s.Raiders[i].Phase != sim.Stalking {
			return true
		}
	}
	return len(s.Stones) > 0
}

const (
	readingTicks = 6 * sim.TickRate  // for a hint that only needs reading
	naggingTicks = 14 * sim.TickRate // after which one that is ignored makes way, for this ride
)

// coach shows one hint at a time, and the legends of photo mode and replays.
type coach struct {
	text    string
	opacity float64

	wording string // that text was made from
	lesson  *lesson
	shown   [len(lessons)]int // ticks
}

// watch follows a tick of the player's, and chooses the hint to show.
func (c *coach) watch(progress *learned, state *sim.State, command sim.Command) {
	next := -1
	for i := range lessons {
		l := &lessons[i]
		known := l.known(progress)
		*known = *known || l.done != nil && l.done(state, command) || l.done == nil && c.shown[i] > readingTicks
		if *known || i > 0 && c.shown[i] > naggingTicks || l.due != nil && !l.due(state) {
			continue
		}
		if next < 0 || l.inFight && len(state.Raiders) > 0 && progress.Ride {
			next = i
		}
	}
	if c.lesson = nil; next >= 0 && state.Result.Outcome == sim.Playing {
		c.lesson = &lessons[next]
		c.shown[next]++
	}
}

// reword makes the text anew, for another device or other keys.
func (c *coach) reword() { c.wording, c.opacity = "", 0 }

func (l *lesson) wordingFor(device input.Device) string {
	switch {
	case l == nil:
		return ""
	case device == input.Pad && l.pad != "":
		return l.pad
	case device == input.Touch && l.touch != "":
		return l.touch
	}
	return l.keys
}

var (
	photoLegend = lesson{
		keys:  "{urge}{left}{rein}{right} fly    mouse or arrows look    {gallop} fast\n{throw} photo    {jump} hour    {look} look    {pause} back",
		pad:   "{urge} flies    {gallop} fast\n{throw} photo    {jump} hour    {look} look    {pause} back",
		touch: "The stick flies; drag to look",
	}
	keylessLegend = lesson{keys: "Click or tap to ride"}
	replayLegend  = lesson{keys: "Replay    {gallop} faster    {photo} photo    {pause} menu", touch: "Replay: the horseshoe winds it on"}
)

// advanceCoach fades one hint out before the next fades in.
func (a *app) advanceCoach(seconds float64) {
	c, l := &a.coach, a.coach.lesson
	switch {
	case a.screen == photographing:
		l = &photoLegend
	case a.ride.watched != nil:
		l = &replayLegend
	case a.keyless:
		l = &keylessLegend
	}
	const fade = 4 // of the opacity, in a second
	switch wording := l.wordingFor(a.controls.Device); {
	case wording == c.wording:
		c.opacity = exact.Approach(c.opacity, 1, fade*seconds)
	case c.opacity > 0:
		c.opacity -= fade * seconds
	default:
		c.wording, c.text = wording, nameKeys(wording, a.controls.Name)
	}
}

var placeholders = map[string]input.Action{
	"{urge}": input.Urge, "{rein}": input.Rein, "{left}": input.Left, "{right}": input.Right,
	"{gallop}": input.Gallop, "{jump}": input.Jump, "{throw}": input.Throw,
	"{map}": input.Map, "{photo}": input.Photo, "{look}": input.NextLook, "{pause}": input.Pause,
}

func nameKeys(wording string, name func(input.Action) string) string {
	for placeholder, action := range placeholders {
		if strings.Contains(wording, placeholder) {
			wording = strings.ReplaceAll(wording, placeholder, ui.Key(name(action)))
		}
	}
	return wording
}

package screen

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/settings"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// lesson is a hint that a player sees until they have learned it.
type lesson struct {
	known func(*settings.Learned) *bool
	wordings
	// done sees that the player has got it. Without one, the hint goes once it has been read.
	done func(*sim.State, sim.Command) bool
	// due, if set, says when the hint is of use.
	due func(*sim.State) bool
	// inFight puts it before the others while raiders are about; the last such hint comes first.
	inFight bool
}

var lessons = [...]lesson{
	{
		known:    func(l *settings.Learned) *bool { return &l.Ride },
		wordings: wordings{keys: "Hold {urge} to ride, {rein} to rein in", pad: "Push the {urge} to ride", touch: "Push the stick to ride"},
		done:     func(s *sim.State, _ sim.Command) bool { return s.Horse.Speed > 4 },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Turn },
		wordings: wordings{keys: "{left} and {right} turn the horse", pad: "Lean the {left} to turn", touch: "Lean the stick to turn"},
		done:     func(s *sim.State, c sim.Command) bool { return c.Turn != 0 && math.Abs(s.Horse.TurnRate) > 0.4 },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Road },
		wordings: wordings{keys: "Follow the road and its flags to the teahouse before the tea goes cold"},
		due:      func(s *sim.State) bool { return s.Goal() != nil && s.Horse.Travelled > 12 },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Roam },
		wordings: wordings{keys: "Roam as you like. The compass points to places to find"},
		due:      func(s *sim.State) bool { return s.Mode.Traits().Roaming },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Gallop },
		wordings: wordings{keys: "{gallop} gallops, until the horse tires", touch: "Tap the horseshoe to gallop"},
		done:     func(s *sim.State, c sim.Command) bool { return c.Buttons.Has(sim.Gallop) && s.Horse.Speed > 9 },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Throw },
		wordings: wordings{keys: "{throw} or a click throws a teapot", pad: "{throw} throws a teapot", touch: "Tap the teapot to throw one"},
		done:     func(s *sim.State, _ sim.Command) bool { return s.Result.Throws > 0 }, inFight: true,
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Dodge },
		wordings: wordings{keys: "A red ring or ! warns of a blow. Turn or gallop out of its way"},
		due:      underAttack, inFight: true,
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Aim },
		wordings: wordings{keys: "Hold {throw} to see where it will land. The mouse looks and aims", pad: "Hold {throw} to see where it will land. The right stick aims", touch: "Hold the teapot to see its arc, and drag to aim"},
		done:     func(s *sim.State, _ sim.Command) bool { return s.Rider.Holding > 0.5 },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Jump },
		wordings: wordings{keys: "{jump} jumps logs and hurdles", touch: "Tap the arrow to jump logs and hurdles"},
		done:     func(s *sim.State, c sim.Command) bool { return c.Buttons.Has(sim.Jump) && s.Horse.Airborne },
		due:      func(s *sim.State) bool { return len(s.Raiders) == 0 },
	}, {
		known:    func(l *settings.Learned) *bool { return &l.Map },
		wordings: wordings{keys: "{map} shows the map, {photo} is photo mode", touch: "Pause for the map and photo mode"},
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

// isLearned reports whether a tick shows that the player has got a lesson, which has been in view for some ticks.
func (l *lesson) isLearned(state *sim.State, command sim.Command, shown int) bool {
	if l.done == nil {
		return shown > readingTicks
	}
	return l.done(state, command)
}

// coach chooses which hint to show.
type coach struct {
	lesson *lesson
	shown  [len(lessons)]int // ticks
}

// observe follows a tick of the player's.
func (c *coach) observe(progress *settings.Learned, state *sim.State, command sim.Command) {
	next := -1
	for i := range lessons {
		l := &lessons[i]
		if l.isLearned(state, command, c.shown[i]) {
			*l.known(progress) = true
		}
		isIgnored := i > 0 && c.shown[i] > naggingTicks // Nobody gets anywhere without the first.
		if *l.known(progress) || isIgnored || l.due != nil && !l.due(state) {
			continue
		}
		if next < 0 || l.inFight && len(state.Raiders) > 0 && progress.Ride {
			next = i
		}
	}
	c.lesson = nil
	if next >= 0 && state.Result.Outcome == sim.Playing {
		c.lesson = &lessons[next]
		c.shown[next]++
	}
}

func (c *coach) hint() *wordings {
	if c.lesson == nil {
		return nil
	}
	return &c.lesson.wordings
}

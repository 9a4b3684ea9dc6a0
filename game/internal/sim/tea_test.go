package sim

import (
	"fmt"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/route"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func TestASmoothLineSpillsNothingHoweverFast(t *testing.T) {
	s := arena(t, func(_, z float64) float64 { return 100 + z/4 })
	s.until(t, gallop, TeahouseReached)
	near(t, "cups poured", s.state.Run.Visit.Cups, 5, 0)
}

func TestSloshingNeverEmptiesThePot(t *testing.T) {
	s := arena(t, plain)
	for range 100 {
		s.slosh(1)
	}
	if s.Step(stand); s.state.Run.Pot != 0.5 || !s.playing() {
		t.Errorf("%v cups, and %v", s.state.Run.Pot, s.state.Result.Outcome)
	}
}

func TestSnowAndWindCoolTheTeaAndWoodsShelterIt(t *testing.T) {
	pot := normalRules().Pot
	for chill, c := range map[Chill]struct {
		biome        world.Biome
		height, rate float64
	}{Mild: {world.Grass, 0, 1}, Windy: {world.Grass, 250, pot.Wind}, Snowy: {world.Snow, 0, pot.Snow}, Sheltered: {world.Forest, 250, pot.Woods}} {
		s := arena(t, plain)
		s.course.startHeight, s.state.Horse.footing.going.biome = plainHeight-c.height, c.biome
		s.hold(stand, 10)
		if near(t, "seconds of tea lost", 60-s.state.Run.TeaLeft, 10*c.rate, 1e-6); s.state.Run.Chill != chill {
			t.Errorf("the chill is %v; want %v", s.state.Run.Chill, chill)
		}
	}
}

func TestAHotSpringReheatsOnce(t *testing.T) {
	s := arena(t, plain)
	s.course.Springs = []route.Site{{Pos: exact.Vec3{X: 5, Y: plainHeight, Z: -60}}}
	s.Restart()
	s.until(t, canter, Reheated)
	near(t, "heat", s.state.Run.Tea, 1, 0)
	s.hold(stand, 6)
	near(t, "heat, 6 s later", s.state.Run.Tea, 0.9, 1e-9)
}

func TestAVisitStopsTheClockForThreeSecondsAndGivesTheChosenGift(t *testing.T) {
	for chosen, turn := range []Axis{-Full, Full} {
		s := arena(t, plain)
		s.until(t, canter, TeahouseReached)
		arrived, offer := s.state.Tick, s.state.Run.Visit.Offer
		s.hold(Command{Turn: turn}, 0.1)
		gift := s.until(t, canter, GiftTaken).one(t, GiftTaken).Gift
		near(t, "seconds at the door", Seconds(s.state.Tick-arrived), 3, dt)
		if gift != offer[chosen] || offer[0] == offer[1] || !s.state.Run.Gifts.Has(gift) || s.state.Clock() != arrived || s.state.Run.Splits[0] != arrived {
			t.Errorf("%v of %v, with the clock at %d after %d", gift, offer, s.state.Clock(), arrived)
		}
	}
}

func TestAVisitWaitsForARiderWhoIsStillChoosing(t *testing.T) {
	s := arena(t, plain)
	s.until(t, canter, TeahouseReached)
	if s.hold(stand, 100); !s.state.Run.Visit.IsUnderWay() || s.state.Run.Tea != 1 {
		t.Errorf("%+v", s.state.Run.Visit)
	}
}

// rulesText is all the numbers in force.
func (s *Sim) rulesText(t *testing.T) string {
	t.Helper()
	if err := s.rules.Validate(); err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(s.rules)
}

func TestEveryGiftChangesTheRulesInItsOwnWayUntilARestart(t *testing.T) {
	s := arena(t, plain)
	usual := s.rulesText(t)
	seen := map[string]bool{usual: true}
	for gift := range GiftCount {
		s.give(gift)
		seen[s.rulesText(t)] = true
		if s.Restart(); s.rulesText(t) != usual {
			t.Errorf("%v outlives a restart", gift)
		}
	}
	if GiftCount < 12 || len(seen) != int(GiftCount)+1 {
		t.Errorf("%d gifts make %d sets of rules", GiftCount, len(seen)-1)
	}
}

func (s *Sim) giveNamed(name string) {
	for gift := range GiftCount {
		if gift.String() == name {
			s.give(gift)
		}
	}
}

func TestGiftsThatBringRulesOfTheirOwn(t *testing.T) {
	throw := func(s *Sim) journal { return append(s.tap(stand, Throw), s.hold(stand, 4)...) }
	for name, c := range map[string]struct {
		play          func(*Sim) journal
		kind          EventKind
		without, with int
	}{
		"Bouncing pot": {throw, TeapotBurst, 1, 2},
		"Twin pots":    {throw, TeapotBurst, 1, 2},
		"Saucer":       {func(s *Sim) journal { s.raider(Rammer, 0, -40); return s.until(t, stand, CupBroken) }, SpillCaught, 0, 1},
		"Breastplate": {func(s *Sim) journal {
			s.raider(Guard, 0, -40)
			s.state.Rider.SinceHit = -longAgo // so the guard never strikes
			return s.hold(gallop, 5)
		}, TrickDone, 0, 1},
		"Sugar lumps": {func(s *Sim) journal {
			s.state.Rider.Stamina = 0.1
			s.raider(Rammer, 0, -40)
			s.explode(0, -40)
			return s.hold(gallop, 2)
		}, Winded, 1, 0},
	} {
		s := arena(t, plain)
		without := len(c.play(s).of(c.kind))
		s.Restart()
		s.giveNamed(name)
		if with := len(c.play(s).of(c.kind)); without != c.without || with != c.with {
			t.Errorf("%s: %d events without it and %d with it", name, without, with)
		}
	}
}

func TestEachDayHasOneConditionAndAWeekHasThemAll(t *testing.T) {
	s, seen := arena(t, plain), map[string]bool{}
	seen[s.rulesText(t)] = true
	for day := 7; day < 14; day++ { // from a Thursday, as the calendar's weeks are counted
		s.course.condition = conditionOf(fmt.Sprintf("2027-01-%02d", day))
		s.Restart()
		seen[s.rulesText(t)] = true
	}
	if len(seen) != len(conditions) || conditionOf("not a date") != NoCondition {
		t.Errorf("%d sets of rules, and %q for other text", len(seen), conditionOf("not a date"))
	}
}

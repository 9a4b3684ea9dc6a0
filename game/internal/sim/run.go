package sim

import (
	"math"
	"slices"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// runMode is the run: a planned road through teahouses, against the tea and the raiders.
type runMode struct{}

func (runMode) traits() Traits { return Traits{Name: "run", Noun: "run", Timed: true, Ranked: true} }

func (runMode) chooseStart(s *Sim) error {
	var homes []exact.Vec2
	if at := s.options.At; at != nil {
		homes = []exact.Vec2{*at}
	} else {
		homes = s.finder.Homes()
	}
	if slices.ContainsFunc(homes, s.planOnRoads) {
		return nil
	}
	for _, near := range homes {
		if s.planCourse(s.finder, near) || s.switches.runsOnLowLand && s.planCourse(s.finder.OnLowLand(), near) {
			return nil
		}
	}
	return ErrNoRoute
}

func (runMode) begin(s *Sim) {
	for _, stop := range s.course.Stops {
		s.addTeahouse(stop.Site, PlaceKey{}, false)
	}
	s.state.Run = Progress{
		Tea: 1, TeaLeft: s.course.legs[0].tea, Cups: s.rules.Run.Cups,
		Par: s.MedalTime(Silver), Road: s.course.Road, AtFork: s.course.AtFork,
	}
	s.state.Result.Cups = s.state.Run.Cups
}

func (runMode) step(s *Sim) {
	s.moveRaiders()
	s.flyStones()
	s.advanceRun()
}

// advanceRun applies a tick's worth of the run's own rules.
func (s *Sim) advanceRun() {
	run, rider := &s.state.Run, &s.state.Rider
	rider.SinceHit = min(longAgo, rider.SinceHit+dt)
	if !s.playing() {
		return
	}
	s.followRoad()
	s.coolTea()
	switch {
	case run.Cups == 0 || run.Tea == 0:
		s.state.Result.Cups = run.Cups
		s.emit(s.state.Horse.event(RunLost))
		s.state.Result.Outcome = Lost
		return
	case s.at(&s.state.Teahouses[run.Next]):
		s.arrive()
	default:
		s.callBands()
	}
	s.state.Result.Cups = run.Cups
	rider.Safe = rider.SinceHit < s.rules.Run.Grace || run.Next > 0 && s.at(&s.state.Teahouses[run.Next-1])
}

// at reports whether the player is within reach of a teahouse.
func (s *Sim) at(house *Teahouse) bool { return house.Pos.Dist(s.state.Horse.Pos) <= s.rules.Run.Reach }

func (s *Sim) followRoad() {
	run, here := &s.state.Run, s.state.Horse.Pos.Flat()
	leg, nearest := &s.course.legs[run.Next], math.Inf(1)
	for i := leg.first; i <= leg.last; i++ {
		if away := run.Road[i].Sub(here); away.Dot(away) < nearest {
			run.Along, nearest = i, away.Dot(away)
		}
	}
}

func (s *Sim) coolTea() {
	run, h := &s.state.Run, &s.state.Horse
	soaked := exact.Ramp(h.Water-h.Pos.Y, 0, SwimDepth)
	before := math.Ceil(run.TeaLeft)
	run.TeaLeft = max(0, run.TeaLeft-float64(dt*exact.Lerp(1, s.rules.Run.WetCooling, soaked)))
	run.Tea = run.TeaLeft / s.course.legs[run.Next].tea
	if left := math.Ceil(run.TeaLeft); left < before && (left == 15 || left == 10 || left >= 1 && left <= 5) {
		e := h.event(TeaCooling)
		e.Count = int(left)
		s.emit(e)
	}
}

// arrive serves the player at the next teahouse, which may be the last.
func (s *Sim) arrive() {
	run, rules := &s.state.Run, &s.rules
	house := &s.state.Teahouses[run.Next]
	run.Next++
	e := s.reach(house)
	e.Count, e.Points = run.Next, rules.Score.Place+int(run.Tea*float64(rules.Score.Tea))
	s.emit(e)
	if run.Next == len(s.state.Teahouses) {
		s.win()
		return
	}
	run.Tea, run.TeaLeft = 1, s.course.legs[run.Next].tea
	run.Cups = min(rules.Run.Cups, run.Cups+rules.Run.NewCups)
	s.state.Rider.Teapots = rules.Run.Teapots
	s.bands = 0
}

// reach marks a teahouse as reached, and returns the event to emit.
func (s *Sim) reach(house *Teahouse) Event {
	house.Reached = true
	s.state.Result.Teahouses++
	return Event{Kind: TeahouseReached, ID: house.ID, Pos: house.Pos, Heading: house.Heading}
}

func (s *Sim) win() {
	result, score := &s.state.Result, &s.rules.Score
	took := Seconds(result.Ticks)
	e := s.state.Horse.event(RunWon)
	e.Points = score.Cup*s.state.Run.Cups + int(float64(score.Second)*max(0, s.state.Run.Par-took))
	s.emit(e)
	result.Outcome, result.Medal = Won, Bronze
	for _, medal := range [...]Medal{Silver, Gold} {
		if took <= s.MedalTime(medal) {
			result.Medal = medal
		}
	}
}

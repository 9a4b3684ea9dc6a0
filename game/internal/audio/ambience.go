package audio

import (
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Ambience is all that goes on round the listener.
type Ambience struct {
	Speed   float64 // the rider's, in metres a second
	Region  string  // the name of its sound, or "" in a world without regions
	IsNight bool
	Weather weather.State
	Waters  chunk.Waters
	InFight bool
}

// Advance moves the music and the sounds of the place on.
func (s *Sound) Advance(seconds float64, a *Ambience) {
	region := airs[a.Region]
	if region == nil {
		region = plainAir
	}
	s.setBeds(a, region)
	s.scatterCalls(seconds, a, region)
	s.playMusic(seconds, region, a.InFight)
}

func (s *Sound) setBeds(a *Ambience, region *air) {
	const fullWind = 17 // metres a second
	rush := min(math.Abs(a.Speed)/fullWind, 1.2)
	from := func(m chunk.Murmur) placed {
		return placed{float64(m.Level), 0.8 * s.right.Dot(exact.Vec2{X: float64(m.East), Z: float64(m.South)})}
	}
	goals := [bedCount]placed{
		windBed:  {level: 0.14 + 0.86*rush*rush + 0.25*float64(a.Weather.Snow)},
		riverBed: from(a.Waters.River), fallBed: from(a.Waters.Fall),
		rainBed: {level: float64(a.Weather.Rain)}, regionBed: {level: 1 - 0.7*float64(a.Weather.Overcast())},
	}
	if region == plainAir { // Its sea is a lake.
		goals[shoreBed] = from(a.Waters.Shore)
	} else {
		goals[surfBed] = from(a.Waters.Shore)
	}
	for i := range goals {
		goals[i].level *= s.effects
	}
	s.mixer.setBeds(&goals, &region.drone)
}

// scatterCalls sounds creatures and drops, at random times and places.
func (s *Sound) scatterCalls(seconds float64, a *Ambience, region *air) {
	now := func(e *effect, perSecond, metres float64) {
		if s.dice.Float() < perSecond*seconds {
			s.play(e, s.ear.Add(exact.Forward(s.dice.Between(-math.Pi, math.Pi)).Scale(metres*s.dice.Between(0.4, 1.6)).At(0)), 1)
		}
	}
	if fine := 1 - float64(a.Weather.Overcast()); a.IsNight {
		now(&crickets, 2*fine, 15)
	} else {
		now(&region.call, fine/region.every, 25)
	}
	now(&raindrop, 14*float64(a.Weather.Rain), 4)
	if river := a.Waters.River; s.dice.Float() < 9*float64(river.Level*river.Level)*seconds {
		s.play(&gurgle, s.ear.Add(exact.Vec3{X: float64(river.East), Z: float64(river.South)}.Scale(8)), float64(river.Level))
	}
}

package audio

import (
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
)

// uproar has everything at once.
var uproar = Ambience{
	Speed: 17, Region: "surf", Weather: weather.Rain.Settled(), InFight: true,
	Waters: chunk.Waters{River: chunk.Murmur{Level: 1}, Fall: chunk.Murmur{Level: 1}, Shore: chunk.Murmur{Level: 1}},
}

func amid(a *Ambience, seconds int) (all recording) {
	s := listening()
	for range 20 * seconds {
		s.Advance(0.05, a)
		all = append(all, record(s, 0.05)...)
	}
	return all
}

func TestEverySoundThatARecipeCanNameHasItsOwnAirAndNotes(t *testing.T) {
	key, _ := reflect.TypeFor[recipe.Region]().FieldByName("Sound")
	if names := slices.Sorted(strings.SplitSeq(key.Tag.Get("choices"), ",")); !slices.Equal(names, slices.Sorted(maps.Keys(airs))) {
		t.Errorf("a recipe can name %v", names)
	}
	motifs, drones := map[[5]int]bool{}, map[drone]bool{}
	for name, a := range airs {
		tune := newTune("tea")
		tune.air = a
		var played [5]int
		for i := range played {
			played[i], _ = tune.advance(60)
		}
		if motifs[played] || drones[a.drone] {
			t.Errorf("%s sounds like another region", name)
		}
		motifs[played], drones[a.drone] = true, true
	}
}

func TestWaterIsHeardFromItsSide(t *testing.T) {
	quiet := amid(&Ambience{}, 1).level(right)
	east := chunk.Murmur{Level: 0.8, East: 1}
	for _, waters := range []chunk.Waters{{River: east}, {Fall: east}, {Shore: east}} {
		r := amid(&Ambience{Region: "surf", Waters: waters}, 1)
		if r.level(right) < 1.5*r.level(left) || r.level(right) < 2*quiet {
			t.Errorf("%+v has levels %.4f and %.4f, and no water %.4f", waters, r.level(left), r.level(right), quiet)
		}
	}
}

func TestRainHissesAndTheMusicRisesInAFight(t *testing.T) {
	peace := amid(&Ambience{}, 6)
	if rain := amid(&Ambience{Weather: weather.Rain.Settled()}, 6); rain.brightness() < 1.5*peace.brightness() {
		t.Errorf("rain is at %.0f Hz, and a fine day at %.0f", rain.brightness(), peace.brightness())
	}
	if fight := amid(&Ambience{InFight: true}, 6); 20*math.Log10(fight.level(left)/peace.level(left)) < 3 {
		t.Errorf("a fight's level is %.4f, and that of peace %.4f", fight.level(left), peace.level(left))
	}
}

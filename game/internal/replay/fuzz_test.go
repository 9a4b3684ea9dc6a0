package replay

import (
	"compress/gzip"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// FuzzDecode changes the body, because gzip's checksum would turn back nearly
// every change to the file.
func FuzzDecode(f *testing.F) {
	file := must(ride(f, downs, freeRide, 1, byChance).Replay().Encode())
	f.Add(must(unpack("replay", file)))
	f.Add([]byte("{}\n\x02\x01\x01\x01\x01\x02\x00"))
	f.Add(file)
	f.Fuzz(func(t *testing.T, body []byte) {
		_, _ = Decode(body)
		r, err := Decode(must(pack("replay", body, gzip.NoCompression)))
		if err != nil {
			return
		}
		again := must(Decode(must(r.encode(gzip.NoCompression))))
		if again.Course() != r.Course() || !reflect.DeepEqual(again.Commands, r.Commands) || !reflect.DeepEqual(again.Track, r.Track) {
			t.Error("it changed on being written again")
		}
		_ = r.Options().Validate()
		r.Track.Path()
		if ghost, _ := r.Track.At(r.Track.Ticks()); math.IsNaN(ghost.Pos.Len() + ghost.Speed + ghost.Heading) {
			t.Errorf("the ghost is %+v", ghost)
		}
	})
}

// FuzzRules plays by rules that lie anywhere within their limits, and mostly at them.
func FuzzRules(f *testing.F) {
	w := must(world.Open(downs, ""))
	for seed := range uint64(6) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		rules, dice := sim.RulesFor(sim.NewestRules, sim.Hard), exact.Dice(seed)
		scramble(reflect.ValueOf(&rules).Elem(), "", &dice)
		rules.Run.Leg, rules.Run.Legs = 150, rules.Run.Legs[3:] // Short, to be quick and to meet raiders.
		s, err := sim.New(w, sim.Options{Rules: &rules})
		if err != nil {
			return
		}
		recorder, next := NewRecorder(s), byBot(0)(s)
		for range 30 * sim.TickRate {
			c := next()
			c.Buttons |= sim.AimHelp
			recorder.Step(c)
			state := s.State()
			sum := state.Horse.Pos.Len() + state.Rider.AimYaw + state.Rider.AimPitch + state.Run.Tea
			for _, r := range state.Raiders {
				sum += r.Pos.Len()
			}
			if math.IsNaN(sum) || math.IsInf(sum, 0) {
				t.Fatalf("%+v under %+v", state, rules)
			}
		}
		must(Decode(must(recorder.Replay().Encode())))
	})
}

func scramble(v reflect.Value, limit string, dice *exact.Dice) {
	if v.Kind() == reflect.Struct {
		for i := range v.NumField() {
			scramble(v.Field(i), v.Type().Field(i).Tag.Get("limit"), dice)
		}
		return
	}
	low, high, ok := strings.Cut(limit, ",")
	if !ok || dice.Below(2) == 0 {
		return
	}
	value := exact.Lerp(must(strconv.ParseFloat(low, 64)), must(strconv.ParseFloat(high, 64)), exact.Clamp(dice.Between(-1, 2), 0, 1))
	if v.CanInt() {
		v.SetInt(int64(value))
	} else if v.CanFloat() {
		v.SetFloat(value)
	}
}

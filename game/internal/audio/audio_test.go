package audio

import (
	"encoding/binary"
	"flag"
	"maps"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/fauna"
	"github.com/mountandteapot/mount-and-teapot/world"
)

var reel = flag.String("reel", "", "write every sound to this file, as raw stereo float32 at 44.1 kHz")

func listening() *Sound {
	s := New()
	s.live.Store(true)
	return s
}

type recording []byte

func record(s *Sound, seconds float64) recording {
	r := make(recording, int(seconds*sampleRate)*frameBytes)
	_, _ = s.mixer.Read(r)
	return r
}

const left, right = 0, 1

func (r recording) channel(c int) []float64 {
	samples := make([]float64, len(r)/frameBytes)
	for i := range samples {
		samples[i] = float64(math.Float32frombits(binary.LittleEndian.Uint32(r[i*frameBytes+4*c:])))
	}
	return samples
}

func (r recording) peak() float64 {
	both := append(r.channel(left), r.channel(right)...)
	return max(slices.Max(both), -slices.Min(both))
}

func (r recording) level(c int) float64 {
	sum := 0.0
	for _, x := range r.channel(c) {
		sum += x * x
	}
	return math.Sqrt(sum / float64(len(r)/frameBytes))
}

// brightness is the root-mean-square frequency, in hertz.
func (r recording) brightness() float64 {
	x := r.channel(left)
	slope := 0.0
	for i := range x[1:] {
		slope += (x[i+1] - x[i]) * (x[i+1] - x[i])
	}
	return math.Sqrt(slope/float64(len(x))) / r.level(left) * sampleRate / (2 * math.Pi)
}

func heard(kind sim.EventKind, at exact.Vec3) recording {
	s := listening()
	s.Hear([]sim.Event{{Kind: kind, Pos: at}})
	return record(s, 1.5)
}

func TestEverySoundIsAudibleAndLeavesHeadroom(t *testing.T) {
	var all recording
	check := func(what string, which int, r recording) {
		all = append(all, r...)
		if peak := r.peak(); !(peak > 0.02 && peak < ceiling-0.01) {
			t.Errorf("%s %d peaks at %.3f", what, which, peak)
		}
	}
	for ground := range hooves {
		s := listening()
		s.Hoof(exact.Vec3{Z: -5}, world.Biome(ground), 1)
		check("hoof", ground, record(s, 0.5))
	}
	for _, habit := range []fauna.Habit{fauna.Flocking, fauna.Wading, fauna.Grazing, fauna.Trekking} {
		s := listening()
		s.Animal(exact.Vec3{Z: -5}, habit)
		check("animal", int(habit), record(s, 2))
	}
	for kind := sim.Thrown; kind <= sim.RunLost; kind++ {
		check("event", int(kind), heard(kind, exact.Vec3{Z: -5}))
	}
	s := listening()
	var ride recording
	for tick := range 12 * 60 {
		s.Advance(1.0/60, &Ambience{Speed: float64(tick) / 40, Waters: chunk.Waters{Shore: chunk.Murmur{Level: float32(max(0, 1-tick/180))}}})
		ride = append(ride, record(s, 1.0/60)...)
	}
	check("weather and music", 0, ride)
	for i, name := range slices.Sorted(maps.Keys(airs)) {
		check("the air of "+name, i, amid(&Ambience{Region: name}, 8))
	}
	check("rain, waters and a fight", 0, amid(&uproar, 8))
	if *reel != "" {
		if err := os.WriteFile(*reel, all, 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestThirtyExplosionsDoNotClip(t *testing.T) {
	s := listening()
	s.Advance(2, &uproar)
	s.Hear(slices.Repeat([]sim.Event{{Kind: sim.TeapotBurst}, {Kind: sim.RaiderBurst}}, 30))
	r := record(s, 2)
	if peak := r.peak(); !(peak > 0.5 && peak < 0.9) {
		t.Errorf("peak %.3f", peak)
	}
	x := r.channel(left)
	for i := range x[2:] {
		if math.Abs(x[i]) > 0.5 && x[i] == x[i+1] && x[i] == x[i+2] {
			t.Fatalf("the wave is flattened at sample %d", i)
		}
	}
}

func TestSoundsComeFromTheirPlace(t *testing.T) {
	east := heard(sim.RaiderBurst, exact.Vec3{X: 20})
	if east.level(right) < 2*east.level(left) {
		t.Errorf("facing north, a burst in the east has levels %.4f and %.4f", east.level(left), east.level(right))
	}
	if far := heard(sim.RaiderBurst, exact.Vec3{X: 200}); far.level(right) > east.level(right)/3 {
		t.Errorf("levels at 20 and 200 m: %.4f and %.4f", east.level(right), far.level(right))
	}
}

func TestPorcelainIsBrighterThanClay(t *testing.T) {
	porcelain, clay := heard(sim.HorseBurst, exact.Vec3{}).brightness(), heard(sim.RaiderBurst, exact.Vec3{}).brightness()
	if porcelain < 2*clay {
		t.Errorf("porcelain %.0f Hz, clay %.0f Hz", porcelain, clay)
	}
}

func TestWindRisesWithSpeed(t *testing.T) {
	wind := func(speed float64) float64 {
		s := listening()
		s.Advance(0, &Ambience{Speed: speed})
		return record(s, 2).level(left)
	}
	if still, gallop := wind(0), wind(16); still == 0 || gallop < 4*still {
		t.Errorf("levels: still %.4f, at a gallop %.4f", still, gallop)
	}
}

func TestTheTuneFollowsTheSeed(t *testing.T) {
	notes := func(seed string) (hertz []float64) {
		tune := newTune(seed)
		for range 20 {
			degree, _ := tune.advance(60)
			hertz = append(hertz, tune.hertz(degree))
		}
		return hertz
	}
	if first := notes("tea"); !slices.Equal(first, notes("tea")) || slices.Equal(first, notes("coffee")) {
		t.Errorf("tea plays %v, and coffee %v", first, notes("coffee"))
	}
}

func TestVolumesAtZeroAreSilent(t *testing.T) {
	s := listening()
	s.SetVolumes(0, 0)
	s.Advance(5, &uproar)
	s.Hear([]sim.Event{{Kind: sim.TeapotBurst}, {Kind: sim.RunWon}})
	if peak := record(s, 0.5).peak(); peak > 1e-9 {
		t.Errorf("peak %v", peak)
	}
}

func TestPlayingAllocatesNothing(t *testing.T) {
	s, out := listening(), make([]byte, 4096)
	events := []sim.Event{{Kind: sim.TeapotBurst}, {Kind: sim.RunWon}}
	if n := testing.AllocsPerRun(10, func() {
		s.Hear(events)
		s.Advance(1, &uproar)
		_, _ = s.mixer.Read(out)
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// BenchmarkSecondOfBattle mixes one second that starts with every voice in use.
func BenchmarkSecondOfBattle(b *testing.B) {
	s, out := listening(), make([]byte, sampleRate*frameBytes)
	events := slices.Repeat([]sim.Event{{Kind: sim.TeapotBurst}}, 8)
	for b.Loop() {
		s.Advance(1, &uproar)
		s.Hear(events)
		_, _ = s.mixer.Read(out)
	}
}

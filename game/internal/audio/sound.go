// Package audio turns what happens into sound. Every sound is synthesised as it
// plays, from sines and bands of noise, so none is heard twice alike.
package audio

import (
	"math"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/ebitengine/oto/v3"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// bufferFrames is how much sound is mixed ahead, here and again in the driver: 46 ms. On plain
// http a browser has only its script processor, which takes nothing but a power of two.
const bufferFrames = 2048

// Sound is the game's sound. Use it from one goroutine.
type Sound struct {
	mixer   *mixer
	started bool
	live    atomic.Bool // something reads the mixer
	// player is kept because oto stops a player that is garbage.
	player *oto.Player

	effects, music float64 // gains
	ear            exact.Vec3
	right          exact.Vec2
	dice           exact.Dice
	tune           tune
	battle         battle
}

// New returns a Sound that is silent until [Sound.Start].
func New() *Sound {
	return &Sound{mixer: newMixer(), effects: 1, music: 1, right: exact.Vec2{X: 1}, tune: newTune("")}
}

// Start opens the sound device in the background; later calls do nothing. Where there
// is none, the game stays silent: that is why this drives oto and not the engine's audio
// package, which would end the game. In a browser, call it at the first click or key.
func (s *Sound) Start() {
	if s.started {
		return
	}
	s.started = true
	go func() {
		defer func() { _ = recover() }() // A browser refuses by throwing, and that too is only silence.
		silenceDriverErrors()
		device, ready, err := oto.NewContext(&oto.NewContextOptions{
			SampleRate: sampleRate, ChannelCount: 2, Format: oto.FormatFloat32LE,
			BufferSize: bufferFrames*time.Second/sampleRate + time.Microsecond, ApplicationName: "Mount and Teapot",
		})
		if err != nil {
			return
		}
		if runtime.GOOS != "js" { // there, ready comes only when a key is let go
			<-ready
		}
		if device.Err() != nil {
			return
		}
		s.player = device.NewPlayer(s.mixer)
		s.player.SetBufferSize(2 * bufferFrames * frameBytes)
		s.player.Play()
		s.live.Store(true)
	}()
}

// SetVolumes takes the two sliders, each from 0 to 1.
func (s *Sound) SetVolumes(effects, music float64) {
	s.effects, s.music = effects*effects, music*music // closer to even steps for the ear
}

// SetSeed starts the seed's own tune.
func (s *Sound) SetSeed(seed string) { s.tune = newTune(seed) }

// Listen places the ears.
func (s *Sound) Listen(at exact.Vec3, heading float64) {
	s.ear, s.right = at, exact.Forward(heading).Right()
}

// Hoof sounds a footfall, with a strength from 0 to 1.
func (s *Sound) Hoof(at exact.Vec3, ground world.Biome, strength float64) {
	s.play(&hooves[ground], at, 0.45+0.55*strength)
}

// HoofOnBridge is Hoof for a deck, which rings hollow.
func (s *Sound) HoofOnBridge(at exact.Vec3, strength float64) {
	s.play(&hoofOnDeck, at, 0.45+0.55*strength)
}

// Cue sounds a menu.
func (s *Sound) Cue(c Cue) { s.play(&cues[c], s.ear, 1) }

func (s *Sound) play(e *effect, at exact.Vec3, level float64) {
	level *= s.effects * s.dice.Between(0.85, 1)
	pan := 0.0
	if e.reach > 0 {
		offset := at.Sub(s.ear)
		distance := offset.Len()
		level /= 1 + distance/e.reach
		pan = 0.85 * offset.Flat().Dot(s.right) / (distance + 2)
	}
	pitch := 1.0
	if !e.tuned {
		pitch = math.Exp2(s.dice.Between(-0.13, 0.13))
	}
	for _, g := range e.grains {
		g.hertz *= pitch
		s.sound(g, level, pan, e.echo)
	}
	for range e.spray.count {
		g, late := e.spray.grain, s.dice.Float()
		g.delay = e.spray.seconds * late * late
		g.hertz *= math.Exp2(e.spray.octaves * s.dice.Float())
		s.sound(g, level*(1-0.8*late), pan+s.dice.Between(-0.15, 0.15), e.echo)
	}
}

// sound starts one grain. Pan runs from -1, left, to 1.
func (s *Sound) sound(g grain, level, pan, echo float64) {
	const inaudible = 0.0005
	g.level *= level
	if g.level < inaudible || !s.live.Load() {
		return
	}
	right, left := math.Sincos((pan + 1) * math.Pi / 4)
	s.mixer.start(voice{grain: g, left: float32(left), right: float32(right), echo: float32(echo)})
}

// IsLive reports whether a device is playing the sound.
func (s *Sound) IsLive() bool { return s.live.Load() }

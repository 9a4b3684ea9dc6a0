package input

import (
	"math"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

const frame = 1.0 / 60

type player struct {
	*Controls
	Devices
}

func newPlayer() *player {
	return &player{
		New(&Settings{Keys: DefaultKeys(), Sensitivity: 1}),
		Devices{Screen: Point{844, 390}, Focused: true},
	}
}

// rides plays one frame and one tick.
func (p *player) rides() sim.Command {
	p.Update(&p.Devices, frame, Steering)
	return p.Command()
}

func TestLettersAndArrowsRide(t *testing.T) {
	for key, want := range map[ebiten.Key][2]sim.Axis{
		ebiten.KeyW: {sim.Full, 0}, ebiten.KeyArrowUp: {sim.Full, 0}, ebiten.KeyS: {-sim.Full, 0},
		ebiten.KeyA: {0, -sim.Full}, ebiten.KeyD: {0, sim.Full}, ebiten.KeyArrowRight: {0, sim.Full},
	} {
		p := newPlayer()
		p.Keys[key] = true
		if got := p.rides(); got.Urge != want[0] || got.Turn != want[1] {
			t.Errorf("%v: urge %d and turn %d, want %v", key, got.Urge, got.Turn, want)
		}
	}
}

func TestAStickThatRestsOffCentreDoesNothing(t *testing.T) {
	p := newPlayer()
	p.LeftStick, p.RightStick = Point{0.12, -0.12}, Point{0.12, 0.12}
	if got := p.rides(); got != (sim.Command{Buttons: sim.AimHelp}) || p.Device != Keyboard {
		t.Errorf("command %+v on device %d", got, p.Device)
	}
	p.LeftStick = Point{0, -1}
	if got := p.rides(); got.Urge != sim.Full || p.Device != Pad {
		t.Errorf("pushed fully: %+v on device %d", got, p.Device)
	}
}

func TestLosingFocusLetsKeysGo(t *testing.T) {
	p := newPlayer()
	p.Keys[ebiten.KeyW] = true
	p.rides()
	p.Focused = false
	p.rides()
	p.Focused = true // the release went to another window
	if p.rides().Urge != 0 {
		t.Error("the key is still held")
	}
	p.Keys[ebiten.KeyW] = false
	p.rides()
	p.Keys[ebiten.KeyW] = true
	if p.rides().Urge != sim.Full {
		t.Error("a new press does nothing")
	}
}

func TestATapBetweenTicksCountsOnce(t *testing.T) {
	p := newPlayer()
	p.Keys[ebiten.KeySpace] = true
	p.Update(&p.Devices, frame/3, Steering)
	p.Keys[ebiten.KeySpace] = false
	if first, second := p.rides(), p.rides(); !first.Buttons.Has(sim.Throw) || second.Buttons.Has(sim.Throw) {
		t.Errorf("buttons %b, then %b", first.Buttons, second.Buttons)
	}
}

func TestTheClickThatClosesAMenuDoesNotThrow(t *testing.T) {
	p := newPlayer()
	p.Click = true
	p.Update(&p.Devices, frame, Choosing)
	p.Settle()
	if p.rides().Buttons.Has(sim.Throw) {
		t.Error("it throws")
	}
}

func TestGallopTogglesUntilReinedIn(t *testing.T) {
	p := newPlayer()
	p.settings.ToggleGallop = true
	p.Keys[ebiten.KeyShiftRight] = true
	p.rides()
	p.Keys[ebiten.KeyShiftRight] = false
	if !p.rides().Buttons.Has(sim.Gallop) {
		t.Error("the gallop ended with the key")
	}
	p.Keys[ebiten.KeyS] = true
	if p.rides().Buttons.Has(sim.Gallop) {
		t.Error("the reins did not end it")
	}
}

func TestTheMouseAimsAndTheLookSwingsBack(t *testing.T) {
	p := newPlayer()
	p.Captured = true
	p.rides()
	p.Turned = Point{100, -50}
	if got := p.rides(); got.AimYaw <= 0 || got.AimPitch <= 0 || got.Buttons.Has(sim.AimHelp) {
		t.Errorf("after moving right and up: %+v", got)
	}
	p.Turned, p.Keys[ebiten.KeyW] = Point{}, true
	for range 5 * 60 {
		p.rides()
	}
	if math.Abs(p.Aim.Yaw) > 0.01 {
		t.Errorf("after five seconds the yaw is %v", p.Aim.Yaw)
	}
}

func TestThreeFingersSteerLookAndJumpAtOnce(t *testing.T) {
	for _, screen := range []Point{{844, 390}, {390, 844}} {
		p := newPlayer()
		p.Devices.Screen = screen
		p.rides()
		p.Fingers = []Finger{{1, Point{80, screen.Y - 80}}, {2, Point{screen.X - 40, 150}}, {3, p.Touch.Buttons[1].At}}
		p.rides()
		p.Fingers[0].At.Y -= 2 * StickReach
		p.Fingers[1].At.X -= 30
		got := p.rides()
		if got.Urge != sim.Full || got.AimYaw >= 0 || !got.Buttons.Has(sim.Jump|sim.AimHelp) {
			t.Errorf("on %v: %+v", screen, got)
		}
		p.Fingers = nil
		if got := p.rides(); got.Urge != 0 || got.Buttons.Has(sim.Jump) {
			t.Errorf("on %v, with the fingers lifted: %+v", screen, got)
		}
	}
}

func TestBindingATakenKeySwaps(t *testing.T) {
	keys := DefaultKeys()
	keys.Bind(Jump, ebiten.KeySpace)
	keys.Bind(Urge, ebiten.KeyEscape)
	if keys.Jump != ebiten.KeySpace || keys.Throw != ebiten.KeyE || keys.Urge != ebiten.KeyW {
		t.Errorf("%+v", keys)
	}
}

func TestAnAZERTYKeyboardShowsItsOwnLetters(t *testing.T) {
	p := newPlayer()
	p.printed = func(k ebiten.Key) string { return map[ebiten.Key]string{ebiten.KeyW: "z", ebiten.KeyA: "q"}[k] }
	if got := p.Name(Urge) + p.Name(Left) + p.Name(Gallop); got != "ZQShift" {
		t.Errorf("names %q", got)
	}
}

func TestEveryRealKeyCanBeBound(t *testing.T) {
	for _, key := range []ebiten.Key{ebiten.KeyA, ebiten.KeyTab, ebiten.KeyShiftRight, ebiten.KeyControlLeft} {
		p := newPlayer()
		p.Keys[key] = true
		p.Keys[ebiten.KeyShift] = key == ebiten.KeyShiftRight
		p.Update(&p.Devices, frame, Choosing)
		if !p.Menu.KeyPressed || p.Menu.Key != key {
			t.Errorf("%v is read as %v", key, p.Menu.Key)
		}
	}
}

func TestAFrameAllocatesNothing(t *testing.T) {
	p := newPlayer()
	p.Fingers = []Finger{{1, Point{80, 300}}}
	if n := testing.AllocsPerRun(10, func() { p.rides() }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestTapsInSuccessiveSlowFramesAllCount(t *testing.T) {
	p := newPlayer()
	p.Keys[ebiten.KeyBackspace], p.Keys[ebiten.KeyL] = true, true
	p.Struck = []ebiten.Key{ebiten.KeyBackspace, ebiten.KeyL}
	for i, activity := range []Activity{Typing, Typing, Typing, Choosing, Choosing, Choosing} {
		if p.Update(&p.Devices, 0.2, activity); (p.Menu.Edit == Backspace) != (activity == Typing) || p.Pressed(NextLook) != (activity == Choosing) {
			t.Errorf("tap %d is lost", i)
		}
	}
}

func TestAKeyHeldIntoAMenuDoesNotRunThroughIt(t *testing.T) {
	p := newPlayer()
	p.Keys[ebiten.KeyW] = true
	p.rides()
	for range 120 {
		if p.Update(&p.Devices, frame, Choosing); p.Menu.Down != 0 {
			t.Fatal("it steps")
		}
	}
}

package input

import "slices"

// StickReach is how far a thumb moves to tilt the stick fully, in layout units.
const StickReach = 46.0

// buttonSlack widens a button beyond what is drawn: a thumb hides what it aims at.
const buttonSlack = 8

// TouchButton is a round button on the screen.
type TouchButton struct {
	Action Action
	At     Point
	Radius float64
	Down   bool
}

// TouchControls are the stick and buttons on a touch screen. The stick appears under
// a finger on the left; elsewhere a finger looks around, also from the throw button.
type TouchControls struct {
	Buttons     [4]TouchButton
	Stick, Knob Point
	Steering    bool

	grips []grip
	drag  Point // of the looking fingers, in this frame
}

// grip is a finger and the job that it took when it came down.
type grip struct {
	Finger
	steers, looks bool
	button        int // or -1
}

func (t *TouchControls) layOut(screen Point) {
	right, bottom := screen.X, screen.Y
	t.Buttons = [...]TouchButton{
		{Action: Throw, At: Point{right - 62, bottom - 66}, Radius: 40},
		{Action: Jump, At: Point{right - 146, bottom - 46}, Radius: 28},
		{Action: Gallop, At: Point{right - 122, bottom - 130}, Radius: 28},
		{Action: Pause, At: Point{right - 140, 30}, Radius: 19},
	}
	if screen.X < NarrowScreen {
		t.Buttons[3].At.Y += 56 // the compass has a row of its own
	}
	if !t.Steering {
		t.Stick = Point{84, bottom - 88}
		t.Knob = t.Stick
	}
}

// NarrowScreen is the width, in layout units, below which a screen is laid out upright.
const NarrowScreen = 600

func (t *TouchControls) update(d *Devices, live bool) {
	t.grips = slices.DeleteFunc(t.grips, func(g grip) bool {
		return !slices.ContainsFunc(d.Fingers, func(f Finger) bool { return f.ID == g.ID })
	})
	t.Steering = slices.ContainsFunc(t.grips, func(g grip) bool { return g.steers })
	t.layOut(d.Screen)
	t.drag = Point{}
	for _, finger := range d.Fingers {
		i := slices.IndexFunc(t.grips, func(g grip) bool { return g.ID == finger.ID })
		if i < 0 {
			i, t.grips = len(t.grips), append(t.grips, t.take(finger, d.Screen, live))
		}
		t.follow(&t.grips[i], finger.At)
	}
}

func (t *TouchControls) take(finger Finger, screen Point, live bool) grip {
	g := grip{Finger: finger, button: -1}
	if !live {
		return g
	}
	for i, button := range t.Buttons {
		if finger.At.minus(button.At).length() <= button.Radius+buttonSlack {
			g.button, g.looks = i, button.Action == Throw
			return g
		}
	}
	if !t.Steering && finger.At.X < 0.45*screen.X && finger.At.Y > 0.35*screen.Y {
		g.steers, t.Steering, t.Stick = true, true, finger.At
	} else {
		g.looks = true
	}
	return g
}

func (t *TouchControls) follow(g *grip, to Point) {
	if g.button >= 0 {
		t.Buttons[g.button].Down = true
	}
	if g.looks {
		t.drag = t.drag.plus(to.minus(g.At))
	}
	if g.steers {
		offset := to.minus(t.Stick)
		t.Knob = t.Stick.plus(offset.times(StickReach / max(offset.length(), StickReach)))
	}
	g.At = to
}

func (t *TouchControls) tilt() Point {
	return pastDeadZone(t.Knob.minus(t.Stick).times(1 / StickReach))
}

func (t *TouchControls) holds(a Action) bool {
	return slices.ContainsFunc(t.Buttons[:], func(b TouchButton) bool { return b.Down && b.Action == a })
}

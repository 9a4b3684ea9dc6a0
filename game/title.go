package game

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// showTitle opens the title over a world, where the horse stands ready.
func (a *app) showTitle(w *world.World) error {
	if err := a.setBackdrop(w); err != nil {
		return err
	}
	a.screen, a.view.Hour = onTitle, a.options.view().Hour
	a.menu.Open(a.titlePage)
	return nil
}

func (a *app) setBackdrop(w *world.World) error {
	s, err := sim.New(w, sim.Options{Mode: sim.Free, At: a.choice.ride.At, Heading: a.choice.ride.Heading})
	if err != nil {
		return err
	}
	if !w.Source().Builtin {
		a.choice.own = new(a.choice.land)
	}
	a.mount(&ride{sim: s})
	return nil
}

// circleHorse sways the title's camera about the horse, which it keeps clear of the menu.
func (a *app) circleHorse(seconds float64) {
	const distance, height = 7.5, 2.3 // metres
	if !a.settings.LessMotion {
		a.sway += 0.07 * seconds
	}
	horse := &a.ride.sim.State().Horse
	bearing := horse.Heading - 0.55 + 0.3*math.Sin(a.sway)
	at := horse.Pos.Flat().Sub(exact.Forward(bearing).Scale(distance))
	a.eye.Pos = aboveGround(a.ride.sim.World(), at.At(horse.Pos.Y+height), 1.2)
	a.eye.Heading, a.eye.Pitch = bearing-0.3, 0.04
	if a.canvas.Height > a.canvas.Width { // the menu is below
		a.eye.Heading, a.eye.Pitch = bearing, -0.68
	}
}

func (a *app) titlePage() ui.Page {
	source := a.ride.sim.World().Source()
	run := ui.Item{Label: "Ride the run", Value: source.Seed, Do: func() { a.start(a.choice, sim.Run) }}
	if source.Seed == today() && a.choice.inMode(sim.Run).ride.At == nil {
		run.Label = "Today’s run"
	}
	p := ui.Page{Cover: true, Note: "Five teahouses, one pot of hot tea", Items: []ui.Item{
		run,
		{Label: "Free ride", Do: func() { a.start(a.choice, sim.Free) }},
		{Label: "A seed of your own", Do: a.openSeedPage},
		{Label: "World", Value: capital(shortName(source.Name)), Turn: a.turnWorld},
		a.difficultyItem(),
		{Label: "Records", Do: a.openRecords},
		{Label: "Settings", Do: func() { a.menu.Push(a.settingsPage) }},
	}}
	if a.choice.beat > 0 {
		p.Note = "The score to beat is " + count(a.choice.beat)
	}
	if !host.Browser {
		p.Items = append(p.Items, ui.Item{Label: "Quit", Do: a.leave})
	}
	return p
}

func (a *app) leave() {
	select {
	case a.quit <- os.Interrupt:
	default:
	}
}

func (a *app) difficultyItem() ui.Item {
	difficulty := &a.choice.ride.Difficulty
	return ui.Item{Label: "Difficulty", Value: capital(difficulty.String()), Turn: func(by int) {
		*difficulty = turn(sim.Difficulties[:], *difficulty, by)
		a.settings.Difficulty, a.choice.beat = *difficulty, 0
	}}
}

func (a *app) turnWorld(by int) {
	var names []string
	for _, b := range world.Builtins() {
		names = append(names, b.Name)
	}
	const own = "" // stands for the player's own
	current := own
	if source := a.ride.sim.World().Source(); source.Builtin {
		current = shortName(source.Name)
	}
	if a.choice.own != nil {
		names = append(names, own)
	}
	next := land{name: turn(names, current, by)}
	if next.name == own {
		next = *a.choice.own
	}
	a.preview(a.choice.elsewhere(next, a.choice.seed))
}

// preview makes a choice the title's, and shows its land.
func (a *app) preview(c choice) {
	a.wait("Unrolling the map", func() (func(), error) {
		w, err := c.land.open(c.seed)
		return func() {
			a.choice = c
			a.tell(a.setBackdrop(w))
			a.menu.Refresh()
		}, err
	})
}

var seedWords = strings.Fields("jade amber smoky silver misty golden quiet wild early iron oolong jasmine puer pekoe sencha assam kettle crane ridge river")

func randomSeed() string {
	half := len(seedWords) / 2
	return seedWords[rand.N(half)] + " " + seedWords[half+rand.N(half)] + " " + strconv.Itoa(rand.N(100))
}

func (a *app) openSeedPage() {
	seed := a.ride.sim.World().Source().Seed
	if seed == today() {
		seed = randomSeed()
	}
	start := func(mode sim.Mode) func() {
		return func() { a.start(a.choice.elsewhere(a.choice.land, strings.TrimSpace(seed)), mode) }
	}
	a.menu.Push(func() ui.Page {
		return ui.Page{Title: "A seed of your own", Note: "Any text makes a land and a road, the same for everybody who types it.", Items: []ui.Item{
			{Label: "Seed", Value: seed, Type: func(text string) { seed = text }},
			{Label: "Ride the run", Do: start(sim.Run)},
			{Label: "Free ride", Do: start(sim.Free)},
			{Label: "Pick one for me", Do: func() { seed = randomSeed() }},
			{Label: "Use today’s", Do: func() { seed = today() }},
		}}
	})
}

func (a *app) noRoutePage() ui.Page {
	return ui.Page{Title: "No road here", Note: "This land is too steep or too wet for a run, but you can still ride it.", Items: []ui.Item{
		{Label: "Free ride", Do: func() { a.start(a.choice, sim.Free) }},
		{Label: "Back to the title", Do: a.menu.Pop},
	}}
}

// turn returns the value some steps on from the current one, round and round.
func turn[T comparable](values []T, current T, by int) T {
	return values[(slices.Index(values, current)+by+len(values))%len(values)]
}

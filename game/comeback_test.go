package game

import (
	"image"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/bot"
	"github.com/mountandteapot/mount-and-teapot/game/internal/challenge"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// botRides lets the bot take the player's reins until something holds, for up to ten minutes.
func (p *player) botRides(until func(*sim.State) bool) {
	p.t.Helper()
	r := p.Ride()
	for rider, last := bot.New(r.Sim, bot.Full), r.State().Tick+600*sim.TickRate; !until(r.State()); {
		if r.Step(rider.Command()); r.State().Tick > last {
			p.t.Fatalf("the bot does not get there: %+v", r.State().Result)
		}
	}
	p.Display.Stage.Reset(r.Sim.World(), r.State())
	p.settles()
}

func isOver(s *sim.State) bool { return s.Result.Outcome != sim.Playing }

func (p *player) wasTold(words string) bool {
	return slices.ContainsFunc(p.Notices.Pending(), func(notice string) bool { return strings.Contains(notice, words) })
}

func TestAJourneyThatIsKilledGoesOnFromItsLastTeahouse(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{Seed: "13", Mode: "journey"})
	dawn := p.Ride().Hour
	p.botRides(func(s *sim.State) bool { return s.Journey.Stage == 1 && s.Run.Next == 1 })
	hash, hour, gifts := p.Ride().Sim.Hash(), p.Ride().Hour, p.Ride().State().Run.Gifts

	next := newPlayer(t, folder, Options{World: "classic"}) // The first was never paused or closed.
	next.chooses("The journey", "Go on")
	if r := next.Ride(); r.Sim.Hash() != hash || r.Hour != hour || hour < dawn+3 || r.State().Run.Gifts != gifts || gifts == 0 || next.page().Title != "Paused" {
		t.Errorf("it is at %+v, at the hour %v, on the page %q: %q", r.State().Result, r.Hour, next.page().Title, next.Notices.Pending())
	}
}

func TestACodeOrACardStartsARaceAndADamagedOneARun(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "highlands", Seed: ride.Today(), Mode: "run", Difficulty: "easy"})
	p.botRides(isOver)
	score := p.Ride().State().Result.Score
	p.presses(ebiten.KeyEscape)
	p.chooses("Share this run", "Name")
	p.presses(ebiten.KeyArrowUp)
	p.types("ada")
	p.chooses("Copy the code")
	_, code, _ := strings.Cut(strings.TrimSpace(p.output.String()), "\n")
	p.chooses("Back", "Back to the title")
	if week := p.page().Week; len(week) != 7 || week[6].Result.Score != score || p.Menu().Focus() != p.row("Today’s run") {
		t.Errorf("the title shows the week %+v", week)
	}

	card, err := challenge.EncodeCard(image.NewGray(image.Rect(0, 0, 4, 4)), code)
	if err != nil {
		t.Fatal(err)
	}
	friend := newPlayer(t, t.TempDir(), Options{World: "classic"})
	friend.drops(fstest.MapFS{"card.png": {Data: card}})
	friend.settles()
	if r := friend.Ride(); r.RivalName() != "ada" || r.Choice.Beat != score || r.State().Difficulty != sim.Easy || !friend.wasTold("ada rides with you") {
		t.Errorf("from the card: %q, %+v", friend.Notices.Pending(), r.Choice)
	}
	for link, words := range map[string]string{
		code[:len(code)-9]:                          "cut off or damaged",
		code + strings.Repeat("A", 5000):            "may have 2000",
		strings.Replace(code, "seed=", "seed=x", 1): "another course",
	} {
		friend := newVisitor(t, t.TempDir(), Options{}, parametersOf(link))
		if r := friend.Ride(); r.HasRival() || !r.Traits().Ranked || !friend.IsSteering() || !friend.wasTold(words) {
			t.Errorf("%s: %q", words, friend.Notices.Pending())
		}
	}
}

func TestATamedHorseIsRiddenFreelyButNotInARun(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{World: "highlands", Mode: "free"})
	p.holds(ebiten.KeyS, 0.2)
	for state := p.Ride().State(); len(p.Book.Stable()) == 1; p.frame(time.Second / 30) {
		i := slices.IndexFunc(state.Herd, func(h sim.Horse) bool { return h.ID == state.Taming.Horse })
		if i < 0 || state.Tick > 60*sim.TickRate {
			t.Fatalf("no horse is tamed: %+v", state.Taming)
		}
		off := exact.Wrap(state.Herd[i].Pos.Sub(state.Horse.Pos).Flat().Heading() - state.Horse.Heading)
		p.devices.Keys[ebiten.KeyW], p.devices.Keys[ebiten.KeyA], p.devices.Keys[ebiten.KeyD] = true, off < -0.1, off > 0.1
	}
	clear(p.devices.Keys[:])
	tamed, at := p.Book.Stable()[1], p.Ride().State().Horse.Pos
	p.presses(ebiten.KeyEscape)
	p.chooses("Saddlebag", "Stable")
	p.presses(ebiten.KeyArrowDown, ebiten.KeyEnter)
	if state := p.Ride().State(); state.Steed != tamed || state.Horse.Pos.Dist(at) > 1 {
		t.Errorf("it rides %v, %.1f m away", state.Steed, state.Horse.Pos.Dist(at))
	}
	for mode, want := range map[string]sim.Steed{"free": tamed, "run": sim.Bay} {
		if got := newPlayer(t, folder, Options{World: "highlands", Mode: mode}).Ride().State().Steed; got != want {
			t.Errorf("the next %s is on %v", mode, got)
		}
	}
}

func TestAFreeRideFollowsTheRoadDeliversAndTravelsBack(t *testing.T) {
	folder := t.TempDir()
	p := newPlayer(t, folder, Options{World: "continent", Seed: "2", Mode: "free"})
	state, id := p.Ride().State(), p.Ride().ID
	p.presses(ebiten.KeyF)
	for state.Result.Teahouses == 0 && state.Tick < 600*sim.TickRate {
		p.waits(0.1)
	}
	door, house := state.Horse.Pos, p.Ride().Teahouses()
	if len(house) != 1 || p.Ride().Sim.World().RoadAt(door.X, door.Z) < 0.5 {
		t.Fatalf("the horse has found %v by itself, and is at %v", house, door)
	}
	p.holds(ebiten.KeyS, 0.6)
	p.settles()
	if p.waits(2); !strings.Contains(p.Hint(), "A pot for") {
		t.Fatalf("the keeper says %q", p.Hint())
	}
	p.presses(ebiten.KeyE)
	p.botRides(func(s *sim.State) bool { return s.Tick > 60 })
	p.quits() // The delivery must still know its free ride afterwards.
	p = newPlayer(t, folder, Options{World: "classic"})
	p.chooses("Ride on")
	p.chooses(p.page().Items[0].Label, "Ride on")
	p.botRides(isOver)
	won := p.Ride().State().Result
	p.presses(ebiten.KeyEscape)
	p.chooses("Roam from here")
	if r := p.Ride(); won.Outcome != sim.Won || r.ID != id || r.State().Result.Score < won.Score || r.State().Horse.Pos.Dist(door) < 200 {
		t.Fatalf("after %+v it is at %v", won, r.State().Horse.Pos)
	}
	p.presses(ebiten.KeyEscape)
	p.chooses("Saddlebag", "Travel")
	p.chooses(p.page().Items[len(p.page().Items)-2].Label)
	if metres := p.Ride().State().Horse.Pos.Dist(door); metres > 30 || !p.IsSteering() {
		t.Errorf("it has travelled to %.0f m from the teahouse", metres)
	}
}

func TestAskingTheHorseToFollowTheRoadInARunSaysWhyItCannot(t *testing.T) {
	p := newPlayer(t, t.TempDir(), Options{World: "highlands", Mode: "run"})
	p.settles()
	if p.presses(ebiten.KeyF); !p.isTold("only in a free ride") {
		t.Error("it gave no reason")
	}
}

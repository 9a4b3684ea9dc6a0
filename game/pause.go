package game

import (
	"fmt"

	"github.com/mountandteapot/mount-and-teapot/game/internal/input"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

func (a *app) pausePage() ui.Page {
	r := a.ride
	state := r.sim.State()
	p := ui.Page{Title: "Paused", Note: whereabouts(r.sim.World()), Map: true, Leave: a.menu.Close}
	p.Items = []ui.Item{{Label: "Ride on", Do: a.menu.Close}}
	if state.Mode == sim.Run {
		p.Note += "\n" + medalTimes(r.sim)
		p.Items = append(p.Items, a.againItem("Start again"))
	} else {
		p.Facts = []ui.Fact{{Caption: "Ridden", Figure: distance(state.Result.Metres)}, {Caption: "Places", Figure: count(len(r.atlas.reached))}, {Caption: "Hits made", Figure: count(state.Result.Hits)}}
	}
	p.Items = append(p.Items,
		ui.Item{Label: "Photo mode", Do: a.enterPhoto},
		a.shareItem(),
		ui.Item{Label: "Settings", Do: func() { a.menu.Push(a.settingsPage) }},
		a.titleItem())
	return p
}

func medalTimes(s *sim.Sim) string {
	return fmt.Sprintf("Par is %s; gold within %s", clockTime(s.MedalTime(sim.Silver)), clockTime(s.MedalTime(sim.Gold)))
}

func (a *app) againItem(label string) ui.Item {
	if a.ride.watched != nil {
		label = "Watch again"
	}
	return ui.Item{Label: label, Key: a.controls.Name(input.Again), Do: a.again}
}

func (a *app) shareItem() ui.Item {
	if a.ride.sim.State().Mode == sim.Run {
		return ui.Item{Label: "Share this run", Do: a.share}
	}
	return ui.Item{Label: "Share this view", Do: a.share}
}

func (a *app) titleItem() ui.Item {
	return ui.Item{Label: "Back to the title", Do: func() { a.tell(a.showTitle(a.ride.sim.World())) }}
}

func (a *app) resultsPage() ui.Page {
	r := a.ride
	result := r.sim.State().Result
	p := ui.Page{Title: ui.Verdict(result), Map: true, Sudden: true, Medal: result.Medal, Note: a.appraisal(), Facts: facts(result)}
	p.Items = []ui.Item{a.againItem("Try again")}
	if r.watched != nil {
		p.Items = append(p.Items, ui.Item{Label: "Race its ghost", Do: func() { a.tell(a.race(r.watched, r.sim.World())) }})
	} else {
		p.Items = append(p.Items, a.shareItem(), ui.Item{Label: "Save the replay", Do: a.deliverReplay})
	}
	p.Items = append(p.Items, a.titleItem())
	return p
}

// appraisal sets a result beside the route's par, the player's best and a friend's score.
func (a *app) appraisal() string {
	r := a.ride
	state := r.sim.State()
	result := state.Result
	var note string
	switch result.Outcome {
	case sim.Won:
		note = medalTimes(r.sim)
	case sim.Lost:
		note = fmt.Sprintf("%d of %d teahouses reached", result.Teahouses, len(state.Teahouses))
	case sim.Playing:
		return "The replay ends here"
	}
	switch best, hasBest := a.store.Best(r.sim); {
	case r.watched != nil:
	case a.choice.beat > 0 && result.Score > a.choice.beat:
		note += "\nYou beat " + count(a.choice.beat) + "!"
	case a.choice.beat > 0:
		note += "\nThe score to beat is " + count(a.choice.beat)
	case r.best:
		note += "\nYour best here: its ghost will ride with you"
	case hasBest:
		note += "\nYour best here is " + count(best.Result.Score)
	}
	return note
}

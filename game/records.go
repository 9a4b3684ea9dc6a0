package game

import (
	"fmt"

	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

func (a *app) openRecords() {
	p := ui.Page{Title: "Records", Note: "Your best on each road, the latest first."}
	for _, record := range a.store.Records() {
		value := count(record.Result.Score)
		if record.Result.Medal != sim.NoMedal {
			value = capital(record.Result.Medal.String()) + " · " + value
		}
		p.Items = append(p.Items, ui.Item{Label: record.Seed + " · " + shortName(record.World), Value: value, Do: func() {
			a.menu.Push(func() ui.Page { return a.recordPage(record) })
		}})
	}
	if len(p.Items) == 0 {
		p.Note = "None yet. Ride a run to its end, and your best will be kept here, with its ghost."
	}
	p.Items = append(p.Items, ui.Item{Label: "Back", Do: a.menu.Pop})
	a.menu.Push(func() ui.Page { return p })
}

func (a *app) recordPage(record save.Record) ui.Page {
	p := ui.Page{
		Title: ui.Verdict(record.Result), Medal: record.Result.Medal, Facts: facts(record.Result),
		Note: fmt.Sprintf("%s, seed %s, at %s\n%s", capital(shortName(record.World)), record.Seed, record.Difficulty, record.Date.Local().Format("2 January 2006")),
	}
	if again, ok := a.choiceOf(record); ok {
		p.Items = append(p.Items, ui.Item{Label: "Ride it again", Do: func() { a.start(again, sim.Run) }})
	} else {
		p.Note += "\nTo ride it again, drop its world's file on the game."
	}
	p.Items = append(p.Items,
		ui.Item{Label: "Back", Do: a.menu.Pop},
		ui.Item{Label: "Forget it", Do: func() { a.menu.Push(func() ui.Page { return a.forgetPage(record) }) }})
	return p
}

// choiceOf returns a record's own course, if its world is built in or is the one at hand.
func (a *app) choiceOf(record save.Record) (c choice, ok bool) {
	from := land{name: record.World}
	if !record.Builtin {
		from = a.choice.land
	}
	c = a.choice.elsewhere(from, record.Seed)
	c.ride.Difficulty = record.Difficulty
	if record.At != nil {
		c.ride.At = &exact.Vec2{X: record.At[0], Z: record.At[1]}
	}
	return c, record.Builtin || record.Recipe == a.ride.sim.World().Source().Hash
}

func (a *app) forgetPage(record save.Record) ui.Page {
	return ui.Page{Title: "Forget it?", Note: "The record and its ghost will be gone for good.", Items: []ui.Item{
		{Label: "Keep it", Do: a.menu.Pop},
		{Label: "Forget it", Do: func() {
			a.store.Forget(record)
			a.menu.Open(a.titlePage)
			a.openRecords()
		}},
	}}
}

package game

import (
	"fmt"

	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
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
	again := a.choice.elsewhere(land{name: record.World}, record.Seed)
	again.ride.Difficulty = record.Difficulty
	return ui.Page{
		Title: ui.Verdict(record.Result), Medal: record.Result.Medal, Facts: facts(record.Result),
		Note: fmt.Sprintf("%s, seed %s, at %s\n%s", capital(shortName(record.World)), record.Seed, record.Difficulty, record.Date.Local().Format("2 January 2006")),
		Items: []ui.Item{
			{Label: "Ride it again", Do: func() { a.start(again, sim.Run) }},
			{Label: "Back", Do: a.menu.Pop},
		},
	}
}

package screen

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/ride"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// records is the page that lists the player's best on each course.
type records []save.Record

func (g *Shell) openRecords() {
	g.wait("Opening the book", func() (func(), error) {
		var all records
		g.Saver.Now(func(store *save.Store) { all = store.Records() })
		return func() { g.openMenu(all) }, nil
	})
}

func (all records) Page(g *Shell) ui.Page {
	p := ui.Page{Title: "Records", Note: "Your best on each road, the latest first."}
	for _, r := range all {
		value := capital(r.Difficulty.String()) + olderRules(r.Rules) + " · " + count(r.Result.Score)
		p.Items = append(p.Items, ui.Item{Label: r.Seed + " · " + ride.ShortName(r.World), Value: value, Do: func() { g.openMenu(record(r)) }})
	}
	if len(all) == 0 {
		p.Note = "None yet. Ride a run to its end, and your best will be kept here, with its ghost."
	}
	p.Items = append(p.Items, backItem(g))
	return p
}

// record is the page of one.
type record save.Record

func (r record) Page(g *Shell) ui.Page {
	p := ui.Page{
		Title: ui.Verdict(r.Result), Medal: r.Result.Medal, Facts: facts(r.Result),
		Note: courseName(r.World, r.Seed, sim.Options{Difficulty: r.Difficulty, Version: r.Rules}) + "\n" + r.Date.Local().Format("2 January 2006"),
	}
	if again, ok := g.usualChoice().OfRecord(save.Record(r), g.Ride().Sim.World()); ok {
		p.Items = append(p.Items, ui.Item{Label: "Ride it again", Do: func() { g.startRide(again, again.Mode) }})
	} else {
		p.Note += "\nTo ride it again, drop its world's file on the game."
	}
	p.Items = append(p.Items, backItem(g), ui.Item{Label: "Forget it", Do: func() { g.openMenu(forgetting(r)) }})
	return p
}

// forgetting asks before a record is removed.
type forgetting save.Record

func (r forgetting) Page(g *Shell) ui.Page {
	return ui.Page{Title: "Forget it?", Note: "The record and its ghost will be gone for good.", Items: []ui.Item{
		{Label: "Keep it", Do: g.pop},
		{Label: "Forget it", Do: func() {
			g.Saver.Later(func(store *save.Store) { store.Forget(save.Record(r)) })
			g.popTo(g.stack[0])
			g.openRecords()
		}},
	}}
}

package game

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/world"
)

func count(n int) string               { return string(ui.AppendCount(nil, n)) }
func clockTime(seconds float64) string { return string(ui.AppendClock(nil, seconds)) }
func distance(metres float64) string   { return string(ui.AppendDistance(nil, metres)) }

func capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// sentence dresses an error for the screen. One that starts with a file's name keeps its case.
func sentence(message string) string {
	if first, _, _ := strings.Cut(message, " "); !strings.ContainsAny(first, `:./\`) {
		message = capital(message)
	}
	if strings.HasSuffix(message, "?") {
		return message
	}
	return strings.TrimSuffix(message, ".") + "."
}

func whereabouts(w *world.World) string {
	return capital(shortName(w.Source().Name)) + ", seed " + w.Source().Seed
}

func facts(result sim.Result) []ui.Fact {
	return []ui.Fact{
		{Caption: "Time", Figure: clockTime(sim.Seconds(result.Ticks))},
		{Caption: "Score", Figure: count(result.Score)},
		{Caption: "Hits made", Figure: count(result.Hits)},
	}
}

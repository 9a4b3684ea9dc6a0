package game

import (
	"fmt"
	"math"
	"net/url"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/host"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// parameter is a link's parameter, or the flag of the same name.
type parameter struct{ name, value string }

// describe returns what leads a friend to this very view, or to this run and its score.
func describe(s *sim.Sim, v *stage.View) []parameter {
	source, options, state := s.World().Source(), s.Options(), s.State()
	list := []parameter{{"world", source.Name}, {"seed", source.Seed}, {"mode", options.Mode.String()}}
	if options.Mode == sim.Free {
		list = append(list,
			parameter{"at", rounded(state.Horse.Pos.X) + "," + rounded(state.Horse.Pos.Z)},
			parameter{"heading", rounded(exact.Wrap(state.Horse.Heading+v.Yaw) / exact.Degree)},
			parameter{"hour", rounded(v.Hour)})
	} else {
		list = append(list, parameter{"difficulty", options.Difficulty.String()})
		if at := options.At; at != nil {
			list = append(list, parameter{"at", decimal(at.X) + "," + decimal(at.Z)})
		}
		if heading := options.Heading; heading != nil {
			list = append(list, parameter{"heading", rounded(*heading / exact.Degree)})
		}
		if state.Result.Outcome != sim.Playing && state.Result.Score > 0 {
			list = append(list, parameter{"beat", strconv.Itoa(state.Result.Score)})
		}
	}
	if v.Look != 0 {
		list = append(list, parameter{"look", v.Look.String()})
	}
	return list
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
func rounded(x float64) string { return decimal(math.Round(x*100) / 100) }

func asQuery(list []parameter) string {
	readable := strings.NewReplacer("%2C", ",", "%40", "@")
	var pairs []string
	for _, p := range list {
		pairs = append(pairs, p.name+"="+readable.Replace(url.QueryEscape(p.value)))
	}
	return strings.Join(pairs, "&")
}

func asCommand(list []parameter, system string) string {
	plain := regexp.MustCompile(`^[\w@.,:/-]+$`)
	line := "teapot"
	for _, p := range list {
		switch {
		case p.name == "beat": // only links carry it
		case plain.MatchString(p.value):
			line += " --" + p.name + "=" + p.value
		case system == "windows":
			line += " --" + p.name + `="` + strings.ReplaceAll(p.value, `"`, `""`) + `"`
		default:
			line += " --" + p.name + "='" + strings.ReplaceAll(p.value, "'", `'\''`) + "'"
		}
	}
	return line
}

// share copies a link, or on the desktop a command line.
func (a *app) share() {
	list := describe(a.ride.sim, &a.view)
	var text, copied, uncopied string
	if host.Browser {
		if !a.ride.sim.World().Source().Builtin {
			a.notices.Replace("A link can name only a built-in world. Send your friend this world's file, to drop on the game.")
			return
		}
		base, _ := a.page.Address()
		text, copied = base+"?"+asQuery(list), "The link is copied."
		uncopied = text
	} else {
		text = asCommand(list, runtime.GOOS)
		copied, uncopied = "Copied:\n"+text, "Printed in the terminal too:\n"+text
		fmt.Fprintln(a.options.Output, text)
	}
	a.chores.do(func() func() {
		message := uncopied
		if host.Copy(text) {
			message = copied
		}
		return func() { a.notices.Replace(message) }
	})
}

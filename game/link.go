package game

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	maxLinkBytes = 4096
	maxBeat      = 1e9
)

// link is what a link's parameters ask for.
type link struct {
	Options
	beat int // a friend's score
}

// readLink lays a link's parameters over the options. A wrong one is left at its
// default, with a complaint. Unknown ones are ignored, as hosts add their own.
func readLink(o Options, query string) (l link, complaints []string) {
	l.Options = o
	if len(query) > maxLinkBytes {
		return l, []string{fmt.Sprintf("The link's parameters are %d bytes long, and may have %d. The game starts without them.", len(query), maxLinkBytes)}
	}
	for pair := range strings.SplitSeq(query, "&") {
		name, raw, _ := strings.Cut(pair, "=")
		value, err := url.QueryUnescape(raw)
		if err != nil {
			value = raw // typed by hand, with a bare %
		}
		if value == "" {
			continue
		}
		tried := l
		if err = tried.set(name, value); err == nil {
			err = tried.Validate()
		}
		if err != nil {
			complaints = append(complaints, fmt.Sprintf("In the link, %v. The game starts with the default.", err))
			continue
		}
		l = tried
	}
	return l, complaints
}

func (l *link) set(name, value string) (err error) {
	switch name {
	case "seed":
		l.Seed = value
	case "world":
		l.World, err = value, checkBuiltin(value)
	case "mode":
		l.Mode = value
	case "difficulty":
		l.Difficulty = value
	case "quality":
		l.Quality = value
	case "look":
		l.Look = value
	case "heading":
		l.Heading, err = readNumber(name, value)
	case "hour":
		l.Hour, err = readNumber(name, value)
	case "at":
		first, second, _ := strings.Cut(value, ",")
		x, xErr := readNumber(name, first)
		z, zErr := readNumber(name, second)
		if xErr != nil || zErr != nil {
			return fmt.Errorf("at is %.40q; it must be two numbers, such as 120,-45", value)
		}
		l.At = &[2]float64{*x, *z}
	case "beat":
		if l.beat, err = strconv.Atoi(value); err != nil || l.beat < 0 || l.beat > maxBeat {
			return fmt.Errorf("beat is %.40q; it must be a whole number from 0 to %d", value, int(maxBeat))
		}
	}
	return err
}

func readNumber(name, text string) (*float64, error) {
	n, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil {
		return nil, fmt.Errorf("%s is %.40q; it must be a number", name, text)
	}
	return &n, nil
}

func checkBuiltin(name string) error {
	var names []string
	for _, b := range world.Builtins() {
		if bare, _, _ := strings.Cut(name, "@"); bare == b.Name && !strings.Contains(name, ".") {
			_, err := world.OpenFS(nil, name, "")
			return err
		}
		names = append(names, b.Name)
	}
	return fmt.Errorf("world is %.40q; it must be one of %s", name, strings.Join(names, ", "))
}

package cli

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

type trial struct {
	At   []Pair
	Size Size `default:"3"`
	Fail string
}

func (trial) Help() string { return "Example:\n\n\ttrial --at -5,3" }

func (c *trial) Run(s Streams) error {
	switch c.Fail {
	case "error":
		return errors.New("it broke")
	case "call":
		return WrongCall("not like that")
	case "panic":
		panic("a bug")
	}
	_, err := fmt.Fprint(s.Out, c.At, c.Size)
	return err
}

func TestStatusAndMessages(t *testing.T) {
	t.Setenv("TEAPOT_TRACE", "")
	for _, c := range []struct {
		args     string
		status   int
		out, err string
	}{
		{"--at -5,3 --at=-1e3,0.5 --size 4x2", 0, "[[-5 3] [-1000 0.5]] {4 2}", ""},
		{"", 0, "[] {3 3}", ""},
		{"--help", 0, "trial --at -5,3", ""},
		{"--version", 0, "trial " + Version(), ""},
		{"--at 5", 2, "", "--at"},
		{"--at NaN,0", 2, "", "two numbers"},
		{"--at 1,2,3", 2, "", "two numbers"},
		{"--size 0x4", 2, "", "above 0"},
		{"--fail", 2, "", "--fail needs a value"},
		{"--fail --size=2", 2, "", "--fail needs a value"},
		{"--sise 4", 2, "", `"--size"`},
		{"--fail call", 2, "", "trial: not like that"},
		{"--fail error", 1, "", "trial: it broke"},
		{"--fail panic", 1, "", "trial: internal error: a bug"},
	} {
		var out, err strings.Builder
		status := Run("trial", "Tries.", new(trial), strings.Fields(c.args), Streams{Out: &out, Err: &err})
		matches := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
		if status != c.status || !matches(out.String(), c.out) || !matches(err.String(), c.err) || strings.Count(err.String(), "\n") > 1 {
			t.Errorf("%q gave %d, %q, %q; want %d, %q, %q", c.args, status, &out, &err, c.status, c.out, c.err)
		}
	}
}

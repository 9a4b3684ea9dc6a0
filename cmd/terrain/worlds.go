package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/internal/cli"
	"github.com/mountandteapot/mount-and-teapot/world"
)

type worldsCommand struct {
	Name string `arg:"" optional:"" help:"A built-in world, or one revision of it."`
}

func (worldsCommand) Help() string {
	return `Examples:

	terrain worlds
	terrain worlds highlands@1 > mine.toml`
}

func (c *worldsCommand) Run(streams cli.Streams) error {
	var text strings.Builder
	if c.Name == "" {
		for _, b := range world.Builtins() {
			fmt.Fprintf(&text, "%-10s @%d  %s\n", b.Name, b.Revision, b.Summary)
		}
	} else {
		w, err := world.OpenFS(nil, c.Name, "")
		if err != nil {
			return err
		}
		text.WriteString(w.Source().Recipe)
	}
	_, err := io.WriteString(streams.Out, text.String())
	return err
}

// Command terrain lists, samples and exports the worlds of Mount and Teapot. It
// needs no display.
package main

import "github.com/mountandteapot/mount-and-teapot/internal/cli"

const summary = "List, sample and export the worlds of Mount and Teapot."

type commands struct {
	Worlds worldsCommand `cmd:"" help:"List the built-in worlds, or print one's recipe."`
	Sample sampleCommand `cmd:"" help:"Print the height, water, region and more at points, as CSV."`
	Export exportCommand `cmd:"" help:"Write a window of land as a height map, a picture, a mesh or GeoJSON."`
}

func (commands) Help() string {
	return `Units are metres: x runs east, y up and z south.

Examples:

	terrain worlds highlands > mine.toml
	terrain sample --world mine.toml --at -5,3
	terrain export map.png --seed 7 --layer relief`
}

func main() { cli.Main("terrain", summary, new(commands)) }

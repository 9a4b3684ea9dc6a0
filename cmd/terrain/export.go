package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/mountandteapot/mount-and-teapot/internal/cli"
	"github.com/mountandteapot/mount-and-teapot/internal/recipefile"
	"github.com/mountandteapot/mount-and-teapot/internal/stop"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/export"
)

type exportCommand struct {
	File string `arg:"" help:"Ends in .png, .r16, .raw, .obj, .glb or .geojson."`
	cli.World
	At    cli.Pair     `placeholder:"X,Z" help:"The first sample, the north-west corner (default: 0,0)."`
	Size  cli.Size     `placeholder:"W[xH]" default:"1025" help:"Samples east and south (default: ${default})."`
	Step  float64      `placeholder:"METRES" default:"4" help:"Between samples (default: ${default})."`
	Layer export.Layer `placeholder:"L" help:"What a PNG shows: height (the default), colour, slope, normal, biome, relief, region, water, flow or road."`
	Range *cli.Pair    `placeholder:"MIN,MAX" help:"The heights of 0 and 65535 (default: fitted, and printed)."`
}

func (exportCommand) Help() string {
	return `Beside a height map goes FILE.toml, a recipe that reads it back.

The water layer is the depth in centimetres. The flow layer has the current east in red and north in green: 128 is still, and 32 more is 1 m/s.

A relief map shows roads and places if its step is under 12 m, or if it is at most 21 km a side with a step under 96 m.

A .geojson file has the window's rivers, lakes, roads, crossings and places, as [x, -z, y] in metres. Its window may be 128 km a side.

Examples:

	terrain export map.png --layer relief --at -4096,-4096 --step 8
	terrain export tile.r16 --size 513 --range -50,1000
	terrain export land.glb --world atlas --size 257 --step 8
	terrain export wide.png --world continent --layer relief --step 100
	terrain export rivers.geojson --world continent --step 20`
}

func (c *exportCommand) Run(streams cli.Streams) error {
	o := export.Options{
		Window: export.Window{X: c.At[0], Z: c.At[1], Step: c.Step, Cols: c.Size.W, Rows: c.Size.H},
		Layer:  c.Layer,
	}
	if c.Range != nil {
		o.Range = &export.Range{Low: c.Range[0], High: c.Range[1]}
	}
	if err := o.Validate(c.File); err != nil {
		return cli.WrongCall("%w", err)
	}
	w, err := world.Open(c.World.World, c.Seed)
	if err != nil {
		return err
	}
	if c.overwrites(w.Source()) {
		return cli.WrongCall("exporting to %s would replace the world that is being read; choose another name", c.File)
	}

	// A signal cancels the export, which then removes its drafts.
	ctx, release := signal.NotifyContext(context.Background(), stop.Signals()...)
	defer release()
	var erase func()
	o.Progress, erase = progressBar(streams.Err)
	result, err := export.File(ctx, c.File, w, o)
	erase()
	if errors.Is(err, export.ErrNoRegions) {
		return cli.WrongCall("%w", err)
	}
	if err != nil {
		return err
	}
	if result.Clipped > 0 {
		fmt.Fprintf(streams.Err, "terrain: warning: %d of %d heights lie outside --range %g,%g and were clipped\n",
			result.Clipped, o.Cols*o.Rows, o.Range.Low, o.Range.High)
	}
	if r := result.Range; o.Range == nil && r != (export.Range{}) {
		_, err = fmt.Fprintf(streams.Out, "range %g,%g\n", r.Low, r.High)
	}
	return err
}

// overwrites reports whether the export or its recipe is one of the world's own files.
func (c *exportCommand) overwrites(source world.Source) bool {
	own := func(path string) bool { return !source.Builtin && recipefile.IsPartOf(path, source.Name, source.Image) }
	return own(c.File) || c.Layer == export.Height && own(c.File+".toml")
}

// progressBar draws only on a terminal.
func progressBar(w io.Writer) (show func(done float64), erase func()) {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil, func() {}
	}
	const steps = 1000
	bar := progressbar.NewOptions(steps, progressbar.OptionSetWriter(w), progressbar.OptionThrottle(50*time.Millisecond), progressbar.OptionClearOnFinish())
	return func(done float64) { _ = bar.Set(int(done * steps)) }, func() { _ = bar.Clear() }
}

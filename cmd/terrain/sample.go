package main

import (
	"bufio"
	"cmp"
	"io"
	"math"
	"os"
	"strconv"

	"github.com/mountandteapot/mount-and-teapot/cmd/terrain/internal/pointlist"
	"github.com/mountandteapot/mount-and-teapot/internal/cli"
	"github.com/mountandteapot/mount-and-teapot/world"
)

type sampleCommand struct {
	File string `arg:"" optional:"" help:"A list of points, one x,z a line, or - for standard input."`
	cli.World
	At []cli.Pair `placeholder:"X,Z" help:"A point, in metres. It may be repeated."`
}

func (sampleCommand) Help() string {
	return `The columns are x,z,height,dhdx,dhdz,biome.

Examples:

	terrain sample --at 0,0 --at -5,3
	terrain sample --world peaks --seed 7 points.csv
	echo 100,200 | terrain sample -`
}

func (c *sampleCommand) Run(streams cli.Streams) error {
	if c.File == "" && len(c.At) == 0 {
		return cli.WrongCall("no points: give --at X,Z, a file, or - for standard input")
	}
	for _, p := range c.At {
		if max(math.Abs(p[0]), math.Abs(p[1])) > world.MaxCoordinate {
			return cli.WrongCall("--at is %g,%g; it must be within ±%g m", p[0], p[1], world.MaxCoordinate)
		}
	}
	w, err := world.Open(c.World.World, c.Seed)
	if err != nil {
		return err
	}
	name, in := "standard input", streams.In
	if c.File != "" && c.File != "-" {
		file, err := os.Open(c.File)
		if err != nil {
			return err
		}
		defer file.Close()
		name, in = c.File, file
	}

	t := &table{world: w, out: bufio.NewWriterSize(streams.Out, 1<<16)}
	for _, p := range c.At {
		t.add(p[0], p[1])
	}
	if c.File != "" {
		err = pointlist.Read(name, flushing{in, t.out}, t.add)
	}
	if err == nil {
		t.begin()
	}
	return cmp.Or(t.out.Flush(), err)
}

// A table prints samples. Its writer keeps the first error, for Flush to return.
type table struct {
	world *world.World
	out   *bufio.Writer
	begun bool
}

func (t *table) begin() {
	if !t.begun {
		_, _ = t.out.WriteString("x,z,height,dhdx,dhdz,biome\n")
		t.begun = true
	}
}

func (t *table) add(x, z float64) {
	t.begin()
	s, line := t.world.At(x, z), t.out.AvailableBuffer()
	for _, v := range [...]float64{x, z, s.Height, s.DHDX, s.DHDZ} {
		format := byte('f')
		if v != 0 && math.Abs(v) < 1e-6 {
			format = 'e'
		}
		line = append(strconv.AppendFloat(line, v+0, format, -1, 64), ',') // Adding 0 turns -0 into 0.
	}
	_, _ = t.out.Write(append(append(line, t.world.Biome(x, z).String()...), '\n'))
}

// flushing gives the answers so far before it waits for more input, so that
// another program can ask one point at a time.
type flushing struct {
	in  io.Reader
	out *bufio.Writer
}

func (f flushing) Read(p []byte) (int, error) {
	if err := f.out.Flush(); err != nil {
		return 0, err
	}
	return f.in.Read(p)
}

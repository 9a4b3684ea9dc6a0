// Package export writes a window of a world as a height map, a picture, a mesh or
// a collection of its rivers, lakes, roads and places.
//
// Files are streamed, made on every core, and appear under their names only when
// whole. Windows that share an edge have the same samples along it.
package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/internal/atomicfile"
	"github.com/mountandteapot/mount-and-teapot/internal/recipe"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// ErrNoRegions is why [File] refuses the [Region] layer of a world that has none.
var ErrNoRegions = errors.New("the region layer needs a world with regions")

// Result says what an export made.
type Result struct {
	Files   []string // the one asked for, then those that go with it
	Range   Range    // of a height map: the one given, or the one fitted
	Clipped int64    // samples of a height map that lay outside its range
}

// File exports to path, in the format of its extension:
//
//   - .png: 16-bit heights, or another [Layer]
//   - .r16 or .raw: 16-bit heights, little-endian, with no header
//   - .obj: a [Mesh], with a material and a colour texture beside it
//   - .glb: the same in one binary glTF file
//   - .geojson: the rivers, lakes, roads and places, as east, north and up in metres, of a window up to 128 km a side
//
// In a world with rivers or regions, the Colour, Relief and Region layers and a mesh's texture show the
// coarser land of a smooth [world.Grid] from a step of 96 m, and Relief is smooth from 10 m. All else is exact.
//
// Beside a height map goes path + ".toml", a recipe that reads it back. Another layer
// removes that recipe when it replaces a height map. If File fails or ctx is cancelled, earlier files of these names stay as they were.
func File(ctx context.Context, path string, w *world.World, o Options) (Result, error) {
	if err := o.Validate(path); err != nil {
		return Result{}, err
	}
	if o.Layer == Region && len(w.Regions()) == 0 {
		return Result{}, fmt.Errorf("%w, and %s has none; try continent, or the biome layer", ErrNoRegions, w.Source().Name)
	}
	j, err := newJob(ctx, w, o)
	if err != nil {
		return Result{}, err
	}
	defer func() {
		for _, draft := range j.drafts {
			draft.Discard()
		}
	}()
	atomicfile.RemoveStale(filepath.Dir(path))
	out, err := j.create(path)
	if err == nil {
		err = formats[extension(path)].write(j, out)
	}
	if err == nil {
		err = j.commit()
	}
	if err != nil {
		return Result{}, err
	}
	return j.result, nil
}

type format struct {
	write func(j *job, out io.Writer) error
	kind  kind
}

var formats = map[string]format{
	".png":     {write: (*job).writePNG, kind: pictureKind},
	".r16":     {write: (*job).writeRaw, kind: pictureKind},
	".raw":     {write: (*job).writeRaw, kind: pictureKind},
	".obj":     {write: (*job).writeOBJ, kind: meshKind},
	".glb":     {write: (*job).writeGLB, kind: meshKind},
	".geojson": {write: (*job).writeGeoJSON, kind: featureKind},
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// A job is one export under way.
type job struct {
	Options
	ctx      context.Context
	world    *world.World
	recipe   *recipe.Recipe // the world's
	drafts   []*atomicfile.File
	obsolete []string // files that describe the one which is being replaced
	result   Result

	byPoint      bool // heights come from the exact query, not from a grid
	passes, done int  // for Progress: over the window in all, and rows so far
}

func newJob(ctx context.Context, w *world.World, o Options) (*job, error) {
	source := w.Source()
	r, err := recipe.Read(source.Name, []byte(source.Recipe))
	return &job{ctx: ctx, world: w, recipe: r, Options: o}, err
}

func (j *job) report(done float64) {
	if j.Progress != nil {
		j.Progress(done)
	}
}

func (j *job) path() string { return j.result.Files[0] }

func (j *job) create(path string) (io.Writer, error) {
	draft, err := atomicfile.Create(path)
	if err != nil {
		return nil, err
	}
	j.drafts, j.result.Files = append(j.drafts, draft), append(j.result.Files, path)
	return draft, nil
}

// commit names the files once all are whole.
func (j *job) commit() error { return atomicfile.CommitSet(j.drafts[0], j.drafts[1:], j.obsolete...) }

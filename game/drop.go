package game

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// dropped is what came of files that were dropped on the window: a replay or a world.
type dropped struct {
	recorded *replay.Replay
	land     land // if it is no replay
	world    *world.World
}

// readDropped opens the file that matters most among those dropped together: a
// replay or a recipe, rather than the height map that it names.
func readDropped(files fs.FS) (d dropped, err error) {
	entries, err := fs.ReadDir(files, ".")
	if err != nil {
		return d, fmt.Errorf("the dropped file cannot be read: %w", err)
	}
	if entries = slices.DeleteFunc(entries, fs.DirEntry.IsDir); len(entries) == 0 {
		return d, errors.New("drop a recipe, a height map or a replay, not a folder")
	}
	rank := func(e fs.DirEntry) int {
		return slices.Index([]string{".toml", replay.Extension}, strings.ToLower(path.Ext(e.Name())))
	}
	entry := slices.MaxFunc(entries, func(a, b fs.DirEntry) int { return cmp.Compare(rank(a), rank(b)) })

	data, err := readStart(files, entry.Name(), replay.MaxBytes+1)
	if err != nil {
		return d, err
	}
	onDisk, isOnDisk := entry.(ebiten.AbsPather)
	if !replay.Is(data) {
		if d.land = (land{name: "./" + entry.Name(), files: files}); isOnDisk {
			d.land = land{name: onDisk.AbsPath()} // so that its neighbours are found, and saving it is noticed
		}
		d.world, err = d.land.open("")
		return d, err
	}
	if isOnDisk {
		d.recorded, err = replay.ReadFile(onDisk.AbsPath())
	} else if d.recorded, err = replay.Decode(data); err != nil {
		err = fmt.Errorf("%s: %w", entry.Name(), err)
	}
	if err == nil {
		d.recorded.Images = append(d.recorded.Images, files)
		d.world, err = d.recorded.OpenWorld()
	}
	return d, err
}

func readStart(files fs.FS, name string, most int64) ([]byte, error) {
	file, err := files.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, most))
}

func (a *app) openDropped(files fs.FS) {
	a.wait("Opening", func() (func(), error) {
		d, err := readDropped(files)
		return func() {
			if d.recorded != nil {
				a.menu.Push(func() ui.Page { return a.replayPage(d.recorded, d.world) })
				return
			}
			a.choice = a.choice.elsewhere(d.land, "")
			a.tell(a.showTitle(d.world))
			a.start(a.choice, sim.Free)
		}, err
	})
}

func (a *app) replayPage(recorded *replay.Replay, w *world.World) ui.Page {
	return ui.Page{
		Title: "A replay", Medal: recorded.Result.Medal, Facts: facts(recorded.Result),
		Note: fmt.Sprintf("%s at %s\n%s", whereabouts(w), recorded.Difficulty, ui.Verdict(recorded.Result)),
		Items: []ui.Item{
			{Label: "Race its ghost", Do: func() { a.tell(a.race(recorded, w)) }},
			{Label: "Watch it", Do: func() { a.tell(a.watch(recorded, w)) }},
			{Label: "Back", Do: a.menu.Pop},
		},
	}
}

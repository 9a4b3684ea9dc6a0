package world

import (
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/assets"
	"github.com/mountandteapot/mount-and-teapot/internal/spelling"
)

const defaultWorld = "highlands"

// A Builtin is a world that comes with the package.
type Builtin struct {
	Name     string
	Revision int // the newest, which Name alone means
	Summary  string
}

// Builtins lists the built-in worlds by name.
func Builtins() []Builtin {
	var list []Builtin
	entries, _ := fs.ReadDir(assets.Worlds, "worlds") // It is embedded, so it is there.
	for _, entry := range entries {
		name, _, _ := strings.Cut(entry.Name(), "@")
		if len(list) == 0 || list[len(list)-1].Name != name {
			list = append(list, Builtin{Name: name})
		}
		b := &list[len(list)-1]
		b.Revision++
		heading, _, _ := strings.Cut(b.recipe(), "\n")
		b.Summary = strings.TrimPrefix(heading, "# ")
	}
	return list
}

func (b Builtin) pinned() string { return b.Name + "@" + strconv.Itoa(b.Revision) }

// recipe is empty if there is no such revision.
func (b Builtin) recipe() string {
	text, _ := assets.Worlds.ReadFile("worlds/" + b.pinned() + ".toml")
	return string(text)
}

// findBuiltin looks up "name" or "name@revision". If there is no such name it
// returns a Builtin with none.
func findBuiltin(nameAndRevision string) (Builtin, error) {
	name, revision, isPinned := strings.Cut(nameAndRevision, "@")
	list := Builtins()
	i := slices.IndexFunc(list, func(b Builtin) bool { return b.Name == name })
	if i < 0 || strings.Contains(revision, ".") {
		return Builtin{}, nil
	}
	b := list[i]
	if isPinned {
		b.Revision, _ = strconv.Atoi(revision)
		if b.recipe() == "" {
			return b, fmt.Errorf("%s has no revision %.20q; the newest in this release is %s", name, revision, list[i].pinned())
		}
	}
	return b, nil
}

// noSuchWorld is the error for a name that is neither a file nor built in.
func noSuchWorld(name string) error {
	var names []string
	for _, b := range Builtins() {
		names = append(names, b.Name)
	}
	return fmt.Errorf("%.80q is neither a file nor a built-in world; %s", name, spelling.Advise(name, names))
}

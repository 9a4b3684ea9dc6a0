//go:build !js

package save

import (
	"os"
	"path/filepath"
)

// Open returns the player's store: mount-and-teapot in the user's configuration folder.
func Open() *Store {
	config, err := os.UserConfigDir()
	if err != nil {
		return &Store{storage: nowhere{err}}
	}
	return OpenFolder(filepath.Join(config, "mount-and-teapot"))
}

// nowhere is the storage of a user with no configuration folder.
type nowhere struct{ why error }

func (n nowhere) read(string) ([]byte, error)   { return nil, n.why }
func (n nowhere) write(string, []byte) error    { return n.why }
func (n nowhere) rename(_, _ string) error      { return n.why }
func (n nowhere) remove(string) error           { return n.why }
func (n nowhere) list(string) ([]string, error) { return nil, n.why }

// Package page holds the scripts that stand between a browser and the game.
//
// A browser grants the pointer, sound, the clipboard, sharing and full screen only inside the
// handler of a click or a key, and the game's frames come too late for that. So these scripts own
// all that is tied to a gesture or to visibility, and package host calls them. A missing or
// refusing API costs its own feature, and never throws into the game.
package page

import (
	"embed"
	"io/fs"
)

//go:embed *.js
var scripts embed.FS

// Script returns all the scripts as one. Each defines one global, whose name starts with "teapot".
func Script() []byte {
	script := []byte("\"use strict\";\n")
	names, _ := fs.Glob(scripts, "*.js") // They are embedded, so they are there.
	for _, name := range names {
		text, _ := scripts.ReadFile(name)
		script = append(append(script, '\n'), text...)
	}
	return script
}

// Package host is what differs between a desktop and a browser: where files go,
// the clipboard, and the page around the game.
package host

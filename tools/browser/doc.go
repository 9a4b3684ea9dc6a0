// Package browser tests the site in a real Chromium. It is a module of its own,
// which keeps the browser's driver out of the game's dependencies.
package browser

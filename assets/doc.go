// Package assets is the game's embedded data, with no logic: the recipes of the
// built-in worlds, the tables of the models, and the web page.
package assets

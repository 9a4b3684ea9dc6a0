package assets

import "embed"

// Web holds the page that loads the game in a browser, in the folder "web".
//
//go:embed web
var Web embed.FS

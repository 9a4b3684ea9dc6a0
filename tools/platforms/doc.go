// Package platforms plays the game with real keys and a real mouse, in Firefox, in WebKit, on
// Linux, and as the Windows build under Wine. "make test-platforms" runs it on a virtual display.
package platforms

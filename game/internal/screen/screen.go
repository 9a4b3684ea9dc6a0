// Package screen has one type for each thing that the game shows: the title, a ride, photo mode,
// the results, and each page of the menus. They lie in a stack, in a [Shell].
//
// To add a page, write a type with a Page method, and call [Shell.openMenu] with it from a row of
// another page. A screen that is more than a page implements [Screen], and is pushed.
package screen

import (
	"slices"

	"github.com/mountandteapot/mount-and-teapot/game/internal/audio"
	"github.com/mountandteapot/mount-and-teapot/game/internal/ui"
)

// Screen is one thing that the game shows, and what the controls do there.
type Screen interface {
	// Input obeys a frame of the controls. Only the top screen gets it.
	Input(g *Shell, seconds float64)
	// Advance moves a frame on, and sets the screen's part of the 3D view. Every screen gets it, from the bottom up.
	Advance(g *Shell, seconds float64)
	// Draw draws over the 3D view. Only the top screen gets it.
	Draw(g *Shell, c *ui.Canvas)
	// Refresh is called when the screen comes to the top, and when the player takes up another device.
	Refresh(g *Shell)
}

// A pausable screen is one in which the player steers, so the pointer is captured and the game
// pauses when the player leaves it.
type pausable interface {
	Screen
	pause(g *Shell)
}

// A pager describes a page of a menu. Page is called again after every change.
type pager interface {
	Page(g *Shell) ui.Page
}

// menu is the screen of a page. Other screens embed it.
type menu struct {
	ui.Menu
}

func (m *menu) open(g *Shell, p pager) {
	m.Open(func() ui.Page {
		page := p.Page(g)
		if page.Leave == nil && !page.Final {
			page.Leave, page.Nested = g.pop, true
		}
		return page
	})
}

func (m *menu) Input(g *Shell, seconds float64) {
	switch m.Update(&g.Controls.Menu, seconds) {
	case ui.Moved:
		g.Sound.Cue(audio.Move)
	case ui.Chosen:
		g.Sound.Cue(audio.Choose)
	case ui.Nothing:
		return
	}
	g.Display.hud.Zoom(m.Zoomed())
	g.applySettings()
	g.saveSettings()
}

func (m *menu) Advance(*Shell, float64) {}

func (m *menu) Draw(g *Shell, c *ui.Canvas) { m.Menu.Draw(c, g.Display.hud, &g.Display.shown) }

func (m *menu) Refresh(*Shell) { m.Rebuild() }

func (m *menu) asMenu() *ui.Menu { return &m.Menu }

// Menu returns the menu on top, or nil if the player is steering.
func (g *Shell) Menu() *ui.Menu {
	if top, ok := g.top().(interface{ asMenu() *ui.Menu }); ok {
		return top.asMenu()
	}
	return nil
}

func (g *Shell) top() Screen { return g.stack[len(g.stack)-1] }

func (g *Shell) push(s Screen) {
	g.stack = append(g.stack, s)
	s.Refresh(g)
}

// openMenu shows a page over the screen on top. Going back closes it.
func (g *Shell) openMenu(p pager) {
	m := &menu{}
	m.open(g, p)
	g.push(m)
}

func (g *Shell) pop() { g.popTo(g.stack[len(g.stack)-2]) }

// popTo closes every screen over one.
func (g *Shell) popTo(s Screen) {
	g.stack = g.stack[:slices.Index(g.stack, s)+1]
	s.Refresh(g)
}

// replaceAll shows a screen in place of all others.
func (g *Shell) replaceAll(s Screen) {
	g.stack = g.stack[:0]
	g.push(s)
}

func backItem(g *Shell) ui.Item { return ui.Item{Label: "Back", Do: g.pop} }

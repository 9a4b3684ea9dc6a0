// Package ui draws what lies over the 3D view: the HUD, maps and menus, in paper
// and cobalt. It reads the state of a ride and never changes it.
//
// Everything is laid out in units that grow with the screen, which is never less than
// 340 of them each way, and drawn at the screen's own resolution.
package ui

import (
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/gosmallcaps"
)

// colour is red, green, blue and opacity, premultiplied.
type colour [4]float32

func rgb(hex uint32) colour {
	return colour{float32(hex>>16) / 255, float32(hex>>8&255) / 255, float32(hex&255) / 255, 1}
}

func (c colour) faded(opacity float64) colour {
	o := float32(opacity)
	return colour{c[0] * o, c[1] * o, c[2] * o, c[3] * o}
}

var (
	white      = rgb(0xFFFFFF)
	paper      = rgb(0xF6F4EE)
	cobalt     = rgb(0x24479A)
	ink        = rgb(0x182C60) // text
	dilute     = rgb(0x56689A) // lesser text, at 5:1 against paper
	wash       = rgb(0xD3DBEC)
	terracotta = rgb(0xB5583A) // raiders, heat and whatever else needs attention
	signal     = rgb(0xE8340C) // short cuts
	shade      = rgb(0x0B1633)
	chip       = paper.faded(0.94)
)

type typeface uint8

const (
	plain typeface = iota
	smallCaps
)

var typefaces = [...][]byte{plain: gomedium.TTF, smallCaps: gosmallcaps.TTF}

// style is a way to set text. Size and spacing are in layout units.
type style struct {
	face          typeface
	size, spacing float64
}

var (
	heading = style{smallCaps, 23, 0.8}
	figure  = style{plain, 20, 0}
	body    = style{plain, 15, 0.1}
	small   = style{plain, 12, 0.15}
	caption = style{smallCaps, 12.5, 0.7}
)

// box is a rectangle in layout units.
type box struct{ x, y, w, h float64 }

func (b box) inset(by float64) box { return box{b.x + by, b.y + by, b.w - 2*by, b.h - 2*by} }
func (b box) right() float64       { return b.x + b.w }
func (b box) bottom() float64      { return b.y + b.h }
func (b box) midX() float64        { return b.x + b.w/2 }
func (b box) midY() float64        { return b.y + b.h/2 }

func (b box) has(x, y float64) bool { return x >= b.x && x < b.right() && y >= b.y && y < b.bottom() }

func centred(x, y, w, h float64) box { return box{x - w/2, y - h/2, w, h} }

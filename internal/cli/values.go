package cli

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"
)

// Pair is a flag's value of two finite numbers with a comma between, as in
// --at -5,3. A flag that can be repeated is a []Pair.
type Pair [2]float64

// UnmarshalText implements [encoding.TextUnmarshaler].
func (p *Pair) UnmarshalText(text []byte) error {
	first, second, _ := strings.Cut(string(text), ",")
	for i, part := range []string{first, second} {
		v, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
			return fmt.Errorf("%.40q is not two numbers with a comma between, such as -5,3.5", text)
		}
		p[i] = v
	}
	return nil
}

// appendPair takes the place of kong's way with lists, which splits at commas
// and refuses a leading minus.
func appendPair(ctx *kong.DecodeContext, list reflect.Value) error {
	var text string
	var p Pair
	err := ctx.Scan.PopValueInto("pair", &text)
	if err == nil {
		err = p.UnmarshalText([]byte(text))
	}
	list.Set(reflect.Append(list, reflect.ValueOf(p)))
	return err
}

// Size is a flag's value of WxH, or one number for a square. Both are above 0.
type Size struct{ W, H int }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (s *Size) UnmarshalText(text []byte) error {
	width, height, found := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(string(text)), "x")
	if !found {
		height = width
	}
	w, errW := strconv.Atoi(width)
	h, errH := strconv.Atoi(height)
	if errW != nil || errH != nil || w < 1 || h < 1 {
		return fmt.Errorf("%.40q is not a size in whole numbers above 0, such as 1280x720", text)
	}
	*s = Size{w, h}
	return nil
}

// World is the flags that choose a world. Embed it in a command.
type World struct {
	World string `placeholder:"NAME|FILE" help:"A built-in world, a recipe or a height map (default: highlands)."`
	Seed  string `placeholder:"TEXT" help:"Any text or whole number."`
}

// setBytes takes a text as it is. Kong's own mapper replaces bytes that are not UTF-8, which a file's name may have.
func setBytes(ctx *kong.DecodeContext, target reflect.Value) error {
	token, err := ctx.Scan.PopValue("string")
	if err == nil {
		target.SetString(fmt.Sprint(token.Value))
	}
	return err
}

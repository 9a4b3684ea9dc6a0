package recipe

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
)

// ErrNotARecipe matches the error for text that may never have been meant as one: it is not TOML, or has no land.
var ErrNotARecipe = errors.New("not a recipe")

type notARecipeError struct{ error }

func (notARecipeError) Is(target error) bool { return target == ErrNotARecipe }

func decode(name string, text []byte) (map[string]any, error) {
	written := map[string]any{}
	err := toml.Unmarshal(text, &written)
	if err == nil {
		return written, nil
	}
	cause := strings.TrimPrefix(err.Error(), "toml: ")
	if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, column := syntax.Position()
		name, cause = fmt.Sprintf("%s:%d", name, line), cmp.Or(strayCharacter(text, line, column), cause)
	}
	return nil, notARecipeError{fmt.Errorf("%s: not valid TOML: %s", name, cause)}
}

// strayCharacter describes the character at a fault if it is not ASCII, as after pasting from
// a web page. The library names only its first byte, which looks like another character.
func strayCharacter(text []byte, line, column int) string {
	lines := bytes.Split(text, []byte("\n"))
	if line > len(lines) || column > len(lines[line-1]) {
		return ""
	}
	switch r, _ := utf8.DecodeRune(lines[line-1][column-1:]); {
	case r <= unicode.MaxASCII || r == utf8.RuneError:
		return ""
	case unicode.IsSpace(r) || !unicode.IsGraphic(r):
		return fmt.Sprintf("it has a no-break space or another invisible character (%U); type a plain space", r)
	default:
		return fmt.Sprintf("it has the character %c (%[1]U) outside plain quotes; type it again in ASCII", r)
	}
}

// keyLines finds the line of every key and table heading in valid TOML.
func keyLines(text []byte) map[string]int {
	lines, repeats, heading := map[string]int{}, map[string]int{}, ""
	var parser unstable.Parser
	for parser.Reset(text); parser.NextExpression(); {
		e := parser.Expression()
		if e.Kind != unstable.KeyValue {
			heading = ""
		}
		path, line := heading, 0
		for key := e.Key(); key.Next(); {
			path += string(key.Node().Data)
			line = parser.Shape(key.Node().Raw).Start.Line
			lines[path] = cmp.Or(lines[path], line)
			path += "."
			if n := repeats[path]; n > 0 && !key.IsLast() { // as in [region.colours]
				path += strconv.Itoa(n) + "."
			}
		}
		if e.Kind == unstable.ArrayTable {
			repeats[path]++
			path += strconv.Itoa(repeats[path])
			lines[path] = line
			path += "."
		}
		if e.Kind != unstable.KeyValue {
			heading = path
		}
	}
	return lines
}

package recipe

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
)

// Spec describes a key or a table, from the tags of its field.
type Spec struct {
	Name    string
	Default any // as the TOML library decodes it; nil if there is none
	Range   Range
	Choices []string
	Unit    string
	Help    string

	aliases []string // other programs' names for it, which get a hint
	field   []int
}

// Range is the least and the greatest that a number may be.
type Range struct{ Low, High float64 }

func (r Range) holds(x float64) bool { return x >= r.Low && x <= r.High }

func (r Range) String() string {
	return "from " + strconv.FormatFloat(r.Low, 'f', -1, 64) + " to " + strconv.FormatFloat(r.High, 'f', -1, 64)
}

var specsByType sync.Map

// Specs describes the keys of a table, such as [Layer], in order.
func Specs(table reflect.Type) []Spec {
	if known, ok := specsByType.Load(table); ok {
		return known.([]Spec)
	}
	var specs []Spec
	for _, field := range reflect.VisibleFields(table) {
		if field.Tag.Get("key") != "" {
			specs = append(specs, specOf(field))
		}
	}
	specsByType.Store(table, specs)
	return specs
}

// specOf panics on a tag that is mistyped, which any test of the package meets.
func specOf(field reflect.StructField) Spec {
	tag := field.Tag
	list := func(name string) []string {
		if tag.Get(name) == "" {
			return nil
		}
		return strings.Split(tag.Get(name), ",")
	}
	s := Spec{Name: tag.Get("key"), Choices: list("choices"), Unit: tag.Get("unit"), Help: tag.Get("help"), aliases: list("alias"), field: field.Index}
	if text, ok := tag.Lookup("range"); ok {
		if _, err := fmt.Sscanf(text, "%g,%g", &s.Range.Low, &s.Range.High); err != nil {
			panic(fmt.Errorf("recipe: the range of %s: %w", s.Name, err))
		}
	}
	if text, ok := tag.Lookup("default"); ok {
		var line struct{ Value any }
		if err := toml.Unmarshal([]byte("value = "+text), &line); err != nil {
			panic(fmt.Errorf("recipe: the default of %s: %w", s.Name, err))
		}
		s.Default = line.Value
	}
	return s
}

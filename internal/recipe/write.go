package recipe

import (
	"bytes"
	"fmt"
	"reflect"

	"github.com/pelletier/go-toml/v2"

	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// Write returns the recipe as TOML: the keys that are given, each with its unit.
func (r *Recipe) Write() ([]byte, error) {
	var w writer
	w.table(reflect.ValueOf(r).Elem())
	return bytes.TrimLeft(w.text, "\n"), w.err
}

type writer struct {
	text    []byte
	heading string // of the table in hand, until it has been written
	err     error
}

// table relies on a struct's keys coming before its tables, as TOML's must.
func (w *writer) table(table reflect.Value) {
	for _, s := range Specs(table.Type()) {
		field := table.FieldByIndex(s.field)
		switch v := field.Addr().Interface().(type) {
		case anyKey:
			w.key(s.Name, s.Unit, v)
		case *Colours:
			w.heading = "\n[" + s.Name + "]\n"
			for _, name := range ground.Names() {
				w.key(name, "", new((*v)[name]))
			}
		case *[]Layer:
			for i := range *v {
				w.text, w.heading = fmt.Appendf(w.text, "\n[[%s]]\n", s.Name), ""
				w.table(field.Index(i))
			}
		default:
			w.heading = "\n[" + s.Name + "]\n"
			w.table(field)
		}
	}
}

func (w *writer) key(name, unit string, key anyKey) {
	value, given := key.get()
	if !given {
		return
	}
	if tiling, ok := value.(Tiling); ok && tiling[0] == tiling[1] { // One number may be larger than a pair's.
		value = tiling[0]
	}
	line, err := toml.Marshal(map[string]any{name: value})
	if err != nil {
		w.err = fmt.Errorf("write the recipe's %s: %w", name, err)
	}
	if unit != "" {
		line = fmt.Appendf(bytes.TrimSpace(line), " # %s\n", unit)
	}
	w.text, w.heading = append(append(w.text, w.heading...), line...), ""
}

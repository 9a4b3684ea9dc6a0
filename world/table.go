package world

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
)

// A document is a TOML file being read. It keeps the first fault that it meets,
// and hands out defaults from then on, so that reading need not stop to check.
type document struct {
	name  string
	lines map[string]int // by a key's path, such as "layer.2.octaves"
	err   error
}

// A table is one table of a document. One that the file lacks is empty.
type table struct {
	*document
	path   string // empty, or ending in a dot
	values map[string]any
}

func parseDocument(name string, text []byte) (table, error) {
	t := table{document: &document{name: name}, values: map[string]any{}}
	if err := toml.Unmarshal(text, &t.values); err != nil {
		if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := syntax.Position()
			name = fmt.Sprintf("%s:%d", name, line)
		}
		return t, fmt.Errorf("%s: not valid TOML: %s", name, strings.TrimPrefix(err.Error(), "toml: "))
	}
	t.lines = keyLines(text)
	return t, nil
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

// fail notes a fault at a key's line, or else at that of its table.
func (t table) fail(key, format string, args ...any) {
	if t.err != nil {
		return
	}
	where := t.name
	for path := t.path + key; path != ""; path = path[:max(strings.LastIndex(path, "."), 0)] {
		if line, ok := t.lines[path]; ok {
			where += ":" + strconv.Itoa(line)
			break
		}
	}
	t.err = fmt.Errorf("%s: %w", where, fmt.Errorf(format, args...))
}

func (t table) has(key string) bool { return t.values[key] != nil }

// wrong notes that a key's value is not what it must be.
func (t table) wrong(key, must string) {
	shown := fmt.Sprintf("%.40v", t.values[key])
	switch v := t.values[key].(type) {
	case string:
		shown = fmt.Sprintf("%.40q", v)
	case float64, int64:
		shown = fmt.Sprint(v)
	case map[string]any:
		shown = "a table"
	case []any:
		shown = fmt.Sprintf("%.60s", strings.ReplaceAll(fmt.Sprint(v), " ", ", "))
	}
	t.fail(key, "%s is %s; it must be %s", key, shown, must)
}

// allow notes any key that is not one of those given.
func (t table) allow(known ...string) {
	for _, key := range slices.Sorted(maps.Keys(t.values)) {
		if !slices.Contains(known, key) {
			t.fail(key, "unknown key %.40q; %s", key, advise(key, known))
		}
	}
}

// advise names the known word that is nearest to a wrong one, and lists them all
// unless it is close.
func advise(word string, known []string) string {
	word = strings.ToLower(word[:min(len(word), 40)])
	distance := func(other string) int { return levenshtein.ComputeDistance(word, other) }
	nearest := slices.MinFunc(known, func(a, b string) int { return distance(a) - distance(b) })
	if distance(nearest) <= max(len(word)/3, 2) {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	return fmt.Sprintf("the nearest is %q, of: %s", nearest, strings.Join(known, ", "))
}

func asNumber(v any) float64 {
	switch v := v.(type) {
	case float64:
		return v
	case int64:
		return float64(v)
	}
	return math.NaN()
}

func span(low, high float64) string {
	return "from " + strconv.FormatFloat(low, 'f', -1, 64) + " to " + strconv.FormatFloat(high, 'f', -1, 64)
}

func (t table) number(key string, fallback, low, high float64) float64 {
	if v := asNumber(t.values[key]); v >= low && v <= high {
		return v
	}
	if _, quoted := t.values[key].(string); quoted {
		t.wrong(key, "a number, with no quotes, "+span(low, high))
	} else if t.has(key) {
		t.wrong(key, span(low, high))
	}
	return fallback
}

func (t table) whole(key string, fallback, low, high int) int {
	v := t.number(key, float64(fallback), float64(low), float64(high))
	if v != math.Floor(v) {
		t.wrong(key, "a whole number")
	}
	return int(v)
}

// pair reads [a, b]. It returns zeros if the key is absent.
func (t table) pair(key string, low, high float64) (a, b float64) {
	if list, _ := t.values[key].([]any); len(list) == 2 {
		if a, b := asNumber(list[0]), asNumber(list[1]); min(a, b) >= low && max(a, b) <= high {
			return a, b
		}
	}
	if t.has(key) {
		t.wrong(key, "two numbers in brackets, each "+span(low, high))
	}
	return 0, 0
}

func typed[T any](t table, key, must string) T {
	v, ok := t.values[key].(T)
	if !ok && t.has(key) {
		t.wrong(key, must)
	}
	return v
}

func (t table) flag(key string) bool   { return typed[bool](t, key, "true or false") }
func (t table) text(key string) string { return typed[string](t, key, "text in quotes") }

// choice returns the index of a key's value among names, or 0 if it is absent.
func (t table) choice(key string, names ...string) int {
	i := slices.Index(names, strings.ToLower(t.text(key)))
	if i < 0 && t.has(key) {
		t.wrong(key, "one of: "+strings.Join(names, ", "))
	}
	return max(i, 0)
}

func (t table) table(key string) table {
	return table{t.document, t.path + key + ".", typed[map[string]any](t, key, "a table, headed ["+key+"]")}
}

func (t table) tables(key string) []table {
	must := "headed [[" + key + "]], with two brackets"
	var tables []table
	for i, item := range typed[[]any](t, key, must) {
		values, ok := item.(map[string]any)
		if !ok {
			t.wrong(key, must)
		}
		tables = append(tables, table{t.document, fmt.Sprintf("%s%s.%d.", t.path, key, i+1), values})
	}
	return tables
}

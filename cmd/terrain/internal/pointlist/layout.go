package pointlist

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A layout says where a row has its x and z.
type layout struct {
	separator byte
	x, z      int
	columns   int
	named     bool // by a header
}

// separators are tried in this order: a later one can be part of a cell.
var separators = []byte{'\t', ';', '|', ' ', ','}

var (
	inMetres = regexp.MustCompile(`(?i)( *[(\[](m|metres|meters)[)\]]|_m\b)`)
	summary  = regexp.MustCompile(`(?i)^((grand |sub)?totals?|sum|mean|average):?$`)
	hasWords = regexp.MustCompile(`\pL`)
)

// headerLayout returns nil unless text names the columns x and z.
func headerLayout(text string) (*layout, error) {
	text = inMetres.ReplaceAllString(strings.ToLower(text), "")
	comment := strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "#x") || strings.HasPrefix(text, "#z")
	if comment {
		text = strings.TrimLeft(text, "# ")
	}
	// In a header, it is spaces that are likely to be part of a cell.
	for _, separator := range []byte{'\t', ';', '|', ',', ' '} {
		cells, _ := split(text, separator)
		l := &layout{separator, slices.Index(cells, "x"), slices.Index(cells, "z"), len(cells), true}
		if l.x < 0 || l.z < 0 || separator == ' ' && slices.Contains(cells, "and") { // "x and z" is a title.
			continue
		}
		if slices.Contains(cells[l.x+1:], "x") || slices.Contains(cells[l.z+1:], "z") {
			return nil, errors.New("two columns have the same name, x or z; rename one")
		}
		return l, nil
	}
	return nil, nil
}

// bareLayout returns that of a first point with no header, or nil if text is no point.
func bareLayout(text string) (*layout, error) {
	for _, separator := range separators {
		cells, _ := split(text, separator)
		var numbers []int
		labels, rubble := 0, 0
		for i, cell := range cells {
			switch {
			case looksNumeric(cell):
				numbers = append(numbers, i)
			case hasWords.MatchString(cell):
				labels++
			case cell != "":
				rubble++
			}
		}
		switch {
		case len(numbers) < 2 || rubble > 0 || separator == ' ' && numbers[0] > 0 && labels > 0:
		case len(numbers) > 2 || numbers[1] != numbers[0]+1:
			return nil, fmt.Errorf("of the %d columns, it is unclear which are x and z; add a header that names them all", len(cells))
		default:
			return &layout{separator, numbers[0], numbers[1], len(cells), false}, nil
		}
	}
	return nil, nil
}

// fits reports whether text could be meant as a row, or as the rows' header.
func (l *layout) fits(text string) bool {
	cells, _ := split(text, l.separator)
	return len(trimEmpty(cells)) > max(l.x, l.z)
}

// isNumberedRow tells a row whose first cell is a label such as #12 from a comment.
func (l *layout) isNumberedRow(text string, cells []string) bool {
	return min(l.x, l.z) > 0 && len(cells) > max(l.x, l.z) && !strings.HasPrefix(text, "# ")
}

func trimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// point reads a row's cells.
func (l *layout) point(cells []string, m *marks) (x, z float64, err error) {
	filled := len(trimEmpty(cells))
	// Too many cells, or too few between spaces, and the columns may have slipped.
	slipped := filled > l.columns || l.separator == ' ' && len(cells) < l.columns
	if !l.named {
		slipped = false
		for i, cell := range cells {
			slipped = slipped || i != l.x && i != l.z && looksNumeric(cell)
		}
	}
	if slipped || len(cells) <= max(l.x, l.z) {
		return 0, 0, fmt.Errorf("expected %d columns separated by %s, as above, but found %d", l.columns, separatorNames[l.separator], filled)
	}
	if min(l.x, l.z) > 0 && summary.MatchString(cells[0]) {
		return 0, 0, fmt.Errorf("the row %q looks like a summary, not a point; delete or rename it", cells[0])
	}
	for _, cell := range [...]string{cells[l.x], cells[l.z]} {
		m.learn(cell, l.separator)
	}
	if x, err = m.coordinate("x", cells[l.x]); err == nil {
		z, err = m.coordinate("z", cells[l.z])
	}
	return x, z, err
}

var separatorNames = map[byte]string{'\t': "tabs", ';': "semicolons", '|': "bars", ' ': "spaces", ',': "commas"}

package pointlist

import "strings"

// split cuts a row into cells, without their quotes and padding. Spaces separate
// in runs. It also reports whether the row ends inside a quote.
//
// Package csv needs to know the separator before the first line, and has no runs.
func split(row string, separator byte) (cells []string, unclosed bool) {
	padding, ends := " \t\u00a0", string(separator)
	switch separator {
	case '\t':
		padding = " \u00a0"
	case ' ':
		row, ends = strings.TrimRight(row, padding), " \t"
	}
	for {
		row = strings.TrimLeft(row, padding)
		from := 0
		if strings.HasPrefix(row, `"`) {
			from = closingQuote(row)
			if from < 0 {
				return append(cells, row), true
			}
		}
		end := strings.IndexAny(row[from:], ends)
		if end < 0 {
			return append(cells, unquote(row)), false
		}
		cells, row = append(cells, unquote(row[:from+end])), row[from+end+1:]
	}
}

// closingQuote finds the end of the quote that text begins with. Within it, a
// quote is written twice.
func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] == '"' {
			if !strings.HasPrefix(text[i+1:], `"`) {
				return i
			}
			i++
		}
	}
	return -1
}

func unquote(cell string) string {
	cell = strings.TrimSpace(cell)
	if n := len(cell); n >= 2 && cell[0] == cell[n-1] && (cell[0] == '"' || cell[0] == '\'') {
		return strings.TrimSpace(cell[1 : n-1])
	}
	return cell
}

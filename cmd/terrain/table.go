package main

import (
	"bufio"
	"encoding/csv"
)

// A table prints samples. Its writer keeps the first error, for Flush to return.
type table struct {
	columns []column
	point   point
	out     *bufio.Writer
	begun   bool
}

func (t *table) begin() {
	if t.begun {
		return
	}
	t.begun = true
	var names []string
	for _, c := range t.columns {
		names = append(names, c.name)
	}
	_ = csv.NewWriter(t.out).WriteAll([][]string{names}) // A layer's name may need quotes.
}

func (t *table) add(x, z float64) {
	t.begin()
	t.point.moveTo(x, z)
	line := t.out.AvailableBuffer()
	for i, c := range t.columns {
		if i > 0 {
			line = append(line, ',')
		}
		line = c.cell(line, &t.point)
	}
	if len(line) == 0 { // Readers of CSV skip a blank line, and would lose count of the points.
		line = append(line, `""`...)
	}
	_, _ = t.out.Write(append(line, '\n'))
}

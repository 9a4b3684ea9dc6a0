// Package pointlist reads lists of points as people and spreadsheets save them.
// Where a list could mean two things, it stops and says so.
package pointlist

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/internal/textfile"
)

const (
	maxRowBytes   = 64 << 10
	maxTitleLines = 100
	maxCellLines  = 100
	maxHashes     = 8 // in a row's cells, before its comment
)

// Read calls visit with each point of a list, as soon as its line has come. An
// error names the list and the line.
func Read(name string, r io.Reader, visit func(x, z float64)) error {
	p := &parser{lines: bufio.NewScanner(textfile.NewReader(r)), visit: visit}
	p.lines.Buffer(nil, maxRowBytes)
	err := p.read()
	if failure := p.lines.Err(); failure != nil && !errors.Is(failure, bufio.ErrTooLong) {
		return fmt.Errorf("%s: %w", name, failure)
	}
	if err != nil {
		return fmt.Errorf("%s:%d: %w", name, p.line, err)
	}
	return nil
}

type parser struct {
	lines  *bufio.Scanner
	visit  func(x, z float64)
	line   int // that an error is about
	layout *layout
	titles []title // the lines before the layout was known
	marks  marks
}

type title struct {
	line int
	text string
}

func (p *parser) read() error {
	for p.lines.Scan() {
		p.line++
		// A second byte-order mark comes from joining files.
		text := strings.TrimPrefix(p.lines.Text(), "\ufeff")
		if isEmpty(text) {
			continue
		}
		take := p.takeRow
		if p.layout == nil {
			take = p.takeOpening
		}
		if err := take(p.withoutComment(text)); err != nil {
			return err
		}
	}
	switch {
	case errors.Is(p.lines.Err(), bufio.ErrTooLong):
		p.line++
		return fmt.Errorf("the row is over %d KB long; is this a list of points?", maxRowBytes>>10)
	case p.layout != nil:
		return nil
	case len(p.titles) > 0:
		return p.refuse(p.titles[0])
	}
	p.line = 1
	return errors.New("the list is empty")
}

// isEmpty knows a spreadsheet's empty rows, the fences of pasted Markdown, and the
// end-of-file mark of DOS.
func isEmpty(text string) bool {
	return strings.Trim(text, " \t,;|\"\u00a0\x1a") == "" || strings.HasPrefix(text, "```")
}

// spreadsheetError matches #N/A, #DIV/0!, #NAME? and the like, in any language, and
// the #### of a column that is too narrow. They are lost numbers, not comments.
var spreadsheetError = regexp.MustCompile(`^#(N/?[ADV]\b|[^\s,;\p{Ll}]+[!?]|#+[,;\t])`)

var hashes = regexp.MustCompile(`#`)

func isComment(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "#") && !spreadsheetError.MatchString(text)
}

// withoutComment cuts off a comment that follows a whole point or header. Elsewhere a # is part of a cell.
func (p *parser) withoutComment(text string) string {
	for _, at := range hashes.FindAllStringIndex(text, maxHashes) {
		if p.endsRow(text[:at[0]], text[at[0]:]) {
			return text[:at[0]]
		}
	}
	return text
}

func (p *parser) endsRow(row, rest string) bool {
	l := p.layout
	if l == nil {
		header, _ := headerLayout(row)
		point, _ := bareLayout(row)
		l = cmp.Or(header, point)
	}
	// With a third column, "#12" may be a label.
	return l != nil && strings.Count(row, `"`)%2 == 0 && l.fits(row) && (l.columns == 2 || strings.HasPrefix(rest, "# "))
}

// takeOpening takes a line that may be a title, the header or the first point.
func (p *parser) takeOpening(text string) (err error) {
	if p.layout, err = headerLayout(text); p.layout != nil || err != nil || isComment(text) {
		return err
	}
	if p.layout, err = bareLayout(text); p.layout == nil && err == nil {
		if p.titles = append(p.titles, title{p.line, text}); len(p.titles) > maxTitleLines {
			return p.refuse(p.titles[0])
		}
		return nil
	}
	// With no header to end them, titles must not be mistyped points or unknown names of columns.
	for _, t := range p.titles {
		if p.layout == nil || strings.ContainsAny(t.text, "0123456789") || p.layout.fits(t.text) {
			return p.refuse(t)
		}
	}
	if err != nil {
		return err
	}
	return p.takeRow(text)
}

func (p *parser) refuse(t title) error {
	p.line = t.line
	return fmt.Errorf("%.60q is neither a point, such as -5,3.5, nor a header with columns named x and z", t.text)
}

func (p *parser) takeRow(text string) error {
	l := p.layout
	cells, unclosed := split(text, l.separator)
	if isComment(text) && !l.isNumberedRow(text, cells) {
		// Some programs write the header as a comment.
		if next, _ := headerLayout(text); next != nil && l.named && next.separator == l.separator && next.columns == l.columns {
			p.layout = next
		}
		return nil
	}
	// A quoted cell may run over several lines.
	more := 0
	for ; unclosed; more++ {
		if more == maxCellLines || len(text) > maxRowBytes || !p.lines.Scan() {
			return errors.New("a quote is never closed")
		}
		text += "\n" + p.lines.Text()
		cells, unclosed = split(text, l.separator)
	}
	x, z, err := l.point(cells, &p.marks)
	if err != nil {
		return p.takeLaterHeader(text, err)
	}
	p.visit(x, z)
	p.line += more
	return nil
}

// takeLaterHeader is for lists that were joined. If text is no header, it returns
// why it is no point either.
func (p *parser) takeLaterHeader(text string, notAPoint error) error {
	next, _ := headerLayout(text)
	switch {
	case next == nil:
		return notAPoint
	case !p.layout.named:
		return errors.New("a header comes after lines that read as points; if they are a title, start them with #")
	}
	p.layout = next
	return nil
}

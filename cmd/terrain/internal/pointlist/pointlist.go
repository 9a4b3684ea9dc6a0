// Package pointlist reads lists of points as people and spreadsheets save them.
// Where a list could mean two things, it stops and says so.
package pointlist

import (
	"bufio"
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
)

// Read calls visit with each point of a list, as soon as its line has come. An
// error names the list and the line.
func Read(name string, r io.Reader, visit func(x, z float64)) error {
	p := &parser{lines: bufio.NewScanner(textfile.NewReader(r)), visit: visit}
	p.lines.Buffer(nil, maxRowBytes)
	err := p.read()
	switch failure := p.lines.Err(); {
	case errors.Is(failure, bufio.ErrTooLong):
		p.line, err = p.line+1, errTooLong
	case failure != nil:
		return failure
	}
	if err != nil {
		return fmt.Errorf("%s:%d: %w", name, p.line, err)
	}
	return nil
}

var errTooLong = fmt.Errorf("the row is over %d KB long; is this a list of points?", maxRowBytes>>10)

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
		if err := take(text); err != nil {
			return err
		}
	}
	switch {
	case p.layout != nil || p.lines.Err() != nil:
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

func isComment(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "#") && !spreadsheetError.MatchString(text)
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
	// A quoted cell may run over several lines.
	more := 0
	for ; unclosed && !isComment(text); more++ {
		if !p.lines.Scan() {
			return errors.New("a quote is never closed")
		}
		next := p.lines.Text()
		if text += "\n" + next; len(text) > maxRowBytes || more > maxTitleLines {
			return errors.New("a quote is never closed")
		}
		cells, unclosed = split(text, l.separator)
	}
	x, z, err := l.point(cells, &p.marks)
	switch {
	case isComment(text) && (err != nil || !l.named || min(l.x, l.z) == 0 || strings.HasPrefix(text, "# ")):
		// Otherwise it is a label such as #12 in the first column.
	case err == nil:
		p.visit(x, z)
	default:
		// Lists that were joined have several headers.
		switch next, _ := headerLayout(text); {
		case next == nil:
			return err
		case !l.named:
			return errors.New("a header comes after lines that read as points; if they are a title, start them with #")
		default:
			p.layout = next
		}
	}
	p.line += more
	return nil
}

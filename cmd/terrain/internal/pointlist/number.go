package pointlist

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/world"
)

var (
	numeric = regexp.MustCompile(`^[-+−]?(\d+(\.\d*|,\d+)?|\.\d+)([eE][-+]?\d+)?$`)
	// As in 1,234, where the comma may mark decimals or thousands.
	doubtful = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2},\d{3}$`)
)

func looksNumeric(cell string) bool { return numeric.MatchString(cell) }

// marks is what a list has shown so far of its decimal mark.
type marks struct{ point, comma bool }

func (m *marks) learn(cell string, separator byte) {
	switch point, comma := strings.Contains(cell, "."), strings.Contains(cell, ","); {
	case point == comma || comma && !looksNumeric(cell):
	case point:
		m.point = m.point || strings.Trim(cell, "0123456789.+-−eE") == ""
	case separator == ';' || !doubtful.MatchString(cell):
		m.comma = true
	}
}

func (m *marks) coordinate(name, cell string) (float64, error) {
	text := strings.Replace(cell, "−", "-", 1)
	if strings.Contains(text, ",") && looksNumeric(text) {
		if !m.comma {
			return 0, fmt.Errorf("%s is %q, whose comma may mark decimals or thousands; use a decimal point, and nothing between thousands", name, cell)
		}
		text = strings.Replace(text, ",", ".", 1)
	}
	// ParseFloat alone would also take NaN, hexadecimal and underscores.
	v, err := strconv.ParseFloat(text, 64)
	switch {
	case cell == "":
		return 0, fmt.Errorf("%s is empty", name)
	case strings.Trim(text, "0123456789.+-eE") != "" || err != nil && !math.IsInf(v, 0):
		return 0, fmt.Errorf("%s is %.40q; it must be a plain number, with no unit and nothing between thousands", name, cell)
	case m.point && m.comma:
		return 0, errors.New("the numbers have both decimal points and decimal commas, so one may mark thousands; keep to one")
	case math.Abs(v) > world.MaxCoordinate:
		return 0, fmt.Errorf("%s is %.40s; it must be within ±%g m", name, cell, world.MaxCoordinate)
	}
	return v, nil
}

package sim

import (
	"fmt"
	"slices"
	"strings"
)

// nameOf returns the word for an enumerated value, as flags and files spell it.
func nameOf[T ~uint8](value T, names []string) string {
	if int(value) >= len(names) {
		return fmt.Sprint(uint8(value))
	}
	return names[value]
}

// parseName is the inverse of nameOf. What names the value in the error.
func parseName[T ~uint8](value *T, text []byte, what string, names []string) error {
	i := slices.Index(names, string(text))
	if i < 0 {
		return fmt.Errorf("%s is %.40q; it must be one of %s", what, text, strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}

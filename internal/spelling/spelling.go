// Package spelling helps with a mistyped word.
package spelling

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Advise ends a message about a wrong word. It names the known word that is a slip of the
// fingers away, or else lists them all.
func Advise(word string, known []string) string {
	word = strings.ToLower(word[:min(len(word), 40)])
	distance := func(other string) int { return levenshtein.ComputeDistance(word, other) }
	nearest := slices.MinFunc(known, func(a, b string) int { return distance(a) - distance(b) })
	// Few slips touch a word's first letter, and "erosion" is two edits from "version".
	if edits := distance(nearest); edits <= 1 || edits <= max(len(word)/3, 2) && strings.HasPrefix(word, nearest[:1]) {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	return "it must be one of: " + strings.Join(known, ", ")
}

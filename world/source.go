package world

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/seed"
)

// Source is what a world was made from. [Parse] makes the same world from it again.
type Source struct {
	// Name is a built-in world's name with its revision, such as "highlands@1",
	// or else the name of the file.
	Name    string
	Builtin bool
	Recipe  string // TOML; for a bare height map, a recipe that reads it
	Seed    string // the one given, or else the recipe's own

	// Hash identifies the recipe and its image, in hexadecimal. The names of files,
	// comments, layout, colours and the seed do not count.
	Hash string
	// Image is the recipe's height map as the recipe names it, if it has one, and
	// ImageHash that file's SHA-256 in hexadecimal.
	Image, ImageHash string
}

// readSeed settles the seed: the one that w was given, or else the recipe's.
func (w *World) readSeed(recipe table) {
	own := "1"
	switch given := recipe.values["seed"].(type) {
	case nil:
	case int64:
		own = strconv.FormatInt(given, 10)
	case string:
		if own = cmp.Or(given, own); len(own) > seed.MaxBytes {
			recipe.wrong("seed", fmt.Sprintf("at most %d bytes long", seed.MaxBytes))
		}
	default:
		recipe.wrong("seed", "a whole number, or text in quotes")
	}
	w.source.Seed = cmp.Or(w.source.Seed, own)
	w.dice = exact.Dice(seed.Bits(w.source.Seed))
}

// hashRecipe hashes a recipe's values, which it alters. Records are kept under
// the result, so it must stay the same in every release.
func hashRecipe(recipe table, imageHash string) string {
	delete(recipe.values, "seed")
	delete(recipe.values, "version")
	delete(recipe.values, "colours")
	if image := recipe.table("image"); image.has("file") {
		image.values["file"] = imageHash
	}
	hash := sha256.New()
	writeCanonical(hash, recipe.values)
	return hex.EncodeToString(hash.Sum(nil)[:16])
}

func writeCanonical(w io.Writer, value any) {
	switch v := value.(type) {
	case map[string]any:
		fmt.Fprint(w, "{")
		for _, key := range slices.Sorted(maps.Keys(v)) {
			fmt.Fprint(w, key, "=")
			writeCanonical(w, v[key])
		}
		fmt.Fprint(w, "}")
	case []any:
		fmt.Fprint(w, "[")
		for _, item := range v {
			writeCanonical(w, item)
		}
		fmt.Fprint(w, "]")
	case string:
		fmt.Fprintf(w, "%d:%s", len(v), v)
	case bool:
		fmt.Fprintf(w, "%t;", v)
	default:
		fmt.Fprintf(w, "%x;", asNumber(v))
	}
}

package world

// Source is what a world was made from. [Parse] makes the same world from it again.
type Source struct {
	// Name is a built-in world's name with its revision, such as "highlands@1",
	// or else the name of the file.
	Name    string
	Builtin bool
	Recipe  string // TOML; for a bare height map, a recipe that reads it
	Seed    string // the one given, or else the recipe's own

	// Hash identifies the recipe and its image, in hexadecimal. The names of files,
	// comments, layout, colours, glazes, animals and the seed do not count.
	Hash string
	// Image is the recipe's height map as the recipe names it, if it has one, and
	// ImageHash that file's SHA-256 in hexadecimal.
	Image, ImageHash string
}

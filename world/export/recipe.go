package export

import (
	"fmt"
	"path/filepath"

	"github.com/pelletier/go-toml/v2"

	"github.com/mountandteapot/mount-and-teapot/world"
)

// writeRecipe writes the recipe that reads a height map back where it came from.
func (j *job) writeRecipe(raw bool) error {
	type image struct {
		File      string     `toml:"file"`
		Origin    [2]float64 `toml:"origin" comment:"x and z of the first pixel, the north-west corner"`
		Step      float64    `toml:"step" comment:"metres a pixel"`
		Range     [2]float64 `toml:"range" comment:"the heights of 0 and 65535, in metres"`
		Size      []int      `toml:"size,omitempty"`
		ByteOrder string     `toml:"byte_order,omitempty"`
	}
	source, bands := j.world.Source(), j.world.Bands()
	recipe := struct {
		Version int                `toml:"version"`
		Seed    string             `toml:"seed"`
		Water   float64            `toml:"water"`
		Image   image              `toml:"image"`
		Bands   map[string]float64 `toml:"bands"`
		Colours map[string]string  `toml:"colours"`
		Trees   map[string]any     `toml:"trees,omitempty"`
	}{
		Version: 1, Seed: source.Seed, Water: bands.Water,
		Image: image{
			File: filepath.Base(j.path()), Origin: [2]float64{j.X, j.Z}, Step: j.Step,
			Range: [2]float64{j.result.Range.Low, j.result.Range.High},
		},
		Bands:   map[string]float64{"sand": bands.Sand, "grass": bands.Grass, "forest": bands.Forest, "rock": bands.Rock, "cliff": min(bands.Cliff, 100)},
		Colours: map[string]string{},
	}
	var original struct{ Trees map[string]any }
	if err := toml.Unmarshal([]byte(source.Recipe), &original); err != nil {
		return err
	}
	recipe.Trees = original.Trees
	if raw {
		recipe.Image.Size, recipe.Image.ByteOrder = []int{j.Cols, j.Rows}, "little"
	}
	for biome, c := range bands.Colours {
		recipe.Colours[world.Biome(biome).String()] = fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B)
	}
	out, err := j.create(j.path() + ".toml")
	if err != nil {
		return err
	}
	return toml.NewEncoder(out).Encode(recipe)
}

package render

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing/fstest"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// shared lists the numbers that both Go and the shaders need. A shader gets them by including "constants.kage".
var shared = map[string]float64{
	"cornerStep": cornerStep, "edgeFrom": edgeFrom, "edgeEnd": edgeEnd, "brightestRoot": brightestRoot,
	"leafGlow": model.LeafGlow, "cloudTexel": cloudTexel, "cloudTexels": model.CloudTexels,
	"cloudShadeScale": cloudShadeScale, "cloudShadeNear": cloudShadeNear, "cloudShadePerMetre": cloudShadePerMetre, "cloudShadeFar": cloudShadeFar,
	"cloudShadeFrom": cloudShadeFrom, "cloudShadeFull": cloudShadeFull,
	"groundSize": model.GroundSize, "grassDriesFrom": grassDriesFrom, "grassIsDry": grassIsDry,
	"groundSlotWidth": model.GroundSlotWidth, "groundSlotHeight": model.GroundSlotHeight, "groundSlotsInRow": model.GroundSlotsInRow,
	"shorePart": float64(ground.ShorePart), "regionMapTop": regionMapTop, "flowPeriod": flowPeriod, "beachHeight": ground.BeachHeight, "bankHeight": ground.BankHeight,
	"exactCragsTo": exactCragsTo, "cragsEverywhere": chunk.CragsEverywhere, "cliffOver": ground.CliffOver, "snowSlides": ground.SnowSlides, "linesWander": ground.LinesWander, "driftsFrom": ground.DriftsFrom,
	"hedgeRise": ground.HedgeRise, "hedgeWidth": ground.HedgeWidth, "hedgesFrom": ground.HedgesFrom, "hedgesTo": ground.HedgesTo,
	"roadSide": chunk.RoadSide, "roadReach": chunk.RoadReach, "sheetsInRow": sheetsInRow, "roadRangeMetres": chunk.RoadRangeMetres, "roadRangeTexels": chunk.RoadRangeTexels,
	"fullPaving": chunk.FullPaving, "firstCrop": chunk.FirstCrop, "fieldEdge": chunk.FieldEdge,
	"roadWidth": district.RoadWidth, "earthTexture": float64(textureCode("earth")), "flagstoneTexture": float64(textureCode("flagstones")),
	"rockLeft": float64(model.GroundTexture("rock").X), "rockTop": float64(model.GroundTexture("rock").Y),
	"gravelTexture": float64(textureCode("pebbles")),
	"sunInShade":    sunInShade, "gustLength": gustLength, "gustPeriod": gustPeriod, "bladesOnCard": bladesOnCard, "glowScale": glowScale,
	"atlasWidth": float64(model.AtlasSize().X), "atlasHeight": float64(model.AtlasSize().Y), "claddingTop": float64(model.CladdingStrip.Y),
	"claddingTexels": model.CladdingTexels, "claddingMetres": model.CladdingMetres, "claddingRepeats": model.CladdingRepeats,
	"lakeCodeUnit": lakeCodeUnit, "lakeCodeSteps": lakeCodeSteps, "lakeCodeAtEye": lakeCodeAtEye,
}

// constantsSource declares the shared numbers, and names the looks and the qualities, as lookNatural and qualityLow.
func constantsSource() string {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(shared)) {
		fmt.Fprintf(&text, "const %s = %s\n", name, kageFloat(shared[name]))
	}
	for i, name := range lookNames {
		fmt.Fprintf(&text, "const %s = %d\n", kageName("look", name), i)
	}
	for i, name := range qualityNames {
		fmt.Fprintf(&text, "const %s = %d\n", kageName("quality", name), i)
	}
	return text.String()
}

// generatedSources returns the Kage files that are written from Go's tables. Palette is that of the regions, if there are any.
func generatedSources(palette string) fs.FS {
	if palette == "" {
		grass := world.Ground{Name: ground.Materials[ground.Grass].Name}
		palette = paletteSource([]world.Region{{Open: grass, Wood: grass, Shore: grass, Steep: grass, Cliff: grass}})
	}
	return fstest.MapFS{
		"constants.kage": {Data: []byte(constantsSource())}, "materials.kage": {Data: []byte(materialsSource())}, "palette.kage": {Data: []byte(palette)},
	}
}

// kageFloat writes a number with a point, so that Kage never takes it for a whole one.
func kageFloat(x float64) string {
	text := strconv.FormatFloat(x, 'f', -1, 32)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

// kageName joins a prefix and a name such as "red-sand" as prefixRedSand.
func kageName(prefix, name string) string {
	for _, word := range strings.FieldsFunc(name, func(r rune) bool { return r == '-' || r == '_' || r == ' ' }) {
		prefix += strings.ToUpper(word[:1]) + word[1:]
	}
	return prefix
}

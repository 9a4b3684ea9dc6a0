package render

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/chunk"
	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// regionMapTop is the row of the ground's image from which it holds the map of the regions, and regionMapRows the room for that.
const regionMapTop, regionMapRows = model.GroundHeight, 300

// regions is how those of the frame's world are drawn.
type regions struct {
	list  []world.Region
	tints []regionTints
	// source is palette.kage. Its colours are constants, which cost a software renderer far less than uniforms.
	source string

	uploaded *chunk.RegionMap
	version  int
}

func albedoOf(c color.RGBA) vec3 { return vec3(ground.ToLinear(c)).Mul(ground.Albedo) }

func (r *regions) set(list []world.Region) {
	if slices.Equal(list, r.list) {
		return
	}
	r.list, r.tints, r.source = slices.Clone(list), r.tints[:0], ""
	if len(list) > 0 {
		r.source = paletteSource(list)
	}
	const tuftsAreBrighter = 1.4 // than the ground, because their pictures are darker than white
	for _, each := range list {
		lush, dry := each.Open.Colour, each.Patches
		if material(each.Open).On != ground.Grass || each.Open.Name == "hardpan" { // There grass grows only in the woods.
			lush, dry = each.Wood.Colour, each.Wood.Colour
		}
		floor := albedoOf(each.Wood.Colour).Add(vec3{0, 0.01, 0})
		r.tints = append(r.tints, regionTints{
			lushTuft: albedoOf(lush).Mul(tuftsAreBrighter), dryTuft: albedoOf(dry).Mul(tuftsAreBrighter),
			herbs: vec3{1 + 0.9*greater(floor[0]/floor[1]-0.7, 0), 1, 1},
			rock:  albedoOf(each.Cliff.Colour).Mul(0.9).Add(albedoOf(each.Bands).Mul(0.25)), crowns: vec3(ground.ToLinear(each.Crowns)),
			crags:  rockStyleOf(each.Cliff.Name),
			leaves: vec3(ground.ToLinear(each.Leaves)), hasLeaves: each.Leaves.A > 0,
		})
	}
}

// upload copies the map of the regions into the ground's image, if it has changed.
func (r *regions) upload(m *chunk.RegionMap, into *ebiten.Image) {
	if m != nil && (m != r.uploaded || m.Version != r.version) {
		r.uploaded, r.version = m, m.Version
		part, _ := into.SubImage(m.Planes.Rect.Add(image.Pt(0, regionMapTop))).(*ebiten.Image)
		part.WritePixels(m.Planes.Pix)
	}
}

func material(g world.Ground) *ground.Material {
	return &ground.Materials[slices.Index(ground.Names(), g.Name)]
}

// paletteSource writes a function for each of the regions' colours and numbers, which mixes them by their shares.
// The shares are three vectors of four. regions.kage explains the rest.
func paletteSource(list []world.Region) string {
	var text strings.Builder
	share := func(region int) string { return fmt.Sprintf("%c.%c", "abc"[region/4], "xyzw"[region%4]) }
	mixed := func(name string, of func(*world.Region) []float32) {
		kind := fmt.Sprint("vec", len(of(&list[0])))
		fmt.Fprintf(&text, "func %s(a, b, c vec4) %s {\nreturn %[2]s(0)", name, kind)
		for i := range list {
			numbers := strings.Trim(strings.ReplaceAll(fmt.Sprintf("%.4f", of(&list[i])), " ", ", "), "[]")
			fmt.Fprintf(&text, " + %s*%s(%s)", share(i), kind, numbers)
		}
		text.WriteString("\n}\n")
	}
	colour := func(name string, of func(*world.Region) color.RGBA) {
		mixed(name+"Colour", func(r *world.Region) []float32 { c := albedoOf(of(r)); return c[:] })
	}
	colour("open", func(r *world.Region) color.RGBA { return r.Open.Colour })
	colour("patch", func(r *world.Region) color.RGBA { return r.Patches })
	colour("drift", func(r *world.Region) color.RGBA { return r.Drifts })
	colour("wood", func(r *world.Region) color.RGBA { return r.Wood.Colour })
	colour("crown", func(r *world.Region) color.RGBA { return r.Crowns })
	colour("shore", func(r *world.Region) color.RGBA { return r.Shore.Colour })
	colour("steep", func(r *world.Region) color.RGBA { return r.Steep.Colour })
	colour("cliff", func(r *world.Region) color.RGBA { return r.Cliff.Colour })
	colour("band", func(r *world.Region) color.RGBA { return r.Bands })
	colour("water", func(r *world.Region) color.RGBA { return r.Water })
	colour("road", func(r *world.Region) color.RGBA { return surfaceOf(r).colour })
	mixed("roadManner", func(r *world.Region) []float32 {
		s := surfaceOf(r)
		return []float32{s.ruts, s.crown, s.gravel, s.flooded}
	})
	mixed("hedgeColour", func(r *world.Region) []float32 { c := albedoOf(r.Hedges); return append(c[:], float32(r.Hedges.A/255)) })
	mixed("regionLines", func(r *world.Region) []float32 {
		return []float32{float32(r.Bare), float32(r.TreeLine), float32(r.SnowLine), float32(material(r.Open).Smooth)}
	})

	mixed("grassyParts", func(r *world.Region) []float32 {
		return []float32{float32(material(r.Open).Grassy), float32(material(r.Wood).Grassy), float32(material(r.Steep).Grassy)}
	})
	mixed("cliffGrain", func(r *world.Region) []float32 { // whether its rock is bedded, or else fluted
		bedded := float32(bit(material(r.Cliff).Texture == "beds"))
		return []float32{bedded, 1 - bedded}
	})

	text.WriteString("func texturesByLot(a, b, c vec4, lot float) int {\n")
	for i, r := range list {
		code := 0
		for part, g := range [...]world.Ground{r.Open, r.Wood, r.Shore, r.Steep, r.Cliff} {
			code |= textureCode(material(g).Texture) << (6 * part)
		}
		if i == 0 {
			fmt.Fprintf(&text, "textures := %d\n", code)
		} else {
			fmt.Fprintf(&text, "lot -= %s\nif lot > 0 && %s > 0 {\ntextures = %d\n}\n", share(i-1), share(i), code)
		}
	}
	fmt.Fprintf(&text, "return textures\n}\nconst regionCount = %d\nconst snowTexture = %d\n", len(list), textureCode(ground.Materials[ground.Snow].Texture))
	return text.String()
}

// textureCode has a texture's slot in its low four bits, and above them how often 4 m doubles to make its tile.
func textureCode(name string) int {
	slot := model.GroundTexture(name)
	return slot.Index | (bits.Len(uint(math.Round(slot.Metres/4)))-1)<<4
}

func (r *regions) rockStyle(region uint8) *rockStyle {
	if len(r.tints) == 0 {
		return &plainCrags
	}
	return &r.tints[region].crags
}

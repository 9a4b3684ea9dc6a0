package render

import (
	"fmt"
	"math"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// measures says where the shaders have each measure of package ground, and how far to either
// side of a limit the natural look blends two materials, in the measure's own unit.
var measures = [ground.MeasureCount]struct {
	kage  string
	blend float64
}{
	ground.OverSand: {"over.x", 0.1}, ground.OverGrass: {"over.y", 0.012}, ground.OverForest: {"over.z", 0.012}, ground.OverRock: {"over.w", 0.006},
	ground.Steepness: {"site.x", 0.06}, ground.Cover: {"site.y", 0.15}, ground.Depth: {"site.z", 0.125},
}

// landMaterials lists the materials that land.kage draws, from the bottom up.
func landMaterials() (ids []ground.ID) {
	for _, biome := range ground.BiomeOrder {
		for id, m := range ground.Materials {
			if m.On == biome && biome != ground.Water && m.Where != nil {
				ids = append(ids, ground.ID(id))
			}
		}
	}
	return ids
}

// materialsSource writes the table of materials as Kage functions, which ground.kage describes.
// Each material is spelled out, because a loop over uniforms would be several times slower.
func materialsSource() string {
	const site = "over vec4, site vec3"
	var shares, plain, textures, cloaks, colours strings.Builder
	naturals := 0
	for _, id := range landMaterials() {
		m := &ground.Materials[id]
		soft, hard := zonesSource(m.Where, true), zonesSource(m.Where, false)
		if m.On != id {
			soft += " * " + shareCall(m.On)
			hard += " * " + zonesSource(ground.Materials[m.On].Where, false)
		}
		if m.SlidesAt > 0 {
			soft += fmt.Sprintf(" * ease(%s, %s, site.x)", kageFloat(m.SlidesAt+0.15), kageFloat(m.SlidesAt-0.15))
		}
		fmt.Fprintf(&shares, "func %s(%s) float {\nreturn %s\n}\n", kageName("shareOf", m.Name), site, soft)
		fmt.Fprintf(&plain, "colour = mix(colour, rgb(PlainColours[%d]), %s)\n", id, hard)

		texture := model.GroundTexture(m.Texture)
		fmt.Fprintf(&textures, "if %s > lot {\ntexture = vec3(%d, %d, %s)\n}\n", shareCall(id), texture.X, texture.Y, kageFloat(texture.Metres))
		fmt.Fprintf(&cloaks, "cloak = mix(cloak, vec2(%s, %s), %s)\n", kageFloat(m.Smooth), kageFloat(m.Grassy), shareCall(id))

		var arguments string
		for _, c := range m.Natural {
			fmt.Fprintf(&shares, "func natural%d() vec3 {\nif recoloured == 1 {\nreturn rgb(NaturalColours[%[1]d])\n}\nreturn vec3(%f, %f, %f)\n}\n", naturals, c[0], c[1], c[2])
			arguments += fmt.Sprintf("natural%d(), ", naturals)
			naturals++
		}
		fmt.Fprintf(&colours, "colour = mix(colour, %s(%sspot, relief, level), %s)\n", m.Pattern, arguments, shareCall(id))
	}
	return fmt.Sprintf(`var PlainColours [%d]int
var NaturalColours [%d]int
const waterMaterial = %d
%s
func plainColour(%s) (colour vec3) {
%sreturn colour
}
func textureAt(%[5]s, lot float) (texture vec3) {
%[7]sreturn texture
}
// cloakAt returns the Smooth and Grassy of the materials.
func cloakAt(%[5]s) (cloak vec2) {
%[8]sreturn cloak
}
func naturalColour(%[5]s, spot, relief vec4, level vec2) (colour vec3) {
%[9]sreturn colour
}
`, len(ground.Materials), naturals, ground.Water, &shares, site, &plain, &textures, &cloaks, &colours)
}

func shareCall(id ground.ID) string {
	return kageName("shareOf", ground.Materials[id].Name) + "(over, site)"
}

// zonesSource returns an expression that is 1 within any of some zones, and 0 outside them.
func zonesSource(zones []ground.Zone, soft bool) string {
	anyZone := "0.0"
	for _, zone := range zones {
		all := "1.0"
		for _, c := range zone {
			for i, limit := range [...]float64{c.Low, c.High} {
				if math.IsInf(limit, 0) {
					continue
				}
				m, inward := measures[c.Measure], float64(1-2*i)
				if soft {
					all += fmt.Sprintf(" * ease(%s, %s, %s)", kageFloat(limit-inward*m.blend), kageFloat(limit+inward*m.blend), m.kage)
				} else {
					all += fmt.Sprintf(" * step(0.0, (%s - (%s)) * (%s))", m.kage, kageFloat(limit), kageFloat(inward))
				}
			}
		}
		anyZone = fmt.Sprintf("max(%s, %s)", anyZone, all)
	}
	return anyZone
}

// groundColours are a recipe's colours, as the shaders and the props need them.
type groundColours struct {
	palette        ground.Palette
	plain, natural []int32 // packed
	bed            [1]int32

	leaves, boulders vec3 // these multiply the models' own colours
}

func newGroundColours() groundColours {
	naturals := 0
	for _, id := range landMaterials() {
		naturals += len(ground.Materials[id].Natural)
	}
	return groundColours{plain: make([]int32, len(ground.Materials)), natural: make([]int32, naturals)}
}

func (g *groundColours) set(p *ground.Palette) {
	if *p == g.palette {
		return
	}
	g.palette = *p
	for id := range g.plain {
		g.plain[id] = packColour(vec3(ground.ToLinear(p[id])))
	}
	naturals := g.natural[:0]
	for _, id := range landMaterials() {
		for _, shade := range ground.Materials[id].Natural {
			naturals = append(naturals, packColour(g.recolour(id, vec3(shade))))
		}
	}
	g.bed[0] = packColour(g.recolour(ground.Sand, vec3{0.44, 0.38, 0.25}))
	g.leaves, g.boulders = g.tint(ground.Forest, vec3{0.08, 0.16, 0.05}), g.tint(ground.Rock, vec3{0.3, 0.28, 0.25})
}

func (g *groundColours) recolour(id ground.ID, shade vec3) vec3 {
	return vec3(g.palette.Recolour(id, ground.Linear(shade)))
}

// tint returns what recolours a model whose usual colour is about shade.
func (g *groundColours) tint(id ground.ID, shade vec3) vec3 {
	const strongest = 4 // or a trunk would glow under red leaves
	wanted := g.recolour(id, shade)
	for i := range wanted {
		wanted[i] = min(wanted[i]/shade[i], strongest)
	}
	return wanted
}

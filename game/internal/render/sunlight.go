package render

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// dappleReach is the distance within which a figure is dappled by each tree, in metres. Further off a wood only dims it.
const dappleReach = 25

// crown is a near tree's, in view space.
type crown struct {
	middle vec3
	radius float32
}

// acrossSun returns two directions at right angles to the light, and the one toward it.
func (d *daylight) acrossSun() [3]vec3 {
	level := vec3{-d.toSun[2], 0, d.toSun[0] + 1e-6}.Normalize()
	return [3]vec3{level, level.Cross(d.toSun), d.toSun}
}

// dappling is a figure that waits for the crowns to be known.
type dappling struct {
	first, end     int     // of its vertices
	middle         vec3    // in view space
	lake, sunlight float32 // the first is its lakeCode
}

func (t *things) dappleAll(crowns []crown) {
	for _, d := range t.dappled {
		t.dapple(t.all.vertices[d.first:d.end], crowns, d.middle, d.lake, d.sunlight)
	}
}

// dapple gives each vertex of a figure the share of some sunlight that the crowns let through to it.
func (t *things) dapple(vertices []ebiten.Vertex, crowns []crown, middle vec3, lake, sunlight float32) {
	const texelsInMetre, figureRadius = 26, 1.8
	l := t.lens
	var axes [3]vec3
	var shift [2]float32
	for i, axis := range t.light.acrossSun() {
		axes[i][0], axes[i][1], axes[i][2] = l.view(axis.Elem())
		if i < len(shift) { // The flecks stay put in the world. Measured from its origin, they would race as the sun moves.
			along := axis.Dot(vec3{t.light.eyeX, float32(math.Mod(l.eye[1], cornerStep)), t.light.eyeZ})
			shift[i] = float32(math.Mod(float64(along*texelsInMetre), model.CloudTexels))
		}
	}
	var room [6]vec3
	shades := room[:0] // across the light, and the radius
	for _, c := range crowns {
		out := c.middle.Sub(middle)
		if hypot(out.Dot(axes[0]), out.Dot(axes[1])) < c.radius+figureRadius && out.Dot(axes[2]) > 0 && len(shades) < len(room) {
			shades = append(shades, vec3{c.middle.Dot(axes[0]), c.middle.Dot(axes[1]), c.radius})
		}
	}
	for i := range vertices {
		v, cover := &vertices[i], float32(0)
		if v.Custom3 = sunlight + lake; len(shades) == 0 {
			continue
		}
		depth := 1 / v.Custom2
		p := vec3{(v.DstX - l.centreX) / l.focal * depth, (l.centreY - v.DstY) / l.focal * depth, depth}
		a, b := p.Dot(axes[0]), p.Dot(axes[1])
		for _, s := range shades {
			cover = greater(cover, ease(s[2], 0.75*s[2], hypot(a-s[0], b-s[1])))
		}
		fleck := ease(0.56, 0.66, t.light.clouds.At(a*texelsInMetre+shift[0], b*texelsInMetre+shift[1]))
		v.Custom3 -= sunlight * cover * 0.92 * (1 - fleck)
	}
}

// shaft lets a beam of sun down beside some of the trees in a wood. It shows most against the light, and in mist.
func (p *props) shaft(s *standing, sunlight float32) {
	const reach = 90 // metres
	t, light := p.things, p.things.light
	l, toSun := t.lens, light.toSun
	if s.ground.Forest < 0.55 || s.dice(0) > 0.3 || s.distance > reach {
		return
	}
	// A low sun's beams would lie along the ground, so they are kept steeper.
	way := vec3{toSun[0], greater(toSun[1], 0.55), toSun[2]}.Normalize().Mul(0.6 * s.Size)
	at := vec3{s.x, s.y, s.z}.Add(vec3{toSun[2], 0, -toSun[0]}.Mul(0.45 * s.Size)).Add(way.Mul(0.6))
	right, up, depth := l.view(at.Elem())
	colour := light.sun.Mul(1 / (light.sun[0] + light.sun[2] + 0.2)).Add(vec3{0.25, 0.25, 0.15}.Mul(1 - light.night))
	facing := ease(-0.3, 0.8, toSun.Dot(at.Normalize())) * ease(0.55, 0.75, s.ground.Forest)
	opacity := (0.42 + 0.4*t.frame.Weather.Mist) * facing * sunlight * lesser(brightness(light.sun), 1) * ease(7, 12, depth) * ease(reach, 0.6*reach, s.distance)
	if opacity < 0.01 || !l.sees(right, up, depth, s.Size) {
		return
	}
	c := streak(right, up, depth, mix(0.9, 1.9, s.dice(1)), l, &way)
	t.card(&c, &model.ShaftTile, &paint{colour[0], colour[1], colour[2], opacity, 0, 0}, distanceKey(hypot(at[0], at[2])))
}

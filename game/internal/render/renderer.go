// Package render draws a frame's description with Ebitengine. It knows nothing
// of the rules. docs/renderer.md explains its passes.
package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/game/internal/model"
)

// Renderer draws frames, one at a time.
type Renderer struct {
	// Stats are the last frame's.
	Stats Stats

	textures
	// These are as large as the picture, and made when first needed.
	land, field, lakes, mask, depth, mirror, jagged target
	glow                                            glow

	depthFramesLeft int // until a quality below high frees that image

	programs  programs
	pipeline  pipeline
	room      room
	hasPadded bool // in this frame
	uniforms  uniforms
	regions   regions
	roads     roads
	options   ebiten.DrawTrianglesShaderOptions

	frame               *Frame
	lens                Lens
	terrain, reflection terrain
	props               props
	things, mirrored    things
	shadows             shadows
	grass               grass
	crags               crags
	cumulus             cumulus
	screen              batch
	partner             partner
	// scenery makes the grass, the clouds, and the reflection if the last frame had one.
	scenery           helper
	expectsReflection bool
	// figures makes the frame's own things. The props have theirs apart, until both are done.
	figures     helper
	propThings  things
	propShadows shadows
}

// Stats count the work of a frame.
type Stats struct{ Triangles, DrawCalls int }

// New starts painting the textures in the background.
func New() *Renderer {
	r := &Renderer{programs: programs{compiled: map[program]*ebiten.Shader{}}, room: room{}}
	r.uniforms.bind()
	r.options.Uniforms = r.uniforms.byName
	r.props = props{things: &r.propThings, reflections: &r.mirrored, shadows: &r.propShadows, grass: &r.grass, colours: &r.uniforms.ground, regions: &r.regions, clearings: make([]clearing, 0, 64)}
	r.uniforms.light.clouds = model.PaintClouds()
	r.terrain.reserve()
	r.crags.reserve()
	r.things.reserve(18_000) // most of them shards
	r.things.reserveForFigures()
	r.propThings.reserve(6000)
	r.propShadows.reserve(12_000)
	r.shadows.reserve(16_000)
	r.shadows.skin.reserve()
	r.shadows.skin.reserveForCuts()
	r.grass.reserve(12_000)
	r.grass.order.reserve(3000)
	r.cumulus.sky.reserve(400)
	r.cumulus.peaks.reserve(400)
	r.cumulus.order.reserve(100)
	r.partner.start(r.addProps, r.addPlants)
	r.figures.start(r.addFigures)
	r.scenery.start(r.buildScenery)
	r.startPainting(r.uniforms.light.clouds)
	return r
}

// Prepare does a frame's work on the CPU: it projects, culls and sorts. The
// frame must not change until it is drawn.
func (r *Renderer) Prepare(f *Frame, size image.Point) {
	r.frame, r.lens, r.Stats = f, f.Camera.Lens(size.X, size.Y), Stats{}
	l, light := &r.lens, &r.uniforms.light
	r.uniforms.set(f, l)
	r.regions.set(f.Regions)
	if f.Quality == High && r.mirrored.spans == nil { // No other needs this room.
		r.reflection.reserve()
		r.mirrored.reserve(5000)
		r.things.reserve(24_000)
		r.propThings.reserve(14_000)
		r.propShadows.reserve(24_000)
		r.shadows.reserve(32_000)
	}
	r.things.reset(l, f, light)
	r.propThings.reset(l, f, light)
	r.mirrored.reset(l, f, light)
	r.propShadows.begin(l, f, light.toSun)
	r.shadows.begin(l, f, light.toSun)
	r.expectsReflection = r.reflects()
	mirror := mirrorLevel(l, f.Land)
	r.uniforms.mirror[0] = float32(mirror)
	r.grass.begin(l, f, light)
	r.props.begin(f, mirror)
	r.crags.begin(l, f, light)

	// Until they have been waited for, each helper alone touches what it builds.
	r.figures.begin()
	r.scenery.begin()
	r.partner.begin()
	partner := &r.partner
	if !f.Look.hasProps() {
		partner = nil
	}
	r.terrain.build(l, f, light.side, f.Land.Sea, upright, partner)
	r.partner.endFrame()
	if r.reflects() && !r.expectsReflection {
		r.buildReflection()
	}
	r.scenery.wait()
	r.partner.wait()
	r.figures.wait()

	r.things.dappleAll(r.propThings.crowns)
	r.things.take(&r.propThings)
	r.things.sort()
	r.shadows.add(r.propShadows.vertices, r.propShadows.indices, 0)
}

func (r *Renderer) buildScenery() {
	r.grass.build()
	r.cumulus.build(&r.lens, r.frame, &r.uniforms.light)
	if r.expectsReflection {
		r.buildReflection()
	}
}

func (r *Renderer) buildReflection() {
	r.reflection.build(&r.lens, r.frame, r.uniforms.light.side, r.props.mirrorLevel, mirrored, nil)
}

// addProps adds what stands on a patch.
func (r *Renderer) addProps(s *sighting) {
	if s.hasProps {
		r.props.gather(s.patch, &s.horizon)
		r.crags.gather(s.patch, &s.horizon, &r.props)
	}
	if s.hasSpray {
		r.propThings.spray(s.patch)
	}
}

// addPlants follows the land's own props.
func (r *Renderer) addPlants() {
	for i := 0; i < len(r.frame.Plants) && r.frame.Look.hasProps(); i++ {
		r.props.planted(&r.frame.Plants[i])
	}
	r.mirrored.sort()
	r.crags.sort()
}

// addFigures adds all the frame's other things.
func (r *Renderer) addFigures() {
	f := r.frame
	for i := range f.Figures {
		r.things.figure(&f.Figures[i])
		if f.Figures[i].Shadow != nil {
			x, _, z := r.things.lens.offset(f.Figures[i].Pos)
			r.shadows.figure(&f.Figures[i], r.things.sunOn(x, z))
		} else if f.Figures[i].HasBlot {
			r.shadows.farFigure(&f.Figures[i])
		}
	}
	for i := range f.Sprites {
		r.things.sprite(&f.Sprites[i])
	}
	for i := range f.Bursts {
		r.things.burst(&f.Bursts[i])
		r.shadows.burst(&f.Bursts[i])
	}
	r.things.precipitation()
}

func (r *Renderer) reflects() bool {
	return r.frame.Quality == High && len(r.terrain.sea.indices)+len(r.terrain.lakes.indices) > 0
}

// Close frees the renderer's images and shaders.
func (r *Renderer) Close() {
	r.partner.stop()
	r.scenery.stop()
	r.figures.stop()
	r.free()
	r.roads.free()
	for _, t := range []*target{&r.land, &r.field, &r.lakes, &r.mask, &r.depth, &r.mirror, &r.jagged} {
		t.free()
	}
	r.glow.fit(image.Point{}, false)
	r.programs.free()
}

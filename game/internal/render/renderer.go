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
	land, mask, depth, mirror, jagged target

	programs programs
	room     room
	uniforms uniforms
	options  ebiten.DrawTrianglesShaderOptions

	frame               *Frame
	lens                Lens
	terrain, reflection terrain
	props               props
	things, mirrored    things
	shadows             shadows
	screen              batch
}

// Stats count the work of a frame.
type Stats struct{ Triangles, DrawCalls int }

// New starts painting the textures in the background.
func New() *Renderer {
	r := &Renderer{programs: programs{}, room: room{}}
	r.uniforms.bind()
	r.options.Uniforms = r.uniforms.byName
	r.props = props{things: &r.things, reflections: &r.mirrored, shadows: &r.shadows, floors: make([][2]float32, 0, 4)}
	r.uniforms.light.clouds = model.PaintClouds()
	r.terrain.reserve()
	r.reflection.reserve()
	r.things.reserve(20_000) // most of them shards
	r.mirrored.reserve(5000)
	r.shadows.reserve(24_000)
	r.shadows.skin.reserve()
	r.startPainting(r.uniforms.light.clouds)
	return r
}

// Prepare does a frame's work on the CPU: it projects, culls and sorts. The
// frame must not change until it is drawn.
func (r *Renderer) Prepare(f *Frame, size image.Point) {
	r.frame, r.lens, r.Stats = f, f.Camera.Lens(size.X, size.Y), Stats{}
	l, light := &r.lens, &r.uniforms.light
	r.uniforms.set(f, l)
	r.things.reset(l, f, light)
	r.mirrored.reset(l, f, light)
	r.shadows.begin(l, f, light.toSun)
	r.props.begin(f)

	props := &r.props
	if !f.Look.hasProps() {
		props = nil
	}
	r.terrain.build(l, f, light.side, 1, props)
	if r.reflects() {
		r.reflection.build(l, f, light.side, -1, nil)
		r.mirrored.sort()
	} else {
		r.reflection.edge.reset()
		r.reflection.near.reset()
	}
	for i := range f.Figures {
		r.things.figure(&f.Figures[i])
		if f.Figures[i].Shadow != nil {
			r.shadows.figure(&f.Figures[i])
		}
	}
	for i := range f.Sprites {
		r.things.sprite(&f.Sprites[i])
	}
	for i := range f.Bursts {
		r.things.burst(&f.Bursts[i])
	}
	r.things.sort()
}

func (r *Renderer) reflects() bool {
	return r.frame.Quality == High && len(r.terrain.water.indices) > 0
}

// Draw fills dst, which is unmanaged and has the size that the frame was prepared for.
func (r *Renderer) Draw(dst *ebiten.Image) {
	size := dst.Bounds().Size()
	r.upload()
	if r.land.image != nil && r.land.image.Bounds().Size() != size {
		clear(r.room) // its images are about to go
	}
	mask, land := r.mask.sized(size), r.land.sized(size)
	r.drawMask(mask)
	r.drawSky(land)
	r.drawWater(land, mask)
	r.drawLand(land, mask)
	if r.frame.Quality == Low {
		r.drawThings(dst, land, mask)
		return
	}
	jagged := r.jagged.sized(size)
	r.drawThings(jagged, land, mask)
	r.draw(dst, r.whole(), program{file: "smooth.kage"}, ebiten.BlendCopy, sources{jagged})
}

// Close frees the renderer's images and shaders.
func (r *Renderer) Close() {
	r.free()
	for _, t := range []*target{&r.land, &r.mask, &r.depth, &r.mirror, &r.jagged} {
		t.free()
	}
	for _, shader := range r.programs {
		shader.Deallocate()
	}
}

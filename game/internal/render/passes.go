package render

import "github.com/hajimehoshi/ebiten/v2"

type sources = [4]*ebiten.Image

var blendMax = ebiten.Blend{
	BlendFactorSourceRGB: ebiten.BlendFactorOne, BlendFactorSourceAlpha: ebiten.BlendFactorOne,
	BlendFactorDestinationRGB: ebiten.BlendFactorOne, BlendFactorDestinationAlpha: ebiten.BlendFactorOne,
	BlendOperationRGB: ebiten.BlendOperationMax, BlendOperationAlpha: ebiten.BlendOperationMax,
}

// speck is a triangle that covers no pixel.
var speck = batch{vertices: make([]ebiten.Vertex, 3), indices: []uint32{0, 1, 2}}

// draw uses a shader in its first frame even with nothing to draw. Otherwise the
// driver would compile it in mid-gallop, when water comes into view or night falls.
func (r *Renderer) draw(dst *ebiten.Image, b *batch, p program, blend ebiten.Blend, images sources) {
	if len(b.indices) == 0 {
		if r.programs[p] != nil {
			return
		}
		b = &speck
	}
	r.options.Blend, r.options.Images = blend, images
	dst.DrawTrianglesShader32(r.room.pad(dst, b.vertices), b.indices, r.programs.get(p), &r.options)
	r.Stats.DrawCalls++
	r.Stats.Triangles += len(b.indices) / 3
}

func (r *Renderer) clear(img *ebiten.Image) {
	r.draw(img, r.whole(), program{file: "clear.kage"}, ebiten.BlendCopy, sources{})
}

// variant is a shader at the frame's quality and look.
// Looks before firstOwn are all drawn as the natural one, with the frame's palette.
func (r *Renderer) variant(file string, firstOwn Look) program {
	p := program{file: file, quality: r.frame.Quality}
	if look := r.frame.Look; look >= firstOwn && look != Crimson {
		p.look = look
	}
	return p
}

func (r *Renderer) whole() *batch { return r.screen.rectangle(2*r.lens.centreX, 2*r.lens.centreY) }

// drawMask draws the shadows on the ground and the depth of the near figures.
func (r *Renderer) drawMask(mask *ebiten.Image) {
	r.clear(mask)
	r.draw(mask, &r.shadows.batch, program{file: "mask_shadow.kage", quality: r.frame.Quality}, blendMax, sources{r.atlas})
	r.draw(mask, &r.things.solids, program{file: "mask_solid.kage"}, blendMax, sources{})
}

func (r *Renderer) drawSky(land *ebiten.Image) {
	p := r.variant("sky.kage", Normals)
	p.night = r.uniforms.light.night > 0
	above := r.screen.rectangle(2*r.lens.centreX, r.terrain.horizon.skyBottom(&r.lens))
	r.draw(land, above, p, ebiten.BlendCopy, sources{r.ground, nil, r.clouds})
	p.night = !p.night
	r.draw(land, &batch{}, p, ebiten.BlendCopy, sources{r.ground, nil, r.clouds})
}

func (r *Renderer) drawWater(land, mask *ebiten.Image) {
	images := sources{r.ground, mask, r.clouds}
	if r.frame.Quality == High {
		mirror, p := r.mirror.sized(land.Bounds().Size()), r.variant("land.kage", Faceted)
		p.mirrored, p.quality = true, Low // the ripples hide the rest
		if r.reflects() {
			r.clear(mirror)
		}
		r.uniforms.fading[0] = 1
		r.draw(mirror, &r.reflection.edge, p, ebiten.BlendSourceOver, images)
		r.draw(mirror, &r.reflection.near, p, ebiten.BlendSourceOver, images)
		trees := program{file: "things.kage", quality: Medium, mirrored: true}
		r.draw(mirror, &r.mirrored.all, trees, ebiten.BlendSourceOver, sources{r.atlas, mask, nil, r.finish})
		images[3] = mirror
	}
	r.draw(land, &r.terrain.water, r.variant("water.kage", Bands), ebiten.BlendCopy, images)
}

func (r *Renderer) drawLand(land, mask *ebiten.Image) {
	images := sources{r.ground, mask, r.clouds}
	r.uniforms.fading[0] = 1
	r.draw(land, &r.terrain.edge, r.variant("land.kage", Faceted), ebiten.BlendSourceOver, images)
	r.uniforms.fading[0] = 0
	r.draw(land, &r.terrain.near, r.variant("land.kage", Faceted), ebiten.BlendCopy, images)
}

// drawDepth draws the land again for a depth of 24 bits. The lower qualities make
// do with the 8 bits that the land keeps in alpha, which cost nothing.
func (r *Renderer) drawDepth(depth *ebiten.Image) {
	r.clear(depth)
	r.draw(depth, &r.terrain.edge, program{file: "land_depth.kage"}, ebiten.BlendCopy, sources{})
	r.draw(depth, &r.terrain.near, program{file: "land_depth.kage"}, ebiten.BlendCopy, sources{})
}

func (r *Renderer) drawThings(dst, land, mask *ebiten.Image) {
	r.draw(dst, r.whole(), program{file: "copy.kage"}, ebiten.BlendCopy, sources{land})
	depth := land
	if r.frame.Quality == High {
		depth = r.depth.sized(land.Bounds().Size())
		r.drawDepth(depth)
	}
	r.draw(dst, &r.things.all, r.variant("things.kage", Normals), ebiten.BlendSourceOver, sources{r.atlas, mask, depth, r.finish})
}

package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

type sources = [4]*ebiten.Image

// Draw fills dst, which is unmanaged and has the size that the frame was prepared for.
func (r *Renderer) Draw(dst *ebiten.Image) {
	size, f := dst.Bounds().Size(), r.frame
	r.upload()
	r.regions.upload(f.Land.Regions, r.ground)
	r.roads.upload(f.Land.Roads, r.uniforms.light.clouds)
	r.pipeline = newPipeline(f.Quality, f.Look, r.extras())
	r.compileMissing()
	r.fitTargets(size)
	r.hasPadded = false

	r.drawMask()
	r.drawSky()
	r.drawMirror()
	r.drawWater()
	r.drawLand()
	r.drawGrass()
	if f.Quality == Low {
		r.drawThings(dst)
		return
	}
	r.drawThings(r.jagged.image)
	r.drawGlow(r.jagged.image)
	r.draw(dst, r.whole(), r.pipeline.smooth, sources{r.jagged.image, r.glow.spread.image})
}

// fitTargets gives the frame the images that it needs, and frees all others.
func (r *Renderer) fitTargets(size image.Point) {
	if r.land.image != nil && r.land.image.Bounds().Size() != size {
		clear(r.room) // Its images are about to go.
	}
	quality := r.frame.Quality
	r.land.fit(size, true)
	r.mask.fit(size, true)
	r.field.fit(size, r.frame.Look.isNatural())
	r.glow.fit(size, quality > Low)
	r.lakes.fit(size, r.frame.Land.Lakes)
	r.jagged.fit(size, quality > Low)
	// It is kept for a while after the last near crag, or a glance aside would free it.
	const depthKept = 600 // frames
	r.depthFramesLeft = max(r.depthFramesLeft-1, depthKept*int(bit(r.crags.isAnyNear)))
	r.depth.fit(size, quality == High || r.depthFramesLeft > 0)
	r.mirror.fit(size, quality == High)
}

func (r *Renderer) draw(dst *ebiten.Image, b *batch, p pass, images sources) {
	if len(b.indices) == 0 {
		return
	}
	r.options.Blend, r.options.Images = p.blend, images
	vertices := b.vertices
	if !r.hasPadded { // Once a frame is enough: the engine's queue keeps the size of its largest frame for ever.
		vertices = r.room.pad(dst, vertices)
		r.hasPadded = len(vertices) > len(b.vertices)
	}
	dst.DrawTrianglesShader32(vertices, b.indices, r.programs.compiled[p.program], &r.options)
	r.Stats.DrawCalls++
	r.Stats.Triangles += len(b.indices) / 3
}

func (r *Renderer) whole() *batch { return r.screen.rectangle(2*r.lens.centreX, 2*r.lens.centreY) }

// drawMask draws the shadows on the ground and the depth of the near figures.
func (r *Renderer) drawMask() {
	r.draw(r.mask.image, r.whole(), r.pipeline.clear, sources{})
	r.draw(r.mask.image, &r.shadows.batch, r.pipeline.maskShadow, sources{r.atlas})
	r.draw(r.mask.image, &r.things.solids, r.pipeline.maskSolid, sources{})
}

func (r *Renderer) drawSky() {
	sky := r.pipeline.daySky
	if r.uniforms.light.night > 0 {
		sky = r.pipeline.nightSky
	}
	above := r.screen.rectangle(2*r.lens.centreX, r.terrain.horizon.skyBottom(&r.lens))
	r.draw(r.land.image, above, sky, sources{r.ground, nil, r.clouds})
	r.draw(r.land.image, &r.cumulus.sky, r.pipeline.cumulus, sources{r.heaps, r.mask.image})
}

func (r *Renderer) drawMirror() {
	if !r.reflects() {
		return
	}
	mirror, images := r.mirror.image, sources{r.ground, r.mask.image, r.clouds}
	r.draw(mirror, r.whole(), r.pipeline.clear, sources{})
	r.uniforms.fading[0] = 1
	r.draw(mirror, &r.reflection.edge, r.pipeline.mirrorLand, images)
	r.draw(mirror, &r.reflection.near, r.pipeline.mirrorLand, images)
	r.draw(mirror, &r.mirrored.all, r.pipeline.mirrorTrees, sources{r.atlas, r.mask.image, nil, r.finish})
}

func (r *Renderer) drawWater() {
	images := sources{r.ground, r.mask.image, r.cloudsAndRoads(), r.mirror.image}
	r.draw(r.land.image, &r.terrain.sea, r.pipeline.water, images)
	r.draw(r.lakes.image, &r.terrain.lakes, r.pipeline.water, images)
}

func (r *Renderer) drawLand() {
	images := sources{r.ground, r.mask.image, r.cloudsAndRoads(), r.lakes.image}
	r.uniforms.fading[0] = 1
	r.draw(r.land.image, &r.terrain.edge, r.pipeline.landEdge, images)
	r.uniforms.fading[0] = 0
	if !r.frame.showsRoads() {
		r.draw(r.land.image, &r.terrain.near, r.pipeline.land, images)
		return
	}
	for layer := r.terrain.layers.last; layer >= 0; layer-- {
		p := r.pipeline.land
		if hasRoads(layer) {
			p = r.pipeline.wornLand
		}
		r.draw(r.land.image, r.terrain.layers.gather(&r.terrain.near, layer), p, images)
	}
}

// drawDepth draws the land again for a depth of 24 bits. Except near crags, the lower qualities make
// do with the 8 bits that the land keeps in alpha, which cost nothing.
func (r *Renderer) drawDepth() {
	r.draw(r.depth.image, r.whole(), r.pipeline.far, sources{})
	r.draw(r.depth.image, &r.terrain.edge, r.pipeline.landDepth, sources{})
	r.draw(r.depth.image, &r.terrain.near, r.pipeline.landDepth, sources{})
}

// drawGrass draws it over a copy of the land, because its blades read the land.
func (r *Renderer) drawGrass() {
	if len(r.grass.indices) > 0 {
		r.draw(r.field.image, r.whole(), r.pipeline.copyDepth, sources{r.land.image})
		r.draw(r.field.image, &r.grass.batch, r.pipeline.grass, sources{r.land.image})
	}
}

func (r *Renderer) drawThings(dst *ebiten.Image) {
	land, hasGrass := r.land.image, len(r.grass.indices) > 0
	if hasGrass {
		land = r.field.image
	}
	r.draw(dst, r.whole(), r.pipeline.copy, sources{land})
	hasExactDepth := r.frame.Quality == High || r.crags.isAnyNear
	if r.uniforms.hasExactDepth[0] = float32(bit(hasExactDepth)); hasExactDepth {
		r.drawDepth()
	}
	r.draw(dst, &r.crags.batch, r.pipeline.crags, sources{r.ground, land, r.clouds, r.depth.image})
	depth := land
	if r.frame.Quality == High {
		depth = r.depth.image
		if hasGrass {
			r.draw(depth, r.whole(), r.pipeline.grassDepth, sources{land})
		}
	}
	r.draw(depth, &r.crags.batch, r.pipeline.cragDepth, sources{})
	r.draw(dst, &r.cumulus.peaks, r.pipeline.cumulus, sources{r.heaps, depth})
	if strength := r.frame.Weather.Rainbow * (1 - 0.7*r.uniforms.light.night); strength > 0 && r.frame.Look.hasProps() {
		r.draw(dst, r.whole().coloured(0, 0, 0, strength), r.pipeline.rainbow, sources{depth})
	}
	r.draw(depth, &r.cumulus.peaks, r.pipeline.cumulusDepth, sources{r.heaps})
	r.draw(depth, &r.things.structures, r.pipeline.structureDepth, sources{})
	r.draw(dst, &r.things.all, r.pipeline.things, sources{r.atlas, r.mask.image, depth, r.finish})
}

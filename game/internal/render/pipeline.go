package render

import "github.com/hajimehoshi/ebiten/v2"

// pass is one kind of draw call.
type pass struct {
	program
	blend ebiten.Blend
}

// pipeline is every pass that a frame of some quality and look can use. One that it has no use for is zero.
type pipeline struct {
	clear, maskShadow, maskSolid   pass
	daySky, nightSky               pass
	mirrorLand, mirrorTrees        pass
	water, landEdge, land          pass
	wornLand                       pass // paints roads too
	crags, cragDepth               pass
	far, landDepth                 pass
	copy, structureDepth, things   pass
	copyDepth, grass, grassDepth   pass
	cumulus, cumulusDepth, rainbow pass
	glowBright, glowBlur, glowRays pass
	smooth                         pass
}

func (p *pipeline) all() [28]pass {
	return [...]pass{
		p.clear, p.maskShadow, p.maskSolid, p.daySky, p.nightSky, p.mirrorLand, p.mirrorTrees, p.water,
		p.landEdge, p.land, p.wornLand, p.far, p.landDepth, p.copy, p.structureDepth, p.things, p.smooth,
		p.copyDepth, p.grass, p.grassDepth, p.cumulus, p.cumulusDepth, p.rainbow, p.glowBright, p.glowBlur, p.glowRays, p.crags, p.cragDepth,
	}
}

var (
	blendMax = ebiten.Blend{
		BlendFactorSourceRGB: ebiten.BlendFactorOne, BlendFactorSourceAlpha: ebiten.BlendFactorOne,
		BlendFactorDestinationRGB: ebiten.BlendFactorOne, BlendFactorDestinationAlpha: ebiten.BlendFactorOne,
		BlendOperationRGB: ebiten.BlendOperationMax, BlendOperationAlpha: ebiten.BlendOperationMax,
	}
	// blendMinAlpha keeps the colours that are there, and the lesser alpha.
	blendMinAlpha = ebiten.Blend{
		BlendFactorSourceRGB: ebiten.BlendFactorZero, BlendFactorSourceAlpha: ebiten.BlendFactorOne,
		BlendFactorDestinationRGB: ebiten.BlendFactorOne, BlendFactorDestinationAlpha: ebiten.BlendFactorOne,
		BlendOperationRGB: ebiten.BlendOperationAdd, BlendOperationAlpha: ebiten.BlendOperationMin,
	}
)

// extras are what only some worlds have. The shaders of the others leave them out, and are quicker for it.
type extras struct {
	lakes, rivers, roads, recoloured bool
	palette                          string
}

func (r *Renderer) extras() extras {
	f := r.frame
	return extras{f.Land.Lakes, f.Land.Rivers, f.Land.Roads != nil, len(f.Regions) == 0 && !f.Palette.IsUsual(), r.regions.source}
}

func newPipeline(quality Quality, look Look, has extras) pipeline {
	lakes := has.lakes
	// A shader draws the looks before firstOwn, and crimson, as the natural one with the frame's palette.
	lookFrom := func(firstOwn Look) Look {
		if look < firstOwn || look == Crimson {
			return Natural
		}
		return look
	}
	plain := func(file string) pass { return pass{program{file: file}, ebiten.BlendCopy} }
	land := program{file: "land.kage", quality: quality, look: lookFrom(Faceted), lakes: lakes, rivers: has.rivers, palette: has.palette}
	land.recoloured = has.recoloured && land.look == Natural
	worn := land
	worn.roads = has.roads && look.hasProps()
	p := pipeline{
		clear: plain("clear.kage"), copy: plain("copy.kage"),
		far: plain("far.kage"), landDepth: plain("land_depth.kage"),
		copyDepth: plain("copy_depth.kage"), grass: plain("grass.kage"),
		cumulus:        pass{program{file: "cumulus.kage"}, ebiten.BlendSourceOver},
		cumulusDepth:   pass{program{file: "cumulus_depth.kage"}, blendMinAlpha},
		rainbow:        pass{program{file: "rainbow.kage"}, ebiten.BlendSourceOver},
		maskShadow:     pass{program{file: "mask_shadow.kage", quality: quality}, blendMax},
		maskSolid:      pass{program{file: "mask_solid.kage"}, blendMax},
		daySky:         pass{program{file: "sky.kage", quality: quality, look: lookFrom(Normals)}, ebiten.BlendCopy},
		nightSky:       pass{program{file: "sky.kage", quality: quality, look: lookFrom(Normals), night: true}, ebiten.BlendCopy},
		water:          pass{program{file: "water.kage", quality: quality, look: lookFrom(Bands), lakes: lakes, rivers: has.rivers, roads: worn.roads && quality > Low, palette: has.palette}, ebiten.BlendCopy},
		landEdge:       pass{worn, ebiten.BlendSourceOver},
		wornLand:       pass{worn, ebiten.BlendCopy},
		land:           pass{land, ebiten.BlendCopy},
		structureDepth: pass{program{file: "structure_depth.kage"}, blendMinAlpha},
		things:         pass{program{file: "things.kage", quality: quality, look: lookFrom(Normals), lakes: lakes}, ebiten.BlendSourceOver},
	}
	if look.isNatural() {
		p.crags = pass{program{file: "crag.kage", quality: quality, recoloured: land.recoloured, palette: has.palette}, ebiten.BlendSourceOver}
		p.cragDepth = pass{program{file: "crag_depth.kage"}, blendMinAlpha}
	}
	if quality > Low {
		p.glowBright, p.glowBlur, p.glowRays = plain("glow_bright.kage"), plain("glow_blur.kage"), plain("glow_rays.kage")
		p.smooth = pass{program{file: "smooth.kage", quality: quality}, ebiten.BlendCopy}
	}
	if quality == High {
		p.grassDepth = pass{p.copyDepth.program, blendMinAlpha}
		// The ripples hide what these lower qualities leave out.
		p.mirrorLand = pass{program{file: "land.kage", quality: Low, look: land.look, recoloured: land.recoloured, palette: has.palette, mirrored: true}, ebiten.BlendSourceOver}
		p.mirrorTrees = pass{program{file: "things.kage", quality: Medium, mirrored: true}, ebiten.BlendSourceOver}
	}
	return p
}

package model

import "github.com/mountandteapot/mount-and-teapot/noise"

// paintCape paints it as a teapot's negative: one white blossom on cobalt, over a hem of waves.
func paintCape(c *canvas) {
	linen, ink := thin(0xF4F0E4), thin(0x2C54B4)
	c.fill(func(_ int, u, v float32) texel {
		t, hem := ink, smoothstep(-0.012, 0.012, v-0.93+0.05*abs(sin(u*tau*4)))
		t.blend(1-hem, &linen, hem)
		return t
	})
	middle := vec2{0.5, 0.27}
	c.rosette(middle, 0.16, 0.6, 6, linen)
	c.dot(middle, 0.03, 0, ink)
}

// paintPlaiting paints ribs of straw, bound by a few rings.
func paintPlaiting(c *canvas) {
	c.fill(func(_ int, u, v float32) texel {
		return grey((0.7 + 0.3*smoothstep(0, 0.5, abs(sin(u*tau*9)))) * (0.78 + 0.22*smoothstep(0, 0.35, abs(sin(v*tau*2.5)))))
	})
}

// paintSlipware paints a raider's gear as old pots are: dark teeth between rings, on a slip that has worn.
func paintSlipware(c *canvas) {
	wear := seamless(c.width, 7, noise.Options{Seed: 43, Octaves: 3})
	c.fill(func(i int, u, v float32) texel {
		band := abs(v - 0.5)
		teeth := smoothstep(0.012, -0.012, band-0.3*abs(fract(u*8)-0.5))
		rings := smoothstep(0.03, 0.015, abs(abs(band-0.27)-0.04)+0.005)
		return grey((1 - 0.9*max(teeth, rings)) * (0.85 + 0.4*wear.Value[i]))
	})
}

// paintLamellae paints rows of small plates, each lit along its lower edge and shaded by the row above.
func paintLamellae(c *canvas) {
	const across, rows = 14, 4
	c.fill(func(_ int, u, v float32) texel {
		down := fract(v * rows)
		aside := abs(fract(u*across+0.5*float32(int(v*rows)))-0.5) * 2
		return grey(mix(0.45, 1, smoothstep(0, 0.7, down)) * mix(0.3, 1, smoothstep(1, 0.72, aside+pow(down, 6)*0.5)))
	})
}

// paintBanner paints a raider's: a ring round the mouth of a kiln, between dark borders. Each half of the tile is one side.
func paintBanner(c *canvas) {
	c.fill(func(_ int, u, v float32) texel {
		across := abs(fract(2*u)-0.5) * 2
		out := hypot(across, 4.4*(v-0.58))
		ink := max(smoothstep(0.76, 0.82, across), smoothstep(0.1, 0.06, abs(out-0.5)), smoothstep(0.24, 0.2, out), smoothstep(0.03, 0.02, abs(abs(v-0.58)-0.27)))
		t := thin(0xFFFFFF)
		t.colour = t.colour.Mul(mix(0.85+0.15*sin(19*v+4*u), 0.12, ink))
		return t
	})
}

// paintFiredClay paints a raider's side: soot on the legs, dust on the back, and the kiln's fire in its cracks.
func paintFiredClay(c *canvas) {
	const coarse = 0.26 // its cracks, beside those of a glaze
	smoke := seamless(c.width, 6, noise.Options{Seed: 42, Octaves: 4, Persistence: 0.6})
	c.fill(func(i int, u, v float32) texel {
		at := vec2{u, 1 - v}.Mul(patternSize)
		wander := smoke.Value[i]
		colour := mix3(RGB(0x383030), RGB(0x8C5038), smoothstep(0.3, 0.95, at[1]+0.5*wander))
		colour = mix3(colour, RGB(0x887868), 0.85*smoothstep(1.15, 1.3, at[1]+0.6*wander))
		crack := toCrack(at.Mul(coarse).Add(vec2{wander, -wander}.Mul(0.02))) / coarse
		if u < 0.08 && v < 0.08 { // for its hair
			crack = 1
		}
		t := texel{colour: colour.Mul(mix(0.25, 1, smoothstep(0.015, 0.07, crack)) * mix(0.72, 1, smoothstep(0.004, 0.02, toCrack(at)))), cover: 1}
		fire := texel{colour: mix3(RGB(0xC03008), RGB(0xFFA838), smoothstep(0.035, 0, crack)), glow: 1, cover: 1}
		heat := smoothstep(0.045, 0.01, crack+0.035*smoothstep(-0.05, 0.25, wander))
		t.blend(1-heat, &fire, heat)
		return t
	})
}

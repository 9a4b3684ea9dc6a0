package render

import "github.com/go-gl/mathgl/mgl32"

// air is what lies between the eye and the land. throughAir in light.kage reads it.
type air struct {
	// These are the optical depths of 100 m: at any height, and at the floor of a valley.
	everywhere, mist float32
	thinning         float32 // the share by which mist thins in 10 m of height
	floor            float32 // the height up to which it is thickest
}

// fairHaze is that of a fine day.
const fairHaze = 0.011

func brightness(c vec3) float32 { return 0.3*c[0] + 0.5*c[1] + 0.2*c[2] }

func mix3(a, b vec3, t float32) vec3 { return a.Add(b.Sub(a).Mul(t)) }

// tinted moves a colour a share of the way to the hue of a premultiplied one, and keeps its brightness.
func tinted(colour vec3, toward mgl32.Vec4, share float32) vec3 {
	if toward[3] == 0 {
		return colour
	}
	return mix3(colour, toward.Vec3().Mul(brightness(colour)/(brightness(toward.Vec3())+1e-6)), share*toward[3])
}

// grade gives the haze, the shade and the sky a region's colours. daytime is 1 when the sun is well up.
func (d *daylight) grade(c *Climate, daytime float32) {
	d.haze, d.sky = tinted(d.haze, c.Air, 0.2+0.6*daytime), tinted(d.sky, c.Shade, 0.2+0.6*daytime)
	d.sun, d.zenith = tinted(d.sun, c.Air, 0.15*daytime), mix3(d.zenith, c.Sky.Vec3().Add(d.zenith.Mul(1-c.Sky[3])), 0.8*daytime)
}

// weather thickens the air, and dulls the light. early is 1 at dawn, which is always a little misty.
func (d *daylight) weather(f *Frame, early float32) {
	w := &f.Weather
	overcast, fog := w.Overcast(), ease(0.5, 1, w.Mist)
	d.air = air{
		everywhere: fairHaze + 0.05*fog + 0.055*w.Rain + 0.085*w.Snow,
		mist:       0.02 + 0.14*early + 0.5*w.Mist + 1.3*fog + 0.07*overcast,
		thinning:   0.07 + 0.3*greater(w.Mist, 0.5*early),
	}
	// A fine day has mist only on the lowest land. Thick mist rises to wherever the eye is.
	valley := float32(f.Climate.Floor)
	valley = mix(valley, lesser(float32(f.Land.Sea), valley), 0.6*ease(0.5, 0, greater(w.Mist, early)))
	d.floor = mix(valley, greater(valley, float32(f.Camera.Pos[1])-14), fog)
	pale := vec3{0.94, 1, 1.05}.Mul(brightness(d.haze))
	d.haze, d.zenith = mix3(d.haze, pale.Mul(1.08), 0.45*w.Mist+0.4*fog), mix3(d.zenith, pale.Mul(0.8), 0.6*fog)
	d.glow = mix3(d.glow, pale.Mul(1.25), 0.5*fog)
	d.sun, d.sky = d.sun.Mul(1-0.4*fog), d.sky.Add(pale.Mul(0.12*fog))

	// Rain is slate blue, and snow is paler.
	grey := mix3(vec3{0.55, 0.72, 0.86}, vec3{0.92, 1.02, 1.2}, w.Snow/(w.Snow+w.Rain+1e-6)).Mul(brightness(d.haze))
	d.haze, d.glow, d.zenith = mix3(d.haze, grey, 0.9*overcast), mix3(d.glow, grey, 0.9*overcast), mix3(d.zenith, grey.Mul(0.55), 0.9*overcast)
	d.sun, d.sky = d.sun.Mul(1-0.78*overcast), mix3(d.sky, vec3{0.9, 1.05, 1.35}.Mul((1.45+0.3*w.Snow)*brightness(d.sky)), overcast)
	d.cloudFrom += 0.4 * (f.Clearness - overcast)
}

package model

// clockPeriod is when a Stride's clock wraps, in seconds. Every rate below makes
// whole turns in it.
const clockPeriod = 100 * tau

// carryBody sets the joints that ride on the legs: body, neck, ears and the rider's seat.
func (s *Stride) carryBody(g *gait) {
	j := &s.Pose.Joints
	beat := tau * s.phase
	grounded := (1 - s.air) * (1 - s.swim)
	// The nose is highest as the hind legs land, and the body as all four are off the ground.
	rock := g.rock * cos(beat-0.3) * grounded
	bounce := (g.bounce*cos(2*beat+0.7) + g.rock*0.6*cos(beat+0.9)) * grounded
	bank := clamp(s.turn*s.speed*0.016, -0.24, 0.24) * grounded
	idle := 1 - smoothstep(0, 1.5, s.speed)

	// On a side slope the body sinks toward the lower legs, and rolls only a little.
	j[Rise] = bounce - g.crouch - 0.14*abs(s.roll) - 0.3*s.pitch*s.pitch - 0.03*s.graze + 0.004*sin(s.Clock*1.7)
	j[Pitch] = s.pitch*0.85 + rock - 0.09*s.graze + 0.2*s.swim
	j[Roll] = -s.roll*0.2 - bank

	chew := 0.04 * sin(s.Clock*5.3)
	j[Neck] = mix(0.14-0.26*g.stretch+rock*0.7-g.bounce*2*cos(2*beat)-s.pitch*0.4+0.05*idle*sin(s.Clock*0.6), -1.9, s.graze)
	j[Nod] = mix(0.36*g.stretch-0.1-rock*0.6+0.3*s.swim+0.05*idle*sin(s.Clock*0.9), 1.5+chew, s.graze)
	j[Bend] = clamp(-s.turn*0.3, -0.5, 0.5) + 0.45*idle*cos(s.Clock*0.37)*sin(s.Clock*0.23-1.2)

	// Each ear listens by itself, and the wind lays both back.
	j[EarsBack] = 0.8*g.stretch*g.stretch - 0.15*(1-idle)
	j[LeftEarTurn], j[RightEarTurn] = 1.4*smoothstep(0.6, 0.8, sin(s.Clock*0.83)), -1.4*smoothstep(0.6, 0.8, sin(s.Clock*0.59+2))

	// The rider stays upright over the horse's rocking, and rises out of the saddle with speed.
	// At the trot they post, up on one beat and down on the next; at the walk they sway.
	posting := 1.3 * max(g.bounce-0.012, 0) * (1 + sin(beat))
	j[RiderRise] = 0.08*g.stretch*g.stretch + 0.05*s.air - 0.45*bounce + 0.01 + posting
	j[RiderLean] = -0.06 - 0.72*g.stretch*g.stretch*(1-0.7*s.air)*(1-s.skid) - 0.75*j[Pitch] - 3*posting
	j[RiderTilt] = s.roll*0.2 - bank*1.1 + 5*min(g.bounce, 0.012)*sin(beat)
}

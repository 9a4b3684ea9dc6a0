package model

// gait is how a horse moves at one speed.
type gait struct {
	speed   float32    // metres a second
	cadence float32    // strides a second
	stance  float32    // the share of a stride that a hoof is on the ground
	touch   [4]float32 // when each hoof lands, as a share of the stride; in a Pose's order
	lift    float32    // of a swinging hoof, metres
	crouch  float32    // metres
	bounce  float32    // twice a stride, metres
	rock    float32    // once a stride, radians
	stretch float32    // 0 collected, 1 flat out
}

var (
	walkOrder   = [4]float32{0.25, 0.75, 0, 0.5}
	trotOrder   = [4]float32{0.5, 1, 0, 0.5}
	canterOrder = [4]float32{0.3, 0.6, 0, 0.3}
	gallopOrder = [4]float32{0.4, 0.5, 0, 0.1}
)

// gaits are blended between neighbours by speed. Each stands twice, so that it
// holds over a range.
var gaits = [...]gait{
	{0, 0.9, 0.62, walkOrder, 0.08, 0, 0, 0, 0},
	{1.9, 1.05, 0.58, walkOrder, 0.11, 0.04, 0.012, 0, 0.12},
	{2.6, 1.2, 0.42, trotOrder, 0.2, 0.04, 0.03, 0, 0.1},
	{4, 1.4, 0.38, trotOrder, 0.26, 0.05, 0.04, 0, 0.15},
	{4.8, 1.6, 0.36, canterOrder, 0.28, 0.06, 0, 0.085, 0.3},
	{8.4, 1.85, 0.27, canterOrder, 0.34, 0.07, 0, 0.09, 0.5},
	{9.8, 2, 0.25, gallopOrder, 0.38, 0.08, 0, 0.075, 0.75},
	{17, 2.4, 0.18, gallopOrder, 0.44, 0.1, 0, 0.065, 1},
}

func gaitAt(speed float32) gait {
	i := 1
	for i < len(gaits)-1 && speed > gaits[i].speed {
		i++
	}
	a, b := &gaits[i-1], &gaits[i]
	t := clamp((speed-a.speed)/(b.speed-a.speed), 0, 1)
	g := gait{
		speed: speed, cadence: mix(a.cadence, b.cadence, t), stance: mix(a.stance, b.stance, t),
		lift: mix(a.lift, b.lift, t), crouch: mix(a.crouch, b.crouch, t), bounce: mix(a.bounce, b.bounce, t),
		rock: mix(a.rock, b.rock, t), stretch: mix(a.stretch, b.stretch, t),
	}
	for leg := range g.touch {
		g.touch[leg] = mix(a.touch[leg], b.touch[leg], t)
	}
	return g
}

package kit

import "github.com/mountandteapot/mount-and-teapot/game/internal/model"

var rope = matt(0xB89860)

const gateHeight = 5.6 // metres

// plankBridge hangs between two red gates. It runs along z, and its deck is straight.
func plankBridge(b *builder) {
	const rail = 1.05
	// The cables fall from the gates to the height of a handrail.
	cable := func(side, t float32) vec3 {
		return vec3{side * b.width / 2, mix(rail, gateHeight-0.9, (2*t-1)*(2*t-1)), (t - 0.5) * b.depth}
	}
	thickness := [...]float32{0.07, 0.1, 0.3}[b.Detail]
	bays := min(max(int(b.depth/float32(b.byDetail(2, 4, 12))), 4), 22)
	for i := range bays {
		from, to := share(i, bays), share(i+1, bays)
		b.planks((from-0.5)*b.depth, b.depth/float32(bays))
		for _, side := range bothSides {
			top, next := cable(side, from), cable(side, to)
			b.rod(rope, top, next, thickness)
			if !b.isRough() {
				b.bridgeBay(top, next, i)
			}
		}
	}
	for _, end := range bothSides {
		b.bridgeGate(end, thickness)
	}
}

// bridgeBay adds what hangs from a length of cable: a rope down to a post, two rails, and some flags.
func (b *builder) bridgeBay(top, next vec3, number int) {
	const postHeight = 1
	foot, ahead := vec3{top[0], 0, top[2]}, vec3{0, 0, next[2] - top[2]}
	wood := warmWood.times(b.grain.between(0.7, 1.15))
	b.post(wood, raised(foot, -0.45), postHeight+0.45, 0.14)
	b.rod(rope.times(0.7), raised(foot, postHeight), top, 0.035)
	for _, rail := range [...]struct{ y, width float32 }{{0, 0.2}, {0.76, 0.11}} {
		from, to := raised(foot, rail.y), raised(foot.Add(ahead), rail.y)
		b.sheet(wood, from, to, raised(to, rail.width), raised(from, rail.width))
	}
	flags := b.byDetail(3, 1, 0)
	for i := range flags {
		left, right := mix3(top, next, (float32(i)+0.2)/float32(flags)), mix3(top, next, (float32(i)+0.8)/float32(flags))
		tip := mix3(left, right, b.grain.between(0.2, 0.8)).Add(vec3{b.grain.between(0, 0.25), -b.grain.between(0.4, 0.6), 0})
		b.cloth(prayerColours[(number*flags+i)%len(prayerColours)], 1, left, right, tip)
	}
}

// bridgeGate adds the one at an end, -1 or 1, with the stone that it stands on and the ropes that hold it back.
func (b *builder) bridgeGate(end, ropeThickness float32) {
	half, z := b.width/2, end*b.depth/2
	b.box(greyStone, vec3{0, -3, z + end*0.3}, b.width+1, 2.96, 1.6)
	for _, side := range bothSides {
		// A lacquered column on a drum of stone, bound with rope and banded in gold.
		stone := paleStone.inOnePiece()
		b.lathe(vec3{side * (half + 0.2), 0, z}, b.byDetail(8, 5, 3), ring{0.2, -0.1, stone}, ring{0.26, 0.3, stone}, ring{0.15, 0.55, oxblood}, ring{0.145, 1.5, rope},
			ring{0.145, 1.85, vermilion}, ring{0.135, 3.1, saffron}, ring{0.135, 3.18, jade}, ring{0.135, 3.45, saffron}, ring{0.135, 3.53, vermilion}, ring{0.125, gateHeight - 0.1, vermilion})
		b.rod(rope, vec3{side * half, gateHeight - 0.9, z}, vec3{side * (half + 0.6), -0.6, z + end*4}, ropeThickness)
		b.paperLantern(vec3{side * (half + 0.65), gateHeight - 0.5, z}, 0.24)
	}
	lintel := block{foot: vec3{0, gateHeight - 0.5, z}, width: b.width + 1.6, height: 0.4, depth: 0.36}
	b.box(vermilion, lintel.foot, lintel.width, lintel.height, lintel.depth)
	over := roofOver(&lintel, slateRoof, 0.55, 0.55)
	over.top[0], over.curl = lintel.width/2, 0.25
	detail := b.Detail
	b.Detail = max(detail, model.Plain)
	b.hipRoof(over)
	b.Detail = detail
}

// planks lays a length of a wooden deck, from some z on.
func (b *builder) planks(z, length float32) {
	const thickness = 0.22
	k := block{foot: vec3{0, -thickness - paintLift, z + length/2}, width: b.width, height: thickness, depth: length}
	for _, side := range [2]int{leftSide, rightSide} {
		b.face(darkWood, k.corner(side, 0), k.corner(side+1, 0), k.corner(side+1, thickness), k.corner(side, thickness))
	}
	b.face(darkWood, k.corner(3, 0), k.corner(2, 0), k.corner(1, 0), k.corner(0, 0))
	count := b.byDetail(int(length/0.62), int(length/1.1), 0)
	if count == 0 {
		b.top(&k, paleWood.times(0.65))
		return
	}
	b.top(&k, warmWood.times(0.6))
	deck := wall{foot: vec3{0, -paintLift, z + length}, right: vec3{1, 0, 0}, up: vec3{0, 0, -1}, out: upward}
	for i := range count {
		wood := paint{colour: mix3(paleWood.colour, greyStone.colour, b.grain.between(0, 0.8)), cladding: model.Paintwork}
		b.patch(&deck, wood.times(b.grain.between(0.7, 1.1)), b.grain.between(-0.06, 0.06), length*share(i, count)+0.02, b.width-b.grain.between(0.12, 0.35), length/float32(count)-0.04)
	}
	for _, side := range bothSides { // Long boards take the wheels.
		b.patch(&deck, warmWood.times(b.grain.between(0.8, 1.3)), side*b.width/4, 0.03, 0.4, length-0.06)
	}
}

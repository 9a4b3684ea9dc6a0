package kit

import "strings"

// The size of a signpost's arm, in metres.
const (
	ArmLength = 2.1
	ArmHeight = 0.54
)

// signpost is the post alone, under a little roof.
func signpost(b *builder) {
	b.post(oxblood, vec3{0, -0.5, 0}, b.height+0.5, 0.2)
	b.lathe(vec3{0, b.height, 0}, 4, ring{0, -0.01, darkWood}, ring{0.45, 0, cobalt}, ring{0.14, 0.16, cobalt}, ring{0, 0.4, cobalt})
	for i := range b.byDetail(3, 3, 0) {
		b.stone(paleStone, around(tau*share(i, 3), 0.26, -0.15), 0.28, 0.35+0.08*float32(i))
	}
}

// signArm is a blue board with a point, lettered in white on both sides.
func signArm(b *builder) {
	const thickness, point = 0.06, 0.26
	outline := [...]vec2{{-ArmLength / 2, 0}, {ArmLength/2 - point, 0}, {ArmLength / 2, ArmHeight / 2}, {ArmLength/2 - point, ArmHeight}, {-ArmLength / 2, ArmHeight}}
	var faces [2][len(outline)]vec3
	for i, p := range outline {
		faces[0][i], faces[1][len(outline)-1-i] = vec3{thickness / 2, p[1] - ArmHeight/2, -p[0]}, vec3{-thickness / 2, p[1] - ArmHeight/2, -p[0]}
	}
	for i, from := range faces[0] {
		to, back := faces[0][(i+1)%len(outline)], vec3{thickness, 0, 0}
		b.face(darkWood, to, from, from.Sub(back), to.Sub(back))
	}
	for i, side := range [2]float32{1, -1} {
		b.face(matt(0x34508C), faces[i][:]...)
		if !b.isRough() {
			w := wall{foot: vec3{side * (thickness/2 - paintLift/2), 0, point / 3}, right: vec3{0, 0, -side}, up: upward, out: vec3{side, 0, 0}}
			for _, edge := range bothSides {
				b.patch(&w, matt(0xC8A868), -side*0.04, edge*(ArmHeight/2-0.02)-0.02, ArmLength-point, 0.04)
			}
			b.inscribe(&w, ivory.times(1.1), b.Text, ArmLength-point-0.2)
		}
	}
}

// inscribe letters a name about a wall's foot, on two lines if it is long.
func (b *builder) inscribe(w *wall, p paint, name string, width float32) {
	const longestLine = 10 // letters
	first, second := splitName(name)
	if len(name) <= longestLine || second == "" {
		b.letter(w, p, name, 0, width, 0.24)
		return
	}
	b.letter(w, p, first, 0.108, width, 0.155)
	b.letter(w, p, second, -0.108, width, 0.155)
}

// splitName breaks a name at the space that is nearest to its middle.
func splitName(name string) (first, second string) {
	middle := len(name) / 2
	before, after := strings.LastIndexByte(name[:middle], ' '), strings.IndexByte(name[middle:], ' ')
	switch {
	case after >= 0 && (before < 0 || after < middle-before):
		return name[:middle+after], name[middle+after+1:]
	case before >= 0:
		return name[:before], name[before+1:]
	}
	return name, ""
}

package model

// The beasts are a little larger than life, to be seen from the saddle.

var yak = beast{
	name: "yak", tile: barkTile, size: 1.05,
	coats: []paints{
		{"": 0x6C5444, "back": 0xA08468, "hem": 0x44342C, "muzzle": 0xE0D8CC, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
		{"": 0x585058, "back": 0x888088, "hem": 0x383438, "face": 0xFFF8EC, "tail": 0xFFF8EC, "muzzle": 0xC8B8B0, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
		{"": 0x8C5C38, "back": 0xC8985C, "hem": 0x38281E, "tail": 0x38281E, "muzzle": 0xE0D8CC, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
		{"": 0x585050, "back": 0xFFF8EC, "hem": 0x383030, "tail": 0xFFF8EC, "muzzle": 0xE0D8CC, "hoof": 0x201C1C, "eye": 0, "tassel": 0xF03020, "horn": 0xE8DCC0},
	},
	horns: []horn{{0.075, []vec3{{0.13, 1.29, -1.38}, {0.34, 1.32, -1.38}, {0.5, 1.42, -1.42}, {0.56, 1.58, -1.45}, {0.52, 1.74, -1.41}, {0.44, 1.84, -1.32}}}},
	neck:  vec2{0.72, 1.1}, head: vec2{1.25, 1.15}, tail: vec2{-1.05, 1.35},
	legs:  [2]jointedLeg{{0.52, 0.95, 0.42}, {-0.75, 0.95, 0.42}},
	stoop: -0.8, nod: 0.3, stride: 1.15,
}

var goat = beast{
	name: "goat", tile: furTile, size: 1,
	coats: []paints{
		{"": 0xF0EADC, "hoof": 0x383030, "eye": 0x181010, "muzzle": 0xC8A8A0, "horn": 0x74604C},
		{"": 0xF0EADC, "fore": 0x302828, "beard": 0x302828, "muzzle": 0x302828, "hoof": 0x383030, "eye": 0xC8A030, "horn": 0xA89470},
		{"": 0xF0EADC, "fore": 0x9C5C30, "beard": 0x543420, "muzzle": 0xF0EADC, "hoof": 0x383030, "eye": 0x181010, "horn": 0x54463C},
	},
	horns: []horn{{0.052, []vec3{{0.04, 1.36, -0.68}, {0.06, 1.54, -0.63}, {0.1, 1.66, -0.51}, {0.15, 1.69, -0.36}, {0.2, 1.62, -0.23}, {0.24, 1.5, -0.17}}}},
	neck:  vec2{0.36, 0.82}, head: vec2{0.63, 1.26}, tail: vec2{-0.52, 0.92},
	legs:  [2]jointedLeg{{0.33, 0.72, 0.34}, {-0.42, 0.74, 0.36}},
	stoop: -1.75, nod: 1.05, stride: 0.85,
}

var deer = beast{
	name: "deer", tile: dappleTile, size: 1.08,
	coats:  []paints{{"": 0xFFFFFF, "muzzle": 0x383030, "hoof": 0x484040, "eye": 0}},
	leader: paints{"": 0xF0E4DC, "muzzle": 0x383030, "hoof": 0x484040, "eye": 0, "horn": 0xFFF4DC},
	antlers: []horn{
		{0.055, []vec3{{0.05, 1.82, -0.74}, {0.2, 2.08, -0.64}, {0.4, 2.32, -0.5}, {0.5, 2.6, -0.44}, {0.42, 2.9, -0.52}}},
		{0.036, []vec3{{0.11, 1.94, -0.7}, {0.17, 2.06, -0.9}, {0.17, 2.24, -0.98}}},
		{0.036, []vec3{{0.32, 2.22, -0.56}, {0.27, 2.42, -0.72}, {0.2, 2.62, -0.76}}},
		{0.032, []vec3{{0.44, 2.42, -0.48}, {0.64, 2.54, -0.36}, {0.74, 2.76, -0.3}}},
	},
	neck: vec2{0.4, 0.95}, head: vec2{0.68, 1.7}, tail: vec2{-0.65, 1.16},
	legs:  [2]jointedLeg{{0.38, 0.9, 0.44}, {-0.52, 0.92, 0.48}},
	stoop: -1.85, nod: 0.95, stride: 1.05,
}

var panda = beast{
	name: "panda", tile: furTile, size: 1.15,
	coats: []paints{{"": 0xFFFCF0, "dark": 0x383840}},
	neck:  vec2{0.42, 0.74}, head: vec2{0.64, 0.82}, tail: vec2{-0.76, 0.72},
	legs:  [2]jointedLeg{{0.34, 0.66, 0.3}, {-0.5, 0.64, 0.28}},
	stoop: -0.5, nod: 0.05, stride: 0.7,
}

var buffalo = beast{
	name: "buffalo", tile: furTile, size: 1.08,
	coats: []paints{
		{"": 0x585C6C, "sock": 0xB0B0B0, "muzzle": 0x9C9498, "hoof": 0x282428, "eye": 0, "horn": 0xE4D8BC},
		{"": 0x686068, "sock": 0xB0B0B0, "muzzle": 0xA89C98, "hoof": 0x282428, "eye": 0, "horn": 0xE4D8BC},
	},
	horns: []horn{{0.105, []vec3{{0.1, 1.48, -1.38}, {0.38, 1.52, -1.36}, {0.62, 1.6, -1.28}, {0.73, 1.76, -1.17}, {0.66, 1.91, -1.08}, {0.48, 1.98, -1.03}}}},
	neck:  vec2{0.7, 1.1}, head: vec2{1.25, 1.28}, tail: vec2{-1.1, 1.38},
	legs:  [2]jointedLeg{{0.52, 0.95, 0.42}, {-0.82, 0.98, 0.44}},
	stoop: -0.85, nod: 0.1, stride: 1.15,
}

var camel = beast{
	name: "camel", tile: furTile, size: 1.22,
	coats: []paints{
		{"": 0xD09C60, "wool": 0x84542C, "muzzle": 0xD8C0A0, "eye": 0, "cloth": 0xC42C28, "trim": 0xF0D9A0},
		{"": 0xA87850, "wool": 0x60402C, "muzzle": 0xD8C0A0, "eye": 0, "cloth": 0x2C58B0, "trim": 0xF0E8D8},
	},
	neck: vec2{0.75, 1.35}, head: vec2{1.48, 2.15}, tail: vec2{-0.98, 1.64},
	legs:  [2]jointedLeg{{0.52, 1.3, 0.62}, {-0.74, 1.32, 0.64}},
	stoop: -1.1, nod: 0.55, stride: 1.5,
}

var sheep = beast{
	name: "sheep", tile: furTile, size: 1.05,
	coats: []paints{{"": 0xFFFCF4, "face": 0x282428}, {"": 0xF8F0E0, "face": 0x282428}, {"": 0xFFFCF4, "face": 0x6C4028}},
	neck:  vec2{0.3, 0.66}, head: vec2{0.6, 1}, tail: vec2{-0.56, 0.82},
	legs:  [2]jointedLeg{{0.3, 0.55, 0.24}, {-0.39, 0.55, 0.24}},
	stoop: -1.3, nod: 0.7, stride: 0.65,
}

var argali = beast{
	name: "argali", tile: furTile, size: 1.05,
	coats: []paints{
		{"": 0x74645C, "pale": 0xFFFAF0, "ruff": 0xFFFAF0, "hoof": 0x282424, "eye": 0, "horn": 0xF0DCAC},
		{"": 0x787480, "pale": 0xFFFAF0, "ruff": 0xFFFAF0, "hoof": 0x282424, "eye": 0, "horn": 0xF0DCAC},
	},
	horns: []horn{{0.105, []vec3{
		{0.06, 1.56, -0.76}, {0.13, 1.77, -0.68}, {0.22, 1.8, -0.48}, {0.3, 1.63, -0.35},
		{0.34, 1.41, -0.42}, {0.38, 1.33, -0.62}, {0.45, 1.43, -0.78}, {0.57, 1.6, -0.8},
	}}},
	neck: vec2{0.36, 0.92}, head: vec2{0.68, 1.45}, tail: vec2{-0.62, 1.09},
	legs:  [2]jointedLeg{{0.37, 0.84, 0.4}, {-0.48, 0.86, 0.42}},
	stoop: -1.6, nod: 0.95, stride: 0.95,
}

var dappleTile = newTile(128, 128, paintDapples)

// paintDapples paints a deer's side: golden, with rows of white spots, and white on the rump, belly and throat.
func paintDapples(c *canvas) {
	const inset = tileMargin / 128.0
	const perMetre = (1 - 2*inset) / patternSize
	white := texel{colour: RGB(0xFFFCF0), cover: 1}
	c.fill(func(_ int, u, v float32) texel {
		ahead, up := (u-inset)/perMetre-1.1, (1-inset-v)/perMetre
		belly := smoothstep(0.84, 0.74, up) * smoothstep(0.4, 0.6, up)
		rump := smoothstep(-0.57, -0.63, ahead) * smoothstep(0.7, 0.8, up)
		throat := smoothstep(0.56, 0.66, ahead-0.2*(up-1)) * smoothstep(1.68, 1.6, up)
		return texel{colour: mix3(RGB(0xDCA058), white.colour, max(belly, rump, throat)), cover: 1}
	})
	d := newDice(11)
	for row := range 3 {
		for ahead := -0.5 + 0.08*float32(row%2); ahead < 0.4; ahead += 0.16 {
			up := 1.12 - 0.11*float32(row) + d.between(-0.015, 0.015)
			c.dot(vec2{inset + (1.1+ahead)*perMetre, 1 - inset - up*perMetre}, 0.036*perMetre, 0, white)
		}
	}
}

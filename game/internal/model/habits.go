package model

type pair = [2]float32

// treeModel is how one species of tree or shrub is made.
type treeModel struct {
	// The size of its picture in texels, which also sets how far it spreads, and how many it has.
	width, height, pictures int
	build                   func(d dice, spread float32) *Mesh
}

// treeModels has a row for each tree in flora.Table.
var treeModels = map[string]treeModel{
	"plum": {256, 192, 2, habit{0x3E2E2E, 0.042, []branching{
		{taper: 0.8, crook: 0.4, segments: 3, sides: 5},
		{count: 4, from: 0.65, angle: pair{1.05, 0.55}, length: pair{1.6, 1.45}, girth: 0.72, taper: 0.4, rise: 0.35, crook: 0.45, segments: 3, sides: 3, sprays: 1},
		{count: 3, from: 0.45, angle: pair{1.1, 0.85}, length: pair{0.75, 0.5}, girth: 0.8, rise: 0.4, crook: 0.45, segments: 2, sides: 3, sprays: 4},
	}, foliage{blossomSprayTile, 0.125, 0.9, 0xC8689C, 0xFFE4EC, false}}.build},
	"camphor": {288, 224, 1, habit{0x62523F, 0.042, []branching{
		{taper: 0.85, crook: 0.1, segments: 2, sides: 5},
		{count: 5, from: 0.7, angle: pair{1.2, 0.2}, length: pair{1.45, 1.6}, girth: 0.62, taper: 0.55, rise: 0.15, crook: 0.25, segments: 2, sides: 4, sprays: 1},
		{count: 3, from: 0.6, angle: pair{0.9, 0.6}, length: pair{0.55, 0.42}, girth: 0.7, rise: 0.25, crook: 0.2, segments: 1, sides: 3, sprays: 1},
		{count: 2, from: 0.55, angle: pair{1, 0.9}, length: pair{0.7, 0.55}, girth: 1, rise: 0.1, segments: 1, sides: 3, sprays: 1},
	}, foliage{ovalTile, 0.165, 0.8, 0x3C7C50, 0x88BC4C, false}}.build},
	"bamboo": {224, 256, 1, bamboo},
	"willow": {224, 224, 1, habit{0x564838, 0.042, []branching{
		{taper: 0.8, lean: 0.2, crook: 0.2, segments: 3, sides: 6},
		{count: 5, from: 0.7, angle: pair{0.8, 0.15}, length: pair{1.1, 1.4}, girth: 0.6, taper: 0.45, rise: 0.2, crook: 0.25, segments: 2, sides: 3, sprays: 1},
		{count: 3, from: 0.65, angle: pair{1, 0.8}, length: pair{0.65, 0.5}, girth: 0.7, rise: -0.7, crook: 0.1, segments: 2, sides: 3, sprays: 3},
	}, foliage{curtainTile, 0.085, 2.9, 0x448454, 0xACCC68, true}}.build},
	"maple": {256, 224, 2, habit{0x604040, 0.03, []branching{
		{taper: 0.3, crook: 0.16, segments: 4, sides: 5, sprays: 1},
		{count: 9, from: 0.33, angle: pair{1.05, 0.8}, length: pair{0.58, 0.22}, girth: 0.62, taper: 0.16, rise: -0.35, crook: 0.15, segments: 2, sides: 3, sprays: 1},
		{count: 3, from: 0.5, angle: pair{0.8, 0.5}, length: pair{0.5, 0.36}, girth: 0.8, rise: -0.1, segments: 1, sides: 3, sprays: 1},
	}, foliage{lobedTile, 0.175, 0.5, 0x841C34, 0xF06830, false}}.build},
	"ginkgo": {160, 256, 1, habit{0x6A5C4C, 0.025, []branching{
		{taper: 0.1, crook: 0.03, segments: 4, sides: 6, sprays: 1},
		{count: 13, from: 0.24, angle: pair{1.15, 0.55}, length: pair{0.42, 0.12}, girth: 0.5, rise: 0.45, crook: 0.1, segments: 2, sides: 3, sprays: 3},
		{count: 1, from: 0.5, angle: pair{0.8, 0.8}, length: pair{0.5, 0.5}, girth: 0.8, segments: 1, sides: 3, sprays: 1},
	}, foliage{fanTile, 0.088, 1, 0xB06818, 0xFFE050, false}}.build},
	"elm": {224, 224, 1, habit{0x5A4E44, 0.038, []branching{
		{taper: 0.85, crook: 0.04, segments: 2, sides: 6},
		{count: 4, from: 0.85, angle: pair{0.42, 0.26}, length: pair{1.55, 1.8}, girth: 0.62, taper: 0.5, rise: -0.25, crook: 0.08, segments: 2, sides: 5},
		{count: 3, from: 0.6, angle: pair{0.7, 0.45}, length: pair{0.5, 0.4}, girth: 0.75, rise: -0.25, segments: 1, sides: 3, sprays: 1},
		{count: 2, from: 0.6, angle: pair{0.95, 0.8}, length: pair{0.7, 0.6}, girth: 0.9, rise: -0.45, segments: 1, sides: 3, sprays: 2},
	}, foliage{ovalTile, 0.115, 0.8, 0x44704C, 0x94B04C, false}}.build},
	"poplar": {96, 256, 1, habit{0x948C74, 0.018, []branching{
		{taper: 0.1, crook: 0.015, segments: 4, sides: 5, sprays: 1},
		{count: 19, from: 0.13, angle: pair{0.7, 0.25}, length: pair{0.3, 0.12}, girth: 0.45, rise: 1.3, crook: 0.05, segments: 2, sides: 3, sprays: 3},
	}, foliage{ovalTile, 0.058, 1.55, 0x4C8040, 0xB8CC50, false}}.build},
	"palm": {192, 224, 1, palm},
	"fir":  {128, 256, 1, fir},
	"larch": {128, 256, 1, habit{0x5C4C3C, 0.018, []branching{
		{taper: 0.08, crook: 0.015, segments: 4, sides: 5, sprays: 1, spire: 0.75},
		{count: 32, from: 0.22, angle: pair{1.75, 1.2}, length: pair{0.24, 0.006}, girth: 0.22, crook: 0.1, segments: 1, sides: 3, sprays: 3, spire: 0.6},
	}, foliage{tasselTile, 0.075, 1, 0x447444, 0xA4BC58, false}}.build},
	"pine": {256, 192, 2, habit{0x7E5440, 0.036, []branching{
		{taper: 0.35, lean: 0.5, crook: 0.36, segments: 5, sides: 5, sprays: 1},
		{count: 7, from: 0.45, angle: pair{1.5, 1.1}, length: pair{0.42, 0.17}, girth: 0.58, taper: 0.4, lean: 0.7, rise: 0.1, crook: 0.3, segments: 2, sides: 3, sprays: 1},
		{count: 3, from: 0.6, angle: pair{0.9, 0.6}, length: pair{0.4, 0.32}, girth: 0.8, rise: 0.15, segments: 1, sides: 3, sprays: 1},
	}, foliage{plateTile, 0.165, 0.45, 0x3C7058, 0x6CA058, false}}.build},

	"rhododendron": {224, 128, 1, shrub(1.2, 0.1, foliage{trussTile, 0.29, 0.85, 0xB8B0C0, 0xFFFFFF, false})},
	"juniper":      {160, 128, 1, shrub(0.85, 0.5, foliage{plumeTile, 0.19, 1.4, 0x34584C, 0x7C9C70, false})},
	"tamarisk":     {160, 128, 1, shrub(0.8, 0, foliage{plumeTile, 0.2, 1.15, 0x6C9070, 0xF0A0B8, false})},
	"broom":        {160, 128, 1, shrub(1.05, 0.3, foliage{wandTile, 0.26, 1.1, 0x60A078, 0xFFFFFF, false})},
	"hazel":        {160, 128, 1, shrub(0.85, 0, foliage{ovalTile, 0.23, 0.9, 0x306440, 0x80AC4C, false})},
}

// shrub is the habit of a bush with many stems. They splay by up to an angle, and then rise.
func shrub(splay, rise float32, leaves foliage) func(dice, float32) *Mesh {
	return habit{0x5C4A3C, 0.03, []branching{
		{taper: 1, segments: 1, sides: 3},
		{count: 8, from: 0.1, angle: pair{splay * 1.1, splay * 0.3}, length: pair{17, 18}, girth: 0.55, rise: rise, crook: 0.15, segments: 2, sides: 3, sprays: 2},
		{count: 2, from: 0.35, angle: pair{0.9, 0.6}, length: pair{0.45, 0.2}, girth: 0.8, segments: 1, sides: 3, sprays: 1},
	}, leaves}.build
}

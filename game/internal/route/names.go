package route

import "strings"

// The names are joined once, so that naming a place in mid-ride allocates nothing.
var (
	teahouseNames = pairs(
		"Jade Copper Quiet Smiling Sleepy Amber Crooked Lucky Patient Whistling Mossy Humble Silver Wandering Blue Old",
		"Kettle Crane Lantern Saucer Magpie Willow Mule Spout Carp Cricket Plum Ladle Yak Bell Heron Leaf")
	summitNames = pairs(
		"Cloud Eagle Frost Thunder Dawn Raven Moon Wind Tiger Pilgrim Echo Dragon Star Goat Mist Ember",
		"Peak Horn Crown Spire Top Tooth Head Crest")
)

// stopName returns that of a route's i-th teahouse. A stride of 53 through 16 × 16 names repeats neither word in a run.
func stopName(first, i int) string { return teahouseNames[(first+53*i)%len(teahouseNames)] }

func pairs(firsts, seconds string) []string {
	var names []string
	for first := range strings.FieldsSeq(firsts) {
		for second := range strings.FieldsSeq(seconds) {
			names = append(names, first+" "+second)
		}
	}
	return names
}

package settlement

import (
	"strings"

	"github.com/mountandteapot/mount-and-teapot/world/district"
)

// nameWords has the first and the last words of each type's names. An underscore stands for a space.
var nameWords = [district.PlaceTypeCount][2]string{
	district.Teahouse: {
		"Jade Copper Drowsy Cracked Brimming Second Honest Dented Early Merry Thirsty Tipsy Modest Lacquer Smoky Last Golden Contented Nodding Little",
		"Kettle Cup Lantern Saucer Caddy Oriole Pony Spout Goldfish Cicada Peach Whisk Gourd Gong Egret Brick Duck Cosy Tortoise Lid",
	},
	district.Village: {
		"Millet Apricot Walnut Goose Barley Pear Swallow Potter's Weaver's Ox Mulberry Salt Ginger Buckwheat Quince Drover's Hemp Bean Lark Cooper's",
		"Bend Hollow Market Rest Fields Wells Fold Gate Yard Halt End Green",
	},
	district.Pagoda:    {"Cloud Dawn Moon Wild_Goose Four_Winds Iron Far_Bell Morning_Star Leaning White Sunset Listening", "Pagoda"},
	district.Monastery: {"First_Water Clear_Source Still_Cloud Empty_Cup Cold_Spring One_Leaf Slow_Bell Quiet_Pine Early_Dew", "Monastery"},
	district.Cairn:     {"Breathless Mule's_Sigh Eagle Lost_Hat Two_Skies Long_Climb Thunder Looking_Back Porter's Cold_Ear", "Pass"},
	district.Mill:      {"Creaking Otter Old Busy Wagtail Mossy Idle Splashing Widow's Three_Sacks Dusty", "Mill"},
	district.Spring:    {"Monkey Simmering Dragon's_Breath Warm_Toe Misty Hermit's Bubbling Pearl Sighing", "Spring"},
	district.Kiln:      {"Black Broken Ember Sullen Ashen General's Red Smouldering Hollow Split", "Kiln"},
}

// nameOf returns the name of the district's place of some type. Its first word differs from those in the eight districts around.
func (f *frame) nameOf(t district.PlaceType) string {
	first, last := strings.Fields(nameWords[t][0]), strings.Fields(nameWords[t][1])
	everywhere, here := f.dice.WithText("names"), f.diceFor("name")
	turn, count := int64(everywhere.Below(len(first)))+f.key.X+3*f.key.Z, int64(len(first))
	return strings.ReplaceAll(first[(turn%count+count)%count]+" "+last[here.Below(len(last))], "_", " ")
}

package world

import "testing"

func TestARegionsAnimalsAndGlazeAreReadAndDoNotChangeTheHashOfItsLand(t *testing.T) {
	const plain = "[[region]]\nname = 'a'\n"
	bare, w := parsed(t, plain), parsed(t, plain+"glaze = 'jun'\nanimals.yak = 0.25")
	if w.Source().Hash != bare.Source().Hash {
		t.Error("the hash follows them")
	}
	if w.GlazeAt(0, 0) != "jun" || bare.GlazeAt(0, 0) != "blue-and-white" || mustOpen(t, "classic", "").GlazeAt(0, 0) != "" {
		t.Errorf("the glazes are %q and %q, or a world without regions has one", w.GlazeAt(0, 0), bare.GlazeAt(0, 0))
	}
	if yak, others := w.AnimalChance(0, "yak"), w.AnimalChance(0, "goat")+w.AnimalChance(1, "yak")+w.AnimalChance(-1, "yak"); yak != 0.25 || others != 0 {
		t.Errorf("the chance of yaks is %v, and of what is not there %v", yak, others)
	}
}

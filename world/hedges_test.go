package world

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/exact"
	"github.com/mountandteapot/mount-and-teapot/internal/flora"
)

func TestTeaGrowsInRowsEvenAtABorder(t *testing.T) {
	w, dice := mustOpen(t, "continent", "9532"), exact.Dice(1)
	isTea := func(x, z int64) bool {
		p, ok := w.Plant(x, z)
		return ok && flora.Table[p.Species].Form == flora.Hedge
	}
	var bushes, alone int
	for range 30_000 {
		x, z := int64(3750+dice.Below(2000)), int64(-6600+dice.Below(2000))
		if !isTea(x, z) {
			continue
		}
		neighbours := -1
		for n := range int64(9) {
			if isTea(x+n%3-1, z+n/3-1) {
				neighbours++
			}
		}
		if bushes++; neighbours == 0 {
			alone++
		}
	}
	if t.Log(bushes, alone); bushes < 500 || alone > bushes/100 {
		t.Errorf("%d of %d bushes stand alone", alone, bushes)
	}
}

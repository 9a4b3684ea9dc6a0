package recipe

import (
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

func TestARegionMayNameEveryGlazeButGold(t *testing.T) {
	for g := range glaze.Count {
		r, err := Read("mine.toml", []byte("[[region]]\nname = 'a'\nglaze = '"+g.String()+"'"))
		if (err != nil) != (g == glaze.Gold) || err == nil && glaze.Named(r.Regions[0].Glaze.Value) != g {
			t.Errorf("%v gave the error %v, or another glaze", g, err)
		}
	}
}

package model

import (
	"testing"

	glazes "github.com/mountandteapot/mount-and-teapot/internal/glaze"
)

func TestEveryGlazeIsGlossyAndShowsItsWhiteBody(t *testing.T) {
	atlas := testAtlas()
	for g := range glazes.Gold {
		vertices, white := Horse(Glazed(g), Fine).Vertices, 0
		for _, v := range vertices {
			x, y := int(v.UV[0]), int(v.UV[1])
			if gloss := atlas.Finish.RGBAAt(x, y).B; gloss < 250 {
				t.Fatalf("%v has a gloss of %d at %v", g, gloss, v.Pos)
			}
			if c := atlas.Colour.RGBAAt(x, y); min(c.R, c.G, c.B) > 200 && min(v.Colour[0], v.Colour[1], v.Colour[2]) > 0.8 {
				white++
			}
		}
		if share := float64(white) / float64(len(vertices)); share < 0.15 || share > 0.85 {
			t.Errorf("%.0f%% of a horse in %v is white", 100*share, g)
		}
	}
}

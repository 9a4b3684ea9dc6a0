package render

import "github.com/hajimehoshi/ebiten/v2"

// Enlarger puts a picture on a screen that may be larger. Its zero value is ready.
type Enlarger struct {
	shader   *ebiten.Shader
	whole    batch
	copying  ebiten.DrawImageOptions
	enlarged ebiten.DrawTrianglesShaderOptions
}

// Draw fills the screen with the picture.
func (e *Enlarger) Draw(screen ebiten.FinalScreen, picture *ebiten.Image) {
	from, to := picture.Bounds().Size(), screen.Bounds().Size()
	if from == to {
		e.copying.Blend = ebiten.BlendCopy
		screen.DrawImage(picture, &e.copying)
		return
	}
	if e.shader == nil {
		e.shader = program{file: "enlarge.kage"}.compile()
	}
	// An edge ends up a little wider than one of the screen's pixels. Any harder, and its steps would show.
	hardness := clamp(0.55*(float32(to.X)/float32(from.X)-1), 0, 1)
	b := e.whole.rectangle(float32(from.X), float32(from.Y)).coloured(hardness, 0, 0, 0)
	for i := range b.vertices {
		b.vertices[i].DstX, b.vertices[i].DstY = float32(i&1*to.X), float32(i>>1*to.Y)
	}
	e.enlarged.Blend, e.enlarged.Images[0] = ebiten.BlendCopy, picture
	screen.DrawTrianglesShader(b.vertices, quadIndices, e.shader, &e.enlarged)
}

var quadIndices = []uint16{0, 1, 3, 0, 3, 2}

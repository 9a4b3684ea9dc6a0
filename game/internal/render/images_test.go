package render

import (
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
)

func TestAGrowingBatchSeldomOutgrowsTheEnginesBuffer(t *testing.T) {
	r, vertices, buffer, growths := room{}, make([]ebiten.Vertex, 60_000), 0, 0
	for n := 10_000; n <= len(vertices); n += 500 {
		sent := len(r.pad(nil, vertices[:n]))
		if sent > buffer {
			buffer, growths = sent, growths+1
		} else if sent != n {
			t.Fatalf("%d vertices were sent as %d, though they fit", n, sent)
		}
	}
	if growths != 2 {
		t.Errorf("the buffer grew %d times", growths)
	}
}

package world

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// The pinned heights are checked on one CPU at a time. This shows that the
// compiler for arm64, which fuses wherever it may, finds no float64 sum to fuse.
func TestPointQueriesHaveNoFusedArithmetic(t *testing.T) {
	if _, err := exec.LookPath("go"); err != nil || testing.Short() {
		t.Skip("it needs the go command, and time to build for another target")
	}
	build := exec.Command("go", "build", "-gcflags=-S", ".", "./internal/...", "../noise", "../internal/exact")
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64", "CGO_ENABLED=0")
	listing, err := build.CombinedOutput()
	if err != nil || !strings.Contains(string(listing), "FMADDS") {
		t.Fatalf("the listing lacks even the grid's fused float32 sums: %v\n%.2000s", err, listing)
	}
	for _, match := range regexp.MustCompile(`\(([^()]+)\)\s+FN?M(ADD|SUB)D`).FindAllSubmatch(listing, -1) {
		t.Errorf("a product at %s is fused with a sum; wrap it in float64()", match[1])
	}
}

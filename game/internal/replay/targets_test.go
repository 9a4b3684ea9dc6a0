//go:build !js

package replay

import (
	"flag"
	"regexp"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/game/internal/crosstest"
)

var emulated = flag.Bool("emulated", false, "also ride the continent on an emulated arm64, which takes minutes")

func TestReplaysGiveTheSameHashOnEveryTarget(t *testing.T) {
	const test = "TestPinnedReplaysVerify"
	t.Run("amd64 v3", func(t *testing.T) { crosstest.OnAMD64v3(t, test) })
	t.Run("arm64", func(t *testing.T) { crosstest.OnARM64(t, test) })
	t.Run("wasm", func(t *testing.T) { crosstest.OnWasm(t, test) })
}

// The continent is not released, so it has no pinned hash. The other targets must find this one's.
func TestTheContinentHasTheSameBitsOnEveryTarget(t *testing.T) {
	const test = "TestTheContinentHasTheHostsHash"
	t.Setenv(wantedHash, continentHash(t))
	t.Run("amd64 v3", func(t *testing.T) { crosstest.OnAMD64v3(t, test) })
	t.Run("wasm", func(t *testing.T) { crosstest.OnWasm(t, test) })
	if *emulated {
		t.Run("arm64", func(t *testing.T) { crosstest.OnARM64(t, test) })
	}
}

// A replay shows a fused product only if it runs that line and the last bit then
// matters. The compiler's own listing shows every one.
func TestRulesHaveNoFusedArithmetic(t *testing.T) {
	fused := regexp.MustCompile(`\(([^()]+\.go:\d+)\)\s+V?FN?M(ADD|SUB)`)
	for _, env := range []string{"GOARCH=arm64", "GOARCH=amd64 GOAMD64=v3"} {
		listing := crosstest.Go(t, env, "build", "-gcflags=-S", "../sim", "../route", "../bot", "../../../internal/exact")
		if !strings.Contains(listing, "sim.(*Sim).Step") {
			t.Fatalf("%s: the compiler gave no listing", env)
		}
		for _, match := range fused.FindAllStringSubmatch(listing, -1) {
			t.Errorf("%s: a product at %s is fused with a sum; wrap it in float64()", env, match[1])
		}
	}
}

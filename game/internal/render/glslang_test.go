package render

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/world"
)

var shaderCollector = flag.String("shadercollector", "", "the path of Ebitengine's shadercollector, which translates Kage")

func everyProgram() map[program]bool {
	continent, _ := world.Open("continent", "")
	regions := continent.Regions()
	worlds := []extras{
		{}, {lakes: true}, {recoloured: true}, {lakes: true, rivers: true, recoloured: true},
		{lakes: true, rivers: true, palette: paletteSource(regions)}, {lakes: true, rivers: true, roads: true},
		{lakes: true, rivers: true, roads: true, palette: paletteSource(regions)}, {palette: paletteSource(append(regions, regions[:4]...))},
	}
	all := map[program]bool{}
	for q := Low; q <= High; q++ {
		for n := range len(worlds) * len(lookNames) {
			p := newPipeline(q, Look(n/len(worlds)), worlds[n%len(worlds)])
			for _, pass := range p.all() {
				all[pass.program] = true
			}
		}
	}
	delete(all, program{})
	return all
}

func TestEveryVariantIsValidGLSLAndHLSL(t *testing.T) {
	if *shaderCollector == "" {
		t.Skip("make test-platforms runs it")
	}
	t.Chdir(t.TempDir())
	var files []string
	for p := range everyProgram() {
		name := fmt.Sprintf("%d-%v-%v-%s", len(files), p.quality, p.look, p.file)
		if _, err := compileProgram(p, func(source []byte) (any, error) { return nil, os.WriteFile(name, source, 0o600) }); err != nil {
			t.Fatal(err)
		}
		files = append(files, name)
	}
	manifest, _ := json.Marshal(map[string]any{"ShaderFiles": files})
	if err := os.WriteFile("manifest.json", manifest, 0o600); err != nil {
		t.Fatal(err)
	}
	output, err := exec.Command(*shaderCollector, "-target", "glsl,hlsl", "-manifest", "manifest.json").Output()
	if err != nil {
		t.Fatal(err)
	}
	var translated []struct {
		KageFile           string
		GLSL, GLSLES, HLSL struct{ Vertex, Fragment, Pixel string }
	}
	if err := json.Unmarshal(output, &translated); err != nil || len(translated) != len(files) {
		t.Fatalf("%d of %d variants were translated: %v", len(translated), len(files), err)
	}
	for _, s := range translated {
		validate := func(suffix, source string, flags ...string) {
			name := filepath.Base(s.KageFile) + suffix
			if err := os.WriteFile(name, []byte(source), 0o600); err != nil || source == "" {
				t.Fatalf("%s has %d bytes: %v", name, len(source), err)
			}
			if report, err := exec.Command("glslangValidator", append(flags, name)...).CombinedOutput(); err != nil {
				t.Errorf("%v\n%s", err, report)
			}
		}
		validate(".150.vert", s.GLSL.Vertex)
		validate(".150.frag", s.GLSL.Fragment)
		validate(".es.vert", s.GLSLES.Vertex)
		validate(".es.frag", s.GLSLES.Fragment)
		validate(".hlsl.vert", s.HLSL.Vertex, "-D", "-V", "-e", "VSMain")
		validate(".hlsl.frag", s.HLSL.Pixel, "-D", "-V", "-e", "PSMain")
	}
	t.Logf("%d variants", len(files))
}

package shaders_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/mountandteapot/mount-and-teapot/shaders"
)

func compile(files map[string]string) error {
	folder := fstest.MapFS{}
	for name, text := range files {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	_, err := shaders.Compile("main.kage", map[string]int{"level": 2}, ebiten.NewShader, folder)
	return err
}

const fragment = "func Fragment() vec4 {\n\treturn vec4(half() * level)\n}"

func TestAFileIsIncludedOnceHoweverOftenItIsAskedFor(t *testing.T) {
	err := compile(map[string]string{
		"main.kage":  "#include \"half.kage\"\r\n#include \"other.kage\"\n" + fragment,
		"other.kage": "#include \"half.kage\"\n#include \"main.kage\"\n#include \"noise.kage\"",
		"half.kage":  "func half() float {\n\tvalue, _, _ := perlin(1, 2, 0, 0, 0.5, 0.5)\n\treturn value\n}",
	})
	if err != nil {
		t.Error(err)
	}
}

func TestAnErrorNamesTheOriginalFileAndLine(t *testing.T) {
	for want, files := range map[string]map[string]string{
		"half.kage:3:": {"main.kage": "#include \"noise.kage\"\n#include \"half.kage\"\n" + fragment, "half.kage": "\nfunc half() float {\n\treturn whole\n}"},
		"main.kage:3:": {"main.kage": "#include \"noise.kage\"\n" + fragment},
		"main.kage:4:": {"main.kage": "#include \"noise.kage\"\n\n\nfunc ("},
		`main.kage:2: there is no shader file "lost.kage"`: {"main.kage": "\n#include \"lost.kage\""},
	} {
		if err := compile(files); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v; want one at %s", err, want)
		}
	}
}

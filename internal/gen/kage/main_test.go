package main

import (
	"bytes"
	"os"
	"testing"
)

func TestTheShadersNoiseIsUpToDate(t *testing.T) {
	source, err := os.ReadFile("../../../noise/kernel.go")
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../../../shaders/noise.kage"); !bytes.Equal(got, translate(source)) {
		t.Errorf("shaders/noise.kage is stale; run go generate ./noise (%v)", err)
	}
}

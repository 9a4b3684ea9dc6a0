package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/site"
)

func TestProgramsUnpackReadyToRun(t *testing.T) {
	packed, err := tarred("game/", site.Files{"teapot": []byte("program")})
	if err != nil {
		t.Fatal(err)
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	archive := tar.NewReader(unpacked)
	header, err := archive.Next()
	if err != nil {
		t.Fatal(err)
	}
	if data, _ := io.ReadAll(archive); header.Name != "game/teapot" || header.Mode&0o111 != 0o111 || string(data) != "program" {
		t.Errorf("%s, mode %o: %q", header.Name, header.Mode, data)
	}
}

func TestTheSiteHasItsPageAtTheTop(t *testing.T) {
	packed, err := zipped("", site.Files{"index.html": []byte("page")})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	if data, err := fs.ReadFile(archive, "index.html"); string(data) != "page" {
		t.Errorf("%q, %v", data, err)
	}
}

func TestChecksumsAreThoseOfSha256sum(t *testing.T) {
	const want = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.zip\n" // FIPS 180's "abc"
	if got := string(checksums(site.Files{"a.zip": []byte("abc")})); got != want {
		t.Errorf("got %q", got)
	}
}

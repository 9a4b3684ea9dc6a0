// Command avx2 translates a package's row kernels from Go to AVX2 assembly.
//
// A kernel is a function marked //gen:vector, named somethingPlain, whose last
// parameter is a count and whose last statement is a loop over that count. It is
// straight-line float32 and int32 arithmetic on numbers, on structs of them, and
// on arrays that its pointer parameters lead to. It may call functions of the
// same kind. For each kernel the package gets a function, something, that runs
// the translation where the CPU allows and the plain Go elsewhere.
//
// Usage:
//
//	avx2 DIR
//
// It is a module of its own to keep avo out of the game's dependencies.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if err := run(flag.Arg(0), false); err != nil {
		log.Fatal(err)
	}
}

// run writes the files, or with check only compares them.
func run(dir string, check bool) error {
	pkg, err := load(dir)
	if err != nil {
		return err
	}
	files, err := wrappers(pkg)
	if err != nil {
		return err
	}
	if files["vector_amd64.s"], err = assemble(pkg); err != nil {
		return err
	}
	for name, want := range files {
		path := filepath.Join(dir, name)
		if !check {
			if err := os.WriteFile(path, want, 0o666); err != nil {
				return err
			}
		} else if got, _ := os.ReadFile(path); !bytes.Equal(got, want) {
			return fmt.Errorf("%s is stale; run go generate there", path)
		}
	}
	return nil
}

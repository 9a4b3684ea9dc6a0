// Command twins writes the other forms of the float32 kernels in the current
// folder. Every declaration marked //gen:exact gets a float64 twin in
// exact_gen.go, and with -kage, kernel.go is written as shader source.
package main

import (
	"flag"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	kagePath := flag.String("kage", "", "also write kernel.go as Kage to this `file`")
	flag.Parse()
	write(exactFile, exactTwins)
	if *kagePath != "" {
		write(*kagePath, kageTwin)
	}
}

func write(path string, generate func(dir string) ([]byte, error)) {
	source, err := generate(".")
	if err == nil {
		err = os.WriteFile(path, source, 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}

package main

import (
	"log"

	"github.com/mountandteapot/mount-and-teapot/game"
)

func main() {
	if err := game.Run(game.Options{}); err != nil {
		log.Fatal(err)
	}
}

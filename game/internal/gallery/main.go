// Gallery renders a fixed set of pictures, by which the game's look is judged.
//
//	go run ./game/internal/gallery [-out DIR] [-quality Q] [-size WxH] [-seed S] [-hour H] [-weather W] [PREFIX...]
//
// With prefixes it renders only the pictures whose names start with one. The
// prefix "film" adds the frames of the README's moving picture, and "general" the end of a journey.
package main

import (
	"errors"
	"flag"
	"fmt"
	"image"
	"image/png"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/drawtest"
	"github.com/mountandteapot/mount-and-teapot/game/internal/render"
	"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
	"github.com/mountandteapot/mount-and-teapot/game/internal/weather"
)

func main() {
	log.SetFlags(0)
	out := flag.String("out", "gallery", "the folder to write to")
	quality := flag.String("quality", "high", "low, medium or high")
	size := flag.String("size", "1280x720", "of each picture")
	seed := flag.String("seed", "", "of the continent in the pictures of its regions, its roads and a run")
	hour := flag.Float64("hour", afternoon, "of the pictures that do not have their own")
	sky := flag.String("weather", "clear", "of those pictures")
	flag.Parse()

	kind, err := weather.Parse(*sky)
	must(err)
	s := &studio{hour: *hour, weather: kind.Settled()}
	s.quality, err = render.ParseQuality(*quality)
	must(err)
	_, err = fmt.Sscanf(*size, "%dx%d", &s.size.X, &s.size.Y)
	must(err)
	must(os.MkdirAll(*out, 0o755))

	drawtest.Run(func() {
		if why := drawtest.Unavailable(); why != "" {
			log.Fatal(why)
		}
		s.stage = stage.New()
		all := slices.Concat(pictures(), strips(), regionPictures(*seed), roadPictures(*seed), buildingPictures(*seed), runPictures(*seed), ridePictures(*seed))
		if flag.NArg() > 0 {
			all = append(append(all, film()...), generalPicture(*seed))
		}
		for _, p := range all {
			if flag.NArg() == 0 || slices.ContainsFunc(flag.Args(), func(prefix string) bool { return strings.HasPrefix(p.name, prefix) }) {
				path := filepath.Join(*out, p.name+".png")
				must(write(path, p.take(s)))
				fmt.Println(path)
			}
		}
	})
}

func write(path string, img image.Image) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join((&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(file, img), file.Close())
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

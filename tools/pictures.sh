#!/bin/sh
# Remakes the pictures in the docs and on the loading page. It needs ImageMagick and img2webp.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

tools/displayed.sh go run ./game/internal/gallery -out "$work" world-continent region-tea-hills-1 region-canyon-1 shore hour-dawn teahouse gait-gallop shatter >/dev/null
tools/displayed.sh go run ./game/internal/gallery -out "$work" -size 800x450 film >/dev/null

mkdir -p docs/pictures
for name in shore hour-dawn teahouse; do
	convert "$work/$name.png" -resize 640x -quality 80 "docs/pictures/$name.jpg"
done
for name in gait-gallop shatter; do
	convert "$work/$name.png" -resize 1000x -quality 78 "docs/pictures/$name.jpg"
done
for name in tea-hills canyon; do
	convert "$work/region-$name-1.png" -resize 640x -quality 80 "docs/pictures/$name.jpg"
done
convert "$work/world-continent.png" -resize 640x -quality 80 docs/pictures/road.jpg
go run ./cmd/terrain export "$work/near.png" --world continent --layer relief --at -27000,-3000 --size 1094 --step 32
go run ./cmd/terrain export "$work/wide.png" --world continent --layer relief --at -100000,-100000 --size 1251 --step 160
convert "$work/near.png" -quality 82 docs/worlds/continent.jpg
convert "$work/wide.png" -quality 82 docs/worlds/continent-wide.jpg
convert "$work/world-continent.png" -quality 50 assets/web/poster.jpg
img2webp -kmin 0 -kmax 1 -lossy -q 45 -d 50 "$work"/film-*.png -o docs/pictures/ride.webp

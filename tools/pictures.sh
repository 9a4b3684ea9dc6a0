#!/bin/sh
# Remakes the pictures in the docs and on the loading page. It needs ImageMagick and img2webp.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

tools/displayed.sh go run ./game/internal/gallery -out "$work" world-highlands shore hour-dawn teahouse gait-gallop shatter >/dev/null
tools/displayed.sh go run ./game/internal/gallery -out "$work" -size 800x450 film >/dev/null

mkdir -p docs/pictures
for name in shore hour-dawn teahouse; do
	convert "$work/$name.png" -resize 640x -quality 80 "docs/pictures/$name.jpg"
done
for name in gait-gallop shatter; do
	convert "$work/$name.png" -resize 1000x -quality 78 "docs/pictures/$name.jpg"
done
convert "$work/world-highlands.png" -quality 70 assets/web/poster.jpg
img2webp -kmin 0 -kmax 1 -lossy -q 45 -d 50 "$work"/film-*.png -o docs/pictures/ride.webp

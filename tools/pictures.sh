#!/bin/sh
# Remakes the pictures in the docs and on the loading page. It needs ImageMagick, img2webp and rsvg-convert.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

gallery() { tools/displayed.sh go run ./game/internal/gallery -out "$work" "$@" >/dev/null; }
# keep FRAME NAME [WIDTH]
keep() { convert "$work/$1.png" -resize "${3:-640}x" -quality 80 "docs/pictures/$2.jpg"; }

gallery -size 800x450 film
gallery gait-gallop-side jump-side shatter-side raider-kinds
keep gait-gallop-side gait-gallop 1000
keep jump-side jump 1000
keep shatter-side shatter 1000
keep raider-kinds raider-kinds 1000

# The others are frames of rides.
gallery -seed lapsang region-bamboo-2 region-tea-hills-2
keep region-bamboo-2 bamboo
keep region-tea-hills-2 tea-hills
convert "$work/region-bamboo-2.png" -quality 50 assets/web/poster.jpg
gallery -seed fig region-canyon-2 region-steppe-2
keep region-steppe-2 steppe
keep region-canyon-2 canyon
gallery -seed damson -hour 7.5 region-maples-2
keep region-maples-2 maples
gallery -seed fig -hour 17.6 region-dunes-2
keep region-dunes-2 dunes
gallery -seed fig -weather rain region-tea-hills-2
keep region-tea-hills-2 rain
gallery -seed fig -hour 21 region-tea-hills-2
keep region-tea-hills-2 night
gallery -seed lapsang general
keep general general 800

go run ./cmd/terrain export "$work/near.png" --world continent --layer relief --at -27000,-3000 --size 1094 --step 32
go run ./cmd/terrain export "$work/wide.png" --world continent --layer relief --at -100000,-100000 --size 1251 --step 160
convert "$work/near.png" -quality 82 docs/worlds/continent.jpg
convert "$work/wide.png" -quality 82 docs/worlds/continent-wide.jpg
go run ./cmd/terrain export "$work/island.png" --world island --layer relief --at -4096,-4096 --size 512 --step 16
go run ./cmd/terrain export "$work/mesas.png" --world mesas --layer relief --size 512 --step 12
for name in island mesas; do convert "$work/$name.png" -resize 256x -quality 85 "docs/worlds/$name.jpg"; done
img2webp -kmin 0 -kmax 1 -lossy -q 45 -d 50 "$work"/film-*.png -o docs/pictures/ride.webp

# The icon, for the site and macOS, and as a resource of the Windows game.
rsvg-convert -w 512 assets/web/icon.svg | convert - -strip -colors 32 assets/web/icon.png
go run github.com/tc-hib/go-winres@v0.3.3 make --in cmd/teapot/winres.json --out cmd/teapot/rsrc --arch amd64,arm64

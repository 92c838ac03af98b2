#!/usr/bin/env bash
# Draws the README's animation and the preview of a link again. Needs rsvg-convert, ImageMagick and the font Inter.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
go build -o "$work/spanfact" ../engine/cmd/spanfact

draw() { "$work/spanfact" svg "graph=cp:4,3&t=$1" | rsvg-convert "${@:2}"; }

draw 23.4 --height 630 | convert - -background white -gravity center -extent 1200x630 +dither -colors 128 preview.png

# Steps 21 to 26, with 16 frames for each.
for t in $(LC_ALL=C seq 20.03125 0.0625 26); do
  draw "$t" --output "$work/$t.png"
done
convert -delay 10 "$work"/*.png +dither -colors 96 -fuzz 3% -layers Optimize readme.gif

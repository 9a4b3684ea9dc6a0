package ui

// drawing names an artwork.
type drawing uint8

const (
	disc drawing = iota
	ring
	teapot
	cup
	cupBroken
	steam
	horseshoe
	teahouse
	summit
	village
	pagoda
	bell
	cairn
	wheel
	kiln
	arrow
	chevron
	diamond
	alarm
	tick
	sights
	leap
	bars
	camera
	sun
	moon
	eye
	star
	horseHead
	cascade
	leaf
	anchor
	landscape
	wordmark
	drawingCount
)

const (
	potBody   = "M 7.4 8.5 L 16.2 8.5 C 19.5 13 19.5 17.5 16 19.5 L 7.6 19.5 C 4 17.5 4.2 13 7.4 8.5 Z"
	potLid    = "M 8 7.4 Q 11.8 4.6 15.6 7.4 Z O 11.8 4.7 1.3"
	potSpout  = "M 17.5 16.8 C 22 16 20.6 10.5 24 8.4 L 21.6 8.2 C 19.6 9.6 20.4 12.6 17.5 12.8 Z"
	potHandle = "M 6.4 10.4 C -0.6 8.4 -0.2 15 5.6 16.8"
	bowl      = "M 2.5 7 L 21.5 7 C 21 13 19 16.5 15.5 18 L 15.5 20 L 8.5 20 L 8.5 18 C 5 16.5 3 13 2.5 7 Z"
)

func icon(marks ...mark) artwork { return artwork{24, 24, marks} }

var drawings = [drawingCount]artwork{
	disc:      icon(fill("O 12 12 12")),
	ring:      icon(stroke(0.5, "O 12 12 11.7")),
	teapot:    icon(fill(potBody), fill(potLid), fill(potSpout), stroke(1.6, potHandle)),
	cup:       icon(fill(bowl), stroke(1.1, "M 2 10 L 22 10").erased()),
	cupBroken: icon(stroke(1.3, bowl), stroke(1.3, "M 13 7 L 10 11 L 14 14 L 11.5 19.5")),
	steam:     icon(stroke(2.2, "M 5.5 20 C 1.5 15 9.5 12 5.5 7 M 12 21 C 7.5 15 16.5 10 12 3 M 18.5 20 C 14.5 15 22.5 12 18.5 7")),
	horseshoe: icon(stroke(3.8, "M 7 4 C 0.5 12 5 20.5 12 20.5 C 19 20.5 23.5 12 17 4"), stroke(2.2, "M 4.5 3.2 L 8.4 3.2 M 15.6 3.2 L 19.5 3.2")),
	teahouse: icon(fill("M 0.5 9.5 Q 8 10 12 1.5 Q 16 10 23.5 9.5 Q 22 13 18 13 L 6 13 Q 2 13 0.5 9.5 Z"),
		fill("M 5.5 14 L 18.5 14 L 18.5 21.5 L 14.2 21.5 L 14.2 16 L 9.8 16 L 9.8 21.5 L 5.5 21.5 Z")),
	summit:  icon(fill("M 1 19.5 L 10 2.5 L 14.5 11 L 17 8 L 23 19.5 Z")),
	village: icon(fill("M 0 13 L 6 6.5 L 12 13 L 10.5 13 L 10.5 20.5 L 1.5 20.5 L 1.5 13 Z"), fill("M 10.5 9.5 L 17 2 L 24 9.5 L 22.5 9.5 L 22.5 20.5 L 12.5 20.5 L 12.5 9.5 Z")),
	pagoda:  icon(fill("M 5.5 7 L 12 0.5 L 18.5 7 Z"), fill("M 3.5 13 L 9 8.5 L 15 8.5 L 20.5 13 Z"), fill("M 1.5 19 L 8 14.5 L 16 14.5 L 22.5 19 L 16 19 L 16 23 L 8 23 L 8 19 Z")),
	bell:    icon(fill("M 2.5 18 C 7 14 4 3 12 3 C 20 3 17 14 21.5 18 Z"), fill("O 12 2.5 2"), fill("O 12 21 2.4")),
	cairn:   icon(stroke(5.5, "M 5.5 19.5 L 18.5 19.5"), stroke(5, "M 8.5 12.5 L 15.5 12.5"), fill("O 12 5 3.6")),
	wheel:   icon(stroke(2.4, "O 12 12 7.5"), stroke(2, "M 12 1 L 12 23 M 1 12 L 23 12 M 4.2 4.2 L 19.8 19.8 M 19.8 4.2 L 4.2 19.8")),
	kiln:    icon(fill("M 2.5 21.5 C 2.5 12 9 11 9 2 L 15 2 C 15 11 21.5 12 21.5 21.5 L 15 21.5 C 15 12.5 9 12.5 9 21.5 Z")),
	arrow:   icon(fill("M 12 1.5 L 21 21.5 L 12 16.5 L 3 21.5 Z")),
	chevron: icon(stroke(3, "M 4.5 15.5 L 12 8 L 19.5 15.5")),
	diamond: icon(fill("M 12 1 L 23 12 L 12 23 L 1 12 Z")),
	alarm:   icon(stroke(4.6, "M 12 3.5 L 12 13"), fill("O 12 20.5 2.7")),
	tick:    icon(stroke(3.4, "M 4 13 L 9.5 18.5 L 20 6")),
	sights:  icon(stroke(1.5, "M 1 7 L 1 1 L 7 1 M 17 1 L 23 1 L 23 7 M 23 17 L 23 23 L 17 23 M 7 23 L 1 23 L 1 17")),
	leap:    icon(stroke(2.2, "M 2 18 C 5 1 16 1 21 15 M 16 13 L 21.3 16 L 22.6 10"), fill("O 11.2 17.5 3.6")),
	bars:    icon(stroke(4, "M 8 5.5 L 8 18.5 M 16 5.5 L 16 18.5")),
	camera:  icon(fill("M 1.5 7 L 7 7 L 9 4 L 15 4 L 17 7 L 22.5 7 L 22.5 20 L 1.5 20 Z"), stroke(1.7, "O 12 13 4").erased()),
	sun:     icon(fill("O 12 12 5"), stroke(1.8, "M 12 1.5 L 12 4 M 12 20 L 12 22.5 M 1.5 12 L 4 12 M 20 12 L 22.5 12 M 4.6 4.6 L 6.3 6.3 M 17.7 17.7 L 19.4 19.4 M 19.4 4.6 L 17.7 6.3 M 6.3 17.7 L 4.6 19.4")),
	moon:    icon(fill("O 12 12 9"), fill("O 17 9 7.5").erased()),
	eye:     icon(stroke(1.8, "M 1.5 12 Q 12 -1 22.5 12 Q 12 25 1.5 12"), fill("O 12 12 3.6")),
	star:    icon(fill("M 12 1 L 15 9 L 23.4 9.3 L 16.8 14.6 L 19 22.7 L 12 18 L 5 22.7 L 7.2 14.6 L 0.6 9.3 L 9 9 Z")),

	horseHead: icon(fill("M 8 22.5 C 8 18 12 16 12.5 11.5 L 9.5 13 L 5.5 16 Q 2.5 15.5 2.5 12.5 L 9 4.5 L 9.5 1 L 12.5 3.5 C 20 4 22 14 21 22.5 Z"), fill("O 9.6 7.8 1").erased()),
	cascade:   icon(stroke(2, "M 2 4 L 6 4 Q 8 4 8 8 L 8 16 M 9 2.5 Q 13 2.5 13 8 L 13 16 M 15 3 Q 18 4 18 8 L 18 16 M 2 21 Q 5 17 8 21 Q 12 17 15 21 Q 19 17 22 21")),
	leaf:      icon(fill("M 4 19 C 1 8 10 3 22 2 C 22 14 16 22 4 19 Z"), stroke(1.2, "M 5 18 Q 10 10 17 6.5").erased(), stroke(1.6, "M 2 22 L 6 17")),
	anchor:    icon(stroke(2.2, "O 12 4 2.2 M 12 6.5 L 12 21.5 M 7.5 9.5 L 16.5 9.5 M 3 13.5 Q 4 21.5 12 21.5 Q 20 21.5 21 13.5")),

	// The title's picture, painted as on a plate: each ridge is a wash that fades into mist.
	landscape: {240, 84, []mark{
		fill("O 182 19 11").washed(0.3, 0.1),
		fill("M 112 66 Q 134 50 148 27 Q 152 22 156 28 Q 163 40 170 43 Q 180 32 186 35 Q 204 56 236 66 Z").washed(0.55, 0),
		fill("M 4 68 Q 30 58 44 36 Q 48 31 52 37 L 58 45 Q 72 26 80 6 Q 84 0 88 7 Q 94 24 102 30 Q 107 22 111 27 Q 124 54 150 68 Z").washed(0.95, 0),
		stroke(1, "M 84 7 Q 81 20 85 27 Q 80 36 82 44 M 48 37 Q 46 44 49 50").erased(),
		stroke(1, "M 14 26 L 40 26 C 47 26 47 17 41 17 C 37 17 37 22 41 22 M 24 30.5 L 34 30.5 M 228 36 L 208 36 C 202 36 202 29 207 29 C 210 29 210 33 207 33").washed(0.7, 0.7),
		stroke(5, bigPot+bigLid+bigSpout+bigHandle).erased(), fill(bigPot).erased(),
		fill(bigPot), fill(bigLid), fill(bigSpout), stroke(3.2, bigHandle),
		stroke(1, "M 105.5 56 L 134.5 56 M 102 76.5 L 138 76.5 O 120 66 2 M 114 66 C 111 60 104 63 106 67.5 C 107 70 110.5 69 109.5 66.5 M 126 66 C 129 72 136 69 134 64.5 C 133 62 129.5 63 130.5 65.5").erased(),
		stroke(1, "M 40 80.5 L 92 80.5 M 148 80.5 L 200 80.5 M 62 75.5 L 82 75.5 M 158 75.5 L 178 75.5").washed(0.55, 0.55),
	}},

	wordmark: {300, 70, []mark{
		nib(4.6, "M 3 48 C 9 54 14 48 17 36 L 24 9 L 31 45 L 49 9 L 46 45 Q 46 52 52 46"+ // M
			" M 66 25 C 56 25 52 49 61 49 C 71 49 75 25 66 25"+ // o
			" M 76 28 Q 82 22 81 29 L 79 42 C 78 55 90 46 95 26 L 92 45 Q 92 52 97 46"+ // u
			" M 101 28 Q 106 22 105 29 L 102.5 49 C 106 28 121 17 118.5 32 L 116.5 45 Q 116.5 52 122 46"+ // n
			" M 131.5 15 L 127.5 44 Q 127 53 135 45 M 125 26 L 138 25.5"), // t
		nib(2.9, "M 163 48 C 156 42 148 33 150 28 C 152 23 159 25 156 30 C 154 35 144 37 144 44 C 144 52 157 51 161 36 M 158 36 L 165 35.5").washed(0.75, 0.75), // &
		nib(4.6, "M 168 17 C 170 5 190 13 206 8 M 188 11 L 183 44 Q 182 51 176 49"+ // T
			" M 194 39 C 207 36 208 25 202 25 C 193 25 188 56 205 46"+ // e
			" M 226 26 C 213 20 207 49 214 49 C 219 49 223 39 226 26 L 223.5 45 Q 223.5 52 229 46"+ // a
			" M 232 28 Q 238 21 237 29 L 232 66 M 236 38 C 241 22 251 21 250 34 C 249 46 242 51 235 47"+ // p
			" M 267 25 C 257 25 253 49 262 49 C 272 49 276 25 267 25"+ // o
			" M 284.5 15 L 280.5 44 Q 280 53 288 45 M 278 26 L 296 25"), // t
	}},
}

const (
	bigPot    = " M 106 52 L 134 52 C 142 64 143 76 133 81 L 107 81 C 97 76 98 64 106 52 Z"
	bigLid    = " M 107 50.5 Q 120 43 133 50.5 Z O 120 43.6 2.8"
	bigSpout  = " M 138 75 C 151 73 146 57 156 52 L 150 51.5 C 144 55 146 65 138 65 Z"
	bigHandle = " M 104 57 C 84 52 85 69 101 74"
)

package kit

import (
	"unicode"
	"unicode/utf8"
)

// letters are capitals drawn with a pen. Each pair of digits is a point, from 0 to 4 across and from 0 to 6 up, and a space lifts the pen.
var letters = map[rune]string{
	'A': "002640 1232", 'B': "00063645443303 3342413000", 'C': "4536160501103041", 'D': "000626444220 2000", 'E': "46060040 0333",
	'F': "460600 0333", 'G': "45361605011030414323", 'H': "0006 4046 0343", 'I': "2026 1030 1636", 'J': "4641301001",
	'K': "0006 460340", 'L': "060040", 'M': "0006224640", 'N': "00064046", 'O': "100105163645413010",
	'P': "00063645443303", 'Q': "100105163645413010 2240", 'R': "00063645443303 2340", 'S': "453616050413334241301001", 'T': "2026 0646",
	'U': "060110304146", 'V': "062046", 'W': "0610243046", 'X': "0046 0640", 'Y': "062346 2320",
	'Z': "06460040", '\'': "2624", '-': "1333",
}

// letter paints one line in capitals, centred at a height on a wall, and narrowed to fit a width.
func (b *builder) letter(w *wall, p paint, text string, y, width, height float32) {
	count := utf8.RuneCountInString(text)
	advance, i := min(width/float32(count), 0.92*height), 0
	for _, r := range text {
		middle, pen := spaced(i, count, advance*float32(count)), letters[unicode.ToUpper(r)]
		point := func(at int) vec2 {
			return vec2{middle + (float32(pen[at]-'0')/4-0.5)*0.64*advance, y + (float32(pen[at+1]-'0')/6-0.5)*height}
		}
		for at := 0; at+3 < len(pen); at += 2 {
			if pen[at+2] == ' ' {
				at++
				continue
			}
			// The nib is broad: strokes that fall to the right are thick, and the others thin.
			from, to := point(at), point(at+2)
			b.stroke(w, p, from, to, advance*(0.135+0.07*abs(to.Sub(from).Normalize().Dot(vec2{0.35, -0.94}))))
		}
		i++
	}
}

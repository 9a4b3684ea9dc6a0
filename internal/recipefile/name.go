package recipefile

import (
	"strings"
	"unicode/utf8"
)

// A file's name is any bytes, but a recipe holds only UTF-8. So each byte that is not UTF-8
// is written as a private character, from U+EF80 to U+EFFF, as Cygwin does.
const escapeBase = 0xEF00

// Escape returns a file's name as a recipe writes it.
func Escape(name string) string {
	var text []byte
	for i, r := range name {
		if r == utf8.RuneError && !strings.HasPrefix(name[i:], string(utf8.RuneError)) {
			r = escapeBase + rune(name[i])
		}
		text = utf8.AppendRune(text, r)
	}
	return string(text)
}

// Unescape is the inverse of Escape.
func Unescape(text string) string {
	var name []byte
	for _, r := range text {
		if r >= escapeBase+utf8.RuneSelf && r <= escapeBase+0xFF {
			name = append(name, byte(r-escapeBase))
		} else {
			name = utf8.AppendRune(name, r)
		}
	}
	return string(name)
}

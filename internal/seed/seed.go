// Package seed says which texts are seeds, and which of them are the same one.
// Worlds and the keys of records both depend on it, so it must never change.
package seed

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"
	"unicode/utf8"
)

// MaxBytes is the longest seed.
const MaxBytes = 256

// Validate returns an error that says why a text is not a seed.
func Validate(text string) error {
	switch {
	case len(text) > MaxBytes:
		return fmt.Errorf("seed is %d bytes long; it may have %d", len(text), MaxBytes)
	case !utf8.ValidString(text):
		return fmt.Errorf("seed is %.40q, which is not UTF-8 text", text)
	}
	return nil
}

func number(text string) (uint64, bool) {
	if n, err := strconv.ParseUint(text, 10, 64); err == nil {
		return n, true
	}
	n, err := strconv.ParseInt(text, 10, 64)
	return uint64(n), err == nil
}

// Bits returns a whole number's own 64 bits, and for other text a hash.
func Bits(text string) uint64 {
	if n, ok := number(text); ok {
		return n
	}
	sum := sha256.Sum256([]byte(text))
	return binary.BigEndian.Uint64(sum[:])
}

// Plain returns a seed in one spelling: "007" and "7" make the same land.
func Plain(text string) string {
	if n, ok := number(text); ok {
		return strconv.FormatUint(n, 10)
	}
	return text
}

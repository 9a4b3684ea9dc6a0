package textfile

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	for _, saved := range []string{
		"a\n\né", "\ufeffa\r\n\r\né", "a\r\ré", "a\r\n\né",
		"\xff\xfea\x00\r\x00\n\x00\n\x00\xe9\x00", "\xfe\xff\x00a\x00\n\x00\n\x00\xe9",
	} {
		if got, err := io.ReadAll(NewReader(iotest.OneByteReader(strings.NewReader(saved)))); err != nil || string(got) != "a\n\né" {
			t.Errorf("%q gives %q, %v", saved, got, err)
		}
	}
}

func TestAnErrorAtTheStartIsNotLost(t *testing.T) {
	if got, err := io.ReadAll(NewReader(iotest.TimeoutReader(iotest.OneByteReader(strings.NewReader("abc"))))); err == nil {
		t.Errorf("it gave %q and no error", got)
	}
}

func TestUTF16WithNoMarkIsRefusedBeforeAnyOfItIsRead(t *testing.T) {
	for _, saved := range []string{"1\x00,\x002\x00\n\x00", "\x001\x00,\x002\x00\n"} {
		if got, err := io.ReadAll(NewReader(strings.NewReader(saved))); !errors.Is(err, ErrNotText) || len(got) > 0 {
			t.Errorf("%q gives %q, %v", saved, got, err)
		}
	}
}

package save

import (
	"encoding/base64"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"syscall/js"
	"unicode/utf8"
)

// Open returns the player's store: the page's local storage.
func Open() *Store { return &Store{storage: browser{}} }

// browser is storage in window.localStorage, which holds only text. A file that is
// not text goes in as base64 after a mark.
type browser struct{}

const (
	keyPrefix  = "mount-and-teapot/" // Other games may share the origin.
	base64Mark = "base64:"
)

var (
	errBlocked = errors.New("the browser blocks its storage")
	errFull    = errors.New("the browser's storage is full")
)

// call calls a method of local storage, and turns what that throws into an error.
func (browser) call(method string, args ...any) (result js.Value, err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = errBlocked
			if e, ok := thrown.(js.Error); ok && e.Get("name").String() == "QuotaExceededError" {
				err = errFull
			}
		}
	}()
	// Even reading the property may throw, and Go can catch that only from a call.
	local := js.Global().Get("Reflect").Call("get", js.Global(), "localStorage")
	return local.Call(method, args...), nil
}

func (b browser) read(name string) ([]byte, error) {
	item, err := b.call("getItem", keyPrefix+name)
	if err != nil {
		return nil, err
	}
	if item.IsNull() {
		return nil, fs.ErrNotExist
	}
	text := item.String()
	if encoded, ok := strings.CutPrefix(text, base64Mark); ok {
		if data, err := base64.StdEncoding.DecodeString(encoded); err == nil {
			return data, nil
		}
	}
	return []byte(text), nil
}

func (b browser) write(name string, data []byte) error {
	text := string(data)
	if !utf8.Valid(data) || strings.HasPrefix(text, base64Mark) {
		text = base64Mark + base64.StdEncoding.EncodeToString(data)
	}
	_, err := b.call("setItem", keyPrefix+name, text)
	return err
}

func (b browser) rename(from, to string) error {
	data, err := b.read(from)
	if err != nil {
		return err
	}
	if err := b.write(to, data); err != nil {
		return err
	}
	return b.remove(from)
}

func (b browser) remove(name string) error {
	_, err := b.call("removeItem", keyPrefix+name)
	return err
}

func (b browser) list(folder string) ([]string, error) {
	var names []string
	for i := 0; ; i++ {
		key, err := b.call("key", i)
		if err != nil || key.IsNull() {
			slices.Sort(names)
			return names, err
		}
		if name, ok := strings.CutPrefix(key.String(), keyPrefix); ok && strings.HasPrefix(name, folder+"/") {
			names = append(names, name)
		}
	}
}

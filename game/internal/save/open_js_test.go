package save

import (
	"syscall/js"
	"testing"
)

// useStorage sets what reading localStorage does.
func useStorage(getter string) {
	js.Global().Get("Function").New(`
		const items = new Map();
		const storage = {
			getItem: key => items.get(key) ?? null,
			setItem: (key, text) => { items.set(key, text) },
			removeItem: key => { items.delete(key) },
			key: i => [...items.keys()][i] ?? null,
		};
		Object.defineProperty(globalThis, "localStorage", {configurable: true, get() {` + getter + `}});
	`).Invoke()
}

func TestBrowserKeepsEverythingAndSetsDamageAside(t *testing.T) {
	useStorage("return storage")
	check(t, fill(Open(), 100))
	checkFilled(t, Open(), 100)

	js.Global().Get("localStorage").Call("setItem", keyPrefix+settingsName, "{")
	s := Open()
	loadSettings(s)
	wantNotice(t, s, "set aside")
	if kept := must(browser{}.read(settingsName + ".damaged-" + digest([]byte("{")))); string(kept) != "{" {
		t.Errorf("kept %q", kept)
	}
}

func TestBrowserThatCannotSaveSaysWhy(t *testing.T) {
	for getter, words := range map[string]string{
		`throw new DOMException("", "SecurityError")`: "blocks its storage",
		`return null`: "blocks its storage",
		`return {...storage, setItem() { throw new DOMException("", "QuotaExceededError") }}`: "storage is full",
	} {
		useStorage(getter)
		s := Open()
		if readAll(s); fill(s, 100) == nil {
			t.Error("it claims to have saved")
		}
		wantNotice(t, s, words)
	}
}

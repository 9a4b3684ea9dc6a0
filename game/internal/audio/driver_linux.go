//go:build amd64 || arm64

package audio

import "github.com/ebitengine/purego"

// silenceDriverErrors stops ALSA from printing a page of errors where there is no sound card.
func silenceDriverErrors() {
	library, err := purego.Dlopen("libasound.so.2", purego.RTLD_LAZY|purego.RTLD_GLOBAL)
	if err != nil {
		return
	}
	if setHandler, err := purego.Dlsym(library, "snd_lib_error_set_handler"); err == nil {
		purego.SyscallN(setHandler, purego.NewCallback(func() {}))
	}
}

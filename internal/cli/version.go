package cli

import "runtime/debug"

// version is stamped into releases by -ldflags "-X MODULE/internal/cli.version=1.2.3".
var version string

// Version returns the stamped version, or else what the Go tool knows of it.
func Version() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

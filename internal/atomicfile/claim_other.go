//go:build !linux && !darwin

package atomicfile

import "io/fs"

// claim has nothing to do on Windows, which refuses to remove a file that is open.
func claim(string) (release func()) { return func() {} }

func isAbandoned(_ string, info fs.FileInfo) bool { return isOld(info) }

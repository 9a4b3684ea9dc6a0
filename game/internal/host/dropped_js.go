package host

import (
	"fmt"
	"io/fs"
	"sync"
	"syscall/js"
	"testing/fstest"
)

// maxDroppedBytes is the most that one drop may hold, since it is read into memory.
const maxDroppedBytes = 600 << 20

// Dropped returns the files that were dropped on the game in this frame, or nil.
// Their first use waits for the browser to read them, so make it outside a frame.
func Dropped() fs.FS {
	files := Script("teapotFiles").Call("takeDropped")
	if files.IsNull() {
		return nil
	}
	return lazyFS(sync.OnceValues(func() (fs.FS, error) { return readAll(files) }))
}

type lazyFS func() (fs.FS, error)

func (l lazyFS) Open(name string) (fs.File, error) {
	files, err := l()
	if err != nil {
		return nil, err
	}
	return files.Open(name)
}

// readAll leaves out what cannot be read, such as a folder.
func readAll(files js.Value) (fs.FS, error) {
	all, size := fstest.MapFS{}, 0.0
	for i := range files.Length() {
		file := files.Index(i)
		size += file.Get("size").Float()
		if size > maxDroppedBytes {
			return nil, fmt.Errorf("it is over the limit of %d MB", maxDroppedBytes>>20)
		}
		if bytes := await(Script("teapotFiles").Call("read", file)); bytes.Truthy() {
			data := make([]byte, bytes.Length())
			js.CopyBytesToGo(data, bytes)
			all[file.Get("name").String()] = &fstest.MapFile{Data: data}
		}
	}
	return all, nil
}

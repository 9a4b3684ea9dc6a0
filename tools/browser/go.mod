module github.com/mountandteapot/mount-and-teapot/tools/browser

go 1.26

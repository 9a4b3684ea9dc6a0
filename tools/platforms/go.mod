module github.com/mountandteapot/mount-and-teapot/tools/platforms

go 1.26.0

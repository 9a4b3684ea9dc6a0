module github.com/mountandteapot/mount-and-teapot

go 1.26

package shaders

import (
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	includeLine = regexp.MustCompile(`^\s*#include\s+"([^"]+)"\s*$`)
	// Kage starts each line of an error with "line:column:".
	errorPosition = regexp.MustCompile(`(?m)^(\d+):(\d+):`)
)

// joined is a whole Kage program that remembers where each line came from.
type joined struct {
	folders  []fs.FS
	included map[string]bool
	lines    []string
	origins  []string // "file:line" of each of lines
}

func join(name string, constants map[string]int, folders []fs.FS) (*joined, error) {
	j := &joined{folders: folders, included: map[string]bool{}}
	j.add("//kage:unit pixels", name)
	j.add("package main", name)
	for _, constant := range slices.Sorted(maps.Keys(constants)) {
		j.add(fmt.Sprintf("const %s = %d", constant, constants[constant]), name)
	}
	return j, j.include(name)
}

func (j *joined) add(line, origin string) {
	j.lines = append(j.lines, line)
	j.origins = append(j.origins, origin)
}

func (j *joined) include(name string) error {
	if j.included[name] {
		return nil
	}
	j.included[name] = true
	source, err := j.read(name)
	if err != nil {
		return err
	}
	for i, line := range strings.Split(source, "\n") {
		origin := fmt.Sprintf("%s:%d", name, i+1)
		if match := includeLine.FindStringSubmatch(line); match == nil {
			j.add(line, origin)
		} else if err := j.include(match[1]); err != nil {
			return fmt.Errorf("%s: %w", origin, err)
		}
	}
	return nil
}

func (j *joined) read(name string) (string, error) {
	for _, folder := range j.folders {
		if source, err := fs.ReadFile(folder, name); err == nil {
			return string(source), nil
		}
	}
	return "", fmt.Errorf("there is no shader file %q", name)
}

func (j *joined) bytes() []byte { return []byte(strings.Join(j.lines, "\n")) }

// locate rewrites the positions in a compiler's message to the original files.
func (j *joined) locate(message string) string {
	return errorPosition.ReplaceAllStringFunc(message, func(position string) string {
		match := errorPosition.FindStringSubmatch(position)
		line, err := strconv.Atoi(match[1])
		if err != nil || line < 1 {
			return position
		}
		// Something left open is noticed only in what the compiler appends.
		return j.origins[min(line, len(j.origins))-1] + ":" + match[2] + ":"
	})
}

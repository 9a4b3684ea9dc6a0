package main

import "testing"

func TestGeneratedFilesAreUpToDate(t *testing.T) {
	for _, dir := range []string{"../../../noise", "../../../world"} {
		if err := run(dir, true); err != nil {
			t.Error(err)
		}
	}
}

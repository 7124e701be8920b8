// Package tooltest finds the programs that a test needs. A test that lacks one is skipped and says so.
// Where $CI is set it fails instead, so that a green build has run everything.
package tooltest

import (
	"os"
	"os/exec"
	"testing"
)

// Need gives the path of the first of these programs that is installed.
func Need(t testing.TB, programs ...string) string {
	t.Helper()
	for _, program := range programs {
		if path, err := exec.LookPath(program); err == nil {
			return path
		}
	}
	Lacks(t, programs[0])
	return ""
}

// Lacks ends a test that can't run without something.
func Lacks(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("this test needs %s, which CI must provide", what)
	}
	t.Skipf("this test needs %s", what)
}

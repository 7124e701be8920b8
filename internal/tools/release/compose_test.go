package main

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"slareport/internal/platform/tooltest"
)

// composeConfig returns what Compose makes of the checkout's file, ignoring any .env beside it.
func composeConfig(t *testing.T, password string) (string, error) {
	t.Helper()
	command := []string{"docker-compose"}
	if _, err := exec.LookPath(command[0]); err != nil {
		command = []string{"docker", "compose"}
		if exec.Command("docker", "compose", "version").Run() != nil {
			tooltest.Lacks(t, "Docker Compose")
		}
	}
	cmd := exec.Command(command[0], slices.Concat(command[1:], []string{"config"})...)
	cmd.Dir = checkout
	cmd.Env = append(os.Environ(), "POSTGRES_PASSWORD="+password, "POSTGRES_PORT=")
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func TestComposeFile(t *testing.T) {
	const password = `p@ss/w:rd?#%41&"\x`
	config, err := composeConfig(t, password)
	if err != nil {
		t.Fatalf("%v: %s", err, config)
	}
	for text, want := range map[string]int{
		"PASSWORD: " + password + "\n":                               3, // the server and both programs, unchanged
		"DATABASE_URL: postgres://slareport@postgres:5432/slareport": 2,
		"condition: service_healthy":                                 1,
		"condition: service_completed_successfully":                  1,
	} {
		if got := strings.Count(config, text); got != want {
			t.Errorf("%q appears %d times, want %d, in\n%s", text, got, want, config)
		}
	}
	if !strings.Contains(config, "127.0.0.1:5432:5432") && !strings.Contains(config, "host_ip: 127.0.0.1") {
		t.Errorf("the port is not on loopback only:\n%s", config)
	}
	if out, err := composeConfig(t, ""); err == nil || !strings.Contains(out, "set POSTGRES_PASSWORD") {
		t.Errorf("without a password: %v: %s", err, out)
	}
}

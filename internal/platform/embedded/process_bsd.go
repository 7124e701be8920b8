//go:build unix && !linux

package embedded

import (
	"context"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
)

// dieWithParent cannot be done here; the next throwaway server clears what a killed program left.
func dieWithParent(*syscall.SysProcAttr) {}

// mayBeServer is false only when pid is certainly not a live server.
func mayBeServer(pid int, _ folder) bool {
	if !processExists(pid) {
		return false
	}
	name, err := exec.CommandContext(context.Background(), "/bin/ps", "-o", "comm=", "-p", strconv.Itoa(pid)).Output()
	return err != nil || strings.Contains(string(name), "post")
}

package embedded

import (
	"fmt"
	"os"
	"strings"
	"syscall"
)

func dieWithParent(attr *syscall.SysProcAttr) { attr.Pdeathsig = syscall.SIGQUIT }

// mayBeServer is false only when pid is certainly not a live server of this folder.
func mayBeServer(pid int, f folder) bool {
	if !processExists(pid) {
		return false
	}
	if stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid)); err == nil {
		// "pid (name) state ...", where the name is postgres or postmaster, and state Z is dead.
		if !strings.Contains(string(stat), "post") || strings.Contains(string(stat), ") Z ") {
			return false
		}
	}
	cwd, cwdErr := os.Stat(fmt.Sprintf("/proc/%d/cwd", pid))
	data, dataErr := os.Stat(f.path(dataName))
	return cwdErr != nil || dataErr != nil || os.SameFile(cwd, data)
}

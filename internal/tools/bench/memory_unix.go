//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

func peakMB(state *os.ProcessState) int64 {
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss) //nolint:unconvert // it is narrower on some platforms
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	return peak / 1e6
}

package embedded

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const temporaryPrefix = "slareport-throwaway-"

// temporaryDir makes the folder of a throwaway server, after clearing those of killed programs.
func temporaryDir() (string, error) {
	entries, _ := os.ReadDir(os.TempDir())
	for _, e := range entries {
		if e.IsDir() && strings.HasPrefix(e.Name(), temporaryPrefix) {
			removeIfAbandoned(folder{filepath.Join(os.TempDir(), e.Name())})
		}
	}
	return os.MkdirTemp("", temporaryPrefix)
}

func removeIfAbandoned(f folder) {
	// A younger folder may belong to a program that has yet to take its lock.
	const grace = time.Minute
	info, err := os.Stat(f.dir)
	if err != nil || time.Since(info.ModTime()) < grace || !f.isOurs() || checkOwner(f.dir) != nil {
		return
	}
	if used, err := isLocked(f.path(usersLock)); used || err != nil {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), failedStartTimeout)
	defer cancel()
	if stopServer(ctx, f) == nil {
		_ = os.RemoveAll(f.dir)
	}
}

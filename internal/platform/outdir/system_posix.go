//go:build linux || darwin

package outdir

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

const lockIsAFile = false

// tryLockDir locks the folder itself, which leaves no lock file behind.
func tryLockDir(path string) (io.Closer, error) {
	dir, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errBusy
	}
	if err != nil {
		return nil, err
	}
	err = unix.Flock(int(dir.Fd()), unix.LOCK_EX|unix.LOCK_NB)
	locked, _ := dir.Stat()
	// The last holder may have exchanged or removed the folder since it was opened.
	if current, _ := os.Stat(path); errors.Is(err, unix.EWOULDBLOCK) || !os.SameFile(locked, current) {
		err = errBusy
	}
	if err != nil {
		_ = dir.Close()
		return nil, err
	}
	return dir, nil
}

func writable(dir string) error { return unix.Access(dir, unix.W_OK|unix.X_OK) }

func folderID(path string) (uint64, error) {
	var stat unix.Stat_t
	err := unix.Lstat(path, &stat)
	return stat.Ino, err
}

func isMountPoint(path string) bool {
	var own, parent unix.Stat_t
	return unix.Stat(path, &own) != nil || unix.Stat(filepath.Dir(path), &parent) != nil ||
		own.Dev != parent.Dev || path == filepath.Dir(path) || isBindMount(path)
}

// copyAccess gives one folder the owner, mode and extended attributes of another. Linux keeps ACLs in those.
func copyAccess(from, to string) error {
	info, err := os.Stat(from)
	if err != nil {
		return err
	}
	stat := info.Sys().(*syscall.Stat_t)
	if err := os.Chown(to, int(stat.Uid), int(stat.Gid)); err != nil {
		return err
	}
	wanted, inherited := attributes(from), attributes(to)
	for name := range inherited {
		if _, ok := wanted[name]; !ok {
			if err := unix.Removexattr(to, name); err != nil {
				return err
			}
		}
	}
	for name, value := range wanted {
		if had, ok := inherited[name]; !ok || had != value {
			if err := unix.Setxattr(to, name, []byte(value), 0); err != nil {
				return err
			}
		}
	}
	return os.Chmod(to, info.Mode())
}

func attributes(path string) map[string]string {
	if n, err := unix.Listxattr(path, nil); err != nil || n == 0 {
		return nil
	}
	found := map[string]string{}
	buffer := make([]byte, 64<<10)
	n, _ := unix.Listxattr(path, buffer)
	for name := range strings.SplitSeq(string(buffer[:max(n, 0)]), "\x00") {
		if n, err := unix.Getxattr(path, name, buffer); err == nil {
			found[name] = string(buffer[:n])
		}
	}
	return found
}

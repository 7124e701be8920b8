package outdir

import (
	"errors"
	"io"
	"os"
	"path/filepath"

	"golang.org/x/sys/windows"
)

const lockIsAFile = true

// tryLockDir holds an unshared file in the folder, which Windows deletes when its holder ends.
func tryLockDir(path string) (io.Closer, error) {
	path = filepath.Join(path, ".slareport-lock")
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return nil, err
	}
	handle, err := windows.CreateFile(name, windows.GENERIC_WRITE, 0, nil, windows.OPEN_ALWAYS, windows.FILE_FLAG_DELETE_ON_CLOSE, 0)
	if errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_PATH_NOT_FOUND) {
		return nil, errBusy
	}
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(handle), path), nil
}

// Windows cannot exchange folders, so each counts as fixed and its files are moved in.
func isMountPoint(string) bool        { return true }
func exchange(string, string) error   { return errors.ErrUnsupported }
func copyAccess(string, string) error { return errors.ErrUnsupported }
func syncFileSystem(string) error     { return errors.ErrUnsupported }

// writable leaves the answer to the first write.
func writable(string) error { return nil }

func folderID(path string) (uint64, error) {
	_, err := os.Lstat(path)
	return 0, err
}

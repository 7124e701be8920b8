package outdir

import (
	"errors"

	"golang.org/x/sys/unix"
)

func exchange(a, b string) error  { return unix.RenamexNp(a, b, unix.RENAME_SWAP) }
func syncFileSystem(string) error { return errors.ErrUnsupported }
func isBindMount(string) bool     { return false }

// Package spill keeps an import's working data on disk, so that memory does not grow with the input.
package spill

import (
	"fmt"
	"os"
)

// File is a temporary file that leaves nothing behind, even if the process is killed.
type File struct {
	*os.File
	linked bool // Windows cannot remove an open file
}

// NewFile makes one in the system's temporary folder.
func NewFile() (*File, error) {
	f, err := os.CreateTemp("", "slareport-*")
	if err != nil {
		return nil, errDisk(err)
	}
	return &File{File: f, linked: os.Remove(f.Name()) != nil}, nil
}

// Close frees the file's space.
func (f *File) Close() error {
	err := f.File.Close()
	if f.linked {
		return os.Remove(f.Name())
	}
	return err
}

func errDisk(err error) error {
	return fmt.Errorf("cannot use a temporary file; set TMPDIR to a folder with room: %w", err)
}

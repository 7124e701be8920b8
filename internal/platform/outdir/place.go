package outdir

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

const workSuffix = ".slareport-work"

// place is a report folder and the work folder in which its next report is staged.
type place struct{ target, work string }

func beside(target string) place {
	name := filepath.Base(target)
	if len(name) > 200 {
		name = FolderName(name)
	}
	return place{target, filepath.Join(filepath.Dir(target), "."+name+workSuffix)}
}

func inside(target string) place { return place{target, filepath.Join(target, workSuffix)} }

func (p place) staged(name string) string    { return join(filepath.Join(p.work, "new"), name) }
func (p place) published(name string) string { return join(p.target, name) }
func (p place) scratch() string              { return filepath.Join(p.work, "scratch") }
func (p place) journalPath() string          { return filepath.Join(p.work, "journal.json") }

// resolve returns the real path of dir, so that a symbolic link stays one, and creates its parents.
func resolve(dir string) (string, error) {
	if dir == "" {
		return "", errors.New("the folder's name is empty")
	}
	resolved, err := filepath.EvalSymlinks(dir)
	if errors.Is(err, fs.ErrNotExist) {
		dir = filepath.Clean(dir)
		if to, err := os.Readlink(dir); err == nil {
			return "", fmt.Errorf("it is a link to %s, which does not exist; create that folder first", to)
		}
		if err := os.MkdirAll(filepath.Dir(dir), 0o777); err != nil {
			return "", err
		}
		resolved, err = filepath.EvalSymlinks(filepath.Dir(dir))
		resolved = filepath.Join(resolved, filepath.Base(dir))
	}
	if err != nil {
		return "", err
	}
	if info, err := os.Stat(resolved); err == nil && !info.IsDir() {
		return "", errors.New("it is a file, not a folder; choose another --out")
	}
	if filepath.IsAbs(resolved) {
		return resolved, nil
	}
	cwd, err := workingDir()
	if err != nil {
		return "", err
	}
	if filepath.VolumeName(resolved) != "" || os.IsPathSeparator(resolved[0]) {
		return filepath.Abs(resolved) // Windows: C:x or \x
	}
	return filepath.Join(cwd, resolved), nil
}

func workingDir() (string, error) {
	cwd, err := os.Getwd()
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(cwd)
}

// movable reports whether the folder may be exchanged: not a mount point, nor where the user stands.
func movable(target string) bool {
	if cwd, err := workingDir(); err == nil {
		if rel, err := filepath.Rel(target, cwd); err == nil && filepath.IsLocal(rel) {
			return false
		}
	}
	return !isMountPoint(target) && writable(filepath.Dir(target)) == nil
}

var errBusy = errors.New("busy")

// lock locks the folder and the work folder beside it, whichever apply, and chooses where to stage.
func (s *Stage) lock(ctx context.Context) error {
	for ctx.Err() == nil {
		err := s.tryLock()
		if err == nil {
			return nil
		}
		for _, lock := range s.locks {
			_ = lock.Close()
		}
		s.locks = nil
		if !errors.Is(err, errBusy) {
			return err
		}
		select {
		case <-ctx.Done():
			return fmt.Errorf("another run is still writing there: %w", ctx.Err())
		case <-time.After(20 * time.Millisecond):
		}
	}
	return ctx.Err()
}

func (s *Stage) tryLock() error {
	present := exists(s.target)
	if present {
		if err := writable(s.target); err != nil {
			return err
		}
		lock, err := tryLockDir(s.target)
		if err != nil {
			return err
		}
		s.locks = append(s.locks, lock)
	}
	outer := beside(s.target)
	for _, work := range []string{outer.work, inside(s.target).work} {
		if info, err := os.Lstat(work); err == nil && !info.IsDir() {
			return fmt.Errorf("%s is in the way of the work folder; move it", work)
		}
	}
	s.place = outer
	if present && !movable(s.target) {
		s.place = inside(s.target)
		if !exists(outer.work) {
			return nil
		}
	}
	if err := os.Mkdir(outer.work, 0o777); err != nil && !errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("cannot create a folder in %s: %w", filepath.Dir(s.target), errors.Unwrap(err))
	}
	lock, err := tryLockDir(outer.work)
	if err != nil {
		return err
	}
	s.locks = append(s.locks, workLock{lock, outer.work})
	if exists(s.target) != present {
		return errBusy
	}
	return nil
}

// workLock removes its folder on release, if it is empty.
type workLock struct {
	lock io.Closer
	dir  string
}

func (w workLock) Close() error {
	// Removing first keeps a waiting run from locking a folder that is about to go. Windows needs it unlocked.
	if os.Remove(w.dir) != nil && lockIsAFile {
		defer os.Remove(w.dir)
	}
	return w.lock.Close()
}

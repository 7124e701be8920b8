//go:build unix

package embedded

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"runtime"
	"strconv"
	"syscall"
)

// PostgreSQL refuses to run as root, so root's server runs under another account.

func isRoot() bool { return os.Geteuid() == 0 }

// serverAccount picks a user id that belongs to no one: whoever shares the
// server's id can reach its files, so "nobody" and "postgres" will not do.
// Debian and systemd both leave this range alone, and containers map it.
func serverAccount() *syscall.Credential {
	const first, last = 65533, 65520
	id := uint32(first)
	for ; id > last; id-- {
		if _, err := user.LookupId(strconv.Itoa(int(id))); err != nil {
			break
		}
	}
	return &syscall.Credential{Uid: id, Gid: id}
}

// initdbAccount picks an account with a name, which initdb insists on.
func initdbAccount() (*syscall.Credential, error) {
	for _, name := range []string{"postgres", "daemon", "nobody"} {
		if u, err := user.Lookup(name); err == nil {
			if id, err := strconv.ParseUint(u.Uid, 10, 32); err == nil && id != 0 {
				return &syscall.Credential{Uid: uint32(id), Gid: serverAccount().Gid}, nil
			}
		}
	}
	return nil, errors.New("PostgreSQL cannot run as root, and there is no account postgres, daemon or nobody; run as an ordinary user")
}

func accountNote() string {
	if isRoot() {
		return " under an unprivileged account, as it must for root"
	}
	return ""
}

// privateMode lets root's server pass through on systems where it cannot be handed an open folder.
func privateMode() fs.FileMode {
	if isRoot() && runtime.GOOS != "linux" {
		return 0o711
	}
	return 0o700
}

func ownerOf(path string) (uint32, error) {
	info, err := os.Stat(path)
	if err != nil {
		return 0, err
	}
	return info.Sys().(*syscall.Stat_t).Uid, nil
}

// checkOwner refuses another user's folder. Even root must: its files would lock the owner out.
func checkOwner(path string) error {
	owner, err := ownerOf(path)
	if err != nil || int(owner) == os.Geteuid() {
		return err
	}
	name := strconv.Itoa(int(owner))
	if u, err := user.LookupId(name); err == nil {
		name = u.Username
	}
	return fmt.Errorf("%s belongs to user %s; run as that user, take it over with chown -R, or use another folder", path, name)
}

// handOver gives a tree to the account, the top last so that an interrupted pass is repeated.
func handOver(dir string, to *syscall.Credential) error {
	if owner, err := ownerOf(dir); err != nil || owner == to.Uid {
		return err
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }()
	err = fs.WalkDir(root.FS(), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		return root.Lchown(path, int(to.Uid), int(to.Gid))
	})
	if err == nil {
		err = os.Chown(dir, int(to.Uid), int(to.Gid))
	}
	if err != nil {
		return fmt.Errorf("PostgreSQL cannot run as root, and %s cannot be given to another account: %w; run as an ordinary user", dir, err)
	}
	return nil
}

package embedded

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

const (
	loopback    = "127.0.0.1"
	socketPort  = "5432"
	socketName  = ".s.PGSQL." + socketPort
	pidFileName = "postmaster.pid"
)

var plainPath = regexp.MustCompile(`^/[\w./-]+$`)

// plainSocketDir reports whether a path fits a socket address (104 bytes on macOS) and a URL as it is.
func plainSocketDir(dir string) bool { return len(dir) <= 86 && plainPath.MatchString(dir) }

var errNotAnswering = errors.New("the server does not answer")

// pidFile is what the server says of itself in postmaster.pid.
type pidFile struct {
	pid   int
	port  string
	tcp   bool
	ready bool
}

func readPIDFile(f folder) pidFile {
	text, _ := os.ReadFile(f.path(dataName, pidFileName))
	lines := append(strings.Split(string(text), "\n"), make([]string, 8)...)
	line := func(n int) string { return strings.TrimSpace(lines[n-1]) }
	pid, _ := strconv.Atoi(line(1))
	return pidFile{pid: pid, port: line(4), tcp: line(6) != "", ready: line(8) == "ready"}
}

// address is one command's way to the server.
type address struct {
	url     string
	linkDir string // a temporary folder with a short link to the socket, where one is needed
}

func (a address) close() {
	if a.linkDir != "" {
		_ = os.RemoveAll(a.linkDir)
	}
}

// connect returns an address that it has logged in through.
func connect(ctx context.Context, f folder, state pidFile) (address, error) {
	addr, err := newAddress(f, state)
	if err != nil {
		return address{}, err
	}
	if err := login(ctx, addr.url); err != nil {
		addr.close()
		return address{}, err
	}
	return addr, nil
}

func login(ctx context.Context, connURL string) error {
	restore := HideEnvironment()
	config, err := pgconn.ParseConfig(connURL)
	restore()
	if err != nil {
		return err
	}
	conn, err := pgconn.ConnectConfig(ctx, config)
	if err == nil {
		return conn.Close(ctx)
	}
	// Class 57 is a server on its way up or down. Waiting cures no other refusal.
	if refusal := new(pgconn.PgError); errors.As(err, &refusal) && !strings.HasPrefix(refusal.Code, "57") {
		return fmt.Errorf("the server refused the connection: %w", refusal)
	}
	if errors.Is(err, os.ErrPermission) {
		return err
	}
	return fmt.Errorf("%w: %w", errNotAnswering, err)
}

func newAddress(f folder, state pidFile) (address, error) {
	password, err := f.password()
	if err != nil {
		return address{}, err
	}
	u := url.URL{Scheme: "postgres", User: url.UserPassword(superuser, password), Path: "/postgres", RawQuery: "sslmode=disable"}
	if state.tcp {
		u.Host = net.JoinHostPort(loopback, state.port)
		return address{url: u.String()}, nil
	}
	var addr address
	dir := f.path(dataName)
	if !plainSocketDir(dir) {
		if addr.linkDir, err = linkSocket(filepath.Join(dir, socketName)); err != nil {
			return address{}, fmt.Errorf("cannot make a short path to the socket in %s: %w; set TMPDIR to a writable folder", dir, err)
		}
		dir = addr.linkDir
	}
	u.RawQuery += "&port=" + socketPort + "&host=" + dir
	addr.url = u.String()
	return addr, nil
}

func linkSocket(socket string) (string, error) {
	const prefix = "slareport-"
	base := os.TempDir()
	if !plainSocketDir(filepath.Join(base, prefix+"4294967295")) {
		base = "/tmp"
	}
	dir, err := os.MkdirTemp(base, prefix)
	if err != nil {
		return "", err
	}
	if err := os.Symlink(socket, filepath.Join(dir, socketName)); err != nil {
		_ = os.Remove(dir)
		return "", err
	}
	return dir, nil
}

// Package pgtest gives each test an empty database on a real PostgreSQL.
//
// One throwaway server serves the whole test process. It listens on a loopback
// port with a password, so a proxy or PgBouncer can stand in front of it:
// pgconn.ParseConfig yields the host, port and credentials.
package pgtest

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	"slareport/internal/platform/embedded"
)

var (
	inMain    atomic.Bool
	running   atomic.Pointer[embedded.Server]
	databases atomic.Int64
)

var serverURL = sync.OnceValues(func() (string, error) {
	server, err := embedded.Start(context.Background(), embedded.Options{
		Throwaway: true,
		TCP:       true,
		Log:       func(line string) { fmt.Fprintln(os.Stderr, line) },
	})
	if err != nil {
		return "", err
	}
	running.Store(server)
	return server.URL(), nil
})

// Main runs the tests, removes the server if one of them needed it, and returns the exit code:
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
func Main(m *testing.M) int {
	inMain.Store(true)
	code := m.Run()
	if server := running.Load(); server != nil {
		if err := server.Stop(); err != nil {
			fmt.Fprintln(os.Stderr, err)
			return 1
		}
	}
	return code
}

// URL returns the URL of a new, empty database, as its superuser. It is safe in parallel tests.
func URL(t testing.TB) string {
	t.Helper()
	if !inMain.Load() {
		t.Fatal("pgtest.URL needs a TestMain that calls pgtest.Main")
	}
	server, err := serverURL()
	if err != nil {
		t.Fatal(err)
	}
	name := fmt.Sprintf("test_%d", databases.Add(1))
	if err := execute(t.Context(), server, "CREATE DATABASE "+name+" TEMPLATE template0"); err != nil {
		t.Fatal(err)
	}
	u, err := url.Parse(server)
	if err != nil {
		t.Fatal(err)
	}
	u.Path = "/" + name
	return u.String()
}

func execute(ctx context.Context, server, sql string) error {
	conn, err := pgconn.Connect(ctx, server)
	if err != nil {
		return err
	}
	return errors.Join(conn.Exec(ctx, sql).Close(), conn.Close(ctx))
}

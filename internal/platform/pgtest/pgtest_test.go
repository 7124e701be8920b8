package pgtest_test

import (
	"os"
	"testing"

	"github.com/jackc/pgx/v5"

	"slareport/internal/platform/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func TestEachTestGetsItsOwnDatabase(t *testing.T) {
	for range 4 {
		t.Run("", func(t *testing.T) {
			t.Parallel()
			conn, err := pgx.Connect(t.Context(), pgtest.URL(t))
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = conn.Close(t.Context()) }()
			// A second CREATE in a shared database would fail.
			if _, err := conn.Exec(t.Context(), "CREATE TABLE only_one (n int)"); err != nil {
				t.Fatal(err)
			}
			if c := conn.Config(); c.Host != "127.0.0.1" || c.Port == 0 || c.Password == "" {
				t.Errorf("host %q, port %d: want a loopback port and a password", c.Host, c.Port)
			}
		})
	}
}

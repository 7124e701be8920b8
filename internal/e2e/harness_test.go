package e2e

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/rogpeppe/go-internal/testscript"

	_ "slareport/internal/cli" // so that a change to the programs outdates cached test results
	"slareport/internal/platform/pgtest"
)

// binDir holds the built programs.
var binDir string

func TestMain(m *testing.M) { os.Exit(buildAndRun(m)) }

func buildAndRun(m *testing.M) int {
	var err error
	if binDir, err = os.MkdirTemp("", "slareport-bin"); err == nil {
		defer os.RemoveAll(binDir)
		build := exec.Command("go", "build", "-o", binDir, "slareport/cmd/...")
		build.Stderr = os.Stderr
		err = errors.Join(build.Run(), os.Chmod(binDir, 0o755))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "building the programs:", err)
		return 1
	}
	return pgtest.Main(m)
}

// TestScripts gives each script an empty database in $DATABASE_URL, and two more commands:
//
//	exits N PROGRAM ARGS...   like exec, but requires that exit code
//	sql QUERY                 runs it; its rows, with | between the columns, become stdout
func TestScripts(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", binDir+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("DATABASE_URL", pgtest.URL(t))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				if got := strconv.Itoa(exitCode(ts.Exec(args[1], args[2:]...))); got != args[0] {
					ts.Fatalf("exit code %s, want %s", got, args[0])
				}
			},
			"sql": func(ts *testscript.TestScript, wantError bool, args []string) {
				rows, err := query(ts.Getenv("DATABASE_URL"), args[0])
				fmt.Fprintln(ts.Stdout(), rows)
				fmt.Fprintln(ts.Stderr(), err)
				if (err != nil) != wantError {
					ts.Fatalf("error: %v", err)
				}
			},
		},
	})
}

func exitCode(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	if err != nil {
		return -1
	}
	return 0
}

func query(url, sql string) (string, error) {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return "", err
	}
	defer conn.Close(ctx)
	results, err := conn.PgConn().Exec(ctx, "set timezone = 'UTC';"+sql).ReadAll()
	var lines []string
	for _, result := range results {
		for _, row := range result.Rows {
			lines = append(lines, string(bytes.Join(row, []byte("|"))))
		}
	}
	return strings.Join(lines, "\n"), err
}

// site is an operator's working folder and database.
type site struct {
	t   *testing.T
	dir string
	url string // empty for the embedded database, or for none
	env []string
}

// newSite has a migrated database.
func newSite(t *testing.T) *site {
	t.Helper()
	s := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	s.must(0, "migrate", "up")
	return s
}

// bareSite has no database server.
func bareSite(t *testing.T) *site { return &site{t: t, dir: t.TempDir()} }

type outcome struct {
	stdout, stderr string
	code           int
}

func (s *site) command(program string, args ...string) *exec.Cmd {
	cmd := exec.Command(filepath.Join(binDir, program), args...)
	cmd.Dir = s.dir
	cmd.Env = append(append(os.Environ(), "DATABASE_URL="+s.url), s.env...)
	return cmd
}

// try runs a program, whatever comes of it.
func (s *site) try(program string, args ...string) outcome {
	var stdout, stderr strings.Builder
	cmd := s.command(program, args...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	code := exitCode(cmd.Run())
	return outcome{stdout.String(), stderr.String(), code}
}

// must runs a program and requires an exit code.
func (s *site) must(code int, program string, args ...string) outcome {
	s.t.Helper()
	o := s.try(program, args...)
	if o.code != code {
		s.t.Fatalf("%s %s: exit code %d, want %d\n%s%s", program, strings.Join(args, " "), o.code, code, o.stdout, o.stderr)
	}
	return o
}

// report runs the report program and requires success.
func (s *site) report(args ...string) outcome {
	s.t.Helper()
	return s.must(0, "report", args...)
}

func (s *site) path(name string) string { return filepath.Join(s.dir, filepath.FromSlash(name)) }

func (s *site) write(name, content string) {
	s.t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(s.path(name)), 0o755), os.WriteFile(s.path(name), []byte(content), 0o644)); err != nil {
		s.t.Fatal(err)
	}
}

func (s *site) read(name string) string {
	s.t.Helper()
	content, err := os.ReadFile(s.path(name))
	if err != nil {
		s.t.Fatal(err)
	}
	return string(content)
}

// sql gives a query's rows, one to a line, with | between the columns.
func (s *site) sql(sql string) string {
	s.t.Helper()
	rows, err := query(s.url, sql)
	if err != nil {
		s.t.Fatal(err)
	}
	return rows
}

// sharedFile finds a public file that is kept beside the project, and skips the test if it is not there.
func sharedFile(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("..", "..", "..", "shared", filepath.FromSlash(name)))
	if err == nil {
		_, err = os.Stat(path)
	}
	if err != nil {
		t.Skipf("no ../shared/%s", name)
	}
	return path
}

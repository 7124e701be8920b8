package embedded

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"slareport/internal/platform/tooltest"
)

// useMirror makes Start download from a server on loopback, into an empty cache.
func useMirror(t *testing.T, handler http.HandlerFunc) *httptest.Server {
	t.Helper()
	mirror := httptest.NewServer(handler)
	t.Cleanup(mirror.Close)
	base := openDir(t)
	t.Setenv(EnvBin, onlyDownload)
	t.Setenv(EnvMirror, strings.Replace(mirror.URL, "//", "//user:secret@", 1))
	t.Setenv(EnvCache, filepath.Join(base, "cache"))
	t.Setenv("TMPDIR", base)
	return mirror
}

// installedJar packs the installed programs the way the Maven repository does.
func installedJar(t *testing.T) []byte {
	t.Helper()
	bin, ok := findInstalled(t.Context(), 0)
	tooltest.Need(t, "xz")
	if !ok {
		tooltest.Lacks(t, "an installed PostgreSQL")
	}
	program, err := filepath.EvalSymlinks(bin.program("postgres"))
	must(t, err)
	root := filepath.Dir(filepath.Dir(program))
	if !exists(filepath.Join(root, "lib", "plpgsql.so")) || !strings.HasPrefix(root, "/usr/lib/postgresql/") {
		tooltest.Lacks(t, "Debian's layout of PostgreSQL")
	}
	tar := exec.Command("tar", "-chJf", "-", "-C", root, "bin/initdb", "bin/postgres", "lib/plpgsql.so", "lib/dict_snowball.so")
	tar.Env = append(os.Environ(), "XZ_OPT=-0")
	txz, err := tar.Output()
	must(t, err)
	var jar bytes.Buffer
	archive := zip.NewWriter(&jar)
	entry, err := archive.CreateHeader(&zip.FileHeader{Name: "postgres.txz"})
	must(t, err)
	_, err = entry.Write(txz)
	must(t, errors.Join(err, archive.Close()))
	return jar.Bytes()
}

func TestDownloadOnceThenUseTheCache(t *testing.T) {
	jar := installedJar(t)
	mirror := useMirror(t, func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".sha256") {
			fmt.Fprintf(w, "%x", sha256.Sum256(jar))
		} else {
			_, _ = w.Write(jar)
		}
	})
	var said string
	opts := Options{Dir: t.TempDir(), Throwaway: true, Log: func(line string) { said += line }}
	server := start(t, opts)
	query(t, server.URL(), store)
	if program, _ := os.ReadFile(folder{opts.Dir}.path(dataName, "postmaster.opts")); !bytes.HasPrefix(program, []byte(os.Getenv(EnvCache))) {
		t.Errorf("the server ran as %s", program)
	}
	if !strings.Contains(said, "Downloading") || strings.Contains(said, "secret") {
		t.Errorf("it said %q", said)
	}
	must(t, server.Stop())
	mirror.Close()
	wantStored(t, start(t, opts).URL())
}

func TestAFailedDownloadNamesTheWaysOut(t *testing.T) {
	for want, handler := range map[string]http.HandlerFunc{
		"404 Not Found": http.NotFound,
		"403 Forbidden": func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusForbidden) },
		"has no checksum": func(w http.ResponseWriter, r *http.Request) {
			if strings.HasSuffix(r.URL.Path, ".sha256") {
				http.NotFound(w, r)
			}
		},
		"does not match its checksum": func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "rubbish") },
		"EOF":                         func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
	} {
		t.Run(want, func(t *testing.T) {
			useMirror(t, handler)
			_, err := Start(t.Context(), Options{Dir: t.TempDir()})
			wantError(t, err, want, "install PostgreSQL", "conda-forge", "docker compose", "--db")
			if err != nil && strings.Contains(err.Error(), "secret") {
				t.Error("the mirror's password shows")
			}
		})
	}
}

func TestAStalledDownloadEndsWithTheContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	useMirror(t, func(w http.ResponseWriter, r *http.Request) {
		cancel()
		<-t.Context().Done()
		http.NotFound(w, r)
	})
	if _, err := Start(ctx, Options{Dir: t.TempDir()}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestADatabaseWhoseVersionIsGone(t *testing.T) {
	useMirror(t, http.NotFound)
	t.Setenv(EnvBin, "")
	f, err := claimFolder(t.TempDir())
	must(t, err)
	must(t, os.Mkdir(f.path(dataName), 0o700))
	must(t, os.WriteFile(f.path(dataName, "PG_VERSION"), []byte("99\n"), 0o600))
	_, err = Start(t.Context(), Options{Dir: f.dir})
	wantError(t, err, "was made by PostgreSQL 99", "install PostgreSQL 99")
	if !exists(f.path(dataName, "PG_VERSION")) {
		t.Error("the database was removed")
	}
}

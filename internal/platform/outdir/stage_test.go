package outdir

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"slareport/internal/version"
)

type tree map[string]string

var (
	oldReport = tree{"report.pdf": "old pdf", "results.csv": "old csv", "gone/report.pdf": "old gone", "acme/report.pdf": "old acme"}
	newReport = tree{"report.pdf": "new pdf", "results.json": "new json", "acme/report.pdf": "new acme", "beta/report.pdf": "new beta"}
	ownFiles  = tree{"notes.txt": "mine", "letters/2025/claim.txt": "mine too", "acme/signed.pdf": "signed"}
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func publish(dir string, files tree) (*Stage, error) {
	s, err := Begin(context.Background(), dir)
	if err != nil {
		return nil, err
	}
	defer s.Abort()
	for _, name := range slices.Sorted(maps.Keys(files)) {
		w, err := s.Create(name)
		if err != nil {
			return nil, err
		}
		// Errors are dropped on purpose: Commit must know of them anyway.
		_, _ = io.WriteString(w, files[name])
		_ = w.Close()
	}
	_, _ = s.Seal("", Run{ID: "1"})
	return s, s.Commit()
}

func mustPublish(t *testing.T, dir string, files tree) *Stage {
	t.Helper()
	s, err := publish(dir, files)
	must(t, err)
	return s
}

func put(t *testing.T, dir string, files tree) {
	t.Helper()
	for name, content := range files {
		must(t, os.MkdirAll(filepath.Dir(join(dir, name)), 0o777))
		must(t, os.WriteFile(join(dir, name), []byte(content), 0o666))
	}
}

// contents returns every file below dir but the top manifest and the work folder.
func contents(t *testing.T, dir string) tree {
	t.Helper()
	found := tree{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() || name == ManifestName || strings.HasPrefix(name, workSuffix) {
			return err
		}
		content, err := os.ReadFile(join(dir, name))
		found[name] = string(content)
		return err
	}))
	return found
}

func merged(trees ...tree) tree {
	all := tree{}
	for _, t := range trees {
		maps.Copy(all, t)
	}
	return all
}

func expect(t *testing.T, dir string, trees ...tree) {
	t.Helper()
	if got, want := contents(t, dir), merged(trees...); !maps.Equal(got, want) {
		t.Errorf("the folder holds %v, want %v", got, want)
	}
	dir, err := resolve(dir)
	must(t, err)
	if exists(beside(dir).work) || exists(inside(dir).work) {
		t.Error("a work folder is left")
	}
}

func TestUsersFilesSurvive(t *testing.T) {
	for _, standInside := range []bool{false, true} {
		t.Run(fmt.Sprint("working folder ", standInside), func(t *testing.T) {
			dir := filepath.Join(t.TempDir(), "reports", "2025")
			mustPublish(t, dir, oldReport)
			put(t, dir, merged(ownFiles, tree{"report.pdf": "annotated", "results.csv": "sorted"}))
			must(t, os.Chmod(dir, 0o750))
			before, err := os.Stat(dir)
			must(t, err)
			out := dir
			if standInside {
				t.Chdir(dir)
				out = "."
			}
			kept := mustPublish(t, out, newReport).Kept()
			expect(t, dir, newReport, ownFiles, tree{"report.edited.pdf": "annotated", "results.csv": "sorted"})
			if len(kept) != 1 || filepath.Base(kept[0]) != "report.edited.pdf" {
				t.Errorf("kept %q", kept)
			}
			after, err := os.Stat(dir)
			must(t, err)
			if after.Mode() != before.Mode() || standInside && !os.SameFile(before, after) || exists(join(dir, "gone")) {
				t.Errorf("the folder was moved, lost its mode (%v), or kept an empty subfolder", after.Mode())
			}
		})
	}
}

func TestAFolderWithADatabaseIsNotMoved(t *testing.T) {
	dir := t.TempDir()
	database := tree{"db/" + databaseMarker: ""}
	put(t, dir, database)
	before, _ := os.Stat(join(dir, "db"))
	mustPublish(t, dir, newReport)
	expect(t, dir, newReport, database)
	if after, _ := os.Stat(join(dir, "db")); !os.SameFile(before, after) {
		t.Error("the database's folder was replaced")
	}
}

func TestAFileInTheWayIsRefused(t *testing.T) {
	for _, name := range []string{"report.pdf", ManifestName, "acme", "report.pdf/inner", workSuffix, "../.out" + workSuffix} {
		dir := join(t.TempDir(), "out")
		put(t, dir, tree{name: "{}"})
		if _, err := Begin(t.Context(), dir, "report.pdf", "acme/report.pdf"); err == nil || !strings.Contains(err.Error(), "in the way") {
			t.Errorf("%s: got %v", name, err)
		}
		if content, _ := os.ReadFile(join(dir, name)); string(content) != "{}" {
			t.Errorf("%s was touched", name)
		}
	}
}

func TestOverlappingRunsTakeTurns(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "out")
	first, err := Begin(t.Context(), dir)
	must(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if _, err := Begin(ctx, dir); !errors.Is(err, context.DeadlineExceeded) {
		t.Fatalf("got %v, want the deadline", err)
	}
	first.Abort()
	if exists(dir) {
		t.Error("an aborted run left a folder")
	}
	var runs errgroup.Group
	for range 8 {
		runs.Go(func() error { _, err := publish(dir, newReport); return err })
	}
	must(t, runs.Wait())
	expect(t, dir, newReport)
}

func TestEachCustomerHasItsOwnManifest(t *testing.T) {
	dir := t.TempDir()
	s, err := Begin(t.Context(), dir)
	must(t, err)
	run := Run{ID: "7", Period: "2025", AsOf: time.Date(2026, 1, 1, 1, 0, 0, 0, time.FixedZone("", 3600))}
	var customers errgroup.Group
	for i := range 40 {
		customers.Go(func() error {
			w, err := s.Create(fmt.Sprintf("c%d/a.txt", i))
			if err != nil {
				return err
			}
			_, err = io.WriteString(w, "abc")
			closed := w.Close()
			_, sealed := s.Seal(fmt.Sprint("c", i), run)
			return errors.Join(err, closed, sealed)
		})
	}
	must(t, customers.Wait())
	_, err = s.Seal("", run)
	must(t, errors.Join(err, s.Commit()))

	top, err := Verify(dir)
	if err != nil || !top.OK() || len(top.Manifest.Files) != 80 {
		t.Errorf("top: %+v, %v", top, err)
	}
	one, err := Verify(join(dir, "c1"))
	must(t, err)
	// The digest of "abc" is the first example of FIPS 180.
	want := `{"format":1,"program":"slareport","version":"` + version.Number() + `","run":{"id":"7","period":"2025","as_of":"2026-01-01T00:00:00Z"},` +
		`"files":[{"name":"a.txt","size":3,"sha256":"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}]}`
	if got := strings.Join(strings.Fields(string(one.Bytes)), ""); got != want || !one.OK() {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestVerifyFindsEveryDifference(t *testing.T) {
	dir := t.TempDir()
	mustPublish(t, dir, newReport)
	put(t, dir, merged(ownFiles, tree{"report.pdf": "new PDF"}))
	must(t, os.RemoveAll(join(dir, "beta")))
	v, err := Verify(dir)
	must(t, err)
	if got := fmt.Sprint(v.Changed, v.Missing, v.Added); got != "[report.pdf] [beta/report.pdf] [acme/signed.pdf letters/ notes.txt]" || v.OK() {
		t.Errorf("got %s", got)
	}
	for _, name := range []string{"../x", "/x", `a\..\..\x`, "a/../../x", "C:x", ".", ""} {
		put(t, dir, tree{ManifestName: fmt.Sprintf(`{"format":1,"program":"slareport","files":[{"name":%q}]}`, name)})
		if _, err := Verify(dir); err == nil || !strings.Contains(err.Error(), "not a file inside") {
			t.Errorf("%q: got %v", name, err)
		}
	}
}

func TestFolderName(t *testing.T) {
	seen := map[string]bool{}
	for name, words := range map[string]string{
		"Telefónica España, S.A.": "telefonica-espana-s-a", "ACME": "acme", "Acme": "acme", "acme.": "acme",
		"../../etc": "etc", "..": "unnamed", "": "unnamed", "CON": "con", "index.csv": "index-csv", "a\x00\n\xffb": "a-b",
		"日本電信": "日本電信", "Йота": "йота", "🙂": "unnamed", "-rf": "rf",
		"x" + strings.Repeat("電", 300): "x" + strings.Repeat("電", 19),
	} {
		got := FolderName(name)
		if !strings.HasPrefix(got, words+"-") || len(got) != len(words)+13 || seen[strings.ToLower(got)] {
			t.Errorf("%q: got %q, want %q and a digest of its own", name, got, words)
		}
		seen[strings.ToLower(got)] = true
	}
	if got := FolderName("abc"); got != "abc-ba7816bf8f01" {
		t.Errorf("got %q: a customer's folder must not change between releases", got)
	}
}

package e2e

import (
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"slareport/internal/platform/tooltest"
)

// folder gives the content of every file below a folder, by path.
func (s *site) folder(name string) map[string]string {
	s.t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(s.path(name)), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[path] = s.read(name + "/" + path)
		}
		return err
	})
	if err != nil {
		s.t.Fatal(err)
	}
	return files
}

func sameFiles(t *testing.T, got, want map[string]string) {
	t.Helper()
	if len(got) != len(want) || len(want) == 0 {
		t.Errorf("got %v, want %v", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	}
	for name := range want {
		if got[name] != want[name] {
			t.Errorf("%s differs", name)
		}
	}
}

func TestAReplayIsByteIdentical(t *testing.T) {
	t.Parallel()
	s, args := caseSite(t, "contracts")
	s.sql("update sla.elements set customer = 'Customer ' || ascii(right(id, 1)) % 2")
	s.report("amend", "T7", "--cause", "customer", "--why", "Their own router")
	s.report("template", "copy", "regulator", "mine")
	s.report(append([]string{"run", "--out", "1", "--template", "mine", "--lang", "es"}, args...)...)
	s.report(append([]string{"run", "--out", "2", "--template", "customer", "--split-by", "customer"}, args...)...)

	// Everything that those runs rested on now changes.
	s.report("amend", "--withdraw", "1", "--why", "It was ours")
	s.report("amend", "T116", "--void", "--why", "A false alarm")
	s.load("outages", "ticket,element,start,end\nT7,E03,2024-11-09T20:00:00Z,\nNEW,E01,2019-08-01T00:00:00Z,2024-08-02T00:00:00Z\n")
	s.load("inventory", "id,objective,customer\nE01,99%,Customer 9\nLATER,99%,Customer 0\n")
	s.load("routes", "path,element\nP-x137-0,E06\n")
	s.sql("delete from sla.outages where element = 'E10'")
	s.write("slareport.toml", "this is no longer TOML")
	s.write("mine/template.toml", "nor is this")

	for _, run := range []string{"1", "2"} {
		s.report("run", "--replay", run)
		sameFiles(t, s.folder("reports/replay-"+run), s.folder(run))
		s.report("verify", "reports/replay-"+run)
	}

	s.sql("alter table sla.outages_history disable trigger all; delete from sla.outages_history where element = 'E10'")
	if o := s.must(1, "report", "run", "--replay", "1"); !strings.Contains(o.stderr, "Its figures differ") {
		t.Errorf("a replay of altered history said: %s", o.stderr)
	}
}

func TestTheSameDataGivesTheSameBytesAnywhere(t *testing.T) {
	t.Parallel()
	here, args := caseSite(t, "paths")
	args = append([]string{"run", "--out", "out"}, args...)
	here.report(args...)

	// The other site has another history, order of rows, server zone, machine zone, locale and number of cores.
	there := newSite(t)
	there.env = []string{"TZ=Asia/Tokyo", "LC_ALL=tr_TR.UTF-8", "LANG=tr_TR.UTF-8", "GOMAXPROCS=7", "SLAREPORT_USER=another"}
	there.sql("do $$ begin execute format('alter database %I set timezone = ''Pacific/Chatham''', current_database()); end $$")
	there.write("slareport.toml", here.read("slareport.toml"))
	for _, kind := range []string{"inventory", "routes", "outages"} {
		lines := strings.Split(strings.TrimSpace(here.read(kind+".csv")), "\n")
		slices.Reverse(lines[1:])
		if kind == "outages" {
			// It is an open version of a later row. Any other row would be a doubtful replacement, which the report tells of.
			there.load(kind, "ticket,element,start,end\nT141,E08,2025-04-06T17:05:35Z,\n")
			there.report("run", "--period", "2025-04", "--format", "csv")
		}
		there.load(kind, strings.Join(lines, "\n"))
	}
	there.report(args...)

	got, want := there.folder("out"), here.folder("out")
	delete(got, "manifest.json") // it names the run
	delete(want, "manifest.json")
	sameFiles(t, got, want)
}

func TestNoZoneDatabaseIsNeeded(t *testing.T) {
	t.Parallel()
	const hidden = `mount -t tmpfs none /usr/share/zoneinfo && GOROOT=/nowhere exec "$@"`
	if exec.Command("unshare", "-rm", "sh", "-c", hidden, "-", "true").Run() != nil {
		tooltest.Lacks(t, "the right to hide the machine's zone database")
	}
	s, args := caseSite(t, "edges")
	want := s.results(args...).Results[0].Window.From
	cmd := s.command("report", append([]string{"run", "--out", "bare"}, args...)...)
	bare := exec.Command("unshare", append([]string{"-rm", "sh", "-c", hidden, "-"}, cmd.Args...)...)
	bare.Dir, bare.Env = cmd.Dir, cmd.Env
	if out, err := bare.CombinedOutput(); err != nil || want != "2024-04-01T00:00:00+02:00" || s.read("bare/results.json") != s.read("out/results.json") {
		t.Errorf("%v: %s", err, out)
	}
}

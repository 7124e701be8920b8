//go:build unix

package e2e

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"slareport/internal/platform/tooltest"
)

const (
	crashElements = 300
	crashRecords  = 20 * crashElements
)

var crashRun = []string{"run", "--period", "2025-06", "--as-of", "2025-07-01T06:00:00Z", "--out", "reports/june"}

// tickets has the same tickets whatever their length.
func tickets(minutes int) string {
	var b strings.Builder
	b.WriteString("ticket,element,start,end\n")
	for i := range crashRecords {
		fmt.Fprintf(&b, "T%d,E%d,2025-06-%02[3]d 10:00,2025-06-%02[3]d 10:%02d\n", i, i%crashElements, 1+i/crashElements, minutes)
	}
	return b.String()
}

func crashSite(t *testing.T) *site {
	t.Helper()
	s := newSite(t)
	s.env = []string{"TMPDIR=" + t.TempDir()}
	s.write("slareport.toml", "default_objective = '99.9%'\nrecords_from = 2025-01-01")
	s.write("old.csv", tickets(1))
	s.write("new.csv", tickets(2))
	s.report("import", "outages", "old.csv", "--create-elements")
	return s
}

// A mishap befalls a command once some bytes have passed between it and the database, or some time after that.
type mishap struct {
	signal syscall.Signal // none cuts the connection
	bytes  int64
	delay  time.Duration
}

func (s *site) suffer(m mishap, args ...string) outcome {
	s.t.Helper()
	started := make(chan *os.Process, 1)
	var trip func()
	if m.signal != 0 {
		trip = func() {
			process := <-started
			time.AfterFunc(m.delay, func() { _ = process.Signal(m.signal) }) // it may have ended
		}
	}
	var stderr strings.Builder
	cmd := s.command("report", append(slices.Clone(args), "--timeout", "1s", "--db", s.newProxy(m.bytes, trip).url)...)
	cmd.Stderr = &stderr
	if err := cmd.Start(); err != nil {
		s.t.Fatal(err)
	}
	started <- cmd.Process
	o := outcome{code: exitCode(cmd.Wait()), stderr: stderr.String()}
	if m.signal != syscall.SIGKILL && o.code != 0 && (o.code != 1 || !strings.Contains(o.stderr, "error: ")) {
		s.t.Errorf("%+v: exit code %d: %s", m, o.code, o.stderr)
	}
	return o
}

// mishaps spreads kills, SIGTERMs and lost connections over all that a command exchanges with the database, with more around its commit.
func (s *site) mishaps(args ...string) []mishap {
	p := s.newProxy(math.MaxInt64, nil)
	s.report(append(slices.Clone(args), "--db", p.url)...)
	var all []mishap
	total := p.passed.Load()
	for i := range int64(15) {
		all = append(all, mishap{signal: []syscall.Signal{syscall.SIGKILL, syscall.SIGTERM, 0}[i%3], bytes: total * (i + 1) / 16})
	}
	for i := range int64(6) {
		all = append(all, mishap{signal: syscall.SIGKILL, bytes: total - 200, delay: time.Duration(i*i) * time.Millisecond}, mishap{bytes: total - 20 - 150*i})
	}
	return all
}

func TestAnInterruptedImportLeavesNothing(t *testing.T) {
	t.Parallel()
	s := crashSite(t)
	state := func() string {
		// The lock waits out the server's side of a killed import.
		return s.sql("select sla.lock_data(); select count(*), sum(ended_at - started_at), count(distinct revision), (select sum(outages) from sla.outage_days) from sla.outages")
	}
	before := state()
	mishaps := s.mishaps("import", "outages", "new.csv")
	after, stopped := state(), 0
	s.report("import", "outages", "old.csv")
	for _, m := range mishaps {
		revisions := s.sql("select count(*) from sla.revisions")
		o := s.suffer(m, "import", "outages", "new.csv")
		switch got := state(); {
		case got == after:
			s.report("import", "outages", "old.csv")
		case got != before || o.code == 0 || s.sql("select count(*) from sla.revisions") != revisions:
			t.Fatalf("%+v: exit code %d left %s; want %s or %s", m, o.code, got, before, after)
		default:
			stopped++
		}
	}
	if leftovers, _ := os.ReadDir(strings.TrimPrefix(s.env[0], "TMPDIR=")); stopped < len(mishaps)/3 || len(leftovers) > 0 {
		t.Errorf("%d of %d imports were stopped, leaving %v", stopped, len(mishaps), leftovers)
	}
}

func TestAnInterruptedRunLeavesAWholeReport(t *testing.T) {
	t.Parallel()
	s := crashSite(t)
	mishaps, stopped := s.mishaps(crashRun...), 0
	s.write("reports/june/my notes.txt", "mine")
	for _, m := range mishaps {
		before := s.read("reports/june/manifest.json")
		o := s.suffer(m, crashRun...)
		if changed := s.read("reports/june/manifest.json") != before; o.code == 1 && changed || o.code == 0 && !changed {
			t.Errorf("%+v: exit code %d, and the report changed: %t", m, o.code, changed)
		} else if !changed {
			stopped++
		}
		if got := s.try("report", "verify", "reports/june").stdout; got != "added: my notes.txt\n" {
			t.Fatalf("%+v: %s", m, got)
		}
	}
	if got := s.sql("select count(*) from sla.runs r where results <> (select count(*) from sla.results where run = r.id) union all " +
		"select count(*) from sla.results where run not in (select id from sla.runs)"); got != "0\n0" {
		t.Errorf("half-stored runs: %q", got)
	}
	s.report(crashRun...)
	if beside, _ := os.ReadDir(s.path("reports")); stopped < len(mishaps)/3 || len(beside) != 1 || len(s.folder("reports/june")) != 6 {
		t.Errorf("%d of %d runs were stopped, and the next left %v", stopped, len(mishaps), beside)
	}
}

func TestAFullDiskKeepsThePreviousReport(t *testing.T) {
	t.Parallel()
	s := crashSite(t)
	s.write("reports/.keep", "")
	// The disk holds one report and a part of the next. The mount ends with the shell.
	const script = `mount -t tmpfs -o size=16m none reports || exit 77
		"$@" && cp -r reports/june before || exit 1
		for free in 0 16 128 400; do
			head -c "${free}k" /dev/zero > reports/gap; cat /dev/zero > reports/filler; rm reports/gap
			"$@"; [ $? = 1 ] && diff -r before reports/june || exit 2
			rm reports/filler
		done
		"$@" && [ "$(ls -A reports)" = june ]`
	report := s.command("report", crashRun...)
	cmd := exec.Command("unshare", append([]string{"-rm", "sh", "-c", script, "-"}, report.Args...)...)
	if exec.Command("unshare", "-rm", "mount", "-t", "tmpfs", "none", s.path("reports")).Run() != nil {
		tooltest.Lacks(t, "the right to mount a small disk")
	}
	cmd.Dir, cmd.Env = report.Dir, report.Env
	out, err := cmd.CombinedOutput()
	if n := strings.Count(string(out), "no space left on device"); err != nil || n < 4 || !strings.Contains(string(out), "Free some space") || s.sql("select count(*) from sla.runs") != "2" {
		t.Errorf("%v: %s", err, out)
	}
}

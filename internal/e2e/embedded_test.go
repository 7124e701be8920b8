//go:build unix

package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"slareport/internal/platform/pgtest"
	"slareport/internal/platform/tooltest"
)

func (s *site) wantServerStopped(dataDir string) {
	s.t.Helper()
	if _, err := os.Stat(s.path(dataDir + "/postgres/data/PG_VERSION")); err != nil {
		s.t.Fatal(err)
	}
	if _, err := os.Stat(s.path(dataDir + "/postgres/data/postmaster.pid")); err == nil {
		s.t.Error("the server was left running")
		s.report("runs", "--data-dir", dataDir) // which stops it
	}
}

// TestTheEmbeddedDatabasesManual starts, backs up, restores and outgrows it.
func TestTheEmbeddedDatabasesManual(t *testing.T) {
	t.Parallel()
	const page = "embedded-database.md"
	s := bareSite(t)
	// All of these are meant for another database.
	s.env = []string{
		"PGCHANNELBINDING=require", "PGTARGETSESSIONATTRS=standby", "PGREQUIREAUTH=gss", "PGSERVICE=absent", "PGSSLMODE=verify-full",
		"PGOPTIONS=-c default_transaction_read_only=on", "PGTZ=nowhere", "PGCONNECT_TIMEOUT=soon",
	}
	wantText(t, s.must(1, "report", "copy", "--to", pgtest.URL(t)).stderr, "no embedded database")
	s.write("tickets.csv", oneOutage)
	s.follow(recipe(t, page, "--create-elements"))
	s.follow(recipe(t, page, "report backup"))
	s.report("amend", "T1", "--void", "--why", "After the backup")
	s.follow(recipe(t, page, "cp -R"))
	for dir, want := range map[string]int64{".slareport.broken": 0, ".slareport": 3600} {
		if got := s.results("--period", "2025-06", "--data-dir", dir).Results[0].Period.UnavailableS; got != want {
			t.Errorf("%s: got %d s, want %d s", dir, got, want)
		}
	}

	server := &site{t: t, dir: s.dir, url: pgtest.URL(t)}
	s.env = []string{"SERVER=" + server.url}
	wantText(t, s.follow(recipe(t, page, "report copy")).stdout, "Copied")
	wantToCarryOn(server, "reports/2025-06")
	wantText(t, s.shell(recipe(t, page, "report copy")).stderr, "already holds data")
	s.wantServerStopped(".slareport")
}

func TestAStoppedCommandStopsItsServer(t *testing.T) {
	t.Parallel()
	s := bareSite(t)
	s.write("etc/sla.toml", "data_dir = 'db'\nsources.feed = { kind = 'outages', files = ['feed'] }\njobs.monthly = { sources = ['feed'], metrics_file = 'job.prom' }")
	s.must(0, "migrate", "up", "--config", "etc/sla.toml")
	if err := syscall.Mkfifo(s.path("etc/feed"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGTERM} {
		cmd := s.command("report", "run", "--config", "etc/sla.toml", "--job", "monthly")
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		// This returns once the job, with its server running, has opened the other end.
		feed, err := os.OpenFile(s.path("etc/feed"), os.O_WRONLY, 0)
		if err != nil {
			t.Fatal(err)
		}
		_ = cmd.Process.Signal(signal)
		if code := exitCode(cmd.Wait()); code != 1 {
			t.Errorf("%v: exit code %d", signal, code)
		}
		feed.Close()
		s.wantServerStopped("etc/db")
		wantText(t, s.read("etc/job.prom"), `slareport_last_run_success{job_name="monthly"} 0`)
		os.Remove(s.path("etc/job.prom"))
	}

	// As in `report run | true`.
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	for args, want := range map[string]int{"run --format csv --metrics-file run.prom": 0, "runs --json": 141} {
		cmd := s.command("report", append(strings.Fields(args), "--config", "etc/sla.toml")...)
		cmd.Stdout, cmd.Stderr = writer, writer
		if code := exitCode(cmd.Run()); code != want {
			t.Errorf("%s with no reader: exit code %d, want %d", args, code, want)
		}
		s.wantServerStopped("etc/db")
	}
	wantText(t, s.read("run.prom"), `slareport_last_run_success{job_name=""} 1`)

	// The folder is found although another key is wrong.
	s.write("etc/sla.toml", "data_dir = 'db'\ntimezone = 'Mars/Olympus'")
	s.report("run", "--replay", "1", "--config", "etc/sla.toml")
}

func TestAFullDatabaseDiskSaysWhatWasKept(t *testing.T) {
	t.Parallel()
	s := bareSite(t)
	s.write("disk/.keep", "")
	mount := []string{"-m"} // only root can give a server's account a place on it
	if os.Geteuid() != 0 {
		mount = []string{"--map-current-user", "--keep-caps", "-m"}
	}
	if exec.Command("unshare", append(mount, "mount", "-t", "tmpfs", "none", s.path("disk"))...).Run() != nil {
		tooltest.Lacks(t, "the right to mount a small disk")
	}
	s.write("one.csv", oneOutage)
	s.write("slareport.toml", "data_dir = 'disk/db'")
	s.write("steps.sh", `mount -t tmpfs -o size=100m none disk
		report import outages one.csv --create-elements
		head -c 2m /dev/zero > disk/gap; cat /dev/zero > disk/filler || rm disk/gap
		report import outages many.csv --create-elements && exit 1
		rm disk/filler
		report run --period 2025-06 --format json`)
	s.write("many.csv", strings.ReplaceAll(tickets(1), "\nT", "\n"+strings.Repeat("T", 400)))
	o := s.follow(fmt.Sprintf("unshare %s sh -e steps.sh", strings.Join(mount, " ")))
	wantText(t, o.stderr, "the database's disk is full", "stored before it is kept", "Free some space")
	if results := decodeJSON[resultsFile](t, s.read("reports/2025-06/results.json")).Results; len(results) != 1 || results[0].Period.UnavailableS != 3600 {
		t.Errorf("got %+v", results)
	}
}

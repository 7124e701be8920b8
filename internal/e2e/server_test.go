package e2e

import (
	"context"
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"slareport/internal/platform/pgtest"
	"slareport/internal/platform/tooltest"
	"slareport/internal/repo"
)

const oneOutage = "ticket,element,start,end\nT1,A,2025-06-02 10:00,2025-06-02 11:00\n"

func TestOverlappingCommandsTakeTurns(t *testing.T) {
	t.Parallel()
	s := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	s.write("outages.csv", oneOutage)
	for _, command := range [][]string{
		{"migrate", "up"}, {"report", "import", "outages", "outages.csv", "--create-elements"}, {"report", "run", "--period", "2025-06"},
	} {
		var all sync.WaitGroup
		for range 4 {
			all.Go(func() {
				if o := s.try(command[0], command[1:]...); o.code != 0 {
					t.Errorf("%v: %s", command, o.stderr)
				}
			})
		}
		all.Wait()
	}
	if got := s.sql("select (select count(*) from sla.outages), (select count(*) from sla.revisions), (select count(*) from sla.runs)"); got != "1|1|4" {
		t.Errorf("outages, revisions and runs: got %s", got)
	}
	s.report("verify", "reports/2025-06")

	// A writer that has not committed holds up imports until the timeout, and a run sees nothing of it.
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, s.url)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(ctx)
	if _, err := conn.Exec(ctx, "begin; delete from sla.outages"); err != nil {
		t.Fatal(err)
	}
	wantText(t, s.must(1, "report", "import", "outages", "outages.csv", "--timeout", "200ms").stderr, "--timeout")
	if got := s.results("--period", "2025-06").Results[0].Period.UnavailableS; got != 3600 {
		t.Errorf("got %d s", got)
	}
}

func TestMigrationsKeepStoredData(t *testing.T) {
	t.Parallel()
	s := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	db, err := repo.Connect(t.Context(), s.url, repo.Options{Wait: time.Minute})
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	// Version 2 is the first that holds outages.
	if _, err := db.MigrateUp(t.Context(), 2); err != nil {
		t.Fatal(err)
	}
	s.sql("insert into sla.elements (id) values ('A'); insert into sla.outages (element, started_at) values ('A', '2025-06-02 10:00Z')")
	s.sql("update sla.outages set ended_at = '2025-06-02 11:00Z'")
	s.must(0, "migrate", "up")
	if got := s.results("--period", "2025-06").Results[0].Period.UnavailableS; got != 3600 || s.sql("select count(*) from sla.outage_log") != "2" {
		t.Errorf("got %d s", got)
	}

	for range repo.LatestVersion() {
		s.must(0, "migrate", "down", "--force")
	}
	s.must(1, "migrate", "down", "--force")
	const left = "select relname from pg_class where relnamespace = 'sla'::regnamespace and relname not like 'schema_version%' " +
		"union all select proname from pg_proc where pronamespace = 'sla'::regnamespace"
	if got := s.sql(left); got != "" {
		t.Errorf("going down left %s", got)
	}
	s.must(0, "migrate", "up")
	s.write("outages.csv", oneOutage)
	s.report("import", "outages", "outages.csv", "--create-elements")
}

// The grants are those that the manual gives.
func TestLeastPrivilegeRoles(t *testing.T) {
	t.Parallel()
	admin := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	admin.createRoles(recipe(t, "operations.md", "create role"))
	admin.as("sla_owner").must(0, "migrate", "up")
	admin.as("sla_owner").sql(recipe(t, "operations.md", "grant usage"))

	app := admin.as("sla_app")
	app.load("inventory", "id\nA\nP\n")
	app.load("routes", "path,element\nP,A\n")
	app.load("outages", oneOutage)
	app.load("outages", strings.Replace(oneOutage, "11:00", "12:00", 1))
	app.load("events", "element,time,state\nA,2025-06-03 10:00,down\nA,2025-06-03 11:00,up\n")
	app.report("amend", "T1", "--void", "--why", "A false alarm")
	admin.as("sla_feed").sql("insert into sla.outages (element, started_at) values ('A', '2025-06-04 10:00Z'); update sla.outages set ended_at = '2025-06-04 10:30Z' where ended_at is null")
	app.report("run", "--period", "2025-06")
	if got := admin.as("sla_reader").sql("select period_unavailable_s from sla.latest_results where element = 'P'"); got != "5400" {
		t.Errorf("got %s", got)
	}
	for role, forbidden := range map[string]string{
		"sla_app": "insert into sla.outages_history select * from sla.outages_history", "sla_feed": "select from sla.elements", "sla_reader": "select sla.revision()",
	} {
		if _, err := query(admin.as(role).url, forbidden); err == nil {
			t.Errorf("%s may %s", role, forbidden)
		}
	}
}

func TestThroughPgBouncer(t *testing.T) {
	t.Parallel()
	program := tooltest.Need(t, "pgbouncer", "/usr/sbin/pgbouncer")
	s := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	u, err := url.Parse(s.url)
	if err != nil {
		t.Fatal(err)
	}
	free := listen(t)
	password, _ := u.User.Password()
	s.write("users.txt", fmt.Sprintf("%q %q\n", u.User.Username(), password))
	settings := fmt.Sprintf("[databases]\n* = host=%s port=%s\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = %d\nunix_socket_dir =\n"+
		"pool_mode = transaction\ndefault_pool_size = 2\nserver_round_robin = 1\nauth_type = scram-sha-256\nauth_file = users.txt\n",
		u.Hostname(), u.Port(), free.Addr().(*net.TCPAddr).Port)
	if os.Geteuid() == 0 { // it refuses to run as root
		settings += "user = nobody\n"
		_ = os.Chmod(s.dir, 0o755)
	}
	s.write("pgbouncer.ini", settings)
	u.Host = free.Addr().String()
	s.url = u.String()
	free.Close()
	// It starts late, which the first connection waits for.
	bouncer := exec.Command("sh", "-c", `sleep 0.5; exec "$0" -q pgbouncer.ini`, program)
	bouncer.Dir = s.dir
	if err := bouncer.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = bouncer.Process.Kill(), bouncer.Wait() }()

	s.must(0, "migrate", "up")
	s.load("inventory", "id\nA\n")
	s.load("outages", oneOutage)
	s.report("amend", "T1", "--end", "2025-06-02 10:30", "--why", "By the log")
	if got := s.results("--period", "2025-06").Results[0].Period.UnavailableS; got != 1800 {
		t.Errorf("got %d s", got)
	}
	s.report("explain", "A", "--period", "2025-06")
	s.report("run", "--replay", "1")
}

func TestTheEmbeddedDatabaseAndItsBackup(t *testing.T) {
	t.Parallel()
	s := bareSite(t)
	s.write("outages.csv", oneOutage)
	s.report("import", "outages", "outages.csv", "--create-elements")
	s.report("backup", "a copy")
	s.report("amend", "T1", "--void", "--why", "After the backup")
	for dir, want := range map[string]int64{".slareport": 0, "a copy": 3600} {
		if got := s.results("--period", "2025-06", "--data-dir", dir).Results[0].Period.UnavailableS; got != want {
			t.Errorf("%s: got %d s, want %d s", dir, got, want)
		}
	}
	wantText(t, s.must(0, "migrate", "status").stdout, "applied")
}

func TestADumpRestoresWhole(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("pg_dump"); err != nil {
		t.Skip("no pg_dump")
	}
	s, args := caseSite(t, "corners")
	s.report(append([]string{"run", "--out", "before"}, args...)...)
	s.sql("delete from sla.outages where ticket = 'T1'")
	restored := &site{t: t, dir: s.dir, url: pgtest.URL(t)}
	for _, command := range [][]string{
		{"pg_dump", "--schema=sla", "--format=custom", "--file=" + s.path("sla.dump"), s.url},
		{"pg_restore", "--exit-on-error", "--dbname=" + restored.url, s.path("sla.dump")},
	} {
		if out, err := exec.Command(command[0], command[1:]...).CombinedOutput(); strings.Contains(string(out), "version mismatch") {
			t.Skip("pg_dump is older than the server")
		} else if err != nil {
			t.Fatalf("%v: %s", err, out)
		}
	}
	restored.report("import", "outages", "outages.csv")
	restored.report("run", "--replay", "1")
	sameFiles(t, s.folder("reports/replay-1"), s.folder("before"))
}

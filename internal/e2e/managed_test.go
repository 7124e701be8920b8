package e2e

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"slareport/internal/platform/pgtest"
)

// holdLock locks a table until the function that it gives is called.
func (s *site) holdLock(table string) (release func()) {
	s.t.Helper()
	conn, err := pgx.Connect(s.t.Context(), s.url)
	if err == nil {
		_, err = conn.Exec(s.t.Context(), "begin; lock "+table)
	}
	if err != nil {
		s.t.Fatal(err)
	}
	release = func() { _ = conn.Close(context.Background()) }
	s.t.Cleanup(release)
	return release
}

// awaitBlocked waits until a statement has been waiting for a lock for that long, or done is closed.
func (s *site) awaitBlocked(long time.Duration, done <-chan struct{}) {
	blocked := fmt.Sprintf(`select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'
		and now() - query_start > interval '%d ms'`, long.Milliseconds())
	for s.sql(blocked) == "0" {
		select {
		case <-done:
			return
		case <-time.After(20 * time.Millisecond):
		}
	}
}

// whileBlocked runs a program that needs a locked table, and calls then once it has waited for that long. It unlocks afterwards.
func (s *site) whileBlocked(table string, long time.Duration, then func(), program string, args ...string) (o outcome) {
	release, done := s.holdLock(table), make(chan struct{})
	go func() {
		defer close(done)
		o = s.try(program, args...)
	}()
	s.awaitBlocked(long, done)
	then()
	release()
	<-done
	return o
}

func TestAServersTimeoutsBreakNothing(t *testing.T) {
	t.Parallel()
	const limit = 300 * time.Millisecond
	s, server := jobSite(t, `recipients = ["one@example.com"]`)
	// The limits are in the URL, so that they bind the programs and not the test.
	limited := s.url + fmt.Sprintf("&statement_timeout=%[1]d&idle_in_transaction_session_timeout=%[1]d", limit.Milliseconds())
	s.must(0, "migrate", "down")
	// A migration ends by noting its version, which this lock alone holds up.
	if o := s.whileBlocked("sla.schema_version in share mode", 2*limit, func() {}, "migrate", "up", "--db", limited); o.code != 0 {
		t.Fatal(o.stderr)
	}

	server.OnData(func() { time.Sleep(2 * limit) })
	job := []string{"run", "--config", "etc/sla.toml", "--job", "monthly", "--as-of", "2025-07-01", "--db", limited}
	if o := s.whileBlocked("sla.results", 2*limit, func() {}, "report", job...); o.code != 0 {
		t.Fatal(o.stderr)
	}
	s.report(job...)
	wantMail(t, server, "one@example.com")
}

func TestALostConnectionSaysWhatWasKept(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("outages.csv", oneOutage)
	shutDown := func() {
		s.sql("select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'")
	}
	for table, args := range map[string]string{"sla.outages": "import outages outages.csv --create-elements", "sla.results": "run --period 2025-06"} {
		o := s.whileBlocked(table+" in share mode", 0, shutDown, "report", strings.Fields(args)...)
		wantText(t, o.stderr, "connection to the database was lost", "stored nothing", "stored before it is kept", "Run the command again")
	}
	if got := s.sql("select count(*) from sla.revisions union all select count(*) from sla.runs"); got != "0\n0" {
		t.Errorf("revisions and runs: %q", got)
	}
}

func TestATimeLimitStopsACommand(t *testing.T) {
	t.Parallel()
	s := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	s.must(0, "migrate", "up", "--time-limit", "1h")
	s.holdLock("sla.results")
	wantText(t, s.must(1, "report", "run", "--time-limit", "300ms", "--metrics-file", "m.prom").stderr, "--time-limit of 300ms; nothing was left half done")
	wantText(t, s.read("m.prom"), `slareport_last_run_success{job_name=""} 0`)
}

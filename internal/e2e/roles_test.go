package e2e

import (
	"regexp"
	"strings"
	"testing"

	"slareport/internal/platform/pgtest"
	"slareport/internal/platform/tooltest"
)

// TestTheManualsRoles sets up, backs up and restores a server as the manual says.
func TestTheManualsRoles(t *testing.T) {
	t.Parallel()
	roles, grants := recipe(t, "server.md", "create role"), recipe(t, "server.md", "grant usage")
	admin := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t)}
	admin.createRoles(roles)
	admin.as("sla_owner").follow(recipe(t, "server.md", "migrate up"))
	admin.as("sla_owner").sql(grants)
	lacking := admin.sql(`select relname from pg_class where relnamespace = 'sla'::regnamespace
		and to_regclass(format('sla.%I', relname || '_history')) is not null and not has_table_privilege('sla_app', oid, 'delete')`)
	if lacking != "" {
		t.Errorf("the manual's grants leave out:\n%s", lacking)
	}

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
	app.report("issue", "1", "--accept-doubts")
	admin.as("sla_reader").sql("select from sla.ledger")
	wantLeastPrivilege(admin)

	tooltest.Need(t, "pg_dump")
	backup := recipe(t, "server.md", "pg_dump")
	if o := app.shell(backup); strings.Contains(o.stderr, "version mismatch") {
		tooltest.Lacks(t, "a pg_dump as new as the server")
	} else if o.code != 0 {
		t.Fatal(o.stderr)
	}
	dump := app.read("sla.dump")
	if o := admin.as("sla_feed").shell(backup); o.code == 0 || app.read("sla.dump") != dump {
		t.Errorf("a backup that could not work exited %d, or spoilt the last dump", o.code)
	}

	restored := &site{t: t, dir: admin.dir, url: pgtest.URL(t)}
	restored.sql(regexp.MustCompile(`create role.*`).ReplaceAllString(roles, "")) // this server has the roles already
	restored.as("sla_owner").follow(recipe(t, "server.md", "pg_restore"))
	restored.as("sla_owner").sql(grants)
	wantLeastPrivilege(restored)
	wantToCarryOn(restored.as("sla_app"), "reports/2025-06")
}

func wantLeastPrivilege(admin *site) {
	admin.t.Helper()
	for role, forbidden := range map[string]string{
		"sla_app": "insert into sla.outages_history select * from sla.outages_history", "sla_feed": "select from sla.elements", "sla_reader": "select sla.revision()",
	} {
		if _, err := query(admin.as(role).url, forbidden); err == nil {
			admin.t.Errorf("%s may %s", role, forbidden)
		}
	}
}

// wantToCarryOn checks a database that was moved: it takes new records and runs, and its first run replays as it was written.
func wantToCarryOn(s *site, firstRun string) {
	s.t.Helper()
	s.write("later.csv", "ticket,element,start,end\nLATER,A,2025-06-09 10:00,2025-06-09 11:00\n")
	s.report("import", "outages", "later.csv")
	s.report("amend", "LATER", "--void", "--why", "A false alarm")
	s.report("run", "--period", "2025-06", "--format", "csv", "--out", "later")
	s.report("run", "--replay", "1")
	sameFiles(s.t, s.folder("reports/replay-1"), s.folder(firstRun))
}

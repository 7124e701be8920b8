package e2e

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"slareport/internal/platform/mailer/mailtest"
	"slareport/internal/platform/pgtest"
)

const (
	// recordedDir has what the first release made of testdata/release/site. The script beside it makes it again.
	recordedDir = "testdata/release/recorded"
	releaseAsOf = "2025-07-01T06:00:00+02:00"
)

func recorded(t *testing.T, name string) string {
	t.Helper()
	return (&site{t: t, dir: recordedDir}).read(name)
}

// recordedSQL renames the manual's roles, since all the tests share one server.
func recordedSQL(t *testing.T, name string) string {
	t.Helper()
	return strings.ReplaceAll(recorded(t, name), "sla_", "old_")
}

// releaseSite has the files, the roles and the mail server of the release's operator, and an empty schema.
func releaseSite(t *testing.T) (*site, *mailtest.Server) {
	t.Helper()
	s := &site{t: t, dir: t.TempDir(), url: pgtest.URL(t), env: []string{"SLAREPORT_USER=noc"}}
	if err := os.CopyFS(s.dir, os.DirFS("testdata/release/site")); err != nil {
		t.Fatal(err)
	}
	server := mailtest.Start(t, mailtest.Options{Security: "none"})
	s.write("jobs.toml", s.read("jobs.toml")+fmt.Sprintf("[mail]\nhost = %q\nport = %d\nsecurity = 'none'\nfrom = 'noc@example.com'\n",
		server.Settings.Host, server.Settings.Port))
	s.createRoles(recordedSQL(t, "roles.sql"))
	return s, server
}

// TestUpgrade migrates what the release stored. Nothing is granted after the migration.
func TestUpgrade(t *testing.T) {
	t.Parallel()
	admin, server := releaseSite(t)
	owner := admin.as("old_owner")
	owner.sql(recorded(t, "dump.sql"))
	owner.sql(recordedSQL(t, "grants.sql"))
	queries := append(owner.everyRowQueries(), recorded(t, "grafana.sql"))
	before := owner.sortedRows(queries)
	owner.must(0, "migrate", "up")

	// The steps go in order: the later ones change the data.
	step := func(name string, check func(t *testing.T, app *site)) {
		t.Run(name, func(t *testing.T) {
			app := admin.as("old_app")
			app.t = t
			check(t, app)
		})
	}
	step("every row is kept", func(t *testing.T, app *site) {
		if diff := cmp.Diff(before, app.sortedRows(queries)); diff != "" {
			t.Error(diff)
		}
	})
	step("every name is kept", func(t *testing.T, app *site) {
		app.report("runs", "--config", "every-key.toml")
		if gone := lostNames(t, app.names()); len(gone) > 0 {
			t.Errorf("these are gone, or have moved:\n%s", strings.Join(gone, "\n"))
		}
	})
	step("the folder verifies", func(t *testing.T, app *site) {
		if err := os.CopyFS(app.path("june"), os.DirFS(recordedDir+"/june")); err != nil {
			t.Fatal(err)
		}
		wantText(t, app.report("verify", "june").stdout, "the one that run 1 wrote")
	})
	step("runs replay", replaysKeepTheirFigures)
	step("a corrected figure is named", func(t *testing.T, app *site) {
		// Six seconds down in one direction, then six in the other: neither had ten in a row.
		wantText(t, app.report("run", "--replay", "2").stderr, "figures differ from the replay's in 1 result:", "ten-second rule",
			"TWO-WAY, g827-2000/ipce, from 2023-01-01: was pass, 12 s unavailable in 1 outage; is pass, 0 s unavailable in 0 outages")
	})
	step("Grafana reads", func(t *testing.T, app *site) {
		// OFFICE was down for 2.5 of its 200 hours, which earns 25% of 300.50. GOLD was down for 1 of 718.
		wantText(t, app.as("old_reader").sql(recorded(t, "grafana.sql")), "Birch|EUR|75.13", "2025-06-30 22:00:00+00|GOLD|0.9986")
	})
	step("jobs mail only what changed", func(t *testing.T, app *site) { jobsMailOnlyWhatChanged(t, app, server) })
	step("imports and feeds write", importsAndFeedsWrite)
	step("a copy has every row", func(t *testing.T, app *site) {
		target := &site{t: t, dir: app.dir, url: pgtest.URL(t)}
		today := app.sql("select max(id) from sla.runs")
		app.report("issue", today, "--accept-doubts")
		app.as("old_owner").report("copy", "--to", target.url)
		const triggers = "select tgrelid::regclass, tgname, tgenabled from pg_trigger where not tgisinternal"
		everything := append(target.everyRowQueries(), triggers)
		if diff := cmp.Diff(app.as("old_owner").sortedRows(everything), target.sortedRows(everything)); diff != "" {
			t.Error(diff)
		}
		replaysKeepTheirFigures(t, target)
		target.report("run", "--replay", today, "--out", "copied")
		wantText(t, target.report("ledger").stdout, "OFFICE")
		sameFiles(t, target.folder("copied"), app.folder("today"))
	})
	step("the manual grants what the upgrade did", func(t *testing.T, app *site) {
		const rights = `select a.grantee::regrole, a.privilege_type, relname from pg_class, aclexplode(relacl) a
			where relnamespace = 'sla'::regnamespace and (relkind, a.grantee::regrole::text) in (('r', 'old_app'), ('v', 'old_reader'))`
		schema := app.as("old_owner")
		upgraded := strings.Split(schema.sql(rights), "\n")
		schema.sql("revoke all on all tables in schema sla from old_app, old_feed, old_reader")
		schema.sql(strings.ReplaceAll(recipe(t, "server.md", "grant usage"), "sla_", "old_"))
		documented := strings.Split(schema.sql(rights), "\n")
		if diff := cmp.Diff(upgraded, documented, cmpopts.SortSlices(strings.Compare)); diff != "" {
			t.Errorf("- by the migrations, + by docs/server.md:\n%s", diff)
		}
	})
	step("a lost column would be noticed", func(t *testing.T, app *site) {
		const column = "relation sla.run_log: 04 job text"
		lost := func() bool { return slices.Contains(lostNames(t, app.schemaNames()), column) }
		lostBefore := lost()
		owner.sql("alter view sla.run_log rename job to task")
		if lostBefore || !lost() {
			t.Errorf("the check is blind to %q", column)
		}
	})
}

// everyRowQueries read each table and view by the columns that it has now, and the history at each revision.
func (s *site) everyRowQueries() []string {
	s.t.Helper()
	return strings.Split(s.sql(`
		with relations as (
			select relname, string_agg('t.' || quote_ident(attname), ', ' order by attnum) as columns
			from pg_class c join pg_attribute on attrelid = c.oid
			where relnamespace = 'sla'::regnamespace and relkind in ('r', 'v') and attnum > 0 and not attisdropped and relname <> 'schema_version' group by 1
		)
		select format('select %s from sla.%I t', columns, relname) from relations
		union all
		select format('select r.id, %s from sla.revisions r, sla.%s_at(r.id) t', columns, relname) from relations
		where to_regproc(format('sla.%s_at', relname)) is not null`), "\n")
}

func (s *site) sortedRows(queries []string) map[string][]string {
	s.t.Helper()
	rows := map[string][]string{}
	for _, query := range queries {
		rows[query] = slices.Sorted(strings.SplitSeq(s.sql(query), "\n"))
	}
	return rows
}

// lostNames gives the release's names that are not among these.
func lostNames(t *testing.T, now []string) []string {
	t.Helper()
	then := strings.Split(strings.TrimSpace(recorded(t, "names.txt")), "\n")
	return slices.DeleteFunc(then, func(name string) bool { return slices.Contains(now, name) })
}

func replaysKeepTheirFigures(t *testing.T, app *site) {
	for _, run := range []string{"1", "3", "4", "5", "6", "7", "8"} {
		if said := app.report("run", "--replay", run).stderr; strings.Contains(said, "figures differ") {
			t.Errorf("run %s: %s", run, said)
		}
	}
	got := jsonLeaves(t, app.read("reports/replay-1/results.json"))
	for path, want := range jsonLeaves(t, recorded(t, "june/results.json")) {
		figure := strings.HasPrefix(path, ".results") || strings.HasPrefix(path, ".credits") || strings.HasPrefix(path, ".summary")
		sentence := strings.Contains(want, " ")
		if figure && !sentence && got[path] != want {
			t.Errorf("%s is %s, and was %s", path, got[path], want)
		}
	}
}

func jobsMailOnlyWhatChanged(t *testing.T, app *site, server *mailtest.Server) {
	job := func(name string) string {
		return app.report("run", "--config", "jobs.toml", "--job", name, "--as-of", releaseAsOf).stderr
	}
	if said := job("statements") + job("fleet"); strings.Contains(said, "have changed") {
		t.Error(said)
	}
	wantMail(t, server)
	app.write("tickets.csv", app.read("tickets.csv")+"T13,OFFICE,2025-06-17 10:00,2025-06-17 11:00,,Fibre cut,,\n")
	job("statements")
	wantMail(t, server, "noc@example.com", "birch@example.com")
}

func importsAndFeedsWrite(t *testing.T, app *site) {
	app.sql(recorded(t, "feed.sql"))
	app.sql("update sla.elements set length_km = 630 where id = 'MAD-BCN-1'; insert into sla.elements (id) values ('P'), ('GONE');" +
		"insert into sla.routes (path, element) values ('P', 'MAD-BCN-1'), ('P', 'GONE'); delete from sla.routes where element = 'GONE'; delete from sla.elements where id = 'GONE'")
	feed := app.as("old_feed")
	feed.sql("insert into sla.outages (element, ticket, started_at) values ('MAD-BCN-1', 'F3', '2025-06-04 10:00Z'), ('MAD-BCN-1', 'F4', '2025-06-05 10:00Z')")
	feed.sql("update sla.outages set ended_at = '2025-06-04 10:10Z' where ticket = 'F3'; delete from sla.outages where ticket = 'F4'")

	app.load("inventory", "id,name\nMAD-BCN-1,Trunk\nNEW,New\n")
	app.load("routes", "path,element\nP,MAD-BCN-1\nP,NEW\n")
	app.load("outages", "ticket,element,start,end\nN1,NEW,2025-06-06 10:00,\n")
	app.load("outages", "ticket,element,start,end\nN1,NEW,2025-06-06 10:00,2025-06-06 11:00\n")
	app.load("events", "element,time,state\nNEW,2025-06-07 10:00,down\nNEW,2025-06-07 10:02,up\n")
	app.load("measurements", "element,time,throughput\nNEW,2025-06-08 10:00,20\n")
	app.load("maintenance", strings.NewReplacer("SEQUENCE:1", "SEQUENCE:2", "EAST", "NEW").Replace(app.read("notice.ics")))
	app.report("amend", "N1", "--end", "2025-06-06 10:01", "--why", "By the log")
	app.report("run", "--config", "jobs.toml", "--period", "2025-06", "--out", "today")

	// The manual's ticket is 90 min, the feed's 10, the amended one 1, the state log's 2 and the failed test 5.
	const want = "6480"
	if got := app.as("old_reader").sql("select period_unavailable_s from sla.latest_results where element = 'P' and period = '2025-06'"); got != want {
		t.Errorf("the path was unavailable for %s s, want %s", got, want)
	}
}

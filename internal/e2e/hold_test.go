package e2e

import (
	"os"
	"strings"
	"testing"
	"time"

	"slareport/internal/platform/mailer/mailtest"
)

const statementKeys = `split_by = "customer"
	template = "customer"
	formats = ["json"]
	issue = true
	recipients = ["noc@example.com"]
	recipients_of = { Alder = ["alder@example.com"], Birch = ["birch@example.com"] }
	[contracts.gold]
	availability = 99.9
	credits = [{ below = 99.9, percent = 10 }]`

// statementSite has a job that issues and mails a statement for each customer. Alder's two hours down earn 10% of 1,000.
func statementSite(t *testing.T, keys string) (*site, *mailtest.Server) {
	t.Helper()
	s, server := jobSite(t, keys+"\n"+statementKeys)
	s.write("etc/inventory.csv", "id,customer,objective,monthly_fee,currency\nA,Alder,contract/gold,1000,EUR\nB,Birch,contract/gold,500,EUR\n")
	return s, server
}

// stopExport makes the tickets' only file one that came a minute before June's end.
func (s *site) stopExport() {
	s.t.Helper()
	if err := os.Chtimes(s.path("etc/tickets/june.csv"), time.Time{}, time.Date(2025, 6, 30, 23, 59, 0, 0, time.UTC)); err != nil {
		s.t.Fatal(err)
	}
}

func (s *site) send(code int, args ...string) outcome {
	s.t.Helper()
	return s.must(code, "report", append([]string{"send", "--config", "etc/sla.toml"}, args...)...)
}

func (s *site) editJob(old, replacement string) {
	s.t.Helper()
	config := s.read("etc/sla.toml")
	wantText(s.t, config, old)
	s.write("etc/sla.toml", strings.Replace(config, old, replacement, 1))
}

func (s *site) wantLedger(want string) {
	s.t.Helper()
	if got := s.sql("select party, amount::float8, run from sla.ledger"); got != want {
		s.t.Fatalf("the ledger has %q, want %q", got, want)
	}
}

func (s *site) wantGauges(gauges ...string) {
	s.t.Helper()
	wantText(s.t, strings.ReplaceAll(s.read("etc/sla.prom"), `{job_name="monthly"}`, ""), gauges...)
}

func TestAJobWhoseExportHasStoppedIsHeld(t *testing.T) {
	t.Parallel()
	s, server := statementSite(t, "on_doubt = 'hold'\nfail_on_breach = true")
	s.stopExport()
	server.Refuse("noc@example.com")
	s.job(1) // 1 comes before 4, and 4 before 3
	server.Refuse()
	wantText(t, s.job(4).stderr, "doubt stale-source", "30 Jun 2025 23:59:00", "report send 2 --accept-doubts")
	s.job(4)
	wantMail(t, server, "noc@example.com")
	why := server.Messages()[0]
	wantText(t, why.Subject+why.Body, "Held", "stale-source", "source tickets", "report send 2 --accept-doubts")
	s.wantGauges("slareport_held 1", "slareport_doubts 1", "slareport_last_run_success 0", "slareport_last_success_timestamp_seconds 0")

	wantText(t, s.send(1, "2", "--accept-doubts").stderr, "run 3 has replaced its files")
	wantText(t, s.send(1, "3").stderr, "stale-source", "--accept-doubts")
	wantText(t, s.send(0, "3", "--accept-doubts", "--mail-dry-run").stdout, "Would mail Alder to alder@example.com")
	wantText(t, s.send(1, "3").stderr, "--accept-doubts")
	s.wantLedger("")
	wantMail(t, server, "noc@example.com")

	// What goes is what was looked at, whatever has come since.
	s.load("outages", "ticket,element,start,end\nT2,B,2025-06-21 10:00,2025-06-21 10:01\n")
	server.Refuse("birch@example.com")
	wantText(t, s.send(1, "3", "--accept-doubts").stderr, "has changed since run 3", "`report send 3` again")
	s.wantGauges("slareport_held 1")
	server.Refuse()
	for range 2 {
		s.send(0, "3")
		s.wantLedger("Alder|100|3")
		wantMail(t, server, "noc@example.com", "noc@example.com", "alder@example.com", "birch@example.com")
	}
	s.wantGauges("slareport_held 0", "slareport_doubts 0", "slareport_last_run_success 1", "slareport_breaches 1")
	for i, party := range []string{"Alder", "Birch"} {
		m := server.Messages()[2+i]
		got := string(m.Attachments["results.json"])
		if got != s.read(s.foldersOf("etc/reports/monthly/2025-06")[party]+"/results.json") || strings.Contains(got+m.Subject+m.Body, "doubt") {
			t.Errorf("%s got %s and %s", party, m.Body, got)
		}
	}

	// The doubt was accepted for June, and not for July.
	if said := s.job(3).stderr; strings.Contains(said, "doubt") {
		t.Error(said)
	}
	wantText(t, s.job(4, "--as-of", "2025-08-02").stderr, "doubt stale-source", "doubt feed-silent")
}

func TestSendChecksTheFilesAndTheJob(t *testing.T) {
	t.Parallel()
	s, server := statementSite(t, "on_doubt = 'always'")
	s.job(0)
	wantMail(t, server, "noc@example.com")
	wantText(t, server.Messages()[0].Body, "waits for approval", "report send 1\n")
	s.wantGauges("slareport_held 1", "slareport_doubts 0", "slareport_last_run_success 0")

	folders := s.foldersOf("etc/reports/monthly/2025-06")
	birch := folders["Birch"] + "/results.json"
	written := s.read(birch)
	s.write(birch, written+" ")
	wantText(t, s.send(1, "1").stderr, "1 file changed or missing", "results.json")
	s.write(birch, written)
	s.editJob(`split_by = "customer"`, `split_by = "provider"`)
	wantText(t, s.send(1, "1").stderr, "another report than theirs")
	s.editJob(`split_by = "provider"`, `split_by = "customer"`)
	wantText(t, s.must(1, "report", "send", "1").stderr, `the job "monthly"`, "--config")
	s.reportJune("by-hand", "--format", "csv", "--config", "etc/sla.toml")
	wantText(t, s.send(1, "2").stderr, "without --job")
	wantText(t, s.send(1, "9").stderr, "no such run")
	s.send(2, "last")
	s.wantLedger("")
	wantMail(t, server, "noc@example.com")

	// A file that changes between two mails does not go either.
	s.write(folders["Alder"]+"/my notes.txt", "mine")
	server.OnData(func() { s.write(birch, "{}") })
	wantText(t, s.send(1, "1").stderr, "has changed since it was written")
	wantMail(t, server, "noc@example.com", "noc@example.com", "alder@example.com")
}

func TestAPartyWithNoRecipientHoldsTheJob(t *testing.T) {
	t.Parallel()
	s, server := statementSite(t, "on_doubt = 'hold'")
	s.editJob("Birch =", "Brich =")
	wantText(t, s.job(4).stderr, `Nobody gets the report of "Birch"`, `recipients for "Brich"`, `did you mean "Birch"?`)
	s.editJob("Brich =", "Birch =")
	s.send(0, "1", "--accept-doubts")
	wantMail(t, server, "noc@example.com", "noc@example.com", "alder@example.com", "birch@example.com")
}

func TestAJobThatOnlyWarnsIssuesAndAcceptsNothing(t *testing.T) {
	t.Parallel()
	s, server := statementSite(t, "")
	s.stopExport()
	s.job(0, "--mail-dry-run")
	s.wantLedger("")
	for range 2 {
		wantText(t, s.job(0).stderr, "doubt stale-source")
		s.wantLedger("Alder|100|2")
		wantMail(t, server, "noc@example.com", "alder@example.com", "birch@example.com")
	}
	s.wantGauges("slareport_held 0", "slareport_doubts 1", "slareport_last_run_success 1")
}

func TestOneCustomersJobTellsThemNoDoubt(t *testing.T) {
	t.Parallel()
	s, server := jobSite(t, "customer = 'Alder'\nformats = ['csv']\non_doubt = 'hold'\nrecipients = ['alder@example.com']")
	s.stopExport()
	s.job(4)
	wantMail(t, server, "alder@example.com")
	m := server.Messages()[0]
	if said := m.Subject + m.Body; len(m.Attachments) > 0 || strings.Contains(said, "doubt") || strings.Contains(said, "tickets") || strings.Contains(said, s.dir) {
		t.Errorf("Alder got %s", m.Raw)
	}
}

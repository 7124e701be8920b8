package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"slareport/internal/platform/mailer/mailtest"
)

const smtpPassword = "correct horse"

func jobSite(t *testing.T, job string) (*site, *mailtest.Server) {
	t.Helper()
	s, server := newSite(t), mailtest.Start(t, mailtest.Options{Username: "noc", Password: smtpPassword})
	s.env = []string{"SLAREPORT_SMTP_PASSWORD=" + smtpPassword}
	// The config is not in the working folder, as under cron.
	s.write("etc/sla.toml", fmt.Sprintf(`records_from = 2025-01-01
		[mail]
		host = %q
		port = %d
		ca_file = %q
		username = "noc"
		from = "noc@example.com"
		[sources.circuits]
		kind = "inventory"
		files = ["inventory.csv"]
		[sources.tickets]
		kind = "outages"
		files = ["tickets/*.csv"]
		[jobs.monthly]
		sources = ["circuits", "tickets"]
		metrics_file = "sla.prom"
		%s`, server.Settings.Host, server.Settings.Port, server.Settings.CAFile, job))
	s.write("etc/inventory.csv", "id,customer,objective\nA,Alder,99.9%\nB,Birch,99.9%\n")
	s.write("etc/tickets/june.csv", "ticket,element,start,end\nT1,A,2025-06-20 10:00,2025-06-20 12:00\n")
	return s, server
}

func (s *site) job(code int, args ...string) outcome {
	s.t.Helper()
	return s.must(code, "report", append([]string{"run", "--config", "etc/sla.toml", "--job", "monthly", "--as-of", "2025-07-01T02:00:00Z"}, args...)...)
}

func wantMail(t *testing.T, server *mailtest.Server, want ...string) {
	t.Helper()
	var got []string
	for _, m := range server.Messages() {
		got = append(got, m.To...)
	}
	if !slices.Equal(got, want) {
		t.Fatalf("mail went to %v, want %v", got, want)
	}
}

func TestAJobIsSilentAndMailsOnce(t *testing.T) {
	t.Parallel()
	s, server := jobSite(t, `recipients = ["one@example.com", "two@example.com"]`)
	wantText(t, s.job(0, "--mail-dry-run").stdout, "Would mail the report to one@example.com")
	wantMail(t, server)

	server.Refuse("one@example.com")
	wantText(t, s.job(1).stderr, "files were written", "one@example.com")
	wantText(t, s.read("etc/sla.prom"), `slareport_last_run_success{job_name="monthly"} 0`)
	wantMail(t, server, "two@example.com")
	if m := server.Messages()[0]; !m.Encrypted || string(m.Attachments["report.pdf"]) != s.read("etc/reports/monthly/2025-06/report.pdf") {
		t.Error("the mail is not encrypted, or lacks the report")
	}

	server.Refuse()
	for range 2 {
		if o := s.job(0); o.stdout+o.stderr != "" {
			t.Errorf("all is well, but the job said: %s%s", o.stdout, o.stderr)
		}
		wantMail(t, server, "two@example.com", "one@example.com")
	}
	wantText(t, s.read("etc/sla.prom"), `slareport_last_run_success{job_name="monthly"} 1`, `slareport_breaches{job_name="monthly"} 1`)

	// A corrected report is a new one.
	s.write("etc/tickets/june.csv", "ticket,element,start,end\nT1,A,2025-06-20 10:00,2025-06-20 10:10\n")
	wantText(t, s.job(0).stderr, "have changed")
	wantMail(t, server, "two@example.com", "one@example.com", "one@example.com", "two@example.com")

	s.write("etc/tickets/july.csv", "ticket,element,start,end\nT2,A,never,\n")
	o := s.job(1, "--log-format", "json")
	wantText(t, o.stderr, `"level":"ERROR"`, "july.csv")
	wantText(t, s.read("etc/sla.prom"), `slareport_last_run_success{job_name="monthly"} 0`, "slareport_last_success_timestamp_seconds{")
	if kept := s.sql("select config, manifest from sla.runs") + o.stderr; strings.Contains(kept, smtpPassword) {
		t.Error("the password was kept")
	}
}

func TestASplitJobMailsEachCustomerOnBreach(t *testing.T) {
	t.Parallel()
	s, server := jobSite(t, `split_by = "customer"
		template = "customer"
		lang = "es"
		formats = ["csv"]
		send = "on-breach"
		fail_on_breach = true
		recipients = ["noc@example.com"]
		recipients_of = { Alder = ["alder@example.com"], Birch = ["birch@example.com"], Aldr = ["typo@example.com"] }`)
	wantText(t, s.job(3).stderr, `did you mean "Alder"`)
	wantMail(t, server, "noc@example.com", "alder@example.com")
	index, alder := server.Messages()[0], server.Messages()[1]
	wantText(t, string(index.Attachments["index.csv"]), "Alder", "Birch")
	wantText(t, alder.Subject, "junio")
	if results := string(alder.Attachments["results.csv"]); !strings.Contains(results, "Alder") || strings.Contains(results+string(alder.Raw), "Birch") {
		t.Errorf("Alder got %s", results)
	}
	s.job(2, "--customer", "Birch")
}

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"slareport/internal/platform/pgtest"
)

const ledgerConfig = `
[contracts.gold]
availability = 99.9
credits = [{ below = 99.9, percent = 10 }, { below = 99.5, percent = 25 }]
`

// issuedMay has May issued with a credit of 100: one hour in 744, on a fee of 1,000.
func issuedMay(t *testing.T, config, outages string) *site {
	t.Helper()
	s := newSite(t)
	s.write("slareport.toml", config)
	s.load("inventory", "id,customer,objective,monthly_fee,currency\nA,Acme,contract/gold,1000,EUR\n")
	s.load("outages", outages)
	s.closeMonth("2025-05", "2025-06-01T00:10:00Z")
	return s
}

const mayTicket = "ticket,element,start,end\nT1,A,2025-05-10 08:00,2025-05-10 09:00\n"

// billing runs a period, and gives each line's window, kind, amount and causes.
func (s *site) billing(period, asOf string, flags ...string) string {
	s.t.Helper()
	s.report(append([]string{"run", "--period", period, "--as-of", asOf, "--format", "json", "--out", "out"}, flags...)...)
	type file struct {
		Billing []struct {
			From         string `json:"window_from"`
			Kind, Amount string
			Causes       []struct{ Code string }
		}
	}
	var lines []string
	for _, l := range decodeJSON[file](s.t, s.read("out/results.json")).Billing {
		lines = append(lines, fmt.Sprint(l.From[:10], " ", l.Kind, " ", l.Amount, " ", l.Causes))
	}
	return strings.Join(lines, "; ")
}

func (s *site) closeMonth(period, asOf string) (billing string) {
	s.t.Helper()
	billing = s.billing(period, asOf)
	s.report("issue", s.sql("select max(id) from sla.runs"), "--accept-doubts")
	return billing
}

func wantBilling(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("the billing is %q, want %q", got, want)
	}
}

// A run works out again only what it thinks can have changed. Each of these changes May by another way than a record in May.
func TestWhatAdjustsAnIssuedMonth(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		terms, outages string
		change         func(*site)
		want           string
	}{
		"nothing but June's records": {"", mayTicket, func(s *site) { s.load("outages", "element,start,end\nA,2025-06-01 00:00,2025-06-01 00:05\n") }, ""},
		"a record written with SQL": {"", mayTicket, func(s *site) { s.sql("update sla.outages set ended_at = '2025-05-10 13:00Z'") },
			"2025-05-01 adjustment 150.00 [{record-changed}]"},
		// At the close it had lasted 70 minutes, which is under the minimum.
		"the clock alone": {"min_outage = '2h'\n", "ticket,element,start,end\nT1,A,2025-05-31 23:00,\n",
			func(s *site) { s.load("inventory", "id\nB\n") }, "2025-05-01 adjustment 100.00 [{record-open}]"},
		"a June record that takes May's past the minimum": {"min_outage = '2h'\n", "ticket,element,start,end\nT1,A,2025-05-31 23:00,2025-06-01 00:05\n",
			func(s *site) { s.load("outages", "ticket,element,start,end\nT2,A,2025-06-01 00:05,2025-06-01 01:10\n") },
			"2025-05-01 adjustment 100.00 [{record-added}]"},
		"an amendment that moves a record in": {"", mayTicket + "T2,A,2025-06-10 08:00,2025-06-10 08:01\n",
			func(s *site) {
				s.report("amend", "T2", "--start", "2025-05-20 08:00", "--end", "2025-05-20 12:00", "--why", "Wrong date")
			},
			"2025-05-01 adjustment 150.00 [{amended}]"},
		"the contract": {"", mayTicket, func(s *site) { s.write("slareport.toml", strings.Replace(ledgerConfig, "= 10", "= 12", 1)) },
			"2025-05-01 adjustment 20.00 [{terms-changed}]"},
		"a dated change of the contract": {"", mayTicket,
			func(s *site) {
				s.write("slareport.toml", ledgerConfig+"[[contracts.gold.changes]]\nfrom = 2025-06-01\ncredit_cap = 1\n")
			}, ""},
		"the currency": {"", mayTicket, func(s *site) { s.sql("update sla.elements set currency = 'JPY'") },
			"2025-05-01 adjustment -100.00 [{value-corrected}]; 2025-05-01 adjustment 100 [{value-corrected}]"},
		"an end of service before May": {"", mayTicket, func(s *site) { s.load("inventory", "id,in_service_to\nA,2025-04-30\n") },
			"2025-05-01 adjustment -100.00 [{value-corrected}]"},
		"a merge": {"", mayTicket, func(s *site) {
			s.load("inventory", "id,customer,objective,monthly_fee,currency\nB,Acme,contract/gold,1000,EUR\n")
			s.report("element", "merge", "A", "B")
		}, ""},
		"a rename in case alone": {"", mayTicket, func(s *site) { s.report("element", "rename", "A", "a") }, ""},
		"the time zone": {"", mayTicket, func(s *site) { s.write("slareport.toml", "timezone = 'Europe/Madrid'\n"+ledgerConfig) },
			"2025-05-01 adjustment 100.00 [{terms-changed}]; 2025-05-01 adjustment -100.00 [{terms-changed}]"},
		"a late ticket beyond adjust_months": {"[report]\nadjust_months = 0\n", mayTicket,
			func(s *site) { s.load("outages", "element,start,end\nA,2025-05-20 08:00,2025-05-20 12:00\n") }, ""},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := issuedMay(t, ledgerConfig+c.terms, c.outages)
			c.change(s)
			got, _, _ := strings.Cut(s.closeMonth("2025-06", "2025-07-02"), "; 2025-06-01 credit")
			wantBilling(t, got, c.want)
			wantBilling(t, s.billing("2025-06", "2025-07-02"), "")
		})
	}
}

// The quarter's fee is 3,000. Its terms change on 1 May, so it has two assignments, and they make one line.
func TestALineHasEveryCompleteAssignmentOfItsWindow(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("slareport.toml", ledgerConfig+"window = 'quarter'\n[[contracts.gold.changes]]\nfrom = 2025-05-01\ncredit_cap = 90\n")
	s.load("inventory", "id,customer,objective,monthly_fee,currency,in_service_to\nA,Acme,contract/gold,1000,EUR,\nGONE,Acme,contract/gold,50,EUR,2025-04-30\n")
	s.load("outages", "element,start,end\nA,2025-04-10 08:00,2025-04-10 10:00\nA,2025-06-10 08:00,2025-06-10 10:00\nGONE,2025-04-10 08:00,2025-04-10 10:00\n")
	// April earns 10% of 1,000, and May and June 10% of 2,000. What left service in April has 10% of the whole quarter's 150.
	wantBilling(t, s.billing("2025-05", "2025-06-02"), "")
	wantBilling(t, s.billing("2025-06", "2025-07-02"), "2025-04-01 credit 300.00 []; 2025-04-01 credit 15.00 []")
	wantBilling(t, s.closeMonth("2025-04", "2025-05-02"), "2025-04-01 credit 100.00 []; 2025-04-01 credit 15.00 []")
	// July looks at April's window, which has since ended, although May and June were never issued.
	wantBilling(t, s.billing("2025-07", "2025-08-02"), "2025-04-01 adjustment 200.00 [{part-completed}]")
	wantBilling(t, s.closeMonth("2025-06", "2025-07-02"), "2025-04-01 adjustment 200.00 [{part-completed}]")
	// April can't see the second assignment, and must not take its credit back.
	wantBilling(t, s.billing("2025-04", "2025-08-02"), "")
	wantBilling(t, s.billing("2025-Q2", "2025-08-02"), "")
}

func TestOneCustomersIssueLeavesTheOthersOpen(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("slareport.toml", ledgerConfig)
	s.load("inventory", "id,customer,objective,monthly_fee,currency\nA,Acme,contract/gold,1000,EUR\nB,Birch,contract/gold,500,EUR\n")
	s.load("outages", mayTicket+"T2,B,2025-05-10 08:00,2025-05-10 09:00\n")
	wantBilling(t, s.billing("2025-05", "2025-06-02", "--customer", "Acme"), "2025-05-01 credit 100.00 []")
	s.report("issue", "1")
	s.load("inventory", "id,monthly_fee\nB,600\n")
	wantBilling(t, s.billing("2025-06", "2025-07-02"), "")
	wantBilling(t, s.billing("2025-05", "2025-06-02"), "2025-05-01 credit 60.00 []")
	s.write("moved.csv", "id,customer\nB,Acme\n")
	wantText(t, s.must(1, "report", "import", "inventory", "moved.csv").stderr, "was issued with run 1")
}

func TestACopyHasTheLedger(t *testing.T) {
	t.Parallel()
	s := issuedMay(t, ledgerConfig, mayTicket)
	copied := &site{t: t, dir: s.dir, url: pgtest.URL(t)}
	s.report("copy", "--to", copied.url)
	if got, want := copied.report("ledger", "--out", "-").stdout, s.report("ledger", "--out", "-").stdout; got != want || !strings.Contains(got, ",100.00,credit,") {
		t.Errorf("the copy's ledger is\n%s, want\n%s", got, want)
	}
	copied.load("outages", "element,start,end\nA,2025-05-20 08:00,2025-05-20 12:00\n")
	wantBilling(t, copied.closeMonth("2025-06", "2025-07-02"), "2025-05-01 adjustment 150.00 [{record-added}]")
	if _, err := query(copied.url, "delete from sla.ledger_lines"); err == nil {
		t.Error("the copy lets its ledger be emptied")
	}
}

// A job mails a report whose figures differ from those that it last sent.
func TestAnAdjustmentChangesTheFiguresAndIssuingItDoesNot(t *testing.T) {
	t.Parallel()
	s := issuedMay(t, ledgerConfig, mayTicket)
	s.billing("2025-06", "2025-07-02")
	s.load("outages", "element,start,end\nA,2025-05-20 08:00,2025-05-20 12:00\n")
	s.closeMonth("2025-06", "2025-07-02")
	s.billing("2025-06", "2025-07-02")
	if got := s.sql("select figures = lag(figures) over (order by id) from sla.runs where period = '2025-06' order by id"); got != "\nf\nt" {
		t.Errorf("whether each run of June has the figures of the one before: %q", got)
	}
}

//go:build unix

package e2e

import (
	"fmt"
	"strings"
	"sync"
	"testing"
)

// billedSite has 300 circuits that each earn 10% of 100 in June.
func billedSite(t *testing.T) *site {
	t.Helper()
	s := crashSite(t)
	s.write("slareport.toml", "default_objective = 'contract/gold'\n[contracts.gold]\navailability = 99.99\ncredits = [{ below = 99.99, percent = 10 }]\n")
	s.reprice(100)
	return s
}

// reprice corrects every fee, and gives a run of June whose billing has a line for each circuit.
func (s *site) reprice(fee int) (run string) {
	s.t.Helper()
	s.sql(fmt.Sprintf("update sla.elements set monthly_fee = %d, currency = 'EUR'", fee))
	return s.runJune()
}

func (s *site) runJune() (run string) {
	s.t.Helper()
	s.report(append(crashRun[:len(crashRun):len(crashRun)], "--format", "csv")...)
	return s.sql("select max(id) from sla.runs")
}

func TestIssuesAtOnceBillEachLineOnce(t *testing.T) {
	t.Parallel()
	s := billedSite(t)
	twin := s.runJune()
	outcomes := make([]outcome, 6)
	var all sync.WaitGroup
	for i := range outcomes {
		all.Go(func() { outcomes[i] = s.try("report", "issue", []string{"1", twin}[i%2], "--accept-doubts") })
	}
	all.Wait()
	var said string
	for _, o := range outcomes {
		said += fmt.Sprintln(o.code, o.stdout, o.stderr)
	}
	if strings.Count(said, "0 Issued run") != 1 || strings.Count(said, "already issued") != 2 || strings.Count(said, "1  error: run ") != 3 {
		t.Errorf("the commands said:\n%s", said)
	}
	if got := s.sql("select count(*), count(distinct element), sum(amount), (select count(*) from sla.issues) from sla.ledger"); got != "300|300|3000.00|1" {
		t.Errorf("the ledger has %s", got)
	}
}

func TestAnInterruptedIssueIsWholeOrNothing(t *testing.T) {
	t.Parallel()
	s := billedSite(t)
	mishaps := s.mishaps("issue", "1", "--accept-doubts")
	fee, stopped := 200, 0
	run := s.reprice(fee)
	for _, m := range mishaps {
		o := s.suffer(m, "issue", run, "--accept-doubts")
		// The lock waits out the server's side of a killed command.
		state := s.sql(fmt.Sprintf("select sla.lock_data(); select (select count(*) from sla.issues where run = %s), count(*) from sla.ledger where run = %[1]s", run))
		switch state = strings.TrimSpace(state); {
		case state == "1|300":
			fee += 100
			run = s.reprice(fee)
		case state != "0|0" || o.code == 0:
			t.Fatalf("%+v: exit code %d, and issues|lines are %s", m, o.code, state)
		default:
			stopped++
		}
	}
	s.report("issue", run, "--accept-doubts")
	if got, want := s.sql("select sum(amount) from sla.ledger"), fmt.Sprintf("%d.00", crashElements*fee/10); got != want || stopped < len(mishaps)/2 {
		t.Errorf("the ledger holds %s, want %s; %d of %d were stopped", got, want, stopped, len(mishaps))
	}
}

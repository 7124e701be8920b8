package job

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"

	"slareport/internal/platform/mailer/mailtest"
)

// recipients is a job's key with that many addresses.
func recipients(n int) string {
	var list []string
	for i := range n {
		list = append(list, fmt.Sprintf("'r%d@example.com'", i+1))
	}
	return "recipients = [" + strings.Join(list, ", ") + "]"
}

// wantMails runs the job, and checks how many mails the server has taken since it started.
func (o *office) wantMails(n int) {
	o.t.Helper()
	if _, err := o.do(monthly()); err != nil || len(o.server.Messages()) != n {
		o.t.Errorf("%d mails have gone, want %d: %v", len(o.server.Messages()), n, err)
	}
}

func TestARefusedLoginIsTriedOnce(t *testing.T) {
	o := newOffice(t, mailtest.Options{Username: "noc", Password: "right"}, "username = 'noc'", recipients(12))
	t.Setenv("SLAREPORT_SMTP_PASSWORD", "wrong")
	_, err := o.do(monthly())
	wantFailure(t, err, "files were written", "1 mail failed, which stopped 11 more", "535")
	if n := o.server.Logins(); n != 1 || !errors.As(err, new(DeliveryError)) {
		t.Errorf("%d logins, and %T", n, err)
	}
	t.Setenv("SLAREPORT_SMTP_PASSWORD", "right")
	o.wantMails(12)
}

func TestARateLimitLosesNoMail(t *testing.T) {
	t.Parallel()
	o := newOffice(t, mailtest.Options{}, "per_minute = 60000\nhelo = 'out.example.org'", recipients(12))
	refusedAt := map[int]bool{}
	o.server.Throttle(func(received int) bool {
		busy := received%5 == 4 && !refusedAt[received]
		refusedAt[received] = true
		return busy
	})
	o.wantMails(12)
	if got := o.server.Messages()[0].Helo; got != "out.example.org" {
		t.Errorf("it greeted as %s", got)
	}
}

func TestAServerThatStaysBusyFailsTheJob(t *testing.T) {
	t.Parallel()
	o := newOffice(t, mailtest.Options{}, "retry_for = '1s'", recipients(3))
	o.server.Throttle(func(received int) bool { return received == 1 })
	_, err := o.do(monthly())
	wantFailure(t, err, "2 mails failed", "r2@example.com", "r3@example.com", "451")
	o.server.Throttle(nil)
	o.wantMails(3)
}

func TestAMailIsRecordedAlthoughItsTransactionWasEnded(t *testing.T) {
	t.Parallel()
	o := newOffice(t, mailtest.Options{}, "", recipients(2))
	watchdog, err := pgx.Connect(t.Context(), o.url)
	if err != nil {
		t.Fatal(err)
	}
	defer watchdog.Close(t.Context())
	o.server.OnData(func() {
		ended, err := watchdog.Exec(t.Context(), `select pg_terminate_backend(pid, 10000) from pg_stat_activity
			where datname = current_database() and state = 'idle in transaction'`)
		if err != nil || ended.RowsAffected() != 1 {
			t.Errorf("ended %d transactions: %v", ended.RowsAffected(), err)
		}
	})
	o.wantMails(2)
	o.wantMails(2)
}

func TestTwoJobsAtOnceMailOnce(t *testing.T) {
	t.Parallel()
	o := newOffice(t, mailtest.Options{}, "", recipients(6))
	var both sync.WaitGroup
	for range 2 {
		both.Go(func() { o.wantMails(6) })
	}
	both.Wait()
}

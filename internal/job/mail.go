package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"slareport/internal/config"
	"slareport/internal/i18n"
	"slareport/internal/platform/mailer"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

// Mail is one report to one address, and what became of it.
type Mail struct {
	Party, To string
	Fate      Fate
}

func (m Mail) String() string {
	return usertext.Line(fmt.Sprintf("%s to %s", cmp.Or(m.Party, "the report"), m.To))
}

// Fate is how a mail that did not fail ended.
type Fate int

// The fates.
const (
	Sent       Fate = iota
	SentBefore      // with the same figures, so not again
	Rehearsed       // in a dry run
)

// DeliveryError is a failure that came after the report's files were written.
type DeliveryError struct{ error }

// mailing is the files of a stored run, ready to go. Sending it works nothing out.
type mailing struct {
	run     *repo.Run
	folder  string
	parcels []parcel
	voice   *i18n.Voice
	period  string // in that voice
	server  mailer.Settings
	dryRun  bool
}

func serverOf(c *config.Config, wait time.Duration) mailer.Settings {
	m := c.Mail
	s := mailer.Settings{
		Host: m.Host, Port: m.Port, Security: mailer.Security(m.Security), CAFile: c.Resolve(m.CAFile), Helo: m.Helo,
		Username: m.Username, From: m.From, PerMinute: m.PerMinute, RetryFor: min(m.Patience(), wait),
	}
	if m.OAuth == (config.OAuth{}) {
		s.Password = os.Getenv(cmp.Or(m.PasswordEnv, "SLAREPORT_SMTP_PASSWORD"))
		return s
	}
	s.OAuth = &mailer.OAuth{
		TokenURL: m.OAuth.TokenURL, ClientID: m.OAuth.ClientID, Scope: m.OAuth.Scope,
		ClientSecret: os.Getenv(cmp.Or(m.OAuth.ClientSecretEnv, "SLAREPORT_SMTP_CLIENT_SECRET")),
	}
	return s
}

// send mails what has not gone yet, one mail to each address. It goes on past a failure of one mail,
// but not past one that the others would meet too, such as a refused login.
func (m mailing) send(ctx context.Context, db *repo.DB, by Caller) error {
	sender := mailer.NewSender(m.server, by.Info)
	var failures []error
	stopped, untried := false, 0
	for _, p := range m.parcels {
		for _, to := range p.to {
			if stopped {
				untried++
				continue
			}
			mail, err := m.deliver(ctx, db, sender, p, to)
			if err == nil {
				by.Mailed(mail)
				continue
			}
			failures = append(failures, fmt.Errorf("%s: %w", mail, err))
			stopped = !mailer.OthersMayGo(err)
		}
	}
	if len(failures) == 0 {
		return nil
	}
	summary := usertext.Count(len(failures), "mail") + " failed"
	if untried > 0 {
		summary += fmt.Sprintf(", which stopped %d more", untried)
	}
	return DeliveryError{fmt.Errorf("the report's files were written to %s, but %s; run the job again to send what has not gone\n%w",
		m.folder, summary, errors.Join(failures...))}
}

func (m mailing) deliver(ctx context.Context, db *repo.DB, sender *mailer.Sender, p parcel, to string) (Mail, error) {
	mail, message := Mail{Party: p.party, To: to, Fate: SentBefore}, m.message(p, to)
	delivery := repo.Delivery{Job: m.run.Job, Period: m.run.Period, Party: p.party, Recipient: to, Figures: p.figures, Run: m.run.ID}
	due, err := db.Due(ctx, delivery)
	if err != nil || !due {
		return mail, err
	}
	if m.dryRun {
		mail.Fate = Rehearsed
		return mail, sender.Check(message)
	}
	// The pauses lie outside Deliver, which keeps other jobs waiting.
	err = sender.Persist(ctx, func() error {
		return db.Deliver(ctx, delivery, func() error {
			mail.Fate = Sent
			return sender.Send(ctx, message)
		})
	})
	return mail, err
}

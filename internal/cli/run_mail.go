package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"slareport/internal/config"
	"slareport/internal/i18n"
	"slareport/internal/platform/mailer"
	"slareport/internal/repo"
	"slareport/internal/run"
	"slareport/internal/usertext"
)

// mailing is a finished run, and the job that says who gets it.
type mailing struct {
	job    config.Job
	order  *run.Request
	done   *run.Outcome
	out    string
	dryRun bool
}

// parcel is a report, and the addresses that get it.
type parcel struct {
	run.Part
	files []string
	to    []string
}

func (m mailing) files(folder string) []string {
	// The PDF and the workbook are for people. The other formats go only where there is neither.
	formats := slices.DeleteFunc(slices.Clone(m.order.Formats), func(f run.Format) bool { return f != run.PDF && f != run.XLSX })
	if len(formats) == 0 {
		formats = m.order.Formats
	}
	var paths []string
	for _, f := range formats {
		paths = append(paths, filepath.Join(m.out, folder, f.File()))
	}
	return paths
}

// parcels matches recipients_of by the exact name: two customers may differ in case alone.
func (a *app) parcels(m mailing) []parcel {
	whole := parcel{run.Part{Counts: m.done.Counts, Figures: m.done.Run.Figures}, m.files(""), m.job.Recipients}
	if m.order.SplitBy != "" {
		whole.files = []string{filepath.Join(m.out, run.IndexFile)}
	}
	all, unmatched := []parcel{whole}, maps.Clone(m.job.RecipientsOf)
	var names []string
	for _, part := range m.done.Parts {
		all, names = append(all, parcel{part, m.files(part.Folder), unmatched[part.Name]}), append(names, part.Name)
		delete(unmatched, part.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(unmatched)) {
		a.warn(fmt.Sprintf("recipients_of names %q, but the report has no such %s%s", name, m.order.SplitBy, usertext.Suggest(name, names)))
	}
	return all
}

// deliver sends what has not gone yet, one mail to each address, and goes on past one that fails.
func (a *app) deliver(ctx context.Context, db *repo.DB, m mailing) error {
	c := m.order.Config
	server := mailer.Settings{
		Host: c.Mail.Host, Port: c.Mail.Port, Security: mailer.Security(c.Mail.Security), Username: c.Mail.Username, From: c.Mail.From,
		Password: os.Getenv(cmp.Or(c.Mail.PasswordEnv, "SLAREPORT_SMTP_PASSWORD")), CAFile: c.Resolve(c.Mail.CAFile),
	}
	var failures []error
	for _, p := range a.parcels(m) {
		if m.job.OnlyOnBreach() && p.Counts.Breaches() == 0 {
			continue
		}
		for _, to := range p.to {
			message := m.message(p, to)
			delivery := repo.Delivery{Job: m.done.Run.Job, Period: m.done.Run.Period, Party: p.Name, Recipient: to, Figures: p.Figures, Run: m.done.Run.ID}
			due, err := db.Deliver(ctx, delivery, !m.dryRun, func() error {
				if m.dryRun {
					return mailer.Check(server, message)
				}
				return mailer.Send(ctx, server, message)
			})
			what := usertext.Line(fmt.Sprintf("%s to %s", cmp.Or(p.Name, "the report"), to))
			switch {
			case err != nil:
				failures = append(failures, fmt.Errorf("%s: %w", what, err))
			case !due:
				a.printf("Already mailed %s", what)
			case m.dryRun:
				a.printf("Would mail %s", what)
			default:
				a.printf("Mailed %s", what)
			}
		}
	}
	if len(failures) > 0 {
		return deliveryError{fmt.Errorf("the report's files were written to %s, but %s failed; run the job again to send what has not gone\n%w",
			m.out, usertext.Count(len(failures), "mail"), errors.Join(failures...))}
	}
	return nil
}

func (m mailing) message(p parcel, to string) mailer.Message {
	voice := m.order.Design.Language.In(m.order.Config.Zone)
	period, subject := voice.Period(m.order.Period), i18n.MailSubject
	if p.Counts.Breaches() > 0 {
		subject = i18n.MailSubjectBreach
	}
	return mailer.Message{
		To: []string{to}, Subject: voice.Fill(subject, "period", period), Attachments: p.files,
		Body: voice.Fill(i18n.MailBody, "period", period, "results", voice.Count(int64(p.Counts.Results)), "breaches", voice.Count(int64(p.Counts.Breaches()))),
	}
}

package job

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"slareport/internal/i18n"
	"slareport/internal/platform/mailer"
	"slareport/internal/repo"
	"slareport/internal/run"
	"slareport/internal/usertext"
)

// parcel is one report's files, and the addresses that get them.
type parcel struct {
	party             string // empty for the whole report, or for the index of a split one
	files, to         []string
	results, breaches int
	figures           repo.Digest
}

// mailing packs a run's files for the job's recipients.
func (r *Routine) mailing(outcome *run.Outcome) mailing {
	parcels := r.parcels(outcome)
	if r.job.keys.OnlyOnBreach() {
		parcels = slices.DeleteFunc(parcels, func(p parcel) bool { return p.breaches == 0 })
	}
	voice := r.Request.Design.Language.In(r.Request.Config.Zone)
	return mailing{
		run: outcome.Run, folder: r.folder, parcels: parcels, voice: voice, period: voice.Period(r.Request.Period),
		server: serverOf(r.Request.Config, r.by.Wait), dryRun: r.job.MailDryRun,
	}
}

// parcels matches recipients_of by the exact name: two customers may differ in case alone.
func (r *Routine) parcels(outcome *run.Outcome) []parcel {
	pack := func(part run.Part, to []string) parcel {
		return parcel{
			party: part.Name, files: r.attachments(part.Folder), to: to,
			results: part.Counts.Results, breaches: part.Counts.Breaches(), figures: part.Figures,
		}
	}
	whole := pack(run.Part{Counts: outcome.Counts, Figures: outcome.Run.Figures}, r.job.keys.Recipients)
	if r.Request.SplitBy != "" {
		whole.files = []string{filepath.Join(r.folder, run.IndexFile)}
	}
	parcels, unmatched := []parcel{whole}, maps.Clone(r.job.keys.RecipientsOf)
	var parties []string
	for _, part := range outcome.Parts {
		parcels = append(parcels, pack(part, unmatched[part.Name]))
		parties = append(parties, part.Name)
		delete(unmatched, part.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(unmatched)) {
		r.by.Warn(fmt.Sprintf("recipients_of names %q, but the report has no such %s%s", name, r.Request.SplitBy, usertext.Suggest(name, parties)))
	}
	return parcels
}

// attachments are the PDF and the workbook, which are for people. The other formats go only where there is neither.
func (r *Routine) attachments(folder string) []string {
	formats := slices.DeleteFunc(slices.Clone(r.Request.Formats), func(f run.Format) bool { return f != run.PDF && f != run.XLSX })
	if len(formats) == 0 {
		formats = r.Request.Formats
	}
	var paths []string
	for _, f := range formats {
		paths = append(paths, filepath.Join(r.folder, folder, f.File()))
	}
	return paths
}

func (m mailing) message(p parcel, to string) mailer.Message {
	subject := i18n.MailSubject
	if p.breaches > 0 {
		subject = i18n.MailSubjectBreach
	}
	return mailer.Message{
		To: []string{to}, Subject: m.voice.Fill(subject, "period", m.period), Attachments: p.files,
		Body: m.voice.Fill(i18n.MailBody, "period", m.period, "results", m.voice.Count(int64(p.results)), "breaches", m.voice.Count(int64(p.breaches))),
	}
}

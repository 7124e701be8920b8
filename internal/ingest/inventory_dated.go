package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"slareport/internal/ingest/columns"
	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

// validFrom is a row's date: its own, or the import's, or else Dawn.
func (im *importer) validFrom(r *columns.Row) model.Instant {
	at, ok := r.Day(fValidFrom, fZone, false)
	switch {
	case !ok:
		return cmp.Or(im.From, model.Dawn)
	case at < longAgo || at > farAhead:
		r.Bad(fValidFrom, errors.New("is not a date from which a value can hold; leave the cell empty for a value that has always held"))
	}
	return at
}

func (im *importer) clock() inventory.Clock {
	if im.Now == 0 {
		im.Now = model.At(time.Now())
	}
	if im.FromClock {
		return inventory.Clock{Now: im.Now, Feed: im.From}
	}
	return inventory.Clock{Now: im.Now}
}

func (im *importer) showSpan(s model.Span) string {
	switch {
	case s == model.Always:
		return "at all times"
	case s.From == model.Dawn:
		return "until " + im.show(s.To)
	case s.To == model.Forever:
		return "from " + im.show(s.From)
	}
	return "from " + im.show(s.From) + " until " + im.show(s.To)
}

// during adds a span to what changes in it, unless it is all time.
func (im *importer) during(what string, s model.Span) string {
	if s == model.Always {
		return what
	}
	return what + " " + im.showSpan(s)
}

// correction is a change that an undated row makes to an element's customer, provider, objectives, money or route.
type correction struct {
	repo.ElementTime
	what, old, new string
	// within are the paths that a corrected route is part of. A run for one customer may have judged only those.
	within []model.ElementID
}

func (im *importer) describe(c *correction) string {
	return fmt.Sprintf("the %s of %s changes from %s to %s %s", c.what, columns.Quote(string(c.Element)), orNothing(c.old), orNothing(c.new), im.showSpan(c.Span))
}

func orNothing(value string) string {
	if value == "" {
		return "nothing"
	}
	return columns.Quote(value)
}

// reviewCorrections is the one place where an import's corrections meet the past. It refuses those that alter an issued time,
// unless they are meant, and warns of those that alter a time which a stored run has judged. An error from here stores nothing.
func (im *importer) reviewCorrections(ctx context.Context, corrections []correction) error {
	issued, n, err := im.meeting(ctx, corrections, im.w.IssuedBy, "was issued with run %d")
	if err != nil {
		return err
	}
	if n > 0 && !im.Correct {
		return fmt.Errorf("%s\nThat makes %s of what was issued, since an undated row replaces a value from whenever it began, so nothing was imported.\n"+
			"For a change that begins on some day, import the file with --from DATE. If the old value was wrong all along, add --correct: the next run then adjusts the credits",
			strings.Join(issued, "\n"), usertext.Count(n, "correction"))
	}
	if n > 0 {
		for _, said := range issued {
			im.warn("%s", said)
		}
		im.warn("that makes %s of what was issued. The next run has an adjustment for each credit that changes", usertext.Count(n, "correction"))
		return nil
	}
	return im.warnOfJudged(ctx, corrections)
}

func (im *importer) warnOfJudged(ctx context.Context, corrections []correction) error {
	judged, n, err := im.meeting(ctx, corrections, im.w.JudgedBy, "run %d has judged")
	if err != nil || n == 0 {
		return err
	}
	for _, said := range judged {
		im.warn("%s", said)
	}
	advice := "import the file"
	if !im.DryRun {
		revision, err := im.w.Revision(ctx)
		if err != nil {
			return err
		}
		advice = fmt.Sprintf("take this import back with `report undo %d`, and import the file", revision)
	}
	im.warn("that makes %s of the past, since an undated row replaces a value from whenever it began. For a change that begins on some day, %s with --from DATE",
		usertext.Count(n, "correction"), advice)
	return nil
}

// meeting counts the corrections for whose time find gives a run, and describes the first few. The format says what that run did.
func (im *importer) meeting(ctx context.Context, corrections []correction, find func(context.Context, []repo.ElementTime) ([]model.RunID, error), format string) (said []string, n int, err error) {
	var times []repo.ElementTime
	var of []int // the correction that each time belongs to
	for i, c := range corrections {
		if c.what == inventory.Customer.String() {
			c.Customer = c.new
		}
		times = append(times, c.ElementTime)
		of = append(of, i)
		for _, path := range c.within {
			times = append(times, repo.ElementTime{Element: path, Span: c.Span})
			of = append(of, i)
		}
	}
	if len(times) == 0 {
		return nil, 0, nil
	}
	runs, err := find(ctx, times)
	if err != nil {
		return nil, 0, err
	}
	latest := make([]model.RunID, len(corrections))
	for i, run := range runs {
		latest[of[i]] = max(latest[of[i]], run)
	}
	for i, run := range latest {
		if run == 0 {
			continue
		}
		n++
		if n <= shownProblems {
			said = append(said, im.describe(&corrections[i])+", which alters a time that "+fmt.Sprintf(format, run))
		}
	}
	return said, n, nil
}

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
func (j *job) validFrom(r *columns.Row) model.Instant {
	at, ok := r.Day(fValidFrom, fZone, false)
	switch {
	case !ok:
		return cmp.Or(j.From, model.Dawn)
	case at < longAgo || at > farAhead:
		r.Bad(fValidFrom, errors.New("is not a date from which a value can hold; leave the cell empty for a value that has always held"))
	}
	return at
}

func (j *job) clock() inventory.Clock {
	if j.Now == 0 {
		j.Now = model.At(time.Now())
	}
	if j.FromClock {
		return inventory.Clock{Now: j.Now, Feed: j.From}
	}
	return inventory.Clock{Now: j.Now}
}

func (j *job) showSpan(s model.Span) string {
	switch {
	case s == model.Always:
		return "at all times"
	case s.From == model.Dawn:
		return "until " + j.show(s.To)
	case s.To == model.Forever:
		return "from " + j.show(s.From)
	}
	return "from " + j.show(s.From) + " until " + j.show(s.To)
}

// during adds a span to what changes in it, unless it is all time.
func (j *job) during(what string, s model.Span) string {
	if s == model.Always {
		return what
	}
	return what + " " + j.showSpan(s)
}

// correction is a change that an undated row makes to an element's customer, provider, objectives, money or route.
type correction struct {
	repo.ElementTime
	what, old, new string
	// within are the paths that a corrected route is part of. A run for one customer may have judged only those.
	within []model.ElementID
}

func (j *job) describe(c *correction) string {
	return fmt.Sprintf("the %s of %s changes from %s to %s %s", c.what, columns.Quote(string(c.Element)), orNothing(c.old), orNothing(c.new), j.showSpan(c.Span))
}

func orNothing(value string) string {
	if value == "" {
		return "nothing"
	}
	return columns.Quote(value)
}

// reviewCorrections is the one place where an import's corrections meet the past. It refuses those that alter an issued time,
// unless they are meant, and warns of those that alter a time which a stored run has judged. An error from here stores nothing.
func (j *job) reviewCorrections(ctx context.Context, corrections []correction) error {
	issued, n, err := j.meeting(ctx, corrections, j.w.IssuedBy, "was issued with run %d")
	if err != nil {
		return err
	}
	if n > 0 && !j.Correct {
		return fmt.Errorf("%s\nThat makes %s of what was issued, since an undated row replaces a value from whenever it began, so nothing was imported.\n"+
			"For a change that begins on some day, import the file with --from DATE. If the old value was wrong all along, add --correct: the next run then adjusts the credits",
			strings.Join(issued, "\n"), usertext.Count(n, "correction"))
	}
	if n > 0 {
		for _, said := range issued {
			j.warn("%s", said)
		}
		j.warn("that makes %s of what was issued. The next run has an adjustment for each credit that changes", usertext.Count(n, "correction"))
		return nil
	}
	return j.warnOfJudged(ctx, corrections)
}

func (j *job) warnOfJudged(ctx context.Context, corrections []correction) error {
	judged, n, err := j.meeting(ctx, corrections, j.w.JudgedBy, "run %d has judged")
	if err != nil || n == 0 {
		return err
	}
	for _, said := range judged {
		j.warn("%s", said)
	}
	advice := "import the file"
	if !j.DryRun {
		revision, err := j.w.Revision(ctx)
		if err != nil {
			return err
		}
		advice = fmt.Sprintf("take this import back with `report undo %d`, and import the file", revision)
	}
	j.warn("that makes %s of the past, since an undated row replaces a value from whenever it began. For a change that begins on some day, %s with --from DATE",
		usertext.Count(n, "correction"), advice)
	return nil
}

// meeting counts the corrections for whose time find gives a run, and describes the first few. The format says what that run did.
func (j *job) meeting(ctx context.Context, corrections []correction, find func(context.Context, []repo.ElementTime) ([]model.RunID, error), format string) (said []string, n int, err error) {
	var times []repo.ElementTime
	var of []int // the correction that each time belongs to
	for i, c := range corrections {
		if c.what == inventory.Customer.String() {
			c.Customer = c.new
		}
		times, of = append(times, c.ElementTime), append(of, i)
		for _, path := range c.within {
			times, of = append(times, repo.ElementTime{Element: path, Span: c.Span}), append(of, i)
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
			said = append(said, j.describe(&corrections[i])+", which alters a time that "+fmt.Sprintf(format, run))
		}
	}
	return said, n, nil
}

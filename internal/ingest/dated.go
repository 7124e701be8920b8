package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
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

// reviewCorrections is the one place where an import's corrections meet the past. It warns of those that alter a time
// which a stored run has judged. An error from here stores nothing.
func (j *job) reviewCorrections(ctx context.Context, corrections []correction) error {
	var times []repo.ElementTime
	var of []int // the correction that each time belongs to
	for i, c := range corrections {
		for _, id := range append(c.within, c.Element) {
			times, of = append(times, repo.ElementTime{Element: id, Span: c.Span}), append(of, i)
		}
	}
	if len(times) == 0 {
		return nil
	}
	runs, err := j.w.JudgedBy(ctx, times)
	if err != nil {
		return err
	}
	judgedBy := make([]model.RunID, len(corrections))
	for i, run := range runs {
		judgedBy[of[i]] = max(judgedBy[of[i]], run)
	}
	judged := 0
	for i, run := range judgedBy {
		if run == 0 {
			continue
		}
		judged++
		if judged <= shownProblems {
			j.warn("%s, which alters a time that run %d has judged", j.describe(&corrections[i]), run)
		}
	}
	if judged == 0 {
		return nil
	}
	advice := "take this import back with `report undo`, and import the file"
	if j.DryRun {
		advice = "import the file"
	}
	j.warn("that makes %s of the past, since an undated row replaces a value from whenever it began. For a change that begins on some day, %s with --from DATE",
		usertext.Count(judged, "correction"), advice)
	return nil
}

// Package counter turns equipment's counts of unavailable seconds into outage records.
// Quiet intervals are handled in runs, so that a year of them takes little more room than one.
package counter

import (
	"cmp"
	"fmt"
	"slices"

	"slareport/internal/model"
)

// Run is one interval or, where they have no unavailable seconds, several of one length that follow each other.
type Run struct {
	model.Span
	Direction   model.Direction
	Interval    model.Seconds
	Unavailable model.Seconds
	Valid       bool
}

// Overlap is the error for two intervals of one element and direction that share time.
type Overlap struct{ Earlier, Later model.Span }

func (o *Overlap) Error() string {
	return fmt.Sprintf("the intervals %v and %v overlap", o.Earlier, o.Later)
}

// Tally compares given intervals with the stored ones.
type Tally struct{ Added, Changed, Unchanged int }

// Merge lets given intervals replace the stored ones with their starts. Both are of one direction, and in order.
func Merge(stored, given []Run) ([]Run, Tally, error) {
	var merged series
	var tally Tally
	rest := slices.Clone(stored)
	for _, g := range given {
		rest = merged.takeUntil(rest, g.From)
		switch {
		case len(rest) == 0 || rest[0].From > g.From:
			tally.Added++
		case rest[0].From < g.From:
			return nil, tally, &Overlap{rest[0].first().Span, g.Span}
		case rest[0].first() == g:
			tally.Unchanged++
			rest = skip(rest, rest[0].Interval)
		default:
			tally.Changed++
			rest = skip(rest, rest[0].Interval)
		}
		merged.add(g)
	}
	for _, r := range rest {
		merged.add(r)
	}
	return merged.runs, tally, merged.err
}

func (r Run) first() Run {
	r.To = r.From.Add(r.Interval)
	return r
}

// skip takes so many seconds off the first run.
func skip(runs []Run, length model.Seconds) []Run {
	runs[0].From = runs[0].From.Add(length)
	if runs[0].Empty() {
		return runs[1:]
	}
	return runs
}

// series joins the runs that it is given in order, and keeps the first overlap.
type series struct {
	runs []Run
	err  error
}

func (s *series) add(r Run) {
	if len(s.runs) == 0 {
		s.runs = append(s.runs, r)
		return
	}
	switch last := &s.runs[len(s.runs)-1]; {
	case last.To > r.From:
		s.err = cmp.Or[error](s.err, &Overlap{model.Span{From: last.To.Add(-last.Interval), To: last.To}, r.first().Span})
	case last.To == r.From && last.Unavailable+r.Unavailable == 0 && last.Interval == r.Interval && last.Valid == r.Valid:
		last.To = r.To
	default:
		s.runs = append(s.runs, r)
	}
}

// takeUntil adds the intervals that end by an instant, and gives the others.
func (s *series) takeUntil(runs []Run, until model.Instant) []Run {
	for len(runs) > 0 && runs[0].first().To <= until {
		part := runs[0]
		part.To = min(part.To, part.From.Add(model.Seconds(until-part.From)/part.Interval*part.Interval))
		s.add(part)
		runs = skip(runs, part.Len())
	}
	return runs
}

package ingest

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"slareport/internal/ingest/counter"
	"slareport/internal/model"
	"slareport/internal/repo"
)

// settle merges the readings with the stored counters, and makes each element's records again from them all.
func (f *counterFeed) settle(ctx context.Context) error {
	places, ids := f.records.touchedElements()
	err := f.w.EachCounter(ctx, ids, func(n int, r repo.CounterRun) error { return f.readings.Recall(int32(places[n]), counter.Run(r)) })
	if err != nil {
		return err
	}
	resolver, loader := &counter.Resolver{Zone: f.Zone, Turns: f.files.turns()}, f.w.LoadCounters()
	advance, done := f.Progress("storing", -1)
	err = f.readings.Each(func(e *counter.Element) error {
		advance(1)
		return errors.Join(f.explain(element(e.Place), f.settleElement(ctx, e, resolver, loader)), ctx.Err())
	})
	done()
	f.readings.Close()
	f.Repeated, f.Superseded = resolver.Repeated, resolver.Superseded
	if err != nil {
		return err
	}
	if f.oddSteps.count > 0 {
		f.warn("the intervals were taken to be as long as the usual step between the rows, which is odd for equipment: %s. If rows are left out, give the length, as with --set duration=15m", &f.oddSteps)
	}
	if err := loader.Finish(ctx); err != nil {
		return err
	}
	return f.records.remake(ctx, nil)
}

func (f *counterFeed) settleElement(ctx context.Context, e *counter.Element, resolver *counter.Resolver, loader *repo.CounterLoader) error {
	var merged counter.ByDirection[counter.Run]
	for d := range model.Direction(directionCount) {
		given, err := resolver.Intervals(e, d)
		if err != nil {
			return err
		}
		f.noteStep(e, d, given)
		var tally counter.Tally
		merged[d], tally, err = counter.Merge(e.Stored[d], given)
		if err != nil {
			return err
		}
		f.Rows.Added += tally.Added
		f.Rows.Changed += tally.Changed
		f.Rows.Unchanged += tally.Unchanged
		if f.DryRun {
			f.noteIntervals(element(e.Place), e.Stored[d], given)
			continue
		}
		if err := loader.Change(ctx, f.elements.ids[e.Place], without(e.Stored[d], merged[d]), without(merged[d], e.Stored[d])); err != nil {
			return err
		}
	}
	for d := range model.Direction(directionCount) {
		unavailable, invalid := counter.Place(merged[d])
		err := errors.Join(f.deriveAll(element(e.Place), d, unavailable, ""), f.deriveAll(element(e.Place), d, counter.Unobserved(&merged, d, invalid), unobservedCause))
		if err != nil {
			return err
		}
	}
	return nil
}

// usualIntervals are those that equipment counts in, with the days of a clock change.
var usualIntervals = []model.Seconds{
	model.Minute, 5 * model.Minute, 10 * model.Minute, 15 * model.Minute, 30 * model.Minute, model.Hour, model.Day - model.Hour, model.Day, model.Day + model.Hour,
}

// noteStep looks out for a file that has only the intervals with a count, whose rows then seem to be far longer.
func (f *counterFeed) noteStep(e *counter.Element, d model.Direction, given []counter.Run) {
	if len(given) > 0 && e.Readings[d][0].Length == 0 && !slices.Contains(usualIntervals, given[0].Interval) {
		f.oddSteps.add(func() string { return fmt.Sprintf("%s for %s", showLength(given[0].Interval), f.elements.ids[e.Place]) })
	}
}

// noteIntervals gives a dry run the old and new values of the stored intervals. Both lists are in order.
func (f *counterFeed) noteIntervals(e element, stored, given []counter.Run) {
	for _, g := range given {
		for len(stored) > 0 && stored[0].To <= g.From {
			stored = stored[1:]
		}
		if len(stored) == 0 || stored[0].From > g.From {
			continue
		}
		old := stored[0]
		old.Span = g.Span
		if old == g {
			continue
		}
		name := fmt.Sprintf("the interval of %s (%s) at %s", f.elements.ids[e], g.Direction, f.show(g.From))
		f.noteChange(name, "duration", showLength(old.Interval), showLength(g.Interval))
		f.noteChange(name, "uas", fmt.Sprint(old.Unavailable), fmt.Sprint(g.Unavailable))
		f.noteChange(name, "valid", yesNo(old.Valid), yesNo(g.Valid))
	}
}

// without gives the runs that are not among the others. Both lists are in order.
func without(runs, others []counter.Run) (left []repo.CounterRun) {
	for _, r := range runs {
		for len(others) > 0 && others[0].From < r.From {
			others = others[1:]
		}
		if len(others) == 0 || others[0] != r {
			left = append(left, repo.CounterRun(r))
		}
	}
	return left
}

func (f *counterFeed) deriveAll(e element, d model.Direction, spans []model.Span, cause string) error {
	for _, span := range spans {
		if err := f.records.derive(e, model.Record{Span: span, Loss: model.Total, Direction: d, Cause: cause}); err != nil {
			return err
		}
	}
	return nil
}

// explain words what is wrong with an element's intervals.
func (f *counterFeed) explain(e element, err error) error {
	if fault, ok := errors.AsType[*counter.Fault](err); ok {
		where := f.Inputs[fault.File].Name
		if fault.Row > 0 {
			where += fmt.Sprintf(" row %d", fault.Row)
		}
		return fmt.Errorf("%s: the interval of %s at %s %w. Nothing was imported", where, f.elements.ids[e], f.show(fault.At), fault.Err)
	}
	if overlap, ok := errors.AsType[*counter.Overlap](err); ok {
		return fmt.Errorf("%s has intervals that overlap, in the files or with those stored: %s, and %s. Nothing was imported. "+
			"Import the 15-minute counters or the daily ones, not both; if the length was misjudged, give it, as with --set duration=15m",
			f.elements.ids[e], f.showSpan(overlap.Earlier), f.showSpan(overlap.Later))
	}
	return err
}

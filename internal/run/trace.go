package run

import (
	"context"
	"fmt"

	"slareport/internal/compliance"
	"slareport/internal/model"
	"slareport/internal/regulator"
	"slareport/internal/repo"
	"slareport/internal/reports"
)

// TraceRun is Trace with a stored run's config, period, as-of time and data.
func TraceRun(ctx context.Context, db *repo.DB, stored *repo.Run, trace regulator.Trace) (*reports.Trace, error) {
	req, err := requestOf(stored)
	if err != nil {
		return nil, err
	}
	return Trace(ctx, db, req, stored.Revision, trace)
}

// Trace works out one indicator or incident under a request's Config, Period and AsOf, with the elements and records behind it.
func Trace(ctx context.Context, db *repo.DB, req *Request, at model.Revision, trace regulator.Trace) (*reports.Trace, error) {
	plan, err := trace.Narrow(req.Config.Submission)
	if err != nil {
		return nil, err
	}
	settings := settingsOf(req.Config, req.Period, req.AsOf)
	settings.Brief, settings.Census = true, plan.Census(&settings.Frame)
	settings.Census.Ticketed = settings.Census.Span
	engine, err := compliance.NewEngine(settings)
	if err != nil {
		return nil, err
	}
	t := &reports.Trace{Frame: &engine.Frame}
	err = db.Read(ctx, at, func(snapshot *repo.Snapshot) error {
		t.Revision = snapshot.Revision
		from, err := read(ctx, snapshot, engine, repo.Selection{})
		if err != nil {
			return err
		}
		t.Submission, err = from.survey(ctx, plan, trace)
		return err
	})
	if err == nil && trace.Incident != "" && len(t.Incidents) == 0 {
		return nil, fmt.Errorf("no ticket %q is charged a loss in %s on an element that has users and that a register chooses; "+
			"`report explain ELEMENT` says what became of an element's records", trace.Incident, req.Period.Label)
	}
	return t, err
}

// survey goes through the elements for a plan alone.
func (r *reading) survey(ctx context.Context, plan regulator.Plan, trace regulator.Trace) (*regulator.Submission, error) {
	survey, err := r.startSurvey(ctx, plan, trace)
	if err != nil {
		return nil, err
	}
	count := func(_ context.Context, j *compliance.Judge, b *repo.Batch) (*regulator.Tally, error) {
		tally := survey.NewTally()
		return tally, b.Each(func(data *model.ElementData) error { return tally.Add(j, data) })
	}
	err = pipeline(ctx, r, count, func(tally *regulator.Tally) error {
		survey.Merge(tally)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return r.finishSurvey(ctx, survey)
}

package run

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"

	"slareport/internal/compliance"
	"slareport/internal/model"
	"slareport/internal/regulator"
	"slareport/internal/repo"
)

// plan is the indicators and registers that a request asks for. A report for one party has none.
func (req *Request) plan() regulator.Plan {
	if req.party() != "" {
		return regulator.Plan{}
	}
	return req.Config.Submission
}

// startSurvey gives nil if the plan is empty. The reading's engine must have the plan's census.
func (r *reading) startSurvey(ctx context.Context, plan regulator.Plan, trace regulator.Trace) (*regulator.Survey, error) {
	if plan.Empty() {
		return nil, nil
	}
	var shared []string
	if len(plan.Registers) > 0 && trace.Incident == "" {
		var err error
		if shared, err = r.snapshot.SharedTickets(ctx, r.Census.Tickets()); err != nil {
			return nil, err
		}
		for _, a := range r.amendments { // one can move a record in from any time
			if a.Ticket != "" {
				shared = append(shared, a.Ticket)
			}
		}
	}
	return regulator.NewSurvey(plan, &r.Frame, shared, trace), nil
}

// finishSurvey comes after the last element. It takes out the incidents that belong to an earlier period.
func (r *reading) finishSurvey(ctx context.Context, survey *regulator.Survey) (*regulator.Submission, error) {
	back := survey.LookBack()
	first, err := r.earlierRecords(ctx, back)
	if err != nil || len(first) == 0 {
		return survey.Submission(), err
	}
	settings := r.Settings
	settings.Detail, settings.Inquiry, settings.Census = false, nil, back.Census(slices.Min(slices.Collect(maps.Values(first))))
	engine, err := compliance.NewEngine(settings)
	if err != nil {
		return nil, err
	}
	earlier, err := read(ctx, r.snapshot, engine, repo.Selection{IDs: r.WithPaths(slices.Collect(maps.Keys(first)))})
	if err != nil {
		return nil, err
	}
	look := func(_ context.Context, j *compliance.Judge, b *repo.Batch) (struct{}, error) {
		return struct{}{}, b.Each(func(data *model.ElementData) error { return back.Add(j, data) })
	}
	err = pipeline(ctx, earlier, look, func(struct{}) error { return nil })
	return survey.Submission(), err
}

// earlierRecords gives the elements on which an incident of the register has a record from before the period, each with the first start.
func (r *reading) earlierRecords(ctx context.Context, back *regulator.LookBack) (map[model.ElementID]model.Instant, error) {
	period := r.Frame.Span
	first, err := r.snapshot.FirstRecords(ctx, back.Tickets, period.From)
	if err != nil {
		return nil, err
	}
	note := func(id model.ElementID, start model.Instant) {
		if known, seen := first[id]; start < period.From && (!seen || start < known) {
			first[id] = start
		}
	}
	for _, record := range back.Ticketless {
		note(record.Owner, record.Record.From)
	}
	for _, a := range r.amendments {
		if a.Start != nil && slices.Contains(back.Tickets, a.Ticket) {
			note(a.Element, *a.Start)
		}
	}
	return first, nil
}

// beginSubmission gives the folder's files, before they are opened, the submission that submit fills in.
func (r *runner) beginSubmission(ctx context.Context, from *reading) (err error) {
	r.survey, err = from.startSurvey(ctx, r.plan(), regulator.Trace{})
	if r.survey != nil {
		r.outcome.Submission = &regulator.Submission{Plan: r.plan()}
	}
	return err
}

// submit works out the run's indicators and registers, if it has any, and gives them to the folder's files.
func (r *runner) submit(ctx context.Context, from *reading, f *folder) error {
	if r.survey == nil {
		return nil
	}
	found, err := from.finishSurvey(ctx, r.survey)
	if err != nil {
		return err
	}
	if r.Restates != nil {
		before, err := r.DB.Submission(ctx, *r.Restates)
		if err != nil {
			return err
		}
		found.Restated = regulator.Compare(before, found)
	}
	for _, line := range found.Figures() {
		sum := sha256.Sum256([]byte(line))
		f.Figures += repo.Digest(binary.BigEndian.Uint64(sum[:]))
	}
	r.warnOfGaps(found)
	r.found, *r.outcome.Submission = found, *found
	if r.Anonymous {
		*r.outcome.Submission = *found.Anonymous()
	}
	return nil
}

func diffSubmissions(ctx context.Context, db *repo.DB, from, to model.RunID) (*regulator.Changes, error) {
	before, errBefore := db.Submission(ctx, from)
	after, errAfter := db.Submission(ctx, to)
	return regulator.Compare(before, after), cmp.Or(errBefore, errAfter)
}

// warnOfGaps names an indicator or a register that could have shown nothing, whatever happened in the network.
func (r *runner) warnOfGaps(s *regulator.Submission) {
	for _, in := range s.Indicators {
		if !slices.ContainsFunc(s.ReadingsOf(in), func(reading regulator.Reading) bool { return reading.Elements > 0 }) {
			r.Warn(fmt.Sprintf("the indicator %q chose no element; compare its where with the inventory, as `report check` does", in.Name))
		}
	}
	for i, register := range s.Registers {
		if s.Watched[i] == 0 {
			r.Warn(fmt.Sprintf("the register %q chose no element that has users, so it can list no incident; fill the inventory's users column, or correct its where", register.Name))
		}
	}
}

// The files that a run's indicators and registers add to the CSV format.
const (
	IndicatorsFile = "indicators.csv"
	IncidentsFile  = "incidents.csv"
)

// Files names the files of a format in a report's folder.
func (req *Request) Files(f Format) []string {
	names := []string{f.File()}
	if f == CSV && len(req.plan().Indicators) > 0 {
		names = append(names, IndicatorsFile)
	}
	if f == CSV && len(req.plan().Registers) > 0 {
		names = append(names, IncidentsFile)
	}
	return names
}

// Breaches counts the results and the indicators' values that missed their objective.
func (o *Outcome) Breaches() int { return o.Counts.Breaches() + o.Submission.Counts().Breaches() }

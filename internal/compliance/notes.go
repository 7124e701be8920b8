package compliance

import (
	"math/big"
	"slices"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
)

const (
	// highLoss is the share from which a loss that counts as available deserves a note.
	highLoss = model.Total / 10 * 9
	// maxOpenNotes keeps a feed that closes nothing from burying every other note.
	maxOpenNotes = 5
)

func (j *Judge) note(key msg.Key, args msg.Args) {
	j.report.Notes = append(j.report.Notes, Note{j.node.element.ID, key.With(args)})
}

// stretch adds up time for a note, and remembers where it began.
type stretch struct {
	first  model.Instant
	length model.Seconds
}

func (s *stretch) add(from model.Instant, length model.Seconds) {
	if s.length == 0 {
		s.first = from
	}
	s.length += length
}

func (s *stretch) args(o *objectives.Objective) msg.Args {
	args := msg.Args{"objective": msg.Text(o.Name), "start": msg.Time(s.first), "duration": msg.Duration(s.length)}
	if o.Name == "" {
		args["objective"] = msg.List{}
	}
	return args
}

// accountNotes are those that depend on the objective.
func (j *Judge) accountNotes(a *Account, sides []side) error {
	o := a.Objective
	within := model.Span{From: min(j.judgedFrom(o), j.Frame.Span.From), To: j.end}.Clip(j.covered)
	if o.Rules.Partial == model.PartialIgnored && !o.Of(objectives.E550) {
		j.noteHighLoss(o, sides, within)
	}
	if j.tree.isPath() {
		j.noteExcusedByOther(o, sideOf(sides, a.PeriodDirection), within)
	}
	if o.X137TypeA() && j.node.element.Medium == model.Satellite {
		j.note(msg.SatelliteTypeA, nil)
	}
	if o.Exists() && len(o.Limits) == 0 {
		j.note(msg.NoChecks, msg.Args{"objective": msg.Text(o.Name)})
	}
	if o.Contract != nil && slices.ContainsFunc(a.Results, func(r Result) bool {
		return r.Credit != nil && r.Credit.Percent.IsPositive() && !r.Credit.Amount.Valid
	}) {
		j.note(msg.NoFee, msg.Args{"objective": msg.Text(o.Name)})
	}
	if o.Of(objectives.X147) && o.Kind.Path {
		n, err := j.transits(&j.node, map[*node]int{})
		if n > objectives.MaxTransits {
			j.note(msg.ManyTransits, msg.Args{"n": msg.Count(n)})
		}
		return err
	}
	return nil
}

func (j *Judge) noteHighLoss(o *objectives.Objective, sides []side, within model.Span) {
	var most stretch
	for i := range sides {
		var high stretch
		line := sides[i].Line
		for k := range line {
			if line[k].PartialLoss() >= highLoss {
				high.add(line[k].Clip(within).From, sides[i].Running(&line[k], within))
			}
		}
		if high.length > most.length {
			most = high
		}
	}
	if most.length > 0 {
		j.note(msg.HighLossAvailable, most.args(o))
	}
}

// elementNotes are those about the records themselves.
func (j *Judge) elementNotes() {
	j.noteRecords()
	j.concerns()
	open := 0
	for _, n := range j.tree.nodes {
		within := j.concern.Clip(j.covered).Clip(n.element.InService)
		for i := range n.events {
			if e := &n.events[i]; e.Open() && open < maxOpenNotes && j.noteOpen(e, within) {
				open++
			}
		}
		for _, a := range n.amendments {
			if a.touches.From < j.concern.To && a.touches.To > j.concern.From {
				j.noteAmendment(a)
			}
		}
	}
	if j.tree.isPath() {
		j.routeNotes()
	}
}

func (j *Judge) concerns() {
	r, watched := j.report, j.concern.Clip(j.covered)
	r.watchedFrom = watched.From
	when := func(applies bool, key msg.Key) {
		if applies {
			r.Concerns = append(r.Concerns, key)
		}
	}
	fed := !watched.Empty() && !j.feed.Empty()
	when(!watched.Empty() && !fed, msg.NoRecords)
	when(fed && j.Frame.RecordsFrom == model.Dawn && j.feed.From > watched.From.Add(j.SilentAfter), msg.RecordsBeginLate)
	when(fed && j.feed.To.Add(j.SilentAfter) < watched.To, msg.FeedSilent)
	when(len(r.unlisted) > 0, msg.UnlistedCauses)
}

func (j *Judge) noteRecords() {
	var outside stretch // counts records
	overlapAt, partialsEnd := model.Dawn, [...]model.Instant{model.AZ: model.Dawn, model.ZA: model.Dawn}
	for i := range j.node.events {
		e := &j.node.events[i]
		span := e.Clip(j.concern)
		if span.Empty() {
			continue
		}
		if !e.Listed && e.Cause != "" {
			j.report.unlisted = append(j.report.unlisted, e.Cause)
		}
		if span.Clip(e.Owner.InService) != span {
			outside.add(e.From, 1)
		}
		for d := model.AZ; d <= model.ZA && e.Loss > 0 && e.Loss < model.Total; d++ {
			if e.Affects(d) {
				if span.From < partialsEnd[d] && overlapAt == model.Dawn {
					overlapAt = span.From
				}
				partialsEnd[d] = max(partialsEnd[d], span.To)
			}
		}
	}
	if outside.length > 0 {
		j.note(msg.OutsideService, msg.Args{"n": msg.Count(outside.length), "start": msg.Time(outside.first)})
	}
	if overlapAt != model.Dawn {
		j.note(msg.OverlappingPartials, msg.Args{"start": msg.Time(overlapAt), "overlap": msg.Text(j.Frame.Overlap.String())})
	}
}

// noteOpen reports whether the open record earned a note under any of the element's objectives.
func (j *Judge) noteOpen(e *timeline.Event, within model.Span) (noted bool) {
	if !e.Overlaps(within) {
		return false
	}
	var treated [model.Suspending + 1]bool
	for i := range j.report.Accounts {
		treatment, _ := e.Effect(&j.report.Accounts[i].Objective.Rules, j.Frame.AsOf)
		treated[treatment] = true
	}
	args := msg.Args{"ticket": j.ticket(e.Owner.ID, e.Ticket), "start": msg.Time(e.From)}
	if treated[model.Counted] && e.From.Add(j.OpenAfter) <= j.Frame.AsOf {
		j.note(msg.OpenOutage, args)
		noted = true
	}
	if treated[model.Suspending] {
		j.note(msg.OpenSuspension, args)
	}
	return noted || treated[model.Suspending]
}

func (j *Judge) ticket(owner model.ElementID, ticket string) msg.Phrase {
	if !j.tree.shows(owner) {
		return msg.HiddenTicket.Plain()
	}
	named := msg.UnnamedTicket.Plain()
	if ticket != "" {
		named = msg.NamedTicket.With(msg.Args{"ticket": msg.Text(ticket)})
	}
	if owner != j.node.element.ID {
		return msg.MemberTicket.With(msg.Args{"ticket": named, "member": msg.Text(owner)})
	}
	return named
}

func (j *Judge) noteAmendment(a amended) {
	args := msg.Args{"ticket": j.ticket(a.Element, a.Ticket), "why": msg.Text(a.Why)}
	switch shown := j.tree.shows(a.Element); {
	case !shown && a.applied:
		j.note(msg.MemberAmended, nil)
	case shown && a.applied:
		args["changes"] = Changes(a.Amendment)
		j.note(msg.Amended, args)
	case shown:
		j.note(msg.AmendmentUnused, args)
	}
}

// Changes says what an amendment does.
func Changes(a *model.Amendment) msg.List {
	var changes msg.List
	if a.Void {
		changes = append(changes, msg.Voided.Plain())
	}
	if a.Cause != nil {
		changes = append(changes, msg.NewCause.With(msg.Args{"cause": msg.Text(*a.Cause)}))
	}
	if a.Start != nil {
		changes = append(changes, msg.NewStart.With(msg.Args{"start": msg.Time(*a.Start)}))
	}
	if a.End != nil {
		changes = append(changes, msg.NewEnd.With(msg.Args{"end": msg.Time(*a.End)}))
	}
	if a.Loss != nil {
		changes = append(changes, msg.NewLoss.With(msg.Args{"loss": msg.Pct(big.NewRat(int64(*a.Loss), million))}))
	}
	return changes
}

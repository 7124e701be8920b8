package compliance

import (
	"fmt"
	"slices"
	"strings"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/timeline"
)

// inquire raises the doubts about the records that an assignment counts in the period, its members' too.
func (c *count) inquire() {
	if c.Inquiry == nil {
		return
	}
	for i := range c.tree.branches {
		b := &c.tree.branches[i]
		leads := c.Inquiry.Evidence.Elements[b.element.ID]
		if leads == nil && b.amended == nil { // an amendment can make an ordinary record odd
			continue
		}
		if leads == nil {
			leads = &model.Leads{}
		}
		s := scrutiny{count: c, branch: b, leads: leads, within: b.on(c.Frame.Span.Clip(c.covered).Clip(b.element.InService))}
		s.records()
		s.lateNotices()
		s.replacements()
		s.intervals()
	}
}

// scrutiny looks into one element's records, in its part of the period.
type scrutiny struct {
	*count
	branch *branch
	leads  *model.Leads
	within model.Span
}

func (s *scrutiny) raise(code model.DoubtCode, thing string, says msg.Phrase) {
	s.Inquiry.Raise(newDoubt(code, s.branch.element.ID, thing, says))
}

func ticketNamed(ticket string) msg.Phrase {
	if ticket == "" {
		return msg.UnnamedTicket.Plain()
	}
	return msg.NamedTicket.With(msg.Args{"ticket": msg.Text(strings.Clone(ticket))})
}

// recordThing changes with the record's times, so that other times are doubted anew.
func recordThing(ticket string, span model.Span) string {
	return fmt.Sprintf("%d %d %s", span.From, span.To, ticket)
}

func (s *scrutiny) records() {
	for i := range s.branch.events {
		switch e := &s.branch.events[i]; {
		case !e.Overlaps(s.within):
		case e.Open():
			s.open(e)
		case e.Len() > model.LongestStop:
			s.long(e)
		}
	}
}

func (s *scrutiny) open(e *timeline.Event) {
	if e.Class != model.Fault && e.Treatment(s.rules) != model.Counted {
		return
	}
	args := msg.Args{"ticket": ticketNamed(e.Ticket), "start": msg.Time(e.From)}
	closed := slices.IndexFunc(s.branch.events, func(other timeline.Event) bool {
		return e.Ticket != "" && other.Ticket == e.Ticket && !other.Open() && other.Overlaps(e.Span)
	})
	switch {
	case closed >= 0:
		args["end"] = msg.Time(s.branch.events[closed].To)
		s.raise(model.OpenOutage, "beside "+recordThing(e.Ticket, e.Span), msg.DoubtOpenAndClosed.With(args))
	case e.From.Add(s.OpenAfter) < s.Frame.AsOf:
		s.raise(model.OpenOutage, recordThing(e.Ticket, e.Span), msg.DoubtLongOpen.With(args))
	}
}

func (s *scrutiny) long(e *timeline.Event) {
	args := msg.Args{"ticket": ticketNamed(e.Ticket), "start": msg.Time(e.From), "end": msg.Time(e.To)}
	switch {
	case e.Len() > model.LongestAhead && slices.Contains(s.leads.Ahead, e.To):
		s.raise(model.LongRecord, recordThing(e.Ticket, e.Span), msg.DoubtEndsAhead.With(args))
	case e.Treatment(s.rules) == model.Suspending && s.stopped(e) > model.LongestStop:
		s.raise(model.LongRecord, recordThing(e.Ticket, e.Span), msg.DoubtLongStop.With(args))
	}
}

// stopped is how long a record stops the clock under the terms for planned work, or will once it has run its course.
func (s *scrutiny) stopped(e *timeline.Event) (length model.Seconds) {
	counting := s.counting(s.rules, model.Both, e.Span)
	counting.AsOf = e.To
	s.pieces = counting.Pieces(s.pieces[:0], s.branch.events)
	for _, p := range s.pieces {
		if p.Event == e && p.Treatment == model.Suspending {
			length += p.Len()
		}
	}
	return length
}

func notifiedLate(e timeline.Event) bool {
	return e.Class == model.Planned && e.Notified != 0 && e.Notified > e.From
}

func (s *scrutiny) lateNotices() {
	if s.within.Empty() || s.rules.Treat[model.Planned] == model.Counted || !slices.ContainsFunc(s.branch.events, notifiedLate) {
		return
	}
	counting := s.counting(s.rules, model.Both, s.within)
	s.pieces = counting.Pieces(s.pieces[:0], s.branch.events)
	for _, p := range s.pieces {
		e := p.Event
		// A notice only announces work, so to ignore it excuses nothing.
		excused := p.Treatment == model.Suspending || p.Treatment == model.Ignored && e.Origin != model.FromNotice && e.Loss > 0
		if excused && notifiedLate(*e) && s.hours.Within(p.Clip(s.within)) > 0 {
			args := msg.Args{"ticket": ticketNamed(e.Ticket), "start": msg.Time(e.From), "notified": msg.Time(e.Notified)}
			s.raise(model.LateNotice, recordThing(e.Ticket, e.Span), msg.DoubtLateNotice.With(args))
		}
	}
}

// replacements passes over the time that a later import has put back.
func (s *scrutiny) replacements() {
	for _, r := range s.leads.Replaced {
		var back []model.Span
		for _, row := range r.Since {
			if s.classify(row.Cause).class == s.classify(r.Cause).class {
				back = append(back, row.Span)
			}
		}
		// The text has all that is missing up to the as-of time, which is the same for every assignment.
		missing := func(span model.Span) model.Seconds { return span.Len() - timeline.NewSchedule(back).Within(span) }
		if missing(r.Taken.Clip(s.within)) == 0 {
			continue
		}
		s.raise(model.ReplacedRecord, recordThing(r.Ticket, r.Taken), msg.DoubtReplaced.With(msg.Args{
			"ticket": ticketNamed(r.Ticket), "start": msg.Time(r.Taken.From), "revision": msg.Text(fmt.Sprint(r.Revision)),
			"duration": msg.Duration(missing(r.Taken.Clip(model.Span{From: model.Dawn, To: s.Frame.AsOf}))),
		}))
	}
}

func (s *scrutiny) intervals() {
	if len(s.leads.Intervals) == 0 {
		return
	}
	var others [model.ZA + 1]*timeline.Schedule // for an interval of each direction
	for _, in := range s.leads.Intervals {
		if !in.Overlaps(s.within) {
			continue
		}
		if others[in.Direction] == nil {
			others[in.Direction] = s.otherRecords(in.Direction)
		}
		thing := recordThing(in.Direction.String(), in.Span)
		args := msg.Args{"start": msg.Time(in.From), "end": msg.Time(in.To), "duration": msg.Duration(in.Unavailable)}
		switch scheduled := s.hours.Within(in.Span); {
		case others[in.Direction].Within(in.Span) > 0:
			s.raise(model.CounterGuess, thing, msg.DoubtCounterRecord.With(args))
		case scheduled > 0 && scheduled < in.Len():
			s.raise(model.CounterGuess, thing, msg.DoubtCounterHours.With(args))
		}
	}
}

// otherRecords is the time of the element's records, but for those that were made from one direction's counters.
func (s *scrutiny) otherRecords(d model.Direction) *timeline.Schedule {
	var spans []model.Span
	for i := range s.branch.events {
		if e := &s.branch.events[i]; e.Origin != model.FromCounter || e.Direction != d && e.Class != model.Unobserved {
			spans = append(spans, e.Span)
		}
	}
	return timeline.NewSchedule(spans)
}

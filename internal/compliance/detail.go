package compliance

import (
	"cmp"
	"slices"

	"slareport/internal/model"
	"slareport/internal/timeline"
)

func (j *Judge) detail(a *Account, sides []side, period *side) {
	o, d := a.Objective, a.Detail
	d.Months = make([]Figures, len(j.months))
	for i, month := range j.months {
		w := window{Span: month}
		d.Months[i] = j.worse(sides, o, w, false).figures(&o.Rules, w)
	}
	within := j.Frame.Span.Clip(j.covered)
	for _, segment := range period.Line.Touching(within) {
		if segment.Stop != nil {
			d.Stops = appendSpan(d.Stops, segment.Clip(within))
		} else if segment.Down && period.Running(&segment, within) > 0 {
			d.Outages = appendSpan(d.Outages, segment.Clip(within))
		}
	}
	d.Entries = j.entries(period, &o.Rules, j.Frame.Span)
	register := d.Entries
	if j.Frame.WholeRegister {
		register = j.registerEntries(sides, &o.Rules, model.Span{From: min(j.judgedFrom(o), j.Frame.Span.From), To: j.Frame.Span.To})
	}
	for i := range register {
		if register[i].Excused > 0 {
			d.Exclusions = append(d.Exclusions, register[i])
		}
	}
	j.gross(a, sides)
}

// registerEntries covers both directions, since a window of either can fail.
func (j *Judge) registerEntries(sides []side, rules *model.Rules, span model.Span) []Entry {
	entries := j.entries(&sides[0], rules, span)
	if len(sides) > 1 {
		entries = slices.DeleteFunc(entries, func(e Entry) bool { return e.Direction == model.ZA })
		entries = append(entries, slices.DeleteFunc(j.entries(&sides[1], rules, span), func(e Entry) bool { return e.Direction != model.ZA })...)
		sortEntries(entries)
	}
	return entries
}

func appendSpan(spans []model.Span, next model.Span) []model.Span {
	if n := len(spans); n > 0 && spans[n-1].To == next.From {
		spans[n-1].To = next.To
		return spans
	}
	return append(spans, next)
}

// gross counts the element's time again with nothing excused. The ten-second rule stays: it is what unavailable means.
func (j *Judge) gross(a *Account, sides []side) {
	rules := a.Objective.Rules
	if j.excusesAny(&rules) {
		rules.Treat, rules.MinOutage = [model.ClassCount]model.Treatment{}, 0
		sides = j.settle(&j.spare, &rules, false)
	}
	ar := func(direction model.Direction, span model.Span) model.Ratio {
		s := sideOf(sides, direction)
		f := s.summed(&rules, window{Span: span}, s.Over(span))
		return f.AR()
	}
	a.Detail.Gross = ar(a.PeriodDirection, j.Frame.Span)
	for i := range a.Results {
		a.Results[i].Gross = ar(a.Results[i].Direction, a.Results[i].Window)
	}
}

func (j *Judge) excusesAny(rules *model.Rules) bool {
	for _, n := range j.tree.nodes {
		for i := range n.events {
			if rules.Treat[n.events[i].Class] != model.Counted {
				return true
			}
		}
	}
	return rules.MinOutage > 0
}

// blame is the time that a line puts down to one record.
type blame struct {
	charged, bridged, degraded, stopped model.Seconds
	partialLoss                         int64
	// span and loss are the effect that a reader of a hidden record may know.
	span model.Span
	loss model.Share
}

func (s *side) blames(within model.Span) map[*timeline.Event]*blame {
	line := s.Line.Touching(within)
	if len(line) == 0 {
		return nil
	}
	blames := map[*timeline.Event]*blame{}
	for i := range line {
		segment := &line[i]
		span := segment.Clip(within)
		seconds, culprit := s.Schedule.Within(span), cmp.Or(segment.Stop, segment.Fault)
		if seconds == 0 || segment.Stop == nil && segment.Dropped && !segment.Down {
			continue
		}
		b := blames[culprit]
		if b == nil {
			b = &blame{span: span}
			blames[culprit] = b
		}
		b.span.To = span.To
		switch {
		case segment.Stop != nil:
			b.stopped, b.loss = b.stopped+seconds, model.Total
		case segment.Bridged:
			b.charged, b.bridged, b.loss = b.charged+seconds, b.bridged+seconds, model.Total
		case segment.Down:
			b.charged, b.loss = b.charged+seconds, model.Total
		default:
			b.degraded, b.partialLoss, b.loss = b.degraded+seconds, b.partialLoss+int64(seconds)*int64(segment.Loss), max(b.loss, segment.Loss)
		}
	}
	return blames
}

// entries lists the records that touch a span, each with what became of its time.
func (j *Judge) entries(s *side, rules *model.Rules, span model.Span) []Entry {
	span.To = min(span.To, j.end)
	blames := s.blames(span.Clip(j.covered))
	var entries []Entry
	for _, n := range j.tree.nodes {
		shown := j.tree.shows(n.element.ID)
		for i := range n.events {
			e := &n.events[i]
			switch b := blames[e]; {
			case !shown && b != nil:
				entries = append(entries, hiddenEntry(e, b))
			case shown && (b != nil || touches(e, span)):
				entries = append(entries, j.entry(s, rules, e, cmp.Or(b, &blame{}), span))
			}
		}
		for i := range n.voided {
			if e := &n.voided[i]; shown && touches(e, span) {
				inside := e.Clip(span).Clip(j.covered).Len()
				entries = append(entries, Entry{
					Record: e.Record, Owner: e.Owner.ID, Amended: true, Class: e.Class, Treatment: model.Ignored, Inside: inside, Excused: inside, Fates: Voided,
				})
			}
		}
	}
	sortEntries(entries)
	return entries
}

// touches counts a record of no length too, so that a listing has every ticket.
func touches(e *timeline.Event, span model.Span) bool {
	return e.From < span.To && (e.To > span.From || e.From == span.From)
}

func sortEntries(entries []Entry) {
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(a.From, b.From) })
}

func hiddenEntry(e *timeline.Event, b *blame) Entry {
	entry := Entry{
		Record: model.Record{Span: b.span, Loss: b.loss, Direction: e.Direction}, Hidden: true,
		Inside: b.span.Len(), Charged: b.charged, PartialLoss: b.partialLoss, Bridged: b.bridged, Excused: b.stopped,
	}
	if b.stopped > 0 {
		entry.Class, entry.Treatment, entry.Fates = e.Class, model.Suspending, StoppedClock
	}
	return entry
}

func (j *Judge) entry(s *side, rules *model.Rules, e *timeline.Event, b *blame, within model.Span) Entry {
	treatment, span := e.Effect(rules, j.Frame.AsOf)
	span = span.Clip(within).Clip(j.covered).Clip(e.Owner.InService)
	entry := Entry{
		Record: e.Record, Owner: e.Owner.ID, Amended: e.Amended, Class: e.Class, Treatment: treatment,
		Inside: span.Len(), Charged: b.charged, PartialLoss: b.partialLoss, Bridged: b.bridged,
	}
	mark := func(f Fate, when bool) {
		if when {
			entry.Fates |= f
		}
	}
	mark(Cut, span.Len() < e.Len())
	mark(BridgedGap, b.bridged > 0)
	mark(OtherDirection, !e.Affects(s.direction))
	if !e.Affects(s.direction) || e.Loss == 0 {
		return entry
	}
	t := s.Over(span)
	unaffected := t.Scheduled - t.Stopped - t.Down - t.Dropped - t.Degraded
	switch treatment {
	case model.Ignored:
		entry.Excused = span.Len() - t.Down
		mark(IgnoredClass, true)
	case model.Suspending:
		entry.Excused = t.Stopped
		mark(StoppedClock, t.Stopped > 0)
		mark(Protected, t.Stopped < t.Scheduled)
		mark(OutsideHours, t.Scheduled < span.Len())
	case model.Counted:
		entry.Excused = t.Stopped + t.Dropped + span.Len() - t.Scheduled
		mark(DuringStop, t.Stopped > 0)
		mark(TooShort, t.Dropped > 0)
		mark(OutsideHours, t.Scheduled < span.Len())
		mark(Merged, t.Down+t.Degraded > b.charged-b.bridged+b.degraded)
		mark(Protected, unaffected > 0)
		mark(PartialOnly, e.Loss < model.Total && rules.Partial != model.PartialFull)
	}
	return entry
}

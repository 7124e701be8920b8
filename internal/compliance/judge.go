package compliance

import (
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
)

// Judge works on one element at a time, reusing its memory. Each goroutine needs its own.
type Judge struct {
	*Engine
	classes map[string]classified

	// The element at hand.
	node    node
	scope   Scope
	tree    tree
	covered model.Span
	concern model.Span // the period and the judged windows, up to the end of the covered time
	hours   *timeline.Schedule
	samples []model.Sample
	report  *ElementReport

	flattener timeline.Flattener
	flat      timeline.Line
	sides     [2]side
	spare     [2]side // for figures under other rules than the objective's
}

// side is the element's settled time in one direction, or in both together.
type side struct {
	timeline.Ledger
	direction model.Direction
}

// NewJudge makes a judge.
func (e *Engine) NewJudge() *Judge {
	return &Judge{Engine: e, classes: map[string]classified{}}
}

// Element judges an element for the party that it is reported to, or for the operator if party is empty.
// It gives nil for one that was not in service in the period.
func (j *Judge) Element(in *model.ElementData, party Party) (*ElementReport, error) {
	e := in.Element
	if !e.InService.Overlaps(j.Frame.Span) {
		return nil, nil
	}
	all, err := j.book.For(e)
	if err != nil {
		return nil, err
	}
	if j.hours, err = j.schedule(e); err != nil {
		return nil, err
	}
	j.scope, j.samples = Scope{}, in.Samples
	j.report = &ElementReport{Element: e, Accounts: make([]Account, len(all))}
	if party != "" {
		j.scope = Scope{party, party.Of(e)}
	}
	if party == Provider { // a provider has no business knowing whom its circuits serve
		anonymous := *e
		anonymous.Customer = ""
		j.report.Element = &anonymous
	}
	j.load(&j.node, in)
	j.survey()
	j.covered = e.InService.Clip(model.Span{From: j.Frame.RecordsFrom, To: j.end})
	if e.Sampled {
		j.covered.To = j.covered.From
	}
	j.concern = model.Span{From: j.Frame.Span.From, To: j.end}
	for _, o := range all {
		j.concern.From = min(j.concern.From, j.judgedFrom(o))
	}
	for i, o := range all {
		if err := j.account(&j.report.Accounts[i], o); err != nil {
			return nil, err
		}
	}
	j.elementNotes()
	return j.report, nil
}

// judgedFrom is where the first window that an objective is judged over begins.
func (e *Engine) judgedFrom(o *objectives.Objective) model.Instant {
	if o.Window == objectives.RollingYear {
		return e.sliding[0].From
	}
	return e.blocks[o.Window][0].From
}

func (j *Judge) account(a *Account, o *objectives.Objective) error {
	a.Objective = o
	sides := j.settle(&j.sides, &o.Rules, false)
	period := j.worse(sides, o, window{Span: j.Frame.Span}, false)
	a.Period, a.PeriodDirection = period.figures(&o.Rules, window{Span: j.Frame.Span}), period.direction
	if j.Detail {
		a.Detail = &Detail{}
	}
	for _, w := range j.blocks[o.Window] {
		if w.yearLong || w.Overlaps(j.node.element.InService) {
			a.Results = append(a.Results, j.result(sides, o, w))
		}
	}
	if o.Window == objectives.RollingYear {
		a.Results[0].Sliding = j.slide(sides, o, a.Detail)
	}
	if j.tree.isPath() {
		a.Path = j.explainPath(period, &o.Rules)
	}
	if j.Detail {
		j.detail(a, sides, period)
	}
	return j.accountNotes(a, sides)
}

// settle counts the element's time by some rules: in each direction if they keep the two apart, else in both together.
func (j *Judge) settle(into *[2]side, rules *model.Rules, unprotected bool) []side {
	fill := func(s *side, direction, label model.Direction) {
		line := j.line(rules, direction, unprotected)
		s.Reset(timeline.Settle(s.Line[:0], line, rules), j.covered, j.hours)
		s.direction = label
	}
	switch {
	case !rules.PerDirection:
		fill(&into[0], model.Both, model.Both)
	case !j.tree.directional:
		fill(&into[0], model.Both, model.AZ) // the two are the same, and a-z wins a tie
	default:
		fill(&into[0], model.AZ, model.AZ)
		fill(&into[1], model.ZA, model.ZA)
		return into[:]
	}
	return into[:1]
}

// line is the element's loss and suspension, members included. It lasts until the next call.
func (j *Judge) line(rules *model.Rules, direction model.Direction, unprotected bool) timeline.Line {
	view := view{rules.Treat, rules.Partial, direction, unprotected}
	switch {
	case direction == model.Both && j.tree.directional:
		return timeline.Series(j.route(&j.node, view.in(model.AZ)), j.route(&j.node, view.in(model.ZA)))
	case j.tree.isPath():
		return j.route(&j.node, view)
	}
	j.flat = j.flattener.Flatten(j.flat[:0], j.node.events, j.counting(rules, direction))
	return j.flat
}

func (e *Engine) counting(rules *model.Rules, direction model.Direction) timeline.Counting {
	return timeline.Counting{Rules: rules, Overlap: e.Frame.Overlap, AsOf: e.Frame.AsOf, Direction: direction}
}

// worse picks the direction to report: a failing one if the window is judged, then more unavailable time, then more outages, then a-z.
func (j *Judge) worse(sides []side, o *objectives.Objective, w window, judged bool) *side {
	if len(sides) == 1 {
		return &sides[0]
	}
	var fails [2]bool
	var tallies [2]timeline.Tally
	for i := range sides {
		tallies[i] = sides[i].Over(w.Span)
		fails[i] = judged && j.fails(&sides[i], o, w, tallies[i])
	}
	az, za := tallies[0], tallies[1]
	if fails[0] != fails[1] && fails[1] || fails[0] == fails[1] && (za.Down > az.Down || za.Down == az.Down && za.Outages > az.Outages) {
		return &sides[1]
	}
	return &sides[0]
}

// figures are those of a window, its longest outage included.
func (s *side) figures(rules *model.Rules, w window) Figures {
	f := s.summed(rules, w, s.Over(w.Span))
	f.Longest = s.Longest(w.Span, w.From)
	return f
}

// summed gives the figures that follow from a window's sums.
func (s *side) summed(rules *model.Rules, w window, t timeline.Tally) Figures {
	covered := w.Clip(s.Covered).Len()
	return Figures{
		Covered: covered, Observed: observed(rules, t), Suspended: t.Stopped, Unavailable: t.Down, Outages: t.Outages,
		PartialLoss: t.PartialLoss, Weighted: rules.Partial == model.PartialWeighted, WholeYear: w.yearLong && covered == w.Len(),
	}
}

func observed(rules *model.Rules, t timeline.Tally) model.Seconds {
	if rules.SuspendedAvailable {
		return t.Scheduled
	}
	return t.Scheduled - t.Stopped
}

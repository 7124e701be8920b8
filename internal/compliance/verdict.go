package compliance

import (
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
)

// whole is the part of a window that must be covered for it to be complete.
func (j *Judge) whole(w window) model.Span {
	if w.yearLong {
		return w.Span
	}
	return w.Clip(j.node.element.InService)
}

// atBest gives a window's figures with the service hours that it lacks added, fault-free.
func (j *Judge) atBest(s *side, rules *model.Rules, w window, t timeline.Tally) Figures {
	t.Scheduled = j.hours.Within(j.whole(w))
	return s.summed(rules, w, t)
}

func (j *Judge) complete(w window) bool {
	whole := j.whole(w)
	return whole.Clip(j.covered).Len() == whole.Len()
}

// measure gives the figure that a limit applies to.
func (s *side) measure(m objectives.Measure, f *Figures, w window) model.Ratio {
	switch m {
	case objectives.AR:
		return f.AR()
	case objectives.OI, objectives.Outages:
		return model.Whole(f.Outages)
	case objectives.MTBSO:
		return f.MoH()
	case objectives.TotalH:
		return f.TotalH()
	case objectives.PartialH:
		return f.PartialH()
	case objectives.MTTR:
		return f.MTTRH()
	case objectives.Longest:
		return model.Ratio{Num: int64(s.Longest(w.Span, w.From.Add(-carryOver))), Den: hour}
	}
	panic("compliance: no figure for the measure " + m)
}

func met(limit *objectives.Limit, figure model.Ratio) bool {
	return !figure.Known() || limit.Met(figure)
}

// breached reports whether a check fails a window, given its figures at best. A mean time to restore can still come down.
func (j *Judge) breached(s *side, limit *objectives.Limit, best *Figures, w window) bool {
	return !met(limit, s.measure(limit.Measure, best, w)) && (limit.Measure != objectives.MTTR || j.complete(w))
}

func (j *Judge) fails(s *side, o *objectives.Objective, w window, t timeline.Tally) bool {
	if observed(&o.Rules, t) == 0 {
		return false
	}
	best := j.atBest(s, &o.Rules, w, t)
	for i := range o.Limits {
		if j.breached(s, &o.Limits[i], &best, w) {
			return true
		}
	}
	return false
}

func (j *Judge) result(sides []side, o *objectives.Objective, w window) Result {
	s := j.worse(sides, o, w, true)
	r := Result{Window: w.Span, Label: w.label, Complete: j.complete(w), Direction: s.direction, Figures: s.figures(&o.Rules, w)}
	failed := j.check(&r, s, o, w)
	switch {
	case !o.Exists():
		r.Status, r.Reason = NoObjective, o.Missing
		if member := o.MissingMember; member != "" && !j.tree.shows(member) {
			r.Reason = o.MissingBecauseOf(msg.HiddenMember.Plain())
		}
	case j.node.element.Sampled:
		r.Status, r.Reason = NoData, msg.Sampled.Plain()
	case r.Figures.Observed == 0:
		r.Status, r.Reason = NoData, msg.NotObserved.Plain()
	case failed && r.Complete:
		r.Status = Fail
	case failed:
		r.Status, r.Reason = Fail, msg.AlreadyLost.Plain()
	case !r.Complete:
		r.Status, r.Reason = Provisional, msg.Incomplete.Plain()
	default:
		r.Status = Pass
	}
	r.AtRisk = (r.Status == Pass || r.Status == Provisional) && r.Used >= j.Frame.AtRiskFrom
	if c := o.Contract; c != nil {
		r.Chronic = failed && c.ChronicAfter > 0 && j.failedBefore(s, o, w, c.ChronicAfter-1)
		if c.HasCredits() && r.Complete && r.Figures.Observed > 0 {
			r.Credit = credit(c, &r.Figures, j.node.element)
		}
	}
	if j.Explain {
		r.Entries = j.entries(s, &o.Rules, w.Span)
	}
	if j.node.element.Sampled {
		r.Estimate = j.estimate(w)
	} else if o.Of(objectives.E550) {
		r.Exchange = s.exchange(o, w, &r.Figures, j.node.element)
	}
	return r
}

// check fills in a result's checks, and reports whether one is breached.
func (j *Judge) check(r *Result, s *side, o *objectives.Objective, w window) (failed bool) {
	r.Checks = make([]Check, len(o.Limits))
	best := j.atBest(s, &o.Rules, w, s.Over(w.Span))
	for i := range o.Limits {
		c := &r.Checks[i]
		c.Limit = &o.Limits[i]
		if r.Figures.Observed == 0 {
			continue
		}
		c.Figure = s.measure(c.Measure, &r.Figures, w)
		c.Met, c.Breached = met(c.Limit, c.Figure), j.breached(s, c.Limit, &best, w)
		c.Budget = budget(c, &best)
		r.Used, failed = max(r.Used, c.Budget.used()), failed || c.Breached
	}
	return failed
}

// budget states a check as time or outages to spend. Allowed is a whole number, except where partial losses are spent from it.
func budget(c *Check, best *Figures) Budget {
	var allowed int64
	spent := model.Whole(best.Outages)
	b := Budget{}
	switch c.Measure {
	case objectives.AR:
		spent = best.ChargedS()
		if !best.Weighted {
			spent = model.Whole(int64(best.Unavailable))
		}
		_, needed := c.Times(int64(best.Observed) * spent.Den)
		allowed = int64(best.Observed)*spent.Den - needed
	case objectives.OI, objectives.Outages:
		b.InOutages = true
		allowed, _ = c.Times(1)
	case objectives.MTBSO:
		b.InOutages = true
		allowed = c.Into(model.Ratio{Num: int64(best.Observed - best.Unavailable), Den: hour})
	case objectives.TotalH:
		spent = model.Whole(int64(best.Unavailable))
		allowed, _ = c.Times(hour)
	case objectives.PartialH:
		spent = best.PartialS()
		allowed, _ = c.Times(hour * spent.Den)
	case objectives.MTTR:
		spent = model.Whole(int64(best.Unavailable))
		allowed, _ = c.Times(hour * max(1, best.Outages))
	case objectives.Longest:
		spent = model.Whole(c.Figure.Num)
		allowed, _ = c.Times(hour)
	}
	unit := float64(spent.Den)
	b.Allowed, b.Spent, b.Left = float64(allowed)/unit, spent.Float(), float64(allowed-spent.Num)/unit
	return b
}

// used is the share of the budget that is spent. Anything spent from nothing is over it.
func (b Budget) used() float64 {
	switch {
	case b.Spent == 0:
		return 0
	case b.Allowed <= 0:
		return 1 + b.Spent
	}
	return b.Spent / b.Allowed
}

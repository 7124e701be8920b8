package compliance_test

import (
	"slareport/internal/model"
)

// naive counts second by second, as docs/accounting.md reads. It shares no code with the engine.
type naive struct {
	*world
	axis      model.Span // holds every record, with a margin
	rules     model.Rules
	sum       bool
	covered   model.Span
	scheduled func(model.Instant) bool
}

type second struct {
	loss    model.Share
	stopped bool
}

func inside(t model.Instant, s model.Span) bool { return s.From <= t && t < s.To }

func (n *naive) find(id model.ElementID) *model.ElementData {
	for _, e := range n.elements {
		if e.Element.ID == id {
			return e
		}
	}
	panic(id)
}

func (n *naive) own(e *model.ElementData, d model.Direction, t model.Instant) (s second) {
	for _, r := range e.Records {
		if !inside(t, r.Span) || t >= n.asOf || r.Direction != model.Both && r.Direction != d {
			continue
		}
		class, _ := model.ParseClass(r.Cause)
		switch treatment := n.rules.Treat[class]; {
		case treatment == model.Suspending && r.Loss == model.Total:
			s.stopped = true
		case treatment == model.Counted && n.sum:
			s.loss = min(s.loss+r.Loss, model.Total)
		case treatment == model.Counted:
			s.loss = max(s.loss, r.Loss)
		}
	}
	if n.rules.Partial == model.PartialFull && s.loss > 0 {
		s.loss = model.Total
	}
	return s
}

func series(a, b second) second { return second{max(a.loss, b.loss), a.stopped || b.stopped} }

func (n *naive) routed(e *model.ElementData, d model.Direction, t model.Instant) second {
	s := n.own(e, d, t)
	sections := map[string]map[string]second{}
	for _, hop := range n.routes[e.Element.ID] {
		member := n.find(hop.Element)
		switch {
		case !inside(t, member.Element.InService):
		case hop.Section == "":
			s = series(s, n.routed(member, d, t))
		default:
			if sections[hop.Section] == nil {
				sections[hop.Section] = map[string]second{}
			}
			sections[hop.Section][hop.Leg] = series(sections[hop.Section][hop.Leg], n.routed(member, d, t))
		}
	}
	for _, legs := range sections {
		section := second{model.Total, true}
		for _, leg := range legs {
			section.stopped = section.stopped && leg.stopped
		}
		for _, leg := range legs {
			if section.stopped || !leg.stopped {
				section.loss = min(section.loss, leg.loss)
			}
		}
		s = series(s, section)
	}
	return s
}

type settled struct {
	second
	down bool
}

// line gives each second of the axis.
func (n *naive) line(d model.Direction) []settled {
	line := make([]settled, n.axis.Len())
	for i := range line {
		t := n.axis.From + model.Instant(i)
		line[i].second = n.routed(n.elements[0], d, t)
		if d == model.Both {
			line[i].second = series(n.routed(n.elements[0], model.AZ, t), n.routed(n.elements[0], model.ZA, t))
		}
	}
	if n.rules.TenSecond {
		down := false
		for i := range line {
			total := 0
			for _, s := range line[i:min(i+10, len(line))] {
				if s.loss == model.Total {
					total++
				}
			}
			down = total == 10 || down && total > 0
			line[i].down = down
		}
		return line
	}
	for i := 0; i < len(line); i++ {
		end := i
		for end < len(line) && line[end].loss > 0 {
			end++
		}
		for short := model.Seconds(end-i) < n.rules.MinOutage; i < end; i++ {
			if short {
				line[i].loss = 0
			}
			line[i].down = line[i].loss == model.Total
		}
	}
	return line
}

type counted struct {
	Observed, Suspended, Unavailable, Longest model.Seconds
	Outages, PartialLoss                      int64
}

func (n *naive) count(line []settled, window model.Span) (c counted) {
	var run model.Seconds
	for i, s := range line {
		t := n.axis.From + model.Instant(i)
		if !inside(t, window) || !inside(t, n.covered) || !n.scheduled(t) {
			continue
		}
		if !s.stopped || n.rules.SuspendedAvailable {
			c.Observed++
		}
		switch {
		case s.stopped:
			c.Suspended++
		case s.down:
			run++
			if run == 1 {
				c.Outages++
			}
			c.Unavailable, c.Longest = c.Unavailable+1, max(c.Longest, run)
		default:
			run = 0
			if s.loss < model.Total {
				c.PartialLoss += int64(s.loss)
			}
		}
	}
	return c
}

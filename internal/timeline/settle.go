package timeline

import (
	"slices"

	"slareport/internal/model"
)

const tenSeconds model.Seconds = 10

// Settle marks a line's seconds Down, Bridged or Dropped by the rule for short events. It uses up the line.
func (w *Workspace) Settle(l Line, rules *model.Rules) Line {
	for i := 0; i < len(l) && rules.DownAt > 0; i++ {
		if l[i].Loss >= rules.DownAt {
			l[i].Loss = model.Total
		}
	}
	if rules.TenSecond {
		return w.keep(tenSecondRule(slices.Grow(w.take(), len(l)), l))
	}
	for rest := l; len(rest) > 0; {
		run := rest.run(1)
		short := run.length() < rules.MinOutage
		for i := range run {
			s := &run[i]
			s.Dropped, s.Down = short && s.Loss > 0, !short && s.Loss == model.Total
			if short {
				s.Loss = 0
			}
		}
		rest = rest[len(run):]
	}
	return l
}

// run gives the unbroken segments at the line's head with at least this loss, or else the head alone.
func (l Line) run(least model.Share) Line {
	n := 1
	for l[0].Loss >= least && n < len(l) && l[n].From == l[n-1].To && l[n].Loss >= least {
		n++
	}
	return l[:n]
}

func (l Line) length() model.Seconds { return model.Seconds(l[len(l)-1].To - l[0].From) }

// tenSecondRule leaves alone the seconds that equipment measured, and the gaps between them: it has applied the rule.
func tenSecondRule(dst, l Line) Line {
	// The last unavailable segment is l[last] and dst[lastOut].
	last, lastOut := -1, 0
	for i := 0; i < len(l); {
		run := l[i:].run(model.Total)
		total := run[0].Loss == model.Total
		continues := total && last >= 0 && model.Seconds(run[0].From-l[last].To) < tenSeconds && (!l[last].Measured || !run[0].Measured)
		if continues {
			dst = bridge(dst[:lastOut+1], l[last+1:i], run[0].From)
		}
		down := continues || total && run.length() >= tenSeconds
		for _, s := range run {
			s.Down = down || total && s.Measured
			s.Dropped = total && !s.Down
			if s.Down {
				last, lastOut = i, len(dst)
			}
			dst = append(dst, s)
			i++
		}
	}
	return dst
}

// bridge makes the gap after dst's last segment unavailable, and puts it down to that segment's fault. The gap keeps its stops.
func bridge(dst, gap Line, to model.Instant) Line {
	before := dst[len(dst)-1]
	for at := before.To; at < to; {
		state, until := gap.advance(at)
		state.Fault, state.Via, state.Down, state.Bridged = before.Fault, before.Via, true, true
		span := model.Span{From: at, To: min(until, to)}
		dst, at = append(dst, Segment{span, state}), span.To
	}
	return dst
}

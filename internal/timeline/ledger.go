package timeline

import (
	"sort"

	"slareport/internal/model"
)

// Sums are over scheduled seconds. All but Stopped leave out those in which the clock is stopped.
type Sums struct {
	Stopped     model.Seconds
	Unobserved  model.Seconds
	Down        model.Seconds
	Dropped     model.Seconds
	Degraded    model.Seconds // seconds with a partial loss that counts
	PartialLoss int64         // that loss, in millionths of a second
	Outages     int64
}

// Tally is the sums over a window.
type Tally struct {
	Sums
	Scheduled model.Seconds
}

// Ledger answers for any window of a settled line from running sums.
//
// It counts outages on the running clock: scheduled time with the stops and the unobserved time taken out. There an
// outage that spans a night or a stop is one unbroken piece.
type Ledger struct {
	Line     Line
	Covered  model.Span
	Schedule *Schedule

	entries []entry // ends with one that holds the totals and begins at Forever
	outages []outage
}

type entry struct {
	model.Span
	state  *State
	before Sums
	opens  bool // it begins an outage
}

// outage is a span of the running clock.
type outage struct {
	from, to model.Seconds
	first    int // its first entry
}

// Reset makes the ledger answer for a settled line, reusing its memory.
func (l *Ledger) Reset(line Line, covered model.Span, schedule *Schedule) {
	covered.To = max(covered.To, covered.From)
	*l = Ledger{line, covered, schedule, l.entries[:0], l.outages[:0]}
	var sums Sums
	line = line.Touching(covered)
	for i := range line {
		e := entry{Span: line[i].Clip(covered), state: &line[i].State, before: sums}
		seconds := schedule.Within(e.Span)
		if seconds == 0 {
			continue
		}
		if e.state.Down && e.state.Stop == nil {
			at := l.scheduledBy(e.From) - sums.Stopped - sums.Unobserved
			n := len(l.outages)
			if e.opens = n == 0 || l.outages[n-1].to < at; e.opens {
				l.outages = append(l.outages, outage{from: at, first: len(l.entries)})
			}
			l.outages[len(l.outages)-1].to = at + seconds
		}
		e.addTo(&sums, seconds)
		l.entries = append(l.entries, e)
	}
	l.entries = append(l.entries, entry{Span: model.Span{From: model.Forever, To: model.Forever + 1}, before: sums})
}

func (e *entry) addTo(sums *Sums, seconds model.Seconds) {
	switch s := e.state; {
	case s.Stop != nil:
		sums.Stopped += seconds
	case s.Down:
		sums.Down += seconds
	case s.Unobserved():
		sums.Unobserved += seconds
	case s.Dropped:
		sums.Dropped += seconds
	case s.Loss > 0:
		sums.Degraded += seconds
		sums.PartialLoss += int64(seconds) * int64(s.Loss)
	}
	if e.opens && seconds > 0 {
		sums.Outages++
	}
}

func (l *Ledger) scheduledBy(t model.Instant) model.Seconds {
	return l.Schedule.Within(model.Span{From: l.Covered.From, To: t})
}

// Running counts the covered, scheduled seconds of a segment's part in a window, unless the segment stops the clock.
func (l *Ledger) Running(s *Segment, window model.Span) model.Seconds {
	if s.Stop != nil {
		return 0
	}
	return l.Schedule.Within(s.Clip(window).Clip(l.Covered))
}

// Mark is the running sums at an instant. Moving it forward a little costs next to nothing.
type Mark struct {
	Tally
	next int // the first entry that has not ended
}

func (m *Mark) clock() model.Seconds { return m.Scheduled - m.Stopped - m.Unobserved }

// At finds the sums up to an instant.
func (l *Ledger) At(t model.Instant) Mark {
	m := Mark{next: sort.Search(len(l.entries)-1, func(i int) bool { return l.entries[i].To > t })}
	l.Advance(&m, t)
	return m
}

// Advance moves a mark to a later instant.
func (l *Ledger) Advance(m *Mark, t model.Instant) {
	t = min(t, l.Covered.To)
	for l.entries[m.next].To <= t {
		m.next++
	}
	e := &l.entries[m.next]
	m.Sums, m.Scheduled = e.before, l.scheduledBy(t)
	if e.From < t {
		e.addTo(&m.Sums, l.Schedule.Within(model.Span{From: e.From, To: t}))
	}
}

// Between gives the sums from one mark to a later one. An outage that crosses either counts.
func (l *Ledger) Between(from, to *Mark) Tally {
	t := Tally{Scheduled: to.Scheduled - from.Scheduled, Sums: Sums{
		Stopped: to.Stopped - from.Stopped, Unobserved: to.Unobserved - from.Unobserved, Down: to.Down - from.Down, Dropped: to.Dropped - from.Dropped,
		Degraded: to.Degraded - from.Degraded, PartialLoss: to.PartialLoss - from.PartialLoss, Outages: to.Outages - from.Outages,
	}}
	if from.Outages > 0 && l.outages[from.Outages-1].to > from.clock() && to.clock() > from.clock() {
		t.Outages++
	}
	return t
}

// Over gives the sums of a window.
func (l *Ledger) Over(window model.Span) Tally {
	from, to := l.At(window.From), l.At(max(window.From, window.To))
	return l.Between(&from, &to)
}

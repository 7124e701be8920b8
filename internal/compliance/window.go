package compliance

import (
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// window is a stretch of time to judge.
type window struct {
	model.Span
	label string
	days  civil.Days
	// yearLong is set for 365 days, which are complete only if all of them are covered.
	yearLong bool
}

const (
	windowDays  = 365
	trendMonths = 12
)

func (e *Engine) layWindows() {
	f := &e.Frame
	e.end = min(f.Span.To, f.AsOf)
	for day := f.Period.From; day < f.Period.To && day.Start(f.Zone) < f.AsOf; day++ {
		e.lastDay = day
		e.sliding = append(e.sliding, yearTo(day, f.Zone).Span)
	}
	f.Months = nil
	for month := min(f.Period.From.Floor(1), e.lastDay.AddMonths(1-trendMonths)); month <= e.lastDay; month = month.AddMonths(1) {
		block := civil.Block(month, 1)
		f.Months = append(f.Months, block)
		e.months = append(e.months, block.Span(f.Zone))
	}
	e.blocks = map[objectives.Window][]window{
		objectives.Period:      {{Span: f.Span, label: f.Period.Label, days: f.Period.Days}},
		objectives.RollingYear: {yearTo(e.lastDay, f.Zone)},
	}
	for _, w := range []objectives.Window{objectives.Month, objectives.Quarter, objectives.Year} {
		for day := f.Period.From.Floor(w.Months()); day <= e.lastDay; day = day.AddMonths(w.Months()) {
			e.blocks[w] = append(e.blocks[w], blockOf(day, w, f.Zone))
		}
	}
}

func yearTo(lastDay civil.Date, zone *time.Location) window {
	days := civil.Days{From: lastDay + 1 - windowDays, To: lastDay + 1}
	return window{Span: days.Span(zone), days: days, yearLong: true}
}

func blockOf(day civil.Date, w objectives.Window, zone *time.Location) window {
	block := civil.Block(day, w.Months())
	return window{Span: block.Span(zone), label: block.Label, days: block.Days}
}

// previous is the window of the same kind before w.
func (e *Engine) previous(w window, kind objectives.Window) window {
	if w.yearLong {
		return yearTo(w.days.To-2, e.Frame.Zone)
	}
	return blockOf(w.days.From-1, kind, e.Frame.Zone)
}

// judgedFrom is where the period, or the first window of a kind, begins.
func (e *Engine) judgedFrom(kind objectives.Window) model.Instant {
	if kind == objectives.RollingYear {
		return min(e.sliding[0].From, e.Frame.Span.From)
	}
	return e.blocks[kind][0].From
}

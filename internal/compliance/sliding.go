package compliance

import (
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
)

// slider moves a 365-day window along one side, and remembers its last verdict.
type slider struct {
	from, to timeline.Mark
	tally    timeline.Tally
	length   model.Seconds
	ar       model.Ratio
	failed   bool
}

// slide judges the window that ends on each day of the period.
func (j *Judge) slide(sides []side, o *objectives.Objective, detail *Detail) *Sliding {
	out := &Sliding{Windows: len(j.sliding)}
	if detail != nil {
		detail.Daily = make([]Day, 0, len(j.sliding))
	}
	var sliders [2]slider
	for i := range sides {
		sliders[i] = slider{from: sides[i].At(j.sliding[0].From), to: sides[i].At(j.sliding[0].To)}
	}
	// On most days nothing enters or leaves the window, and the verdict stands. That does not hold where it
	// rests on more than the sums and the window's length.
	bySums := j.hours == nil && o.Limit(objectives.Longest) == nil
	for _, span := range j.sliding {
		day, changed := Day{To: span.To}, false
		for i := range sides {
			s, at := &sides[i], &sliders[i]
			s.Advance(&at.from, span.From)
			s.Advance(&at.to, span.To)
			if t := s.Between(&at.from, &at.to); t != at.tally || span.Len() != at.length || !bySums {
				w := window{Span: span, yearLong: true}
				f := s.summed(&o.Rules, w, t)
				at.tally, at.length, at.ar, at.failed, changed = t, span.Len(), f.AR(), j.fails(s, o, w, t), true
			}
			day.Failed = day.Failed || at.failed
			if i == 0 || lower(at.ar, day.AR) {
				day.AR = at.ar
			}
		}
		if changed && lower(day.AR, out.WorstAR) {
			out.WorstAR, out.WorstTo = day.AR, span.To
		}
		if day.Failed {
			out.Failed++
			if out.Failed == 1 {
				out.FirstFailed = span.To
			}
			out.LastFailed = span.To
		}
		if detail != nil {
			detail.Daily = append(detail.Daily, day)
		}
	}
	return out
}

// lower reports whether a is known, and below b if that is.
func lower(a, b model.Ratio) bool { return a.Known() && (!b.Known() || a.Less(b)) }

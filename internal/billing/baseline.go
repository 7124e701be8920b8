package billing

import "slices"

// checked reports whether the run of one issue looked at the period of another. Once it was issued, the ledger held
// what was due there, by that run's data and config, on every line of both scopes.
func (b *Book) checked(by, of *Issue) bool {
	return by == of || of.Number <= by.After && of.Period.To <= by.Period.To && b.looksBack(by.Period, of)
}

// Baselines lists the latest issues that checked the periods before the run's own. Only what has changed since them can need an adjustment.
func (b *Book) Baselines() (baselines []*Issue) {
	for _, of := range b.issues {
		if !b.looksBack(b.Period, of.Issue) || of.Period.From >= b.Period.From {
			continue
		}
		lines, _ := b.Scope.shared(of.Scope)
		for _, by := range slices.Backward(b.issues) {
			if !by.Scope.covers(lines) || !b.checked(by.Issue, of.Issue) {
				continue
			}
			if !slices.Contains(baselines, by.Issue) {
				baselines = append(baselines, by.Issue)
			}
			break
		}
	}
	return baselines
}

// Unseen lists the issues that one of the baselines did not know of. They may have been made under another config.
func (b *Book) Unseen(baselines []*Issue) (numbers []IssueNumber) {
	for _, i := range b.issues {
		missed := func(by *Issue) bool {
			_, some := by.Scope.shared(i.Scope)
			return some && by != i.Issue && by.After < i.Number
		}
		if slices.ContainsFunc(baselines, missed) {
			numbers = append(numbers, i.Number)
		}
	}
	return numbers
}

// Outrun reports whether more than a change of data can lie between a baseline and the run: the run is as of an earlier time,
// or a window of that many months was under way at the baseline's end, and has ended in the periods between them.
func (b *Book) Outrun(baseline *Issue, windowMonths int) bool {
	end := baseline.Period.To
	return b.AsOf < baseline.AsOf || windowMonths > 0 && end < b.Period.From && end != end.Floor(windowMonths)
}

// LastChecked finds the latest issue whose run looked at a line's window, or nil.
func (b *Book) LastChecked(l *Line) (last *Issue) {
	window := b.onCalendar(l.Window)
	for of := range b.issuesOf(l) {
		if !of.span.Overlaps(window) {
			continue
		}
		for by := range b.issuesOf(l) {
			if (last == nil || by.Number > last.Number) && b.checked(by.Issue, of.Issue) {
				last = by.Issue
			}
		}
	}
	return last
}

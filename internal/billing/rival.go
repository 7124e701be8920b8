package billing

import (
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
)

// FirstRival finds the first of the entries, issued since a run was made, that makes one of its items stale. It is nil if none does.
// That is an entry on the item's line, or one by which a run of the same time paid for the element's same months in another way:
// to another party, say, or in another time zone.
func (n Names) FirstRival(items []Item, period civil.Days, entries []Entry, zone *time.Location) *Entry {
	if len(entries) == 0 {
		return nil
	}
	lines := map[model.ElementID][]Line{}
	for i := range items {
		line := n.Match(items[i].Line)
		lines[line.Element] = append(lines[line.Element], line)
	}
	for i := range entries {
		e, theirs := &entries[i], n.Match(entries[i].Line)
		for _, ours := range lines[theirs.Element] {
			if ours.Side != theirs.Side {
				continue
			}
			ourMonths, theirMonths := Months(ours.Window, zone), Months(theirs.Window, zone)
			sameLine := ours.Party == theirs.Party && ours.Objective == theirs.Objective && ours.Currency == theirs.Currency && ourMonths == theirMonths
			if sameLine || overlap(ourMonths, theirMonths) && overlap(period, e.Issue.Period.Days) {
				return e
			}
		}
	}
	return nil
}

func overlap(a, b civil.Days) bool { return a.From < b.To && b.From < a.To }

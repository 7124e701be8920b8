package billing

import "slices"

// Change is an adjustment that differs between two runs. Before or After is nil where only one of them has it.
type Change struct {
	Before, After *Item
}

// Latest is the later run's item, if it has one.
func (c Change) Latest() *Item {
	if c.After != nil {
		return c.After
	}
	return c.Before
}

// CompareAdjustments lists the differences between two runs' billing, in order. Credits are left out, since the results have them.
func (n Names) CompareAdjustments(before, after []Item) (changes []Change) {
	byLine := map[Line]Change{}
	for i := range before {
		if before[i].Kind == Adjustment {
			byLine[n.Match(before[i].Line)] = Change{Before: &before[i]}
		}
	}
	for i := range after {
		if after[i].Kind == Adjustment {
			line := n.Match(after[i].Line)
			byLine[line] = Change{byLine[line].Before, &after[i]}
		}
	}
	for _, c := range byLine {
		if c.Before == nil || c.After == nil || !c.Before.Amount().Equal(c.After.Amount()) {
			changes = append(changes, c)
		}
	}
	slices.SortFunc(changes, func(a, b Change) int { return a.Latest().Compare(&b.Latest().Line) })
	return changes
}

package billing

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

// Statement is what one report says of the ledger.
type Statement struct {
	// Issued are the lines that were issued with the report's period, or for one of its windows, in that order.
	Issued []Entry
	// Billing is what issuing the run would add.
	Billing []Item
	// Shown is set where people are told of it: something was issued in the report's scope, and there is a line to list.
	Shown bool
	// Adjustments are those of the period, issued or not.
	Adjustments []Item
	// Digest tells apart the period's adjustments. Issuing them leaves it as it is, and with none it is 0.
	Digest int64
	// Terms has the objective of each line, if it is Shown. The report may have no result left that is under it.
	Terms map[Agreement]*objectives.Objective
}

// Agreement is an objective as it stood at the end of a window.
type Agreement struct {
	Objective string
	Until     model.Instant
}

// Agreement gives the line's.
func (l *Line) Agreement() Agreement { return Agreement{l.Objective, l.Window.To} }

// Statement makes one report's.
func (b *Book) Statement(issued []Entry, items []Item) *Statement {
	s := &Statement{Issued: issued, Billing: items, Shown: b.InUse() && len(issued)+len(items) > 0}
	sums := map[Line]decimal.Decimal{}
	add := func(i *Item) {
		if i.Kind == Adjustment {
			line := b.Names.Match(i.Line)
			sums[line] = sums[line].Add(i.Amount())
			s.Adjustments = append(s.Adjustments, *i)
		}
	}
	for i := range issued {
		if issued[i].Issue.Within(b.Period.Days) {
			add(&issued[i].Item)
		}
	}
	for i := range items {
		add(&items[i])
	}
	for line, sum := range sums {
		h := fnv.New64a()
		fmt.Fprintf(h, "%d %q %q %q %d %d %q %s", line.Side, line.Party, line.Element, line.Objective, line.Window.From, line.Window.To, line.Currency, sum)
		s.Digest += int64(h.Sum64())
	}
	if s.Shown {
		s.findTerms(b.Terms)
	}
	return s
}

func (s *Statement) findTerms(terms *objectives.Terms) {
	s.Terms = map[Agreement]*objectives.Objective{}
	find := func(a Agreement) {
		if _, known := s.Terms[a]; !known {
			s.Terms[a] = terms.ContractAt(a.Objective, a.Until-1)
		}
	}
	for i := range s.Issued {
		find(s.Issued[i].Agreement())
	}
	for i := range s.Billing {
		find(s.Billing[i].Agreement())
	}
}

// Adjusted gives the totals of one side's adjustments.
func (s *Statement) Adjusted(side model.Side) Totals {
	return slices.DeleteFunc(Sum(s.Adjustments), func(t Total) bool { return t.Side != side })
}

// LargestAdjustments gives at most n, by currency and then by size.
func (s *Statement) LargestAdjustments(n int) []Item {
	all := slices.SortedStableFunc(slices.Values(s.Adjustments), func(a, b Item) int {
		return cmp.Or(cmp.Compare(a.Currency, b.Currency), b.Amount().Abs().Cmp(a.Amount().Abs()))
	})
	return all[:min(len(all), n)]
}

// Side gives the lines of one side that were issued, and those that are to be, which have no Issue. Within an issue, adjustments come first.
func (s *Statement) Side(side model.Side) (issued, pending List) {
	for _, kind := range []Kind{Adjustment, Credit} {
		for i := range s.Issued {
			if e := &s.Issued[i]; e.Side == side && e.Kind == kind {
				issued.Add(*e)
			}
		}
		for i := range s.Billing {
			if item := &s.Billing[i]; item.Side == side && item.Kind == kind {
				pending.Add(Entry{Item: *item})
			}
		}
	}
	slices.SortStableFunc(issued.Entries, func(a, b Entry) int { return cmp.Compare(a.Issue.Number, b.Issue.Number) })
	return issued, pending
}

// Listed keeps the entries that a statement of the run's period lists.
func (b *Book) Listed(entries []Entry) []Entry {
	period := b.Period.Span(b.Zone)
	return slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool {
		return !e.Issue.Within(b.Period.Days) && !period.Contains(b.onCalendar(e.Window).To-1)
	})
}

// Reasons are an item's causes as a reader may know them.
func (i *Item) Reasons(forParty bool) []Cause {
	switch {
	case i.Causes == nil:
		return nil
	case forParty:
		return i.Causes.Party
	}
	return i.Causes.Operator
}

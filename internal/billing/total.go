package billing

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"slareport/internal/credit"
	"slareport/internal/model"
)

// Total adds up the amounts of one kind, on one side and in one currency.
type Total struct {
	Side     model.Side
	Kind     Kind
	Currency string
	Lines    int
	Amount   decimal.Decimal
}

// Digits is the number of the amount's decimals.
func (t *Total) Digits() int32 { return credit.Digits(t.Currency) }

// Total is that of the item alone.
func (i *Item) Total() Total {
	return Total{Side: i.Side, Kind: i.Kind, Currency: i.Currency, Lines: 1, Amount: i.Amount()}
}

// Totals are in order of side, kind and currency, with credits before adjustments.
type Totals []Total

func (t *Totals) add(i *Item) {
	at, known := slices.BinarySearchFunc(*t, i, func(t Total, i *Item) int {
		return cmp.Or(cmp.Compare(t.Side, i.Side), cmp.Compare(i.Kind, t.Kind), cmp.Compare(t.Currency, i.Currency))
	})
	if !known {
		*t = slices.Insert(*t, at, Total{Side: i.Side, Kind: i.Kind, Currency: i.Currency})
	}
	total := &(*t)[at]
	total.Lines, total.Amount = total.Lines+1, total.Amount.Add(i.Amount())
}

// Sum gives the totals of some items.
func Sum(items []Item) (totals Totals) {
	for i := range items {
		totals.add(&items[i])
	}
	return totals
}

// List is some entries with their totals. One that is still to be issued has no Issue.
type List struct {
	Entries []Entry
	Totals  Totals
}

// Add appends an entry.
func (l *List) Add(e Entry) {
	l.Entries = append(l.Entries, e)
	l.Totals.add(&e.Item)
}

// Adjustments lists those of some items.
func Adjustments(items []Item) (l List) {
	for i := range items {
		if items[i].Kind == Adjustment {
			l.Add(Entry{Item: items[i]})
		}
	}
	return l
}

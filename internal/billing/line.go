// Package billing works out the difference between what is due and what the ledger holds, and says what caused it.
// It reads no database, file or clock.
package billing

import (
	"cmp"
	"time"

	"github.com/shopspring/decimal"

	"slareport/internal/civil"
	"slareport/internal/credit"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// Line is what an amount is for.
type Line struct {
	Side      model.Side
	Party     string
	Element   model.ElementID
	Objective string
	Window    model.Span
	Currency  string
}

// Compare orders lines as results are ordered, and then by party and currency.
func (l *Line) Compare(o *Line) int {
	if l.Element != o.Element {
		return cmp.Compare(l.Element, o.Element)
	}
	return cmp.Or(cmp.Compare(l.Side, o.Side), cmp.Compare(l.Objective, o.Objective), cmp.Compare(l.Window.From, o.Window.From),
		cmp.Compare(l.Window.To, o.Window.To), cmp.Compare(l.Party, o.Party), cmp.Compare(l.Currency, o.Currency))
}

// ZoneSlack is more than any two time zones differ by.
const ZoneSlack = 2 * model.Day

// Months gives the days of a line's window, which is whole months in the zone that it was issued in.
func Months(window model.Span, zone *time.Location) civil.Days {
	first := func(t model.Instant) civil.Date { return civil.DateOf(t.Add(ZoneSlack), zone).Floor(1) }
	return civil.Days{From: first(window.From), To: first(window.To)}
}

// Digits is the number of decimals of the line's amounts.
func (l *Line) Digits() int32 { return credit.Digits(l.Currency) }

// Written gives one of the line's amounts as decimal text.
func (l *Line) Written(amount decimal.Decimal) string { return amount.StringFixed(l.Digits()) }

// Kind tells a line's first amount from a later one.
type Kind string

// The kinds.
const (
	Credit     Kind = "credit"
	Adjustment Kind = "adjustment"
)

// Item is a line on which what is due differs from what was issued.
type Item struct {
	Line
	Kind        Kind
	Due, Issued decimal.Decimal
	// Causes are an adjustment's.
	Causes *Causes
}

// Amount is what is still to be paid or claimed. It is negative if too much was.
func (i *Item) Amount() decimal.Decimal {
	if i.Issued.IsZero() {
		return i.Due
	}
	return i.Due.Sub(i.Issued)
}

// Entry is an item in the ledger.
type Entry struct {
	Item
	Issue *Issue
}

// Names lead from the ids that elements once had to those that they have.
type Names map[string]model.ElementID

// NewNames takes today's id for each earlier one.
func NewNames(oldIDs map[model.ElementID]model.ElementID) Names {
	names := make(Names, len(oldIDs))
	for old, id := range oldIDs {
		names[usertext.Key(string(old))] = id
	}
	return names
}

// Today gives the latest name of an element.
func (n Names) Today(id model.ElementID) model.ElementID {
	if len(n) == 0 {
		return id
	}
	return cmp.Or(n[usertext.Key(string(id))], id)
}

// Key is the same for every id that an element has had, in any case.
func (n Names) Key(id model.ElementID) model.ElementID {
	return model.ElementID(usertext.Key(string(n.Today(id))))
}

// Match gives the form of a line that is the same however its element and objective were spelt.
func (n Names) Match(l Line) Line {
	l.Element, l.Objective = n.Key(l.Element), usertext.Key(l.Objective)
	return l
}

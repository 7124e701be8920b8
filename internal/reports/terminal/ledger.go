package terminal

import (
	"cmp"
	"fmt"
	"strings"

	"slareport/internal/billing"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/reports/describe"
	"slareport/internal/usertext"
)

// Billed sums up some lines in a phrase, such as "2 credits, 350.00 EUR; 1 adjustment, -50.00 EUR".
func Billed(items []billing.Item) string { return totals(billing.Sum(items)) }

func totals(all billing.Totals) string {
	var said []string
	for _, t := range all {
		said = append(said, strings.TrimSpace(fmt.Sprintf("%s, %s %s", usertext.Count(t.Lines, kindOf(t.Side, t.Kind)), t.Written(), t.Currency)))
	}
	return cmp.Or(strings.Join(said, "; "), "nothing to pay or claim")
}

func kindOf(side model.Side, kind billing.Kind) string {
	switch {
	case side == model.Sold:
		return string(kind)
	case kind == billing.Credit:
		return "claim"
	}
	return "claim adjustment"
}

var itemHeadings = []string{"KIND", "PARTY", "ELEMENT", "OBJECTIVE", "WINDOW", "AMOUNT"}

func itemCells(v *i18n.Voice, i *billing.Item) []string {
	return []string{
		kindOf(i.Side, i.Kind), cmp.Or(i.Party, "-"), string(i.Element), i.Objective, describe.LineWindow(v, &i.Line),
		strings.TrimSpace(i.Written(i.Amount()) + " " + i.Currency),
	}
}

// causesShown is how many of an adjustment's causes a table has.
const causesShown = 2

// Ledger lists entries, and their totals.
func Ledger(entries []billing.Entry, v *i18n.Voice) string {
	if len(entries) == 0 {
		return "The ledger has no such line. `report issue RUN` puts a run's credits in it."
	}
	rows := [][]string{append(append([]string{"RUN", "PERIOD", "ISSUED", "BY"}, itemHeadings...), "WHY")}
	var sum billing.Totals
	for i := range entries {
		e := &entries[i]
		row := append([]string{fmt.Sprint(e.Issue.Run), e.Issue.Period.Label, e.Issue.At.In(v.Zone).Format("2006-01-02"), e.Issue.By}, itemCells(v, &e.Item)...)
		rows = append(rows, append(row, describe.Causes(v, e.Reasons(false), causesShown)))
		sum.Add(&e.Item)
	}
	return Table(withoutEmptyColumns(rows)...) + "\n\nIn all: " + totals(sum) + "."
}

// Adjustments lists the first few of a run's, each with its causes. It is empty if there is none.
func Adjustments(items []billing.Item, v *i18n.Voice) string {
	const most = 10
	var sum billing.Totals
	var lines []string
	n := 0
	for i := range items {
		item := &items[i]
		if item.Kind != billing.Adjustment {
			continue
		}
		sum.Add(item)
		n++
		if n <= most {
			lines = append(lines, "  "+usertext.Line(strings.Join(itemCells(v, item)[1:], ", ")+": "+describe.Causes(v, item.Reasons(false), causesShown)))
		}
	}
	if n == 0 {
		return ""
	}
	if n > most {
		lines = append(lines, fmt.Sprintf("  and %d more, which the report lists", n-most))
	}
	return "To adjust what was issued: " + totals(sum) + ".\n" + strings.Join(lines, "\n")
}

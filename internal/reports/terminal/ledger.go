package terminal

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"slareport/internal/billing"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/reports"
	"slareport/internal/reports/describe"
	"slareport/internal/usertext"
)

// Totals words some lines' totals, such as "2 credits, 350.00 EUR; 1 adjustment, -50.00 EUR".
func Totals(all billing.Totals) string {
	var said []string
	for _, t := range all {
		said = append(said, strings.TrimSpace(fmt.Sprintf("%s, %s %s", usertext.Count(t.Lines, kindOf(t.Side, t.Kind)), t.Amount.StringFixed(t.Digits()), t.Currency)))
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

var lineHeadings = []string{"KIND", "PARTY", "ELEMENT", "OBJECTIVE", "WINDOW"}

func lineCells(v *i18n.Voice, i *billing.Item) []string {
	return []string{kindOf(i.Side, i.Kind), cmp.Or(i.Party, "-"), string(i.Element), i.Objective, describe.LineWindow(v, &i.Line)}
}

func amountOf(i *billing.Item) string {
	return strings.TrimSpace(i.Written(i.Amount()) + " " + i.Currency)
}

// causesShown is how many of an adjustment's causes a table has.
const causesShown = 2

// Ledger lists entries, and their totals.
func Ledger(list billing.List, v *i18n.Voice) string {
	if len(list.Entries) == 0 {
		return "The ledger has no such line. `report issue RUN` puts a run's credits in it."
	}
	return Table(entryRows(list.Entries, v)...) + "\n\nIn all: " + Totals(list.Totals) + "."
}

func entryRows(entries []billing.Entry, v *i18n.Voice) [][]string {
	rows := [][]string{slices.Concat([]string{"RUN", "PERIOD", "ISSUED", "BY"}, lineHeadings, []string{"AMOUNT", "WHY"})}
	for i := range entries {
		e := &entries[i]
		issue := []string{fmt.Sprint(e.Issue.Run), e.Issue.Period.Label, e.Issue.At.In(v.Zone).Format(time.DateOnly), e.Issue.By}
		rows = append(rows, slices.Concat(issue, lineCells(v, &e.Item), []string{amountOf(&e.Item), describe.Causes(v, e.Reasons(false), causesShown)}))
	}
	return WithoutEmptyColumns(rows)
}

// Adjustments lists the first few of a run's, each with its causes. It is empty if there is none.
func Adjustments(list billing.List, v *i18n.Voice) string {
	const most = 10
	if len(list.Entries) == 0 {
		return ""
	}
	lines := []string{"To adjust what was issued: " + Totals(list.Totals) + "."}
	for i := range min(most, len(list.Entries)) {
		item := &list.Entries[i].Item
		lines = append(lines, "  "+usertext.Line(strings.Join(lineCells(v, item)[1:], ", ")+": "+amountOf(item)+". "+describe.Causes(v, item.Reasons(false), causesShown)))
	}
	if len(list.Entries) > most {
		lines = append(lines, fmt.Sprintf("  and %d more, which the report lists", len(list.Entries)-most))
	}
	return strings.Join(lines, "\n")
}

// adjustments lists those that differ between two runs.
func (p *page) adjustments(d *reports.Diff) {
	if len(d.Adjustments) == 0 {
		return
	}
	amount := func(i *billing.Item) string {
		if i == nil {
			return "-"
		}
		return amountOf(i)
	}
	p.heading("Adjustments that differ")
	rows := [][]string{slices.Concat(lineHeadings, []string{fmt.Sprint("RUN ", d.From), fmt.Sprint("RUN ", d.To), "WHY"})}
	for _, c := range d.Adjustments {
		rows = append(rows, append(lineCells(p.voice, c.Latest()), amount(c.Before), amount(c.After), describe.Causes(p.voice, c.Latest().Reasons(false), causesShown)))
	}
	p.table(rows)
}

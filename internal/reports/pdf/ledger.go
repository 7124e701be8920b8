package pdf

import (
	"slareport/internal/billing"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
)

// causesInRow is how many causes stand under an adjustment, and adjustmentsInFront how many adjustments a first page has.
const (
	causesInRow        = 6
	adjustmentsInFront = 5
)

func (r *renderer) Bill(s *billing.Statement) {
	if s.Shown {
		r.billed = *s
	}
}

func ledgerSection(side model.Side) layout.Section { return layout.Section("ledger-" + side.String()) }

// ledger lists one side's lines that were issued with the period, and then those that are to be.
func (r *renderer) ledger(side model.Side) part {
	var issued, pending billing.List
	empty := func() bool {
		issued, pending = r.billed.Side(side)
		return len(issued.Entries)+len(pending.Entries) == 0
	}
	return part{name: ledgerSection(side), empty: empty, draw: func() {
		r.paragraph(r.Word("ledger.intro"), aside)
		if len(issued.Entries) > 0 {
			r.subheading(r.Word("ledger.issued"))
			r.ledgerTable(issued)
		}
		if len(pending.Entries) == 0 {
			r.paragraph(r.Word("ledger.nothing-more"), body)
			return
		}
		r.subheading(r.Word("ledger.billing"))
		r.ledgerTable(pending)
	}}
}

var ledgerColumns = []column{
	elementColumn, {"circuit.for", wrapping}, {"ledger.kind", label}, {"ledger.due", figure}, {"ledger.before", figure}, {"ledger.amount", figure},
}

func (r *renderer) ledgerTable(list billing.List) {
	var rows []row
	shown := r.capped(len(list.Entries))
	for i := range shown {
		rows = append(rows, r.ledgerRow(&list.Entries[i]))
	}
	for _, t := range list.Totals {
		cells := make([]cell, len(ledgerColumns))
		cells[0], cells[len(cells)-1] = textCell(r.Word("ledger.total-"+describe.KindKey(t.Side, t.Kind))), strongCell(r.Signed(t))
		rows = append(rows, row{total: true, cells: cells})
	}
	r.leftOut("cap.first", shown, len(list.Entries), layout.LedgerSheet)
	r.table(ledgerColumns, rows)
}

func (r *renderer) ledgerRow(e *billing.Entry) row {
	element, kind := strongCell(string(e.Element)), textCell(r.LineKind(&e.Item))
	if r.Header.Scope.Party == "" {
		element = append(element, line{e.Party, muted})
	}
	if e.Issue != nil {
		kind = append(kind, line{r.Fill("ledger.with", "period", r.Period(e.Issue.Period)), muted})
	}
	return row{about: e.Element, note: r.Reasons(&e.Item, causesInRow), cells: []cell{
		element, pair(describe.LineWindow(r.Voice, &e.Line), r.LineObjective(&r.billed, &e.Line)), kind,
		textCell(r.Money(e.Due, e.Digits(), e.Currency)), textCell(r.Money(e.Issued, e.Digits(), e.Currency)), strongCell(r.Signed(e.Total())),
	}}
}

// adjustedSums gives the totals of one side's adjustments, or nothing if there is none.
func (r *renderer) adjustedSums(side model.Side) string {
	var sums []string
	for _, t := range r.billed.Adjusted(side) {
		sums = append(sums, unbroken(r.Signed(t)))
	}
	return describe.Join("  ·  ", sums...)
}

// adjustedInBrief is a line for the operator's first page.
func (r *renderer) adjustedInBrief() {
	for _, side := range []model.Side{model.Sold, model.Bought} {
		if sums := r.adjustedSums(side); sums != "" {
			r.paragraph(r.Fill("ledger.headline-"+msg.Key(side.String()), "amounts", sums, "section", r.sectionTitle(ledgerSection(side))), bold(8, ink))
		}
	}
}

// whatIsAdjusted tells a party, on the first page, what has changed in the amounts that they were given.
func (r *renderer) whatIsAdjusted() {
	all := r.billed.Adjustments
	if len(all) == 0 {
		return
	}
	r.question("ledger.question")
	side := all[0].Side
	r.paragraph(r.adjustedSums(side), bold(15, ink))
	var rows []row
	for _, item := range r.billed.LargestAdjustments(adjustmentsInFront) {
		rows = append(rows, row{about: item.Element, cells: []cell{
			pair(string(item.Element), describe.LineWindow(r.Voice, &item.Line)), textCell(r.Reasons(&item, 2)), strongCell(r.Signed(item.Total())),
		}})
	}
	r.table([]column{circuitColumn, {"ledger.why", wrapping}, {"ledger.adjustment", figure}}, rows)
	if len(rows) < len(all) {
		r.paragraph(r.Fill("ledger.some", "shown", r.Count(int64(len(rows))), "all", r.Count(int64(len(all))), "section", r.sectionTitle(ledgerSection(side))), aside)
	}
}

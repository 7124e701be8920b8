package pdf

import (
	"cmp"
	"slices"

	"slareport/internal/compliance"
	"slareport/internal/credit"
	"slareport/internal/i18n"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
)

// credits has the sums, and the arithmetic of each credit. One party's statement also lists the windows that earned none.
func (r *renderer) credits() part {
	scope, possible := r.Header.Scope, false
	s := r.selection(func(result compliance.Row) bool {
		possible = possible || result.Objective.Contract != nil && result.Objective.Contract.HasCredits()
		return result.Credit != nil && len(result.Credit.Parts) > 0
	}, r.creditRows)
	return part{add: s.add, empty: func() bool { return !possible }, draw: func() {
		r.paragraph(r.Word("intro.credits"), aside)
		if s.empty() {
			r.paragraph(r.Word("credit.nothing"), body)
			return
		}
		if scope.Party == "" {
			r.creditSums()
		}
		columns := creditColumns
		for _, result := range s.chosen() {
			s.rows = append(s.rows, r.creditRows(result)...)
		}
		for _, total := range r.sum.Totals {
			cells := make([]cell, len(columns))
			cells[0], cells[len(cells)-1] = textCell(r.Word("report.total")), strongCell(r.Money(total.Amount, total.Digits, total.Currency))
			s.rows = append(s.rows, row{total: true, cells: cells})
		}
		r.leftOut("cap.credits", s.list.Max, s.list.Seen, layout.CreditsSheet)
		r.table(columns, s.rows)
	}}
}

func (r *renderer) creditSums() {
	sums := r.sum.Credits
	if len(sums) == 0 {
		return
	}
	var rows []row
	add := func(name string, c compliance.CreditSum, total bool) {
		rows = append(rows, row{total: total, cells: []cell{
			textCell(name), textCell(cmp.Or(c.Currency, i18n.Unknown)), textCell(r.Count(int64(c.Windows))), textCell(r.Money(c.Amount, c.Digits, c.Currency)),
		}})
	}
	for _, c := range sums[:r.capped(len(sums))] {
		add(cmp.Or(c.Party, r.Word("report.no-customer")), c, false)
	}
	for _, c := range r.sum.Totals {
		add(r.Word("report.total"), c, true)
	}
	r.leftOut("cap.first", r.capped(len(sums)), len(sums), layout.SummarySheet)
	r.table([]column{{"column.customer", wrapping}, {"column.currency", label}, {"column.credits", figure}, {"column.amount", figure}}, rows)
	r.subheading(r.Word("credit.working"))
}

var creditColumns = []column{
	elementColumn, objectiveColumn, {"sums.measured", wrapping}, {"column.term", wrapping}, {"column.credit", figure}, {"column.amount", figure},
}

// creditRows has a row for each part of a result's credit, and one for their sum if there are several.
func (r *renderer) creditRows(result compliance.Row) []row {
	c := result.Owed()
	lines := r.CreditLines(c)
	rows := make([]row, len(lines))
	for i, l := range lines {
		rows[i].cells = []cell{nil, nil, textCell(l.Measured), pair(l.Clause, l.Arithmetic), textCell(l.Percent), textCell(l.Amount)}
	}
	if len(rows) != 1 || c.SoFar {
		rows = append(rows, row{cells: []cell{nil, nil, nil, strongCell(r.CreditTitle(c)), strongCell(r.CreditPercent(c.Percent)), nil}})
	}
	first, last := &rows[0], &rows[len(rows)-1]
	first.about, first.cells[0], first.cells[1] = result.Element.ID, r.elementCell(result.Element), r.objectiveCell(result)
	last.cells[len(creditColumns)-1] = strongCell(r.CreditAmount(c, c.Amount))

	var availability string
	if slices.ContainsFunc(c.Parts, func(p credit.Part) bool { return p.Earning != nil && p.Earning.On == credit.Availability }) {
		availability = r.arithmetic(result)
	}
	sum := r.FeeSum(c)
	if c.Plain() {
		sum, first.cells[3] = r.PlainSum(c), textCell(lines[0].Clause)
	}
	last.note = describe.Join(" ", availability, sum, r.Standing(c))
	return rows
}

package pdf

import (
	"cmp"

	"slareport/internal/compliance"
	"slareport/internal/i18n"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
)

// credits has the sums, and the arithmetic of each credit. One party's statement also lists the windows that earned none.
func (r *renderer) credits() part {
	scope, possible := r.Header.Scope, false
	s := r.selection(func(result compliance.Row) bool {
		possible = possible || result.Objective.Contract != nil && result.Objective.Contract.HasCredits()
		return result.Credit != nil && (result.Credit.Percent.IsPositive() || scope.Party != "")
	}, one(r.creditRow))
	return part{add: s.add, empty: func() bool { return !possible }, draw: func() {
		r.paragraph(r.Word("intro.credits"), aside)
		if s.empty() {
			r.paragraph(r.Word("credit.nothing"), body)
			return
		}
		if scope.Party == "" {
			r.creditSums()
		}
		columns := []column{
			elementColumn, objectiveColumn, {"column.availability", figure}, {"column.term", wrapping},
			{"column.fee", figure}, {"column.months", figure}, {"column.credit", figure}, {"column.amount", figure},
		}
		for _, result := range s.chosen() {
			s.rows = append(s.rows, r.creditRow(result))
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

func (r *renderer) creditRow(result compliance.Row) row {
	c := result.Credit
	fee, amount, product := i18n.Unknown, i18n.Unknown, ""
	if c.Amount.Valid {
		fee, amount = r.Money(c.Fee.Decimal, c.Digits, c.Currency), r.Money(c.Amount.Decimal, c.Digits, c.Currency)
	}
	switch {
	case !c.Percent.IsPositive():
	case c.Amount.Valid:
		product = r.Fill("credit.arithmetic", "fee", fee, "months", r.Count(int64(c.Months)), "percent", r.Points(c.Percent), "amount", amount)
	default:
		product = r.Word("credit.no-fee")
	}
	return row{about: result.Element.ID, note: describe.Join(" ", r.arithmetic(result), product), cells: []cell{
		r.elementCell(result.Element), r.objectiveCell(result),
		pair(r.Percent(result.Figures.AR(), thresholds(result)...), r.Clock(result.Figures.Unavailable)),
		textCell(r.Term(c, result.Objective.Contract)), textCell(fee), textCell(r.Count(int64(c.Months))), textCell(r.Points(c.Percent)), strongCell(amount),
	}}
}

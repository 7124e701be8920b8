package pdf

import (
	"slices"

	"slareport/internal/compliance"
	"slareport/internal/credit"
	"slareport/internal/reports/describe"
)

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

package pdf

import (
	"cmp"

	"slareport/internal/compliance"
	"slareport/internal/i18n/msg"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
)

var circuitColumn = column{"circuit.circuit", wrapping}

// answer is a first page for one party: was the service as agreed, what went wrong, and what is owed.
func (r *renderer) answer() part {
	return part{untitled: true, draw: func() {
		r.need(200)
		r.doc.Bookmark(r.sectionTitle(layout.Answer), 0, r.y)
		r.y -= 6
		r.question("answer.agreed")
		r.banner(r.Answer(r.sum))
		if r.sum.Elements == 0 {
			return
		}
		r.whatWentWrong()
		if !r.Header.Withheld.Money {
			r.whatIsOwed()
		}
	}}
}

// addressed picks the words for a customer, or for a provider.
func (r *renderer) addressed(key msg.Key) string {
	return r.Word(key + "-" + msg.Key(cmp.Or(r.Header.Scope.Party, compliance.Customer)))
}

func (r *renderer) question(key msg.Key) {
	r.need(70)
	st := bold(11, r.template.Colours.Primary)
	r.doc.Text(margin, r.y+14, r.doc.Cut(r.addressed(key), st, r.width()), st)
	r.y += 21
}

func (r *renderer) whatWentWrong() {
	r.question("answer.wrong")
	worst := &r.sum.Worst
	switch {
	case worst.Seen > 0:
	case r.sum.WithRecords > 0:
		r.paragraph(r.Counted("answer.within", r.sum.WithRecords), body)
	default:
		r.paragraph(r.Word("report.no-outages"), body)
	}
	var rows []row
	for _, result := range worst.Rows() {
		missed, cause := r.missed(result)
		under := r.windowOf(result)
		if result.Objective.Kind != nil {
			under = describe.Join(", ", r.ObjectiveName(result.Objective), under)
		}
		rows = append(rows, row{about: result.Element.ID, cells: []cell{r.elementCell(result.Element), append(missed, line{under, muted}), textCell(cause)}})
	}
	r.table([]column{circuitColumn, {"column.missed", wrapping}, {"column.main-cause", wrapping}}, rows)
	r.someOf(worst)
}

// someOf says that the first page has only the worst of a list, if that is so.
func (r *renderer) someOf(list *compliance.Shortlist) {
	if shown := len(list.Rows()); shown < list.Seen {
		r.paragraph(r.Fill("answer.some", "shown", r.Count(int64(shown)), "all", r.Count(int64(list.Seen))), aside)
	}
}

func (r *renderer) whatIsOwed() {
	r.question("answer.owed")
	owed := &r.sum.Owed
	if owed.Seen == 0 {
		r.paragraph(r.Word("credit.nothing"), body)
		return
	}
	var totals []string
	for _, total := range r.sum.Totals {
		totals = append(totals, unbroken(r.Money(total.Amount, total.Digits, total.Currency)))
	}
	r.paragraph(describe.Join("  ·  ", totals...), bold(15, ink))
	var rows []row
	for _, result := range owed.InOrder() {
		c := result.Credit
		amount := r.Fill("answer.of-fee", "percent", r.Points(c.Percent))
		if c.Amount.Valid {
			amount = r.Money(c.Amount.Decimal, c.Digits, c.Currency)
		}
		rows = append(rows, row{about: result.Element.ID, cells: []cell{
			textCell(describe.Join(" · ", string(result.Element.ID), result.Element.Name)), textCell(r.windowOf(result)), strongCell(amount),
		}})
	}
	r.table([]column{circuitColumn, {"circuit.for", wrapping}, {"column.credit", figure}}, rows)
	r.someOf(owed)
}

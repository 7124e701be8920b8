package pdf

import (
	"cmp"
	"slices"
	"strings"

	"slareport/internal/compliance"
	"slareport/internal/i18n"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
)

var (
	entryColumns = []column{
		{"column.ticket", wrapping}, {"column.start-end", label}, {"column.cause", wrapping}, {"column.loss", figure},
		{"column.remarks", wrapping}, {"column.excused", figure}, {"column.charged", figure},
	}
	exclusionColumns = []column{
		{"column.ticket", wrapping}, {"column.start-end", label}, {"column.cause", wrapping}, {"column.class", wrapping},
		{"column.why-excused", wrapping}, {"column.excused", figure},
	}
)

// recordCells are a record's ticket, times and cause.
func (r *renderer) recordCells(e *compliance.Entry, element model.ElementID) []cell {
	end := r.Word("report.open")
	if !e.Open() {
		end = r.Time(e.To)
	}
	return []cell{
		pair(cmp.Or(e.Ticket, i18n.Unknown), r.Owner(e, element)), {{r.Time(e.From), plain}, {end, plain}},
		pair(cmp.Or(e.Cause, i18n.Unknown), e.Description),
	}
}

func (r *renderer) entryRow(e *compliance.Entry, element model.ElementID) row {
	charged := textCell(r.Clock(e.Charged))
	if e.PartialLoss > 0 {
		charged = append(charged, line{r.Fill("report.partial", "n", r.Fixed(e.PartialS(), 0)), muted})
	}
	return row{about: element, cells: append(r.recordCells(e, element),
		pair(r.loss(e.Loss), r.Direction(e.Direction)), cell{{r.Fates(e.Fates, e.Amended), muted}}, textCell(r.Clock(e.Excused)), charged,
	)}
}

func (r *renderer) chargedTotal(a *compliance.Account) row {
	return row{total: true, cells: []cell{textCell(r.Word("report.total")), nil, nil, nil, nil, nil, strongCell(r.Clock(a.Period.Unavailable))}}
}

// register lists records under a band for each element and objective, up to the cap.
type register struct {
	rows       []row
	shown, all int
}

// enter lists an element's records. Objectives that treat them alike share one list. closing, which may be nil, ends a whole one.
func (r *renderer) enter(into *register, e *compliance.ElementReport, entries func(*compliance.Detail) []compliance.Entry,
	build func(*compliance.Entry, model.ElementID) row, closing func(*compliance.Account) row,
) {
	for i := range e.Accounts {
		a := &e.Accounts[i]
		if a.Detail == nil || len(entries(a.Detail)) == 0 {
			continue
		}
		all := entries(a.Detail)
		names, first := alike(e, a, func(other *compliance.Account) bool { return slices.Equal(entries(other.Detail), all) })
		if !first {
			continue
		}
		into.all += len(all)
		n := r.capped(into.all) - into.shown
		if n == 0 {
			continue
		}
		into.rows, into.shown = append(into.rows, bandOf(e.Element, names)), into.shown+n
		for i := range all[:n] {
			into.rows = append(into.rows, build(&all[i], e.Element.ID))
		}
		if n == len(all) && closing != nil {
			into.rows = append(into.rows, closing(a))
		}
	}
}

// alike names the element's objectives whose accounts are the same as a's in some way, and reports whether a is the first of them.
func alike(e *compliance.ElementReport, a *compliance.Account, same func(*compliance.Account) bool) (names string, first bool) {
	var all []string
	for i := range e.Accounts {
		if other := &e.Accounts[i]; other == a || same(other) {
			first = first || len(all) == 0 && other == a
			all = append(all, other.Objective.Name)
		}
	}
	return strings.Join(all, ", "), first
}

func (r *renderer) drawRegister(list *register, intro, none msg.Key, columns []column, sheet layout.Sheet) {
	if list.all == 0 {
		r.paragraph(r.Word(none), body)
		return
	}
	r.paragraph(r.Word(intro), aside)
	r.leftOut("cap.first", list.shown, list.all, sheet)
	r.table(columns, list.rows)
}

func (r *renderer) noResults() bool { return r.sum.Results == 0 }

func (r *renderer) outages() part {
	var list register
	return part{empty: r.noResults, add: func(e *compliance.ElementReport) {
		r.enter(&list, e, func(d *compliance.Detail) []compliance.Entry { return d.Entries }, r.entryRow, r.chargedTotal)
	}, draw: func() { r.drawRegister(&list, "intro.outages", "report.no-outages", entryColumns, layout.OutagesSheet) }}
}

func (r *renderer) exclusions() part {
	var list register
	build := func(e *compliance.Entry, element model.ElementID) row {
		return row{about: element, cells: append(r.recordCells(e, element),
			textCell(r.Class(e.Class)), textCell(r.Fates(e.Fates&describe.Excusing, e.Amended)), textCell(r.Clock(e.Excused)),
		)}
	}
	intro := msg.Key("intro.exclusions")
	if r.Header.WholeRegister {
		intro = "intro.whole-register"
	}
	return part{empty: r.noResults, add: func(e *compliance.ElementReport) {
		r.enter(&list, e, func(d *compliance.Detail) []compliance.Entry { return d.Exclusions }, build, nil)
	}, draw: func() { r.drawRegister(&list, intro, "report.no-exclusions", exclusionColumns, layout.ExclusionsSheet) }}
}

func (r *renderer) amendments() part { return r.noteList("intro.amendments", true) }
func (r *renderer) notes() part      { return r.noteList("intro.notes", false) }

// noteList keeps room for the first notes of each kind, so that a flood of one kind can't hide another.
func (r *renderer) noteList(intro msg.Key, amendments bool) part {
	const ofEachKind = 3
	var rows []row
	all, kinds := 0, map[msg.Key]int{}
	build := func(n compliance.Note) row {
		return row{about: n.Element, cells: []cell{strongCell(cmp.Or(string(n.Element), r.Word("report.whole-run"))), textCell(r.Say(n.Phrase))}}
	}
	var general []row
	return part{add: func(e *compliance.ElementReport) {
		for _, n := range e.Notes {
			if describe.IsAmendment(n) != amendments {
				continue
			}
			all++
			kinds[n.Key]++
			if r.capped(len(rows)+1) > len(rows) || kinds[n.Key] <= ofEachKind {
				rows = append(rows, build(n))
			}
		}
	}, empty: func() bool {
		for _, n := range r.sum.Notes {
			if describe.IsAmendment(n) == amendments {
				general = append(general, build(n))
			}
		}
		return all+len(general) == 0
	}, draw: func() {
		r.paragraph(r.Word(intro), aside)
		r.leftOut("cap.first", len(rows)+len(general), all+len(general), layout.NotesSheet)
		r.table([]column{{"column.element", caption}, {"column.note", wrapping}}, append(general, rows...))
	}}
}

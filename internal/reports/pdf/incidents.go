package pdf

import (
	"cmp"
	"strconv"

	"slareport/internal/i18n"
	"slareport/internal/regulator"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
)

var incidentColumns = []column{
	{"column.ticket", wrapping}, {"column.start-end", label}, {"submission.lasted", figure}, {"column.cause", wrapping}, {"submission.where", wrapping},
	{"submission.users-affected", figure}, {"submission.user-minutes-lost", figure}, {"submission.threshold", figure},
}

func (r *renderer) incidents() part {
	s := r.Header.Submission
	return part{empty: func() bool { return s == nil || len(s.Registers) == 0 }, draw: func() {
		for i, register := range s.Registers {
			r.subheading(register.Heading())
			r.paragraph(r.Register(register), aside)
			all := s.IncidentsOf(register)
			switch {
			case s.Watched[i] == 0:
				r.paragraph(r.Word("submission.no-users"), body)
			case len(all) == 0:
				r.paragraph(r.Word("submission.no-incident"), body)
			}
			var rows []row
			for _, incident := range regulator.Largest(all, r.capped(len(all))) {
				rows = append(rows, r.incidentRow(&incident))
			}
			r.leftOut("cap.worst", len(rows), len(all), layout.IncidentsSheet)
			r.table(incidentColumns, rows)
		}
	}}
}

func (r *renderer) incidentRow(i *regulator.Incident) row {
	times := cell{{r.Time(i.Span.From), plain}, {r.Time(i.Span.To), plain}}
	if i.Open {
		times = append(times, line{r.Word("submission.open"), caution})
	}
	return row{cells: []cell{
		strongCell(r.IncidentName(i)), times, textCell(r.Clock(i.Lasted)), pair(cmp.Or(i.Cause, i18n.Unknown), r.Class(i.Class)),
		pair(cmp.Or(describe.Join(", ", i.Regions...), i18n.Unknown), describe.Join(", ", i.Services...)),
		pair(describe.Whole(i.Users, r.Voice), r.Fill("locale.percent", "n", r.FixedOf(i.UsersPercent(), 2))),
		textCell(describe.Whole(i.UserMinutes, r.Voice)), textCell(strconv.Itoa(i.Threshold)),
	}}
}

// submissionChanges follows the restatement of the elements' results.
func (r *renderer) submissionChanges() part {
	var changes []describe.Restated
	return part{untitled: true, empty: func() bool {
		changes = r.SubmissionChanges()
		return len(changes) == 0
	}, draw: func() {
		var rows []row
		for _, c := range changes[:r.capped(len(changes))] {
			rows = append(rows, row{cells: []cell{{{c.Heading, strong}, {c.What, plain}}, textCell(c.Before), textCell(c.After)}})
		}
		r.subheading(r.Word("submission.changes"))
		r.leftOut("cap.first", len(rows), len(changes), layout.SubmissionChangesSheet)
		r.table([]column{{"submission.subject", wrapping}, {"column.before", wrapping}, {"column.after", wrapping}}, rows)
	}}
}

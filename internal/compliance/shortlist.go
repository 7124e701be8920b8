package compliance

import (
	"cmp"
	"slices"
)

// rank puts failures first, then earlier failures, then what is at risk, then the rest by status.
func (r *Result) rank() int {
	switch {
	case r.Status == Fail:
		return -3
	case r.FailedEarlier():
		return -2
	case r.AtRisk:
		return -1
	}
	return int(r.Status)
}

// WorstFirst orders rows by severity. Rows of equal severity keep the order of the results.
func WorstFirst(a, b Row) int {
	if order := cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(b.Used, a.Used)); order != 0 {
		return order
	}
	return cmp.Or(
		cmp.Compare(a.Element.ID, b.Element.ID),
		cmp.Compare(a.Objective.Name, b.Objective.Name),
		cmp.Compare(a.Window.From, b.Window.From),
	)
}

// Shortlist keeps the worst of any number of rows in bounded memory.
type Shortlist struct {
	Max  int
	Seen int // rows offered
	rows []Row
	full bool // rows[Max-1] is the mildest that can still be on the list
}

// Add offers a row.
func (s *Shortlist) Add(r Row) {
	s.Seen++
	if s.Max == 0 || s.full && WorstFirst(r, s.rows[s.Max-1]) > 0 {
		return
	}
	if s.rows = append(s.rows, r); len(s.rows) >= 2*s.Max {
		s.Rows()
	}
}

// Rows gives the worst Max rows so far, worst first.
func (s *Shortlist) Rows() []Row {
	slices.SortFunc(s.rows, WorstFirst)
	if s.full = s.Max > 0 && len(s.rows) >= s.Max; s.full {
		s.rows = slices.Delete(s.rows, s.Max, len(s.rows))
	}
	return s.rows
}

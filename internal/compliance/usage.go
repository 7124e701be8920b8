package compliance

import (
	"slareport/internal/objectives"
)

// Usage says which of the rules that not every report needs bore on this one, so that its method can leave out the rest.
type Usage struct {
	Paths, Protection bool
	ServiceHours      bool
	SlidingYear       bool
	// Overlap is set where two of the period's records cover the same second.
	Overlap bool
	// LongerWindow is set where a verdict covers time outside the period.
	LongerWindow bool
	// SeveralObjectives is set where an element has more than one.
	SeveralObjectives bool
	Measures          map[objectives.Measure]bool
}

func (u *Usage) add(r *ElementReport, f *Frame) {
	for row := range r.Rows() {
		u.ServiceHours = u.ServiceHours || row.Element.ServiceHours != ""
		u.SlidingYear = u.SlidingYear || row.Sliding != nil && row.Objective.Exists()
		u.LongerWindow = u.LongerWindow || row.Window.Clip(f.Span) != row.Window && row.Objective.Exists()
		u.SeveralObjectives = u.SeveralObjectives || row.Objective.Name != r.Accounts[0].Objective.Name
		for i := range row.Checks {
			if m := row.Checks[i].Measure; !u.Measures[m] {
				u.Measures[m] = true
			}
		}
	}
	for i := range r.Accounts {
		u.addAccount(&r.Accounts[i])
	}
}

func (u *Usage) addAccount(a *Account) {
	if a.Path != nil {
		u.Paths = true
		u.Protection = u.Protection || a.Path.Protected
	}
	if a.Detail == nil {
		return
	}
	for i := range a.Detail.Entries {
		u.Overlap = u.Overlap || a.Detail.Entries[i].Fates&Merged != 0
	}
}

// Package objectives knows what the five ITU Recommendations and the user's contracts require of an
// element or path. Limits are exact rationals. Where a Recommendation gives no value there is no
// objective: nothing is extrapolated. The package touches no database, file or clock.
package objectives

import (
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// Window is the stretch of time that an objective is judged over.
type Window string

// The windows.
const (
	RollingYear Window = "rolling-year"
	Month       Window = "month"
	Quarter     Window = "quarter"
	Year        Window = "year"
	Period      Window = "period"
)

// Months is the length of a calendar window, and 0 for the others.
func (w Window) Months() int {
	switch w {
	case Month:
		return 1
	case Quarter:
		return 3
	case Year:
		return 12
	default:
		return 0
	}
}

// Objective is what one name in the inventory means for one element. Elements share it: it is never changed.
type Objective struct {
	Name   string // empty for an element with no objective
	Kind   *Kind  // nil unless it is an ITU objective
	Window Window
	Rules  model.Rules

	// Missing says why there are no limits. It is zero if there is an objective.
	Missing msg.Phrase
	// MissingMember is the member that leaves a path without an objective.
	MissingMember model.ElementID
	// Parts are the members' objectives that a path's was derived from. They are not for a report to one party.
	Parts []Part

	Limits []Limit
	// Untested are derived limits that are shown, but are no check.
	Untested []Limit
	// Mean has G.827's values for the average over the group of this Category.
	Mean     []Limit
	Category int

	Contract *Contract // nil unless it is a contract
	// Caveats are what a report that uses the objective must say about it.
	Caveats []msg.Phrase

	rates     rates
	component *component
	working   []msg.Phrase
	route     *derivedRoute // a path's, for its working
}

// Part is a member's share in a path's objective.
type Part struct {
	model.Hop
	*Objective
}

// Exists reports whether there is something to judge by.
func (o *Objective) Exists() bool { return o.Missing.Key == "" }

// Of reports whether the objective is one of a Recommendation's.
func (o *Objective) Of(r *Recommendation) bool { return o.Kind != nil && o.Kind.Recommendation == r }

// Limit finds the check of a measure, or nil.
func (o *Objective) Limit(m Measure) *Limit {
	for i := range o.Limits {
		if o.Limits[i].Measure == m {
			return &o.Limits[i]
		}
	}
	return nil
}

// Working spells out how the limits follow from the element's length or route.
func (o *Objective) Working(e *model.Element) []msg.Phrase {
	if o.route != nil {
		return o.route.working(o)
	}
	if o.Kind == nil || !o.Kind.NeedsLength {
		return o.working
	}
	if _, how := o.Kind.Recommendation.length(e); how != nil {
		return append([]msg.Phrase{how()}, o.working...)
	}
	return nil
}

// ShortEvents says what the rules do with short faults.
func ShortEvents(r model.Rules) msg.Phrase {
	switch {
	case r.TenSecond:
		return msg.TenSecondRule.Plain()
	case r.MinOutage > 0:
		return msg.MinOutageRule.With(msg.Args{"duration": msg.Duration(r.MinOutage)})
	}
	return msg.AllCountRule.Plain()
}

func treat(suspend []model.Class, ignore ...model.Class) (t [model.ClassCount]model.Treatment) {
	for _, class := range suspend {
		t[class] = model.Suspending
	}
	for _, class := range ignore {
		t[class] = model.Ignored
	}
	return t
}

var planned = []model.Class{model.Planned}

var unassigned = &Objective{Window: RollingYear, Rules: model.Rules{Treat: treat(planned)}, Missing: msg.NoneAssigned.Plain()}

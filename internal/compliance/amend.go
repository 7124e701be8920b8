package compliance

import (
	"slices"

	"slareport/internal/model"
	"slareport/internal/timeline"
)

// amended is an amendment, and what came of it.
type amended struct {
	*model.Amendment
	applied bool
	// touches spans the ticket's records, before and after.
	touches model.Span
}

// amend applies amendments in order. One whose ticket is gone, or whose times no longer fit it, is left out.
func (n *node) amend(amendments []model.Amendment) {
	imported := slices.Clone(n.events) // an amendment finds its records as they were imported
	void := make([]bool, len(n.events))
	for i := range amendments {
		a := amended{Amendment: &amendments[i], touches: model.Span{From: model.Forever, To: model.Dawn}}
		var picked []int
		var spans []model.Span
		for k := range imported {
			if a.Matches(&imported[k].Record) {
				picked, spans = append(picked, k), append(spans, n.events[k].Span)
			}
		}
		moved, fits := a.Move(spans)
		for at, k := range picked {
			a.touches = a.touches.Hull(spans[at])
			if fits {
				a.touches = a.touches.Hull(moved[at])
				a.change(&n.events[k], moved[at])
				void[k] = void[k] || a.Void
			}
		}
		a.applied = fits
		if len(picked) == 0 {
			a.touches = model.Always // with the ticket gone, there is no telling which reports it was meant for
		}
		n.amendments = append(n.amendments, a)
	}
	all := n.events
	n.events = nil
	for k, e := range all {
		if void[k] {
			n.voided = append(n.voided, e)
		} else {
			n.events = append(n.events, e)
		}
	}
}

func (a amended) change(e *timeline.Event, span model.Span) {
	e.Span, e.Amended = span, true
	if a.Cause != nil {
		e.Cause = *a.Cause
	}
	if a.Loss != nil {
		e.Loss = *a.Loss
	}
}

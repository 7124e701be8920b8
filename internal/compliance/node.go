package compliance

import (
	"cmp"
	"slices"
	"strings"
	"sync/atomic"

	"slareport/internal/model"
	"slareport/internal/timeline"
)

// node is an element's data, ready for counting.
type node struct {
	id      model.ElementID // a member's
	element *model.Element  // its first values, for the id and the in-service dates
	values  model.Dated[*model.Element]
	route   *route // nil unless it is a path at some time
	// Its events are in order of start, and either at hand or packed. Judge.eventsOf gives them.
	atHand      []timeline.Event
	packed      packedEvents
	amended     *amendedRecords // nil without amendments
	directional bool
	claims      atomic.Pointer[claims] // a member's, once a path has asked
}

// classified is a cause, with the particulars of the records that have nothing else.
type classified struct {
	class model.Class
	bare  *timeline.Particulars
}

// maxClassified bounds the memory of a feed in which each cause is free text.
const maxClassified = 10_000

func (j *Judge) classify(cause string) classified {
	c, known := j.classes[cause]
	if !known {
		if len(j.classes) >= maxClassified {
			clear(j.classes)
		}
		c.bare = &timeline.Particulars{Cause: strings.Clone(cause)}
		c.class, c.bare.Listed = j.Causes.Classify(cause)
		j.classes[c.bare.Cause] = c
	}
	return c
}

func (j *Judge) event(r *model.Record, owner *model.Element) timeline.Event {
	c := j.classify(r.Cause)
	e := timeline.Event{Span: r.Span, Particulars: c.bare, Owner: owner, Loss: r.Loss, Direction: r.Direction, Origin: r.Origin, Class: c.class}
	if r.Ticket != "" || r.Description != "" || r.Reported != 0 || r.Notified != 0 || r.OnHold != 0 {
		e.Particulars = &timeline.Particulars{
			Cause: c.bare.Cause, Listed: c.bare.Listed, Ticket: r.Ticket, Description: r.Description, Reported: r.Reported, Notified: r.Notified, OnHold: r.OnHold,
		}
	}
	return e
}

func (j *Judge) load(n *node, in *model.ElementData) {
	n.element, n.values, n.route = in.Element, in.Dated, j.network.routes[in.Element.ID]
	if n.values == nil {
		n.values = model.Undated(in.Element)
	}
	events := slices.Grow(n.atHand[:0], max(len(in.Records), in.Packed.Most))
	n.amended, n.directional = nil, false
	if len(in.Amendments) > 0 {
		n.amended, events = j.amend(in, events)
	} else {
		events = j.appendEvents(events, in)
	}
	sortEvents(events)
	held := false
	for i := range events {
		n.directional = n.directional || events[i].Direction != model.Both
		held = held || events[i].OnHold > 0
	}
	if held {
		markTimedHolds(events)
	}
	n.atHand = events
}

func (j *Judge) appendEvents(events []timeline.Event, in *model.ElementData) []timeline.Event {
	for r := range in.Packed.Take() {
		events = append(events, j.event(r, in.Element))
	}
	for i := range in.Records {
		events = append(events, j.event(&in.Records[i], in.Element))
	}
	return events
}

// markTimedHolds finds the tickets that have a row for the customer's time.
func markTimedHolds(events []timeline.Event) {
	timed := map[string]bool{}
	for _, e := range events {
		if e.Class == model.Customer && e.Ticket != "" {
			timed[e.Ticket] = true
		}
	}
	for _, e := range events {
		if timed[e.Ticket] {
			e.HoldIsTimed = true // an event with a ticket shares its particulars with no other
		}
	}
}

// sortEvents leaves no tie, so that what is put down to each record never depends on the order of storage.
func sortEvents(events []timeline.Event) {
	if !slices.IsSortedFunc(events, compareEvents) {
		slices.SortFunc(events, compareEvents)
	}
}

func compareEvents(a, b timeline.Event) int {
	if a.From != b.From {
		return cmp.Compare(a.From, b.From)
	}
	return cmp.Or(cmp.Compare(b.To, a.To), cmp.Compare(b.Loss, a.Loss), cmp.Compare(a.Direction, b.Direction),
		cmp.Compare(a.Cause, b.Cause), cmp.Compare(a.Ticket, b.Ticket), cmp.Compare(a.Description, b.Description), cmp.Compare(a.Origin, b.Origin))
}

// hasDirections reports whether any record of the element, or of a member, is in one direction only.
func (n *node) hasDirections() bool { return n.directional || n.route != nil && n.route.directional }

// ever reports whether the element has values that pass a test at any time.
func (n *node) ever(test func(*model.Element) bool) bool {
	return slices.ContainsFunc(n.values, func(v model.Since[*model.Element]) bool { return test(v.Value) })
}

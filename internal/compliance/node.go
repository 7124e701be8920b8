package compliance

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"sync"

	"slareport/internal/model"
	"slareport/internal/timeline"
)

// node is an element's data, ready for counting.
type node struct {
	element     *model.Element
	sections    []model.Section
	events      []timeline.Event // in order of start
	voided      []timeline.Event
	amendments  []amended
	directional bool

	// lines remembers a member's line in each view, for all the paths that share it.
	mu    sync.Mutex
	lines map[view]timeline.Line
}

// view is all that a member's line depends on.
type view struct {
	treat     [model.ClassCount]model.Treatment
	partial   model.Partial
	direction model.Direction
	// unprotected puts every leg in series, to show what protection saved.
	unprotected bool
}

func (v view) in(d model.Direction) view {
	v.direction = d
	return v
}

type classified struct {
	class  model.Class
	listed bool
}

// maxClassified bounds the memory of a feed in which each cause is free text.
const maxClassified = 10_000

func (j *Judge) classify(cause string) classified {
	c, known := j.classes[cause]
	if !known {
		if len(j.classes) >= maxClassified {
			clear(j.classes)
		}
		c.class, c.listed = j.Causes.Classify(cause)
		j.classes[strings.Clone(cause)] = c
	}
	return c
}

func (j *Judge) load(n *node, in *model.ElementData) {
	n.element, n.sections, n.directional = in.Element, model.Sections(j.routes[in.Element.ID]), false
	n.events, n.voided, n.amendments = slices.Grow(n.events[:0], len(in.Records)), nil, nil
	for i := range in.Records {
		n.events = append(n.events, timeline.Event{Record: in.Records[i], Owner: in.Element})
	}
	if len(in.Amendments) > 0 {
		n.amend(in.Amendments)
	}
	for _, events := range [][]timeline.Event{n.events, n.voided} {
		sortEvents(events)
		for i := range events {
			e := &events[i]
			c := j.classify(e.Cause)
			e.Class, e.Listed = c.class, c.listed
			n.directional = n.directional || e.Direction != model.Both
		}
	}
}

// sortEvents leaves no tie, so that what is put down to each record never depends on the order of storage.
func sortEvents(events []timeline.Event) {
	for i := 1; i < len(events); i++ {
		if events[i-1].From >= events[i].From {
			slices.SortFunc(events, func(a, b timeline.Event) int { return compareRecords(&a.Record, &b.Record) })
			return
		}
	}
}

func compareRecords(a, b *model.Record) int {
	if a.From != b.From {
		return cmp.Compare(a.From, b.From)
	}
	return cmp.Or(cmp.Compare(b.To, a.To), cmp.Compare(b.Loss, a.Loss), cmp.Compare(a.Direction, b.Direction),
		cmp.Compare(a.Cause, b.Cause), cmp.Compare(a.Ticket, b.Ticket), cmp.Compare(a.Description, b.Description))
}

// route combines a node's own records with its members' lines.
func (e *Engine) route(n *node, v view) timeline.Line {
	rules := model.Rules{Treat: v.treat, Partial: v.partial}
	series := []timeline.Line{new(timeline.Flattener).Flatten(nil, n.events, e.counting(&rules, v.direction))}
	var place int32
	for _, section := range n.sections {
		legs := make([]timeline.Line, len(section))
		for i, leg := range section {
			members := make([]timeline.Line, len(leg))
			for k, hop := range leg {
				member := e.members[hop.Element]
				place++
				members[k] = timeline.Member(e.memberLine(member, v), member.element.InService, place)
			}
			legs[i] = timeline.Series(members...)
		}
		if v.unprotected {
			series = append(series, legs...)
		} else {
			series = append(series, timeline.Protected(legs...))
		}
	}
	return timeline.Series(series...)
}

// memberLine holds the member's lock while it takes those of its own members. Routes have no cycle, so nor do the locks.
func (e *Engine) memberLine(n *node, v view) timeline.Line {
	if len(n.sections) == 0 {
		v.unprotected = false
		if !n.directional {
			v.direction = model.Both
		}
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	line, known := n.lines[v]
	if !known {
		line = e.route(n, v)
		if n.lines == nil {
			n.lines = map[view]timeline.Line{}
		}
		n.lines[v] = line
	}
	return line
}

// tree is the element at hand with all the members below it.
type tree struct {
	nodes       []*node // the element first, and each member once
	hidden      map[model.ElementID]bool
	directional bool
	protected   bool
}

func (t *tree) isPath() bool { return len(t.nodes) > 1 }

func (t *tree) shows(id model.ElementID) bool { return !t.hidden[id] }

// survey finds the element's members. One that is another party's is hidden, and so is what is reached only through it.
func (j *Judge) survey() {
	t := &j.tree
	*t = tree{nodes: append(t.nodes[:0], &j.node)}
	if len(j.node.sections) > 0 {
		t.hidden = map[model.ElementID]bool{}
		j.descend(&j.node, false)
	}
	for _, n := range t.nodes {
		t.directional = t.directional || n.directional
		t.protected = t.protected || slices.ContainsFunc(n.sections, model.Section.Protected)
	}
}

func (j *Judge) descend(path *node, belowHidden bool) {
	for hop := range hops(path.sections) {
		member := j.members[hop.Element]
		owner := j.scope.Party.Of(member.element)
		ours := j.scope.Party == "" || owner == j.scope.Name
		j.report.hasMembers = j.report.hasMembers || ours
		hide := !ours && (belowHidden || owner != "")
		wasHidden, seen := j.tree.hidden[hop.Element]
		if !seen {
			j.tree.nodes = append(j.tree.nodes, member)
		}
		if !seen || wasHidden && !hide {
			j.tree.hidden[hop.Element] = hide
			j.descend(member, hide)
		}
	}
}

// hops goes through a route in the order that numbers its places.
func hops(sections []model.Section) iter.Seq[model.Hop] {
	return func(yield func(model.Hop) bool) {
		for _, section := range sections {
			for _, leg := range section {
				for _, hop := range leg {
					if !yield(hop) {
						return
					}
				}
			}
		}
	}
}

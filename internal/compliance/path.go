package compliance

import (
	"maps"
	"slices"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
)

// explainPath shares out the period's unavailable time among the members.
func (j *Judge) explainPath(s *side, rules *model.Rules) *Path {
	p := &Path{Protected: j.tree.protected}
	period := j.Frame.Span.Clip(j.covered)
	v := view{treat: rules.Treat, partial: rules.Partial, direction: s.direction}
	if !j.tree.directional {
		v.direction = model.Both
	}
	for hop := range hops(j.node.sections) {
		m := Member{Section: hop.Section, Leg: hop.Leg, Down: j.downTime(j.members[hop.Element], v, period)}
		if j.tree.shows(hop.Element) {
			m.ID = hop.Element
		}
		p.Members = append(p.Members, m)
	}
	line := s.Line.Touching(period)
	for i := range line {
		switch segment := &line[i]; {
		case segment.Down && segment.Via == 0:
			p.Own += s.Running(segment, period)
		case segment.Down:
			p.Members[segment.Via-1].Caused += s.Running(segment, period)
		}
	}
	if p.Protected {
		for _, segment := range sideOf(j.settle(&j.spare, rules, true), s.direction).Line.Touching(period) {
			if segment.Down {
				t := s.Over(segment.Clip(period))
				p.Saved += t.Scheduled - t.Stopped - t.Down
			}
		}
	}
	return p
}

func sideOf(sides []side, direction model.Direction) *side {
	if direction == model.ZA {
		return &sides[1]
	}
	return &sides[0]
}

// downTime is a member's own time at total loss.
func (j *Judge) downTime(member *node, v view, within model.Span) (down model.Seconds) {
	within = within.Clip(member.element.InService)
	line := j.memberLine(member, v).Touching(within)
	if v.direction == model.Both && j.tree.directional {
		line = timeline.Series(j.memberLine(member, v.in(model.AZ)).Touching(within), j.memberLine(member, v.in(model.ZA)).Touching(within))
	}
	for i := range line {
		if line[i].Loss == model.Total {
			down += j.hours.Within(line[i].Clip(within))
		}
	}
	return down
}

// name gives an element of the tree as the reader may know it.
func (j *Judge) name(id model.ElementID) msg.Value {
	if j.tree.shows(id) {
		return msg.Text(id)
	}
	return msg.HiddenMember.Plain()
}

func (j *Judge) routeNotes() {
	for _, n := range j.tree.nodes {
		if n != &j.node && n.element.Sampled {
			j.note(msg.SampledMember, msg.Args{"member": j.name(n.element.ID)})
		}
		if len(n.sections) > 0 {
			j.noteNoMember(n)
		}
	}
	for _, section := range j.node.sections {
		if section.Protected() {
			j.noteNotDiverse(section)
		}
	}
}

func (j *Judge) noteNoMember(path *node) {
	within := j.concern.Clip(j.covered).Clip(path.element.InService)
	var served []model.Span
	for hop := range hops(path.sections) {
		served = append(served, j.members[hop.Element].element.InService.Clip(within))
	}
	served = timeline.Union(served)
	unserved, first := within.Len(), within.From
	for _, span := range served {
		unserved -= span.Len()
		if span.From == first {
			first = span.To
		}
	}
	if unserved > 0 {
		j.note(msg.NoMemberInService, msg.Args{"path": j.name(path.element.ID), "duration": msg.Duration(unserved), "start": msg.Time(first)})
	}
}

func (j *Judge) noteNotDiverse(section model.Section) {
	legsOf := map[model.ElementID]int{}
	for _, leg := range section {
		onLeg := map[model.ElementID]bool{}
		j.collect([]model.Section{{leg}}, onLeg)
		for id := range onLeg {
			legsOf[id]++
		}
	}
	// A shared path's members are shared too, and need no note of their own.
	implied := map[model.ElementID]bool{}
	maps.DeleteFunc(legsOf, func(_ model.ElementID, legs int) bool { return legs < 2 })
	for id := range legsOf {
		j.collect(j.members[id].sections, implied)
	}
	for _, id := range slices.Sorted(maps.Keys(legsOf)) {
		if !implied[id] {
			j.note(msg.NotDiverse, msg.Args{"section": msg.Text(section[0][0].Section), "member": j.name(id)})
		}
	}
}

// collect adds the members of a route, and theirs, to a set.
func (j *Judge) collect(sections []model.Section, into map[model.ElementID]bool) {
	for hop := range hops(sections) {
		if !into[hop.Element] {
			into[hop.Element] = true
			j.collect(j.members[hop.Element].sections, into)
		}
	}
}

// noteExcusedByOther has a note for each member whose fault fell in a stop that was another's.
func (j *Judge) noteExcusedByOther(o *objectives.Objective, s *side, within model.Span) {
	type pair struct{ faulty, stopped model.ElementID }
	var pairs []pair
	found := map[pair]*stretch{}
	for _, segment := range s.Line.Touching(within) {
		if segment.Stop == nil || segment.Loss == 0 || segment.Fault.Owner == segment.Stop.Owner {
			continue
		}
		p := pair{segment.Fault.Owner.ID, segment.Stop.Owner.ID}
		if found[p] == nil {
			pairs, found[p] = append(pairs, p), &stretch{}
		}
		found[p].add(segment.Clip(within).From, j.hours.Within(segment.Clip(within)))
	}
	for _, p := range pairs {
		if found[p].length > 0 {
			args := found[p].args(o)
			args["member"], args["other"] = j.name(p.faulty), j.name(p.stopped)
			j.note(msg.ExcusedByOther, args)
		}
	}
}

// transits counts the transit networks that a call crosses on the route's longest way.
func (j *Judge) transits(n *node, counted map[*node]int) (int, error) {
	if total, known := counted[n]; known {
		return total, nil
	}
	o, err := j.book.Under(n.element, objectives.X147)
	switch {
	case err != nil || o == nil:
		return 0, err
	case o.Kind.Name == objectives.X147Transit:
		return 1, nil
	}
	for _, section := range n.sections {
		most := 0
		for _, leg := range section {
			sum := 0
			for _, hop := range leg {
				below, err := j.transits(j.members[hop.Element], counted)
				if err != nil {
					return 0, err
				}
				sum += below
			}
			most = max(most, sum)
		}
		counted[n] += most
	}
	return counted[n], nil
}

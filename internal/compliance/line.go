package compliance

import (
	"slices"

	"slareport/internal/model"
	"slareport/internal/timeline"
)

// view is all that an element's line depends on, before short events are settled.
type view struct {
	rules     model.Rules
	direction model.Direction
	// unprotected puts every leg in series, to show what protection saved.
	unprotected bool
}

func (e *Engine) counting(rules *model.Rules, direction model.Direction, within model.Span) timeline.Counting {
	c := timeline.Counting{Rules: rules, Overlap: e.Frame.Overlap, AsOf: e.Frame.AsOf, Direction: direction, Within: within, Zone: e.Frame.Zone}
	if rules.Work.Hours != "" {
		c.WorkHours = e.schedules[rules.Work.Hours]
	}
	return c
}

// line combines an element's own records with its members', each second by the route then in force. It is right inside the span.
func (j *Judge) line(n *node, v *view, within model.Span) timeline.Line {
	counting := j.counting(&v.rules, v.direction, within)
	own := j.space.Flatten(j.eventsOf(n), &counting)
	if n.route == nil {
		return own
	}
	if len(n.route.stages) == 1 {
		return j.stageLine(own, n.route.stages[0].Value, v, within)
	}
	lines := make(model.Dated[timeline.Line], len(n.route.stages))
	for i, s := range n.route.stages {
		lines[i].From = s.From
		if part := n.route.stages.Span(i).Clip(within); !part.Empty() {
			lines[i].Value = j.stageLine(own, s.Value, v, part)
		}
	}
	return j.space.Splice(lines)
}

func (j *Judge) stageLine(own timeline.Line, s stage, v *view, within model.Span) timeline.Line {
	var room [3][4]timeline.Line // enough for the usual route, without asking the heap
	series, next := append(room[0][:0], own), 0
	for _, section := range s.sections {
		legs := room[1][:0]
		for _, leg := range section.legs {
			members := room[2][:0]
			for range leg.members {
				member := s.members[next]
				next++
				members = append(members, j.space.Member(j.memberLine(member, v, within), member.element.InService, s.before+int32(next)))
			}
			legs = append(legs, j.space.Series(members...))
		}
		if v.unprotected {
			series = append(series, legs...)
		} else {
			series = append(series, j.space.Protected(legs...))
		}
	}
	return j.space.Series(series...)
}

// nestedView is a nested path's line in one of its stretches of time.
type nestedView struct {
	view
	within model.Span
}

// memberLine works a nested path out once for all the paths above it, which would otherwise take exponential time.
// A plain member's line is quicker to make again than to keep.
func (j *Judge) memberLine(n *node, v *view, within model.Span) timeline.Line {
	if n.route == nil {
		return j.line(n, v, within)
	}
	key := nestedView{*v, within}
	n.route.mu.Lock()
	line, known := n.route.lines[key]
	n.route.mu.Unlock()
	if known {
		return j.space.Copy(line)
	}
	line = j.line(n, v, within)
	n.route.mu.Lock()
	defer n.route.mu.Unlock()
	if n.route.lines == nil {
		n.route.lines = map[nestedView]timeline.Line{}
	}
	n.route.lines[key] = slices.Clone(line)
	return line
}

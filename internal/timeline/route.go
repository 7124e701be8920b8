package timeline

import "slareport/internal/model"

// Member is a line as a path sees it: absent outside its in-service dates, and marked with its place in the route.
func Member(l Line, inService model.Span, place int32) Line {
	l = l.Touching(inService)
	out := make(Line, 0, len(l)+2).extend(model.Span{From: model.Dawn, To: inService.From}, State{Absent: true})
	for _, s := range l {
		s.Span = s.Clip(inService)
		if s.Fault != nil {
			s.Via = place
		}
		out = append(out, s)
	}
	return out.extend(model.Span{From: inService.To, To: model.Forever}, State{Absent: true})
}

// Series takes the largest loss, and stops the clock if any line does. It also joins an element's two directions.
func Series(lines ...Line) Line { return fold(lines, inSeries) }

// Protected takes the smallest loss, and stops the clock only if every leg does. Otherwise a stopped leg carries nothing.
func Protected(legs ...Line) Line { return fold(legs, protecting) }

func inSeries(a, b State) State {
	stop := a.Stop
	if stop == nil {
		stop = b.Stop
	}
	if b.Loss > a.Loss || b.Loss == a.Loss && b.Loss > 0 && b.Fault.From < a.Fault.From {
		a = b
	}
	a.Stop = stop
	return a
}

func protecting(a, b State) State {
	if (a.Stop == nil) != (b.Stop == nil) {
		if a.Stop == nil {
			return a
		}
		return b
	}
	// Of two equal losses, the later one is what the traffic felt.
	if b.Loss < a.Loss || b.Loss == a.Loss && b.Loss > 0 && b.Fault.From > a.Fault.From {
		return b
	}
	return a
}

// fold halves the list, so that a long route does not pass over its first member's segments again and again.
func fold(lines []Line, join func(a, b State) State) Line {
	if len(lines) == 1 {
		return lines[0]
	}
	a, b := fold(lines[:len(lines)/2], join), fold(lines[len(lines)/2:], join)
	out := make(Line, 0, len(a)+len(b))
	for at := model.Dawn; at < model.Forever; {
		stateA, untilA := a.advance(at)
		stateB, untilB := b.advance(at)
		span := model.Span{From: at, To: min(untilA, untilB)}
		switch {
		case stateA.Absent:
			out = out.extend(span, stateB)
		case stateB.Absent:
			out = out.extend(span, stateA)
		default:
			out = out.extend(span, join(stateA, stateB))
		}
		at = span.To
	}
	return out
}

// advance drops the segments that have ended, and gives the state at an instant and when it next changes.
func (l *Line) advance(at model.Instant) (State, model.Instant) {
	for len(*l) > 0 && (*l)[0].To <= at {
		*l = (*l)[1:]
	}
	switch {
	case len(*l) == 0:
		return State{}, model.Forever
	case (*l)[0].From > at:
		return State{}, (*l)[0].From
	}
	return (*l)[0].State, (*l)[0].To
}

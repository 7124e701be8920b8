package timeline

import (
	"slices"

	"slareport/internal/model"
)

// Workspace makes lines in memory that it reuses. A line lasts until the next Reset. The zero value is ready.
type Workspace struct {
	flattener flattener
	lines     []Line
	used      int
}

// Reset takes back every line.
func (w *Workspace) Reset() { w.used = 0 }

// take gives an empty line. Hand it to keep once it is filled, and before the next take.
func (w *Workspace) take() Line {
	if w.used == len(w.lines) {
		w.lines = append(w.lines, nil)
	}
	return w.lines[w.used][:0]
}

func (w *Workspace) keep(l Line) Line {
	w.lines[w.used] = l
	w.used++
	return l
}

// Flatten gives each second's loss, suspension and watch. The events are one element's, in order of start.
func (w *Workspace) Flatten(events []Event, c *Counting) Line {
	// Room for the usual overlaps and bridged gaps saves a long line from being copied as it grows.
	return w.keep(w.flattener.flatten(slices.Grow(w.take(), len(events)+len(events)/4), events, c))
}

// Member is a line as a path sees it: absent outside its in-service dates, and marked with its place in the route. It uses up the line.
func (w *Workspace) Member(l Line, inService model.Span, place int32) Line {
	for i := range l {
		if l[i].Fault != nil {
			l[i].Via = place
		}
	}
	if inService == model.Always {
		return l
	}
	out := w.take().extend(model.Span{From: model.Dawn, To: inService.From}, State{Absent: true})
	for _, s := range l.Touching(inService) {
		s.Span = s.Clip(inService)
		out = append(out, s)
	}
	return w.keep(out.extend(model.Span{From: inService.To, To: model.Forever}, State{Absent: true}))
}

// Copy gives a line that may be used up.
func (w *Workspace) Copy(l Line) Line { return w.keep(append(w.take(), l...)) }

// Splice takes each second from the line that is then in force.
func (w *Workspace) Splice(lines model.Dated[Line]) Line {
	out := w.take()
	for span, line := range lines.During(model.Always) {
		for _, s := range line.Touching(span) {
			out = out.extend(s.Clip(span), s.State)
		}
	}
	return w.keep(out)
}

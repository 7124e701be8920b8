package timeline

import (
	"container/heap"

	"slareport/internal/model"
)

// Counting is all that decides how records become a line.
type Counting struct {
	Rules     *model.Rules
	Overlap   model.Overlap
	AsOf      model.Instant
	Direction model.Direction // Both takes every record, which is right only if none has a direction
}

// active is an event in effect. order ranks events by start.
type active struct {
	event *Event
	model.Span
	loss  model.Share
	stops bool
	order int
}

// Flattener turns records into lines, reusing its memory. The zero value is ready.
type Flattener struct{ cluster []active }

// Flatten appends to dst each second's loss and suspension. The events are in order of start.
func (f *Flattener) Flatten(dst Line, events []Event, c Counting) Line {
	f.cluster = f.cluster[:0]
	reach := model.Dawn
	for i := range events {
		e := &events[i]
		treatment, span := e.Effect(c.Rules, c.AsOf)
		if treatment == model.Ignored || span.Empty() || e.Loss == 0 || !e.Affects(c.Direction) {
			continue
		}
		if span.From >= reach {
			dst, f.cluster = sweep(dst, f.cluster, c.Overlap), f.cluster[:0]
		}
		a := active{event: e, Span: span, loss: e.Loss, stops: treatment == model.Suspending, order: i}
		if c.Rules.Partial == model.PartialFull {
			a.loss = model.Total
		}
		f.cluster, reach = append(f.cluster, a), max(reach, span.To)
	}
	return sweep(dst, f.cluster, c.Overlap)
}

// Affects reports whether the event bears on a direction.
func (e *Event) Affects(d model.Direction) bool {
	return d == model.Both || e.Direction == model.Both || e.Direction == d
}

// sweep resolves events that overlap one another.
func sweep(dst Line, cluster []active, overlap model.Overlap) Line {
	switch {
	case len(cluster) == 0:
		return dst
	case len(cluster) == 1 && cluster[0].stops:
		return append(dst, Segment{cluster[0].Span, State{Stop: cluster[0].event}})
	case len(cluster) == 1:
		return append(dst, Segment{cluster[0].Span, State{Fault: cluster[0].event, Loss: cluster[0].loss}})
	}
	// The largest loss takes the blame, and among equals the one that began first.
	faults := queue{before: func(a, b *active) bool { return a.loss > b.loss || a.loss == b.loss && a.order < b.order }}
	ending := queue{before: func(a, b *active) bool { return a.To < b.To }}
	var stops []*active
	var sum int64
	for at := cluster[0].From; at < model.Forever; {
		for ; len(cluster) > 0 && cluster[0].From == at; cluster = cluster[1:] {
			if a := &cluster[0]; a.stops {
				stops = append(stops, a)
			} else {
				heap.Push(&faults, a)
				heap.Push(&ending, a)
				sum += int64(a.loss)
			}
		}
		for len(stops) > 0 && stops[0].To <= at {
			stops = stops[1:]
		}
		for a := ending.popEnded(at); a != nil; a = ending.popEnded(at) {
			sum -= int64(a.loss)
		}
		for faults.popEnded(at) != nil {
			continue
		}
		var state State
		next := model.Forever
		if len(cluster) > 0 {
			next = cluster[0].From
		}
		if len(stops) > 0 {
			state.Stop, next = stops[0].event, min(next, stops[0].To)
		}
		if ending.Len() > 0 {
			state.Fault, state.Loss, next = faults.items[0].event, faults.items[0].loss, min(next, ending.items[0].To)
			if overlap == model.OverlapSum {
				state.Loss = model.Share(min(sum, int64(model.Total)))
			}
		}
		dst, at = dst.extend(model.Span{From: at, To: next}, state), next
	}
	return dst
}

// queue is a heap of events.
type queue struct {
	items  []*active
	before func(a, b *active) bool
}

func (q *queue) Len() int           { return len(q.items) }
func (q *queue) Less(i, j int) bool { return q.before(q.items[i], q.items[j]) }
func (q *queue) Swap(i, j int)      { q.items[i], q.items[j] = q.items[j], q.items[i] }
func (q *queue) Push(a any)         { q.items = append(q.items, a.(*active)) }

func (q *queue) Pop() any {
	last := q.items[len(q.items)-1]
	q.items = q.items[:len(q.items)-1]
	return last
}

// popEnded removes the first event if it has ended.
func (q *queue) popEnded(at model.Instant) *active {
	if q.Len() == 0 || q.items[0].To > at {
		return nil
	}
	return heap.Pop(q).(*active)
}

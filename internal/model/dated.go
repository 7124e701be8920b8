package model

import (
	"iter"
	"sort"
)

// Since is a value and the instant from which it holds.
type Since[T any] struct {
	From  Instant
	Value T
}

// Dated is a value over time. Its steps are in order, each holds until the next, and the first is from Dawn.
type Dated[T any] []Since[T]

// Undated is a value that never changes.
func Undated[T any](value T) Dated[T] { return Dated[T]{{Dawn, value}} }

// Index finds the step that is in force at an instant.
func (d Dated[T]) Index(t Instant) int {
	if len(d) == 1 {
		return 0
	}
	return max(0, sort.Search(len(d), func(i int) bool { return d[i].From > t })-1)
}

// At gives the value that is in force at an instant, or the zero value if there is no step.
func (d Dated[T]) At(t Instant) (value T) {
	if len(d) == 0 {
		return value
	}
	return d[d.Index(t)].Value
}

// Span is the time in which a step holds.
func (d Dated[T]) Span(i int) Span {
	if i+1 == len(d) {
		return Span{d[i].From, Forever}
	}
	return Span{d[i].From, d[i+1].From}
}

// During goes through the values that hold in some of a span, each with its part of it.
func (d Dated[T]) During(within Span) iter.Seq2[Span, T] {
	return func(yield func(Span, T) bool) {
		for i := d.Index(within.From); i < len(d) && d[i].From < within.To && !within.Empty(); i++ {
			if !yield(d.Span(i).Clip(within), d[i].Value) {
				return
			}
		}
	}
}

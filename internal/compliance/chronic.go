package compliance

import "slareport/internal/objectives"

// failedBefore reports whether the n windows before w all failed.
func (c *count) failedBefore(t *track, o *objectives.Objective, w window, n int) bool {
	for range n {
		w = c.previous(w, o.Window)
		if !c.fails(t, o, w, t.Over(w.Span)) {
			return false
		}
	}
	return true
}

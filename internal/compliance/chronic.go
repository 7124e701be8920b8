package compliance

import "slareport/internal/objectives"

// failedBefore reports whether the n windows before w all failed.
func (j *Judge) failedBefore(s *side, o *objectives.Objective, w window, n int) bool {
	for range n {
		if w = j.previous(w, o.Window); !j.fails(s, o, w, s.Over(w.Span)) {
			return false
		}
	}
	return true
}

package regulator

import "slareport/internal/compliance"

// Statuses counts some readings as a report counts its results.
func Statuses(readings []Reading) (c compliance.Counts) {
	for i := range readings {
		c.Results++
		c.ByStatus[readings[i].Status]++
	}
	return c
}

// Counts are the statuses of all the readings. A nil submission has none.
func (s *Submission) Counts() compliance.Counts {
	if s == nil {
		return compliance.Counts{}
	}
	return Statuses(s.Readings)
}

// Filing is what a regulator is told first: the verdicts on the indicators and by the Recommendations. Contracts are no part of it.
type Filing struct {
	// Recommended are the ITU objectives in use, and Recommendations the count of their results.
	Recommended     []compliance.ObjectiveUse
	Recommendations compliance.Counts
	// Summary is the report's, with the indicators and the Recommendations as its Verdicts.
	Summary *compliance.Summary
}

// NewFiling sums a report up for a regulator. The submission may be nil.
func NewFiling(summary *compliance.Summary, s *Submission, party compliance.Party) Filing {
	f := Filing{Summary: new(*summary)}
	for _, use := range summary.Objectives {
		if use.Objective.Kind == nil || !party.About(use.Side) {
			continue
		}
		f.Recommended = append(f.Recommended, use)
		counts := compliance.Counts{ByStatus: use.ByStatus, FailedEarlier: use.FailedEarlier}
		for _, n := range use.ByStatus {
			counts.Results += n
		}
		f.Recommendations.Add(counts)
	}
	f.Summary.Verdicts, f.Summary.Bought = f.Recommendations, compliance.Counts{}
	f.Summary.Verdicts.Add(s.Counts())
	return f
}

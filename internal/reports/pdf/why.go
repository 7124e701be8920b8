package pdf

import (
	"slices"
	"strings"

	"slareport/internal/civil"
	"slareport/internal/compliance"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/reports/describe"
)

// slidingSentence sums up the daily windows, if one failed.
func (r *renderer) slidingSentence(result compliance.Row) string {
	s := result.Sliding
	if s == nil || s.Failed == 0 {
		return ""
	}
	return r.Fill("why.sliding", "failed", r.Count(int64(s.Failed)), "windows", r.Count(int64(s.Windows)),
		"first", r.Date(s.FirstFailed-1), "last", r.Date(s.LastFailed-1))
}

// mainCause points to the largest record in the window. The entries are the period's, so for a longer window it names the worst month too.
func (r *renderer) mainCause(result compliance.Row) string {
	if result.Detail == nil {
		return ""
	}
	missed := objectives.AR
	if i := slices.IndexFunc(result.Checks, func(c compliance.Check) bool { return c.Breached }); i >= 0 {
		missed = result.Checks[i].Measure
	}
	var month string
	if result.Objective.Window != objectives.Month && result.Window.From < r.Header.Span.From {
		month = r.worstMonth(result, missed)
	}
	return describe.Join(" ", month, r.largestRecord(result, missed))
}

// unbroken keeps a date or a duration on one line.
func unbroken(s string) string { return strings.ReplaceAll(s, " ", "\u00A0") }

func (r *renderer) largestRecord(result compliance.Row, missed objectives.Measure) string {
	weight := func(e *compliance.Entry) int64 {
		switch {
		case missed == objectives.PartialH:
			return e.PartialLoss
		case result.Figures.Weighted:
			return int64(e.Charged)*int64(model.Total) + e.PartialLoss
		}
		return int64(e.Charged)
	}
	var largest *compliance.Entry
	for i := range result.Detail.Entries {
		if e := &result.Detail.Entries[i]; weight(e) > 0 && e.Overlaps(result.Window) && (largest == nil || weight(e) > weight(largest)) {
			largest = e
		}
	}
	if largest == nil {
		return ""
	}
	what := describe.Join(", ", largest.Ticket, r.Owner(largest, result.Element.ID), r.doc.Cut(largest.Cause, small, 150), unbroken(r.Day(largest.From)))
	if largest.Charged == 0 {
		return r.Fill("why.largest-partial", "record", what, "duration", unbroken(r.Duration(largest.Inside)), "loss", r.loss(largest.Loss))
	}
	return r.Fill("why.largest", "record", what, "duration", unbroken(r.Duration(largest.Charged)))
}

// worstMonth goes by what the missed check counts.
func (r *renderer) worstMonth(result compliance.Row, missed objectives.Measure) string {
	byCount := missed == objectives.OI || missed == objectives.Outages || missed == objectives.MTBSO
	var worst civil.Period
	var most int64
	for i, f := range result.Detail.Months {
		amount, month := int64(f.Unavailable), r.Header.Months[i]
		if byCount {
			amount = f.Outages
		} else if missed == objectives.PartialH {
			amount = f.PartialLoss / int64(model.Total)
		}
		if amount > most && month.Span(r.Zone).Overlaps(result.Window) {
			worst, most = month, amount
		}
	}
	switch {
	case most == 0:
		return ""
	case byCount:
		return r.Fill("why.month-outages", "month", r.Period(worst), "n", r.Count(most))
	}
	return r.Fill("why.month", "month", r.Period(worst), "duration", unbroken(r.Duration(model.Seconds(most))))
}

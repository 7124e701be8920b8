package terminal

import (
	"cmp"
	"fmt"
	"strings"

	"slareport/internal/civil"
	"slareport/internal/compliance"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/reports/describe"
	"slareport/internal/usertext"
)

// Overview is the terminal's summary of a run: its counts, then its worst rows.
func Overview(f *compliance.Frame, counts compliance.Counts, worst []compliance.Row, credits []compliance.CreditSum, v *i18n.Voice) string {
	var statuses []string
	for status, n := range counts.ByStatus {
		if n > 0 {
			statuses = append(statuses, fmt.Sprintf("%d %s", n, compliance.Status(status)))
		}
	}
	lines := []string{
		fmt.Sprintf("Period %s (%s), as of %s", f.Period.Label, f.Zone, civil.Stamp(f.AsOf, f.Zone)),
		fmt.Sprintf("%s, %s: %s", usertext.Count(counts.Elements, "element"), usertext.Count(counts.Results, "result"), v.List(statuses)),
	}
	if counts.FailedEarlier > 0 {
		lines = append(lines, fmt.Sprintf("Also in breach: %s whose sliding window failed earlier in the period", usertext.Count(counts.FailedEarlier, "result")))
	}
	if len(worst) > 0 {
		rows := [][]string{{"STATUS", "ELEMENT", "OBJECTIVE", "WINDOW", "AR", "OUTAGES", "DETAIL"}}
		for _, r := range worst {
			rows = append(rows, []string{
				r.Status.String(), string(r.Element.ID), cmp.Or(r.Objective.Name, "-"), cmp.Or(r.Label, "365 days"),
				shownAR(r.Figures.AR(), r, v), fmt.Sprint(r.Figures.Outages), remarks(r, v),
			})
		}
		lines = append(lines, "", Table(rows...))
	}
	if more := counts.Results - len(worst); more > 0 {
		lines = append(lines, fmt.Sprintf("... and %d more, none of them worse", more))
	}
	var amounts []string
	for _, c := range credits {
		amounts = append(amounts, v.Money(c.Amount, c.Digits, c.Currency))
	}
	if len(amounts) > 0 {
		lines = append(lines, "", "Credits due: "+strings.Join(amounts, " and "))
	}
	return strings.Join(lines, "\n")
}

// shownAR has the digits to stand on the right side of the result's limit, and of what decides its credit.
func shownAR(ar model.Ratio, r compliance.Row, v *i18n.Voice) string {
	return v.Percent(ar, describe.Thresholds(r.Objective, r.Credit)...)
}

func remarks(r compliance.Row, v *i18n.Voice) string {
	var parts []string
	for _, c := range r.Checks {
		if c.Breached {
			shown, limit := v.Check(c.Figure, c.Limit)
			parts = append(parts, fmt.Sprintf("%s %s against %s", c.Measure, shown, limit))
		}
	}
	switch {
	case r.FailedEarlier():
		parts = append(parts, fmt.Sprintf("BREACH: %d of %d windows failed", r.Sliding.Failed, r.Sliding.Windows))
	case r.AtRisk:
		parts = append(parts, fmt.Sprintf("at risk: %d%% of a budget spent", int(r.Used*100)))
	case r.Status == compliance.NoData || r.Status == compliance.NoObjective:
		parts = append(parts, v.Say(r.Reason))
	}
	if c := r.Credit; c != nil && c.Percent.IsPositive() {
		parts = append(parts, "credit "+v.Points(c.Percent))
	}
	if r.Chronic {
		parts = append(parts, "chronic")
	}
	return strings.Join(parts, "; ")
}

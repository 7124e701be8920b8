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
	lines := []string{
		fmt.Sprintf("Period %s (%s), as of %s", f.Period.Label, f.Zone, civil.Stamp(f.AsOf, f.Zone)),
		counted(counts, v),
	}
	if counts.FailedEarlier > 0 {
		lines = append(lines, fmt.Sprintf("Also in breach: %s whose sliding window failed earlier in the period", usertext.Count(counts.FailedEarlier, "result")))
	}
	if len(worst) > 0 {
		rows := [][]string{{"STATUS", "ELEMENT", "OBJECTIVE", "WINDOW", "AR", "OUTAGES", "DETAIL"}}
		for _, r := range worst {
			rows = append(rows, []string{
				r.Status.String(), string(r.Element.ID), cmp.Or(r.Objective.Name, "-"), judgedOver(r, f),
				shownAR(r.Figures.AR(), r, v), fmt.Sprint(r.Figures.Outages), remarks(r, v),
			})
		}
		lines = append(lines, "", Table(rows...))
	}
	if more := counts.Results - len(worst); more > 0 {
		lines = append(lines, fmt.Sprintf("... and %d more, none of them worse", more))
	}
	if len(credits) > 0 {
		lines = append(lines, "", "Credits due: "+amounts(credits, v))
	}
	return strings.Join(lines, "\n")
}

// Bought sums up the bought side, and is empty if there is none.
func Bought(t compliance.Tally, v *i18n.Voice) string {
	switch {
	case t.Bought.Results == 0:
		return ""
	case len(t.Claims) == 0:
		return "Bought: " + counted(t.Bought, v)
	}
	return "Bought: " + counted(t.Bought, v) + "\nTo claim from providers: " + amounts(t.Claims, v)
}

func counted(counts compliance.Counts, v *i18n.Voice) string {
	var statuses []string
	for status, n := range counts.ByStatus {
		if n > 0 {
			statuses = append(statuses, fmt.Sprintf("%d %s", n, compliance.Status(status)))
		}
	}
	return fmt.Sprintf("%s, %s: %s", usertext.Count(counts.Elements, "element"), usertext.Count(counts.Results, "result"), v.List(statuses))
}

func amounts(totals []compliance.CreditSum, v *i18n.Voice) string {
	var all []string
	for _, c := range totals {
		all = append(all, v.Money(c.Amount, c.Digits, c.Currency))
	}
	return strings.Join(all, " and ")
}

// judgedOver names a result's window, and the changes that bound its part of it.
func judgedOver(r compliance.Row, f *compliance.Frame) string {
	window := cmp.Or(r.Label, "365 days")
	if r.Assigned.From != model.Dawn {
		window += " from " + r.Assigned.From.In(f.Zone).Format("2006-01-02 15:04")
	}
	if r.Assigned.To != model.Forever {
		window += " to " + r.Assigned.To.In(f.Zone).Format("2006-01-02 15:04")
	}
	return window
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
		parts = append(parts, [...]string{model.Sold: "credit ", model.Bought: "claim "}[r.Side]+v.Points(c.Percent.Round(4)))
	}
	if r.Chronic {
		parts = append(parts, "chronic")
	}
	return strings.Join(parts, "; ")
}

package terminal

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"slareport/internal/compliance"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/reports"
	"slareport/internal/usertext"
)

// Diff says what differs between two runs.
func Diff(d *reports.Diff, voice *i18n.Voice) string {
	p := &page{voice: voice}
	p.say("From run %d to run %d, %s changed.", d.From, d.To, usertext.Count(len(d.Changes), "result"))
	for _, setting := range d.Settings {
		p.say("  %s", setting)
	}
	for i, c := range d.Changes {
		p.heading("%s, %s, %s to %s", c.Element, cmp.Or(c.Objective, "no objective"), p.time(c.Window.From), p.time(c.Window.To))
		p.table([][]string{
			{"RUN", "STATUS", "AR", "UNAVAILABLE S", "PARTIAL H", "OUTAGES", "FAILED WINDOWS", "CREDIT"},
			p.verdict(d.From, c.Before), p.verdict(d.To, c.After),
		})
		if i+1 < len(d.Changes) && d.Changes[i+1].Element == c.Element {
			continue
		}
		for _, e := range d.Edits[c.Element] {
			p.edit(e)
		}
	}
	return strings.TrimSuffix(p.String(), "\n")
}

// fullDigits is enough that one second in a year shows, since a stored verdict does not carry its limits.
const fullDigits = 7

func (p *page) verdict(run model.RunID, v *compliance.Verdict) []string {
	if v == nil {
		return []string{fmt.Sprint(run), "(no result)", "", "", "", "", "", ""}
	}
	ar, credit := i18n.Unknown, ""
	if v.AR.Known() {
		ar = p.voice.Fixed(model.Ratio{Num: v.AR.Num, Den: v.AR.Den / 100}, fullDigits) + "%"
	}
	if v.CreditPercent.Valid {
		credit = strings.TrimSpace(fmt.Sprintf("%s%% %s %s", v.CreditPercent.Decimal, reports.Amount(v.CreditAmount, compliance.Digits(v.Currency)), v.Currency))
	}
	return []string{
		fmt.Sprint(run), v.Status.String(), ar, fmt.Sprint(v.Unavailable), p.voice.Fixed(v.PartialH(), 3), fmt.Sprint(v.Outages), fmt.Sprint(v.FailedWindows), credit,
	}
}

func (p *page) edit(e model.Edit) {
	sign, columns := "-", []string{}
	if e.Added {
		sign = "+"
	}
	for _, name := range slices.Sorted(maps.Keys(e.Row)) {
		if name != "element" || e.Table == "routes" {
			columns = append(columns, fmt.Sprintf("%s=%q", name, e.Row[name]))
		}
	}
	p.say("  %s %s of %s: %s", sign, e.Table, e.Element, strings.Join(columns, " "))
	p.say("    %s", p.stamp(e.Stamp))
}

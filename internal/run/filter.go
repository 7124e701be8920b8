package run

import (
	"fmt"
	"slices"
	"strings"

	"slareport/internal/compliance"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

// Filter is what a run leaves out, for a reader outside the company. The zero value leaves out nothing.
type Filter struct {
	// Objectives keeps the results whose objective matches one of these patterns, unless it is empty.
	Objectives []string
	// Anonymous leaves out customers, providers, money and the tickets' descriptions.
	Anonymous bool
}

func filterOf(stored *repo.Run) Filter { return Filter{stored.Objectives, stored.Anonymous} }

// String gives the flags that ask for it.
func (f Filter) String() string {
	var flags []string
	for _, pattern := range f.Objectives {
		flags = append(flags, fmt.Sprintf("--objective '%s'", pattern))
	}
	if f.Anonymous {
		flags = append(flags, "--anonymous")
	}
	return strings.Join(flags, " ")
}

// keepsAllOf reports whether a run with this filter has all that one with the other has.
func (f Filter) keepsAllOf(other Filter) bool {
	lacked := func(pattern string) bool { return !slices.Contains(f.Objectives, pattern) }
	sameResults := len(f.Objectives) == 0 || len(other.Objectives) > 0 && !slices.ContainsFunc(other.Objectives, lacked)
	return sameResults && (other.Anonymous || !f.Anonymous)
}

// kept takes out of earlier results those that the filter would have left out.
func (f Filter) kept(outcomes []compliance.Outcome) []compliance.Outcome {
	patterns := model.NewPatterns(f.Objectives...)
	return slices.DeleteFunc(outcomes, func(o compliance.Outcome) bool { return patterns != nil && !patterns.Match(o.Objective) })
}

// disclosure is what a run's files tell that a regulator has no use for.
type disclosure struct{ parties, money bool }

func (d *disclosure) see(row compliance.Row) {
	d.parties = d.parties || row.Element.Customer != "" || row.Element.Provider != ""
	d.money = d.money || row.Credit != nil || row.CreditSoFar != nil
}

// warnOfDisclosure comes after the last element of a report for a regulator.
func (r *runner) warnOfDisclosure() {
	if !r.Design.ForRegulator || r.Anonymous || r.party() != "" {
		return
	}
	var told []string
	if r.disclosed.parties || r.found != nil && r.found.NamesParties() {
		told = append(told, "the names of customers or providers")
	}
	if r.disclosed.money && slices.ContainsFunc(r.Formats, func(f Format) bool { return !r.withheldFrom(f).Money }) {
		told = append(told, "credits")
	}
	if len(told) > 0 {
		r.Warn(fmt.Sprintf("this report is for a regulator, and its files hold %s; add --anonymous, or anonymous = true in a job, to leave them out", strings.Join(told, ", and ")))
	}
}

// warnOfIdlePatterns names a mistake that would otherwise give a report with results missing.
func (r *runner) warnOfIdlePatterns(summary *compliance.Summary) {
	for _, written := range r.Objectives {
		pattern := model.NewPatterns(written)
		if !slices.ContainsFunc(summary.Objectives, func(use compliance.ObjectiveUse) bool { return pattern.Match(use.Objective.Name) }) {
			r.Warn(usertext.Line(fmt.Sprintf("no result's objective matches %q; a pattern is a whole name with * for any text, such as 'e550/*'", written)))
		}
	}
}

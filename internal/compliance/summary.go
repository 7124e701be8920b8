package compliance

import (
	"github.com/shopspring/decimal"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// Counts count a report's verdicts.
type Counts struct {
	Elements int
	Results  int
	ByStatus [StatusCount]int
	// FailedEarlier counts the results whose last window does not fail, although an earlier one did.
	FailedEarlier int
	FailedWindows int // sliding ones, over all results
	AtRisk        int
	Chronic       int
	ElementNotes  int
}

// Breaches counts the results that missed their objective at any time in the period.
func (c Counts) Breaches() int { return c.ByStatus[Fail] + c.FailedEarlier }

// Judged counts the results that have an objective.
func (c Counts) Judged() int { return c.Results - c.ByStatus[NoObjective] }

// Undecided counts the results that have an objective, and neither pass nor fail.
func (c Counts) Undecided() int { return c.ByStatus[Provisional] + c.ByStatus[NoData] }

// Add counts another report in.
func (c *Counts) Add(o Counts) {
	c.Elements += o.Elements
	c.Results += o.Results
	for status, n := range o.ByStatus {
		c.ByStatus[status] += n
	}
	c.FailedEarlier += o.FailedEarlier
	c.FailedWindows += o.FailedWindows
	c.AtRisk += o.AtRisk
	c.Chronic += o.Chronic
	c.ElementNotes += o.ElementNotes
}

// Summary is what a report knows after the last element.
type Summary struct {
	Counts

	// Worst are the few worst breaches, and Owed the few worst results that earn a credit. They come with Detail.
	Worst, Owed Shortlist
	// InBreach counts the elements that missed an objective, and WithRecords those that have a record in the period.
	InBreach, WithRecords int
	// Used says which rules bore on the results.
	Used Usage

	// Objectives are those in use, in order of name.
	Objectives []ObjectiveUse
	// Caveats are those of the objectives in use, each once.
	Caveats []msg.Phrase

	Means    []MeanGroup
	SetAside []SetAsideGroup

	// Credits has a sum for each customer (or provider, in a provider's report) and currency; Totals one for each currency.
	Credits, Totals []CreditSum

	// Period, Trend and Causes add up each element's first account. The operator's leave out the paths whose members the report has too.
	// Trend, one for each of Frame.Months, and Causes, longest first, come with Detail.
	Period       Fleet
	PathsLeftOut int
	Trend        []Fleet
	Causes       []CauseTime

	// Notes are about the whole run. Those about one element are in its report.
	Notes []Note
	// Restated is nil unless the run restates an earlier one.
	Restated *Restatement
}

// ObjectiveUse counts the results under one name.
type ObjectiveUse struct {
	// Objective is the first in use with the name. Its Kind, Contract, Window and Rules hold for all; its limits may not.
	Objective     *objectives.Objective
	ByStatus      [StatusCount]int
	FailedEarlier int
}

// MeanGroup is G.827's average over the elements of one type and length category in one country. It is information, not a verdict.
type MeanGroup struct {
	Objective string
	Category  int
	Country   string
	Elements  int
	AR, OI    float64
	// LimitAR and LimitOI are the Recommendation's mean values.
	LimitAR, LimitOI objectives.Limit
	ARMet, OIMet     bool
}

// SetAsideGroup is the share of one of X.137's national types that misses its MTBSO.
type SetAsideGroup struct {
	Objective         string
	Elements, Missing int
	Share             model.Ratio
	Within            bool // at most 5%
}

// CreditSum adds up the credits that are due.
type CreditSum struct {
	Party    string
	Currency string
	Digits   int32
	Windows  int
	Amount   decimal.Decimal
}

package describe

import (
	"math/big"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"slareport/internal/compliance"
	"slareport/internal/objectives"
)

// Thresholds are the availabilities at which an objective's verdict or credit changes, near enough to a credit to matter.
func Thresholds(o *objectives.Objective, credit *compliance.Credit) []*big.Rat {
	var all []*big.Rat
	if limit := o.Limit(objectives.AR); limit != nil {
		all = append(all, limit.Value)
	}
	if credit == nil {
		return all
	}
	for _, tier := range o.Contract.Tiers {
		if tier.Below.Valid {
			all = append(all, tier.Below.Decimal.Shift(-2).Rat())
		}
	}
	for steps := max(1, credit.Steps-1); steps <= credit.Steps; steps++ {
		short := o.Contract.Step.Each.Mul(decimal.NewFromInt(steps))
		all = append(all, o.Contract.Availability.Decimal.Sub(short).Shift(-2).Rat())
	}
	return all
}

func (w *Writer) tier(t *objectives.Tier) string {
	if t.Below.Valid {
		return w.Fill("credit.below", "percent", w.Points(t.Percent), "limit", w.Points(t.Below.Decimal))
	}
	return w.Fill("credit.over", "percent", w.Points(t.Percent), "duration", w.Duration(t.Over))
}

// Term says which term of the contract gave a credit.
func (w *Writer) Term(c *compliance.Credit, contract *objectives.Contract) string {
	term := w.Word("credit.none")
	switch {
	case c.Tier != nil:
		term = w.tier(c.Tier)
	case c.Steps > 0:
		term = w.Fill("credit.steps", "n", w.Count(c.Steps), "each", w.Decimal(contract.Step.Each), "percent", w.Points(contract.Step.Percent))
	}
	if !c.Uncapped.Equal(c.Percent) {
		return w.Fill("credit.capped", "term", term, "cap", w.Points(c.Percent))
	}
	return term
}

// Digits are those of a restated credit's currency. A zero that was read back from the database has none of its own.
func Digits(v *compliance.Verdict) int32 {
	if digits, known := currency.GetDigits(v.Currency); known {
		return int32(digits)
	}
	return 2
}

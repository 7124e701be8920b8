package reportstest

import (
	"github.com/shopspring/decimal"

	"slareport/internal/credit"
	"slareport/internal/objectives"
)

// gold promises 99.95% a month, and credits 10% below it.
func gold() *objectives.Contract {
	c := objectives.NewContract()
	c.Availability = decimal.NewNullDecimal(decimal.RequireFromString("99.95"))
	c.Credits.Rules = []credit.Rule{{Tiers: []credit.Tier{{
		On: credit.Availability, Threshold: c.Availability.Decimal.Rat(), Award: credit.Award{Unit: credit.Percent, Number: decimal.NewFromInt(10)},
	}}}}
	return c
}

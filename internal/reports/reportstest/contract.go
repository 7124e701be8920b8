package reportstest

import (
	"github.com/shopspring/decimal"

	"slareport/internal/objectives"
)

// gold promises 99.95% a month, and credits 10% below it.
func gold() *objectives.Contract {
	c := objectives.NewContract()
	c.Availability = decimal.NewNullDecimal(decimal.RequireFromString("99.95"))
	c.Tiers = []objectives.Tier{{Below: c.Availability, Percent: decimal.NewFromInt(10)}}
	return c
}

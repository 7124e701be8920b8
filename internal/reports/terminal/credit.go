package terminal

import (
	"fmt"

	"slareport/internal/compliance"
	"slareport/internal/objectives"
	"slareport/internal/reports"
	"slareport/internal/usertext"
)

func (p *explainer) credit(c *compliance.Credit, contract *objectives.Contract) {
	var term string
	switch {
	case c.Steps > 0:
		term = fmt.Sprintf("%s of %s points short of %s%%, at %s%% each,", usertext.Count(int(c.Steps), "step"), contract.Step.Each, contract.Availability.Decimal, contract.Step.Percent)
	case c.Tier == nil:
		p.say("  Credit: no tier or step applies, so none is due")
		return
	case c.Tier.Below.Valid:
		term = fmt.Sprintf("an AR below %s%%", c.Tier.Below.Decimal)
	default:
		term = fmt.Sprintf("charged time over %d s", c.Tier.Over)
	}
	line := fmt.Sprintf("  Credit: %s gives %s%%", term, c.Uncapped)
	if !c.Percent.Equal(c.Uncapped) {
		line += fmt.Sprintf(", capped at %s%%", c.Percent)
	}
	if c.Amount.Valid {
		line += fmt.Sprintf("; %s x %s x %s%% = %s %s", c.Fee.Decimal, usertext.Count(c.Months, "month"), c.Percent, reports.Amount(c.Amount, c.Digits), c.Currency)
	}
	p.say("%s", line)
}

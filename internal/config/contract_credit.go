package config

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/shopspring/decimal"

	"slareport/internal/objectives"
)

type tier struct {
	Below   *number   `toml:"below,omitempty"`
	Over    *duration `toml:"over,omitempty"`
	Percent *number   `toml:"percent"`
}

type step struct {
	Each    number `toml:"each"`
	Percent number `toml:"percent"`
}

var smallestStep = decimal.New(1, -9)

func (in terms) readTiers(out *objectives.Contract) (err error) {
	for i, t := range *cmp.Or(in.Credits, &[]tier{}) {
		var next objectives.Tier
		key := fmt.Sprintf("credit tier %d", i+1)
		if (t.Below == nil) == (t.Over == nil) || t.Percent == nil {
			return fmt.Errorf("%s needs a percent, and either below or over", key)
		}
		if next.Percent, err = t.Percent.percent(key+": percent", true); err != nil {
			return err
		}
		if t.Over != nil {
			next.Over = t.Over.value
		} else if next.Below.Decimal, err = t.Below.percent(key+": below", false); err != nil {
			return err
		}
		next.Below.Valid = t.Below != nil
		if next.Below.Valid && out.Availability.Valid && next.Below.Decimal.GreaterThan(out.Availability.Decimal) {
			return fmt.Errorf("%s pays below %s, although an availability of %s meets the contract", key, next.Below.Decimal, out.Availability.Decimal)
		}
		for j, other := range out.Tiers {
			if other.Below.Valid == next.Below.Valid && other.Below.Decimal.Equal(next.Below.Decimal) && other.Over == next.Over {
				return fmt.Errorf("credit tiers %d and %d begin at the same point; keep one", j+1, i+1)
			}
		}
		out.Tiers = append(out.Tiers, next)
	}
	return nil
}

func (in terms) readCredits(out *objectives.Contract) (err error) {
	if s := in.CreditStep; s != nil {
		if in.Availability == nil {
			return errors.New("credit_step counts from the availability, and the contract sets none")
		}
		if s.Each.value.LessThan(smallestStep) {
			return errors.New("credit_step needs an each above 0, in percentage points")
		}
		out.Step = &objectives.Step{Each: s.Each.value}
		if out.Step.Percent, err = s.Percent.percent("credit_step: percent", false); err != nil {
			return err
		}
	}
	if in.CreditCap != nil {
		if out.Cap, err = in.CreditCap.percent("credit_cap", true); err != nil {
			return err
		}
	}
	if out.HasCredits() && out.Window.Months() == 0 {
		return fmt.Errorf("credits on a %s window would be paid again with each run; use month, quarter or year", out.Window)
	}
	return nil
}

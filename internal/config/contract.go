package config

import (
	"errors"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/usertext"
)

type contract struct {
	Window       string    `toml:"window,omitempty"` // default month
	Availability *number   `toml:"availability,omitempty"`
	MaxOutages   *int64    `toml:"max_outages,omitempty"`
	MTTR         *duration `toml:"mttr,omitempty"`
	MaxRestore   *duration `toml:"max_restore,omitempty"`
	rules
	SuspendedTime string  `toml:"suspended_time,omitempty"` // default removed
	Partial       string  `toml:"partial,omitempty"`        // default ignore
	Credits       []tier  `toml:"credits,omitempty"`
	CreditStep    *step   `toml:"credit_step,omitempty"`
	CreditCap     *number `toml:"credit_cap,omitempty"` // default 100
	ChronicAfter  *int    `toml:"chronic_after,omitempty"`
}

type tier struct {
	Below   *number   `toml:"below,omitempty"`
	Over    *duration `toml:"over,omitempty"`
	Percent *number   `toml:"percent"`
}

type step struct {
	Each    number `toml:"each"`
	Percent number `toml:"percent"`
}

// The most that a contract may ask for. They keep a run's look-back and arithmetic in bounds.
const (
	maxChronicAfter = 60
	maxOutagesLimit = 1_000_000
)

var smallestStep = decimal.New(1, -9)

func (c *Config) readContracts() error {
	c.Terms.Contracts = map[string]*objectives.Contract{}
	return each("contracts", c.settings.Contracts, func(name string, in contract) error {
		if len(strings.Fields(name)) != 1 {
			return errors.New("its name can't hold a space, which separates objectives in the inventory")
		}
		out := objectives.NewContract()
		c.Terms.Contracts[usertext.Key(name)] = out
		for _, read := range []func(*objectives.Contract) error{in.readCounting, in.readChecks, in.readTiers, in.readCredits, in.readChronic} {
			if err := read(out); err != nil {
				return err
			}
		}
		return nil
	})
}

func (in contract) readCounting(out *objectives.Contract) (err error) {
	window, err := choose[word]("window", in.Window, "month", "quarter", "year", "rolling-year", "period")
	if err != nil {
		return err
	}
	out.Window = objectives.Window(window)
	if out.Rules, err = in.apply(out.Rules); err != nil {
		return err
	}
	suspended, err := choose[word]("suspended_time", in.SuspendedTime, "removed", "available")
	if err != nil {
		return err
	}
	out.Rules.SuspendedAvailable = suspended == "available"
	out.Rules.Partial, err = choose("partial", in.Partial, model.PartialIgnored, model.PartialWeighted, model.PartialFull)
	return err
}

func (in contract) readChecks(out *objectives.Contract) error {
	if in.Availability != nil {
		percent, err := in.Availability.percent("availability", false)
		if err != nil {
			return err
		}
		if percent.LessThanOrEqual(decimal.NewFromInt(1)) {
			return fmt.Errorf("availability is a percentage, so %s would allow almost any downtime; did you mean %s?", percent, percent.Shift(2))
		}
		out.Availability = decimal.NewNullDecimal(percent)
	}
	out.MaxOutages = in.MaxOutages
	if in.MaxOutages != nil && (*in.MaxOutages < 0 || *in.MaxOutages > maxOutagesLimit) {
		return fmt.Errorf("max_outages is %d; it must be from 0 to %d", *in.MaxOutages, maxOutagesLimit)
	}
	if in.MTTR != nil {
		out.MTTR = &in.MTTR.value
	}
	if in.MaxRestore != nil {
		out.MaxRestore = &in.MaxRestore.value
	}
	return nil
}

func (in contract) readTiers(out *objectives.Contract) (err error) {
	for i, t := range in.Credits {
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

func (in contract) readCredits(out *objectives.Contract) (err error) {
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

func (in contract) readChronic(out *objectives.Contract) error {
	switch {
	case in.ChronicAfter == nil:
		return nil
	case *in.ChronicAfter < 1 || *in.ChronicAfter > maxChronicAfter:
		return fmt.Errorf("chronic_after is %d; it must be from 1 to %d", *in.ChronicAfter, maxChronicAfter)
	case out.Window == objectives.Period:
		return errors.New(`chronic_after counts windows in a row, and window = "period" has only one`)
	}
	out.ChronicAfter = *in.ChronicAfter
	return nil
}

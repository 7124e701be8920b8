package objectives

import (
	"math/big"

	"github.com/shopspring/decimal"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// Contract is one version of a commercial service level.
type Contract struct {
	Title  string // what customers read in place of its name; may be empty
	Window Window
	Rules  model.Rules

	// The checks, each optional.
	Availability decimal.NullDecimal // percent
	MaxOutages   *int64
	MTTR         *model.Seconds
	MaxRestore   *model.Seconds

	Tiers []Tier
	Step  *Step
	Cap   decimal.Decimal // percent of the fee
	// ChronicAfter is how many failed windows in a row raise the chronic flag; 0 for never.
	ChronicAfter int
	// Repeats raises the flag by outages. It is nil for never.
	Repeats *Repeats

	// History has every version, this one included. It is nil for a contract that never changes.
	History model.Dated[*Contract]
}

// Repeats makes a window chronic when so many outages, each longer than Over, come less than Within apart.
type Repeats struct {
	Outages      int
	Over, Within model.Seconds
}

// Versions gives the contract over time. Each version is a whole contract, and gives the same.
func (c *Contract) Versions() model.Dated[*Contract] {
	if c.History == nil {
		return model.Undated(c)
	}
	return c.History
}

// WithoutCredits is a copy for readers who see no money. It has no other version.
func (c *Contract) WithoutCredits() *Contract {
	bare := *c
	bare.Tiers, bare.Step, bare.Cap, bare.History = nil, nil, NewContract().Cap, nil
	return &bare
}

// Tier gives a credit when availability is strictly below a percentage or, without one, when the charged time is strictly over a length.
type Tier struct {
	Below   decimal.NullDecimal
	Over    model.Seconds
	Percent decimal.Decimal
}

// Step gives Percent for each Each percentage points short of the availability, or part of one.
type Step struct{ Each, Percent decimal.Decimal }

// NewContract has every default and no check.
func NewContract() *Contract {
	return &Contract{
		Window: Month,
		Rules:  model.Rules{Treat: treat([]model.Class{model.Planned, model.Customer}, model.ForceMajeure), HoldExcused: true},
		Cap:    decimal.NewFromInt(100),
	}
}

// HasCredits reports whether the contract pays for a miss.
func (c *Contract) HasCredits() bool { return len(c.Tiers) > 0 || c.Step != nil }

// Earned is the credit that a window's figures earn, and the term that gave it.
type Earned struct {
	Percent  decimal.Decimal // of the fee, after the cap
	Uncapped decimal.Decimal
	Tier     *Tier // nil if steps gave it, or nothing is due
	Steps    int64
}

// Earn finds the highest tier or step that applies. charged is in seconds.
func (c *Contract) Earn(ar, charged model.Ratio) Earned {
	var e Earned
	percent := mul(ar.Rat(), whole(100))
	for i := range c.Tiers {
		tier := &c.Tiers[i]
		applies := model.Whole(int64(tier.Over)).Less(charged)
		if tier.Below.Valid {
			applies = percent.Cmp(tier.Below.Decimal.Rat()) < 0
		}
		if applies && tier.Percent.GreaterThan(e.Uncapped) {
			e = Earned{Uncapped: tier.Percent, Tier: tier}
		}
	}
	if c.Step != nil {
		// Div rounds down, so the steps above the target, negated, are the steps short of it rounded up.
		above := quo(sub(percent, c.Availability.Decimal.Rat()), c.Step.Each.Rat())
		steps := -new(big.Int).Div(above.Num(), above.Denom()).Int64()
		if due := c.Step.Percent.Mul(decimal.NewFromInt(steps)); due.GreaterThan(e.Uncapped) {
			e = Earned{Uncapped: due, Steps: steps}
		}
	}
	e.Percent = decimal.Min(e.Uncapped, c.Cap)
	return e
}

func (c *Contract) objective(name string) *Objective {
	o := &Objective{Name: name, Window: c.Window, Rules: c.Rules, Contract: c, working: []msg.Phrase{msg.ContractValues.Plain()}}
	if c.Availability.Valid {
		o.Limits = append(o.Limits, NewLimit(AR, c.Availability.Decimal.Shift(-2).Rat()))
	}
	if c.MaxOutages != nil {
		o.Limits = append(o.Limits, NewLimit(Outages, whole(*c.MaxOutages)))
	}
	if c.MTTR != nil {
		o.Limits = append(o.Limits, NewLimit(MTTR, big.NewRat(int64(*c.MTTR), int64(model.Hour))))
	}
	if c.MaxRestore != nil {
		o.Limits = append(o.Limits, NewLimit(Longest, big.NewRat(int64(*c.MaxRestore), int64(model.Hour))))
	}
	return o
}

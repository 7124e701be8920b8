package objectives_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

func number(s string) decimal.Decimal { return decimal.RequireFromString(s) }

func below(availability, percent string) objectives.Tier {
	return objectives.Tier{Below: decimal.NewNullDecimal(number(availability)), Percent: number(percent)}
}

// contract promises 99.95%.
func contract(step *objectives.Step, tiers ...objectives.Tier) *objectives.Contract {
	c := objectives.NewContract()
	c.Availability, c.Step, c.Tiers = decimal.NewNullDecimal(number("99.95")), step, tiers
	return c
}

func TestContractChecks(t *testing.T) {
	c := contract(nil)
	c.Window, c.MaxOutages, c.MTTR, c.MaxRestore = objectives.Quarter, new(int64(2)), new(90*model.Minute), new(8*model.Hour)
	book := objectives.NewBook(&objectives.Terms{Contracts: map[string]*objectives.Contract{"gold": c}}, objectives.Network{})
	o := only(t, book, element("contract/gold", "0"))
	expect(t, "gold", o.Limits, "ar 0.9995 outages 2 mttr 1.5 longest 8")
	if o.Window.Months() != 3 {
		t.Errorf("the window is %s, want a quarter", o.Window)
	}
}

func TestCredits(t *testing.T) {
	const month = 30 * 86_400 // of which 0.05% is 1296 s, 0.1% is 2592 s and 0.5% is 12,960 s
	step := &objectives.Step{Each: number("0.1"), Percent: number("1")}
	capped := contract(step)
	capped.Cap = number("50")
	for name, c := range map[string]struct {
		contract *objectives.Contract
		earns    map[int64]string // by the seconds charged
	}{
		"tiers": {contract(nil, below("99.5", "25"), below("99.95", "10")), map[int64]string{0: "0", 1296: "0", 1297: "10", 12_960: "10", 12_961: "25"}},
		"time":  {contract(nil, objectives.Tier{Over: 45 * model.Minute, Percent: number("10")}), map[int64]string{2700: "0", 2701: "10"}},
		"steps": {contract(step), map[int64]string{0: "0", 1296: "0", 1297: "1", 3888: "1", 3889: "2", month: "100"}},
		"cap":   {capped, map[int64]string{1296 + 49*2592: "49", 1296 + 50*2592: "50", month: "50"}},
		"both":  {contract(step, below("99.95", "3")), map[int64]string{1297: "3", 1296 + 3*2592 + 1: "4"}},
	} {
		for charged, want := range c.earns {
			got := c.contract.Earn(model.Ratio{Num: month - charged, Den: month}, model.Whole(charged))
			if !got.Percent.Equal(number(want)) {
				t.Errorf("%s, %d s: %s%%, want %s%%", name, charged, got.Percent, want)
			}
		}
	}
}

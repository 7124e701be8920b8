package objectives_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

func TestContractChecks(t *testing.T) {
	c := objectives.NewContract()
	c.Availability = decimal.NewNullDecimal(decimal.RequireFromString("99.95"))
	c.Window, c.MaxOutages, c.MTTR, c.MaxRestore = objectives.Quarter, new(int64(2)), new(90*model.Minute), new(8*model.Hour)
	book := objectives.NewBook(&objectives.Terms{Contracts: map[string]*objectives.Contract{"gold": c}}, objectives.Network{})
	o := only(t, book, element("contract/gold", "0"))
	expect(t, "gold", o.Limits, "ar 0.9995 outages 2 mttr 1.5 longest 8")
	if o.Window.Months() != 3 {
		t.Errorf("the window is %s, want a quarter", o.Window)
	}
}

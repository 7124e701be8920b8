package compliance

import (
	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

// Credit is what a window's figures earn the customer: Fee × Months × Percent / 100, rounded half up to Digits.
type Credit struct {
	objectives.Earned
	Fee      decimal.NullDecimal
	Months   int
	Amount   decimal.NullDecimal // not valid without a fee
	Currency string
	Digits   int32 // of the currency's minor unit
}

// Digits is the number of decimals in a currency's minor unit, and 2 where the currency is not given or not known.
func Digits(code string) int32 {
	if digits, known := currency.GetDigits(code); known {
		return int32(digits)
	}
	return 2
}

func credit(c *objectives.Contract, f *Figures, e *model.Element) *Credit {
	due := &Credit{Earned: c.Earn(f.AR(), f.ChargedS()), Fee: e.MonthlyFee, Months: c.Window.Months(), Currency: e.Currency, Digits: Digits(e.Currency)}
	if e.MonthlyFee.Valid {
		fee := e.MonthlyFee.Decimal.Mul(decimal.NewFromInt(int64(due.Months)))
		due.Amount = decimal.NewNullDecimal(fee.Mul(due.Percent).Shift(-2).Round(due.Digits))
	}
	return due
}

package data

import (
	"slareport/internal/compliance"
	"slareport/internal/reports"
)

// credits writes a result's credit into an open object.
func (e encoder) credits(o object, r compliance.Row) object {
	c := r.Credit
	if c == nil {
		return o
	}
	o = o.open("credit").raw("percent", c.Percent.String())
	if c.Amount.Valid {
		o = o.text("amount", reports.Amount(c.Amount, c.Digits))
	}
	return o.text("currency", c.Currency).close()
}

// creditColumns are the last of results.csv, in the order of creditCells.
var creditColumns = []string{"credit_so_far"}

func (c *csvRenderer) creditCells(out row, r compliance.Row) row {
	if r.CreditSoFar == nil {
		return out.blanks(1)
	}
	return out.plain(reports.Amount(r.CreditSoFar.Amount, r.CreditSoFar.Digits))
}

package cell

import (
	"strings"

	"github.com/bojanz/currency"
)

var currencySigns = map[string]string{
	"€": "EUR", "euro": "EUR", "euros": "EUR", "£": "GBP", "us$": "USD", "u$s": "USD", "r$": "BRL", "s/": "PEN", "₹": "INR", "¥": "JPY CNY",
	"$": "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU DOP CUP BRL JMD TTD BSD BBD BZD XCD FJD NAD",
}

// Currencies gives the ISO 4217 codes that a code or sign may stand for.
func Currencies(word string) (codes []string, ok bool) {
	if codes, ok := currencySigns[word]; ok {
		return strings.Fields(codes), true
	}
	code := strings.ToUpper(word)
	return []string{code}, code != "" && currency.IsValid(code)
}

package credit

import (
	"cmp"
	"math"
	"math/big"

	"github.com/shopspring/decimal"
)

// Money is worked out in exact fractions. Nearly all are small, and for those the functions here are several times as
// fast as math/big's own (see the benchmark's carrier).

var one, hundred = whole(1), whole(100)

func whole[N ~int | ~int32 | ~int64](n N) *big.Rat { return new(big.Rat).SetInt64(int64(n)) }

// small is a fraction whose terms are so short that a sum of two products of them can't overflow.
type small struct{ num, den int64 }

func smallOf(r *big.Rat) (s small, fits bool) {
	const mostBits = 31
	if r.IsInt() {
		return small{r.Num().Int64(), 1}, r.Num().BitLen() <= mostBits
	}
	return small{r.Num().Int64(), r.Denom().Int64()}, r.Num().BitLen() <= mostBits && r.Denom().BitLen() <= mostBits
}

func bothSmall(a, b *big.Rat) (x, y small, fit bool) {
	x, fitsA := smallOf(a)
	y, fitsB := smallOf(b)
	return x, y, fitsA && fitsB
}

// fraction is num/den in its lowest terms. den is above 0.
func fraction(num, den int64) *big.Rat {
	common, rest := den, max(num, -num)
	for rest != 0 {
		common, rest = rest, common%rest
	}
	r := whole(num / common)
	r.Denom().SetInt64(den / common)
	return r
}

func add(a, b *big.Rat) *big.Rat {
	if x, y, fit := bothSmall(a, b); fit {
		return fraction(x.num*y.den+y.num*x.den, x.den*y.den)
	}
	return new(big.Rat).Add(a, b)
}

func sub(a, b *big.Rat) *big.Rat {
	if x, y, fit := bothSmall(a, b); fit {
		return fraction(x.num*y.den-y.num*x.den, x.den*y.den)
	}
	return new(big.Rat).Sub(a, b)
}

func mul(a, b *big.Rat) *big.Rat {
	if x, y, fit := bothSmall(a, b); fit {
		return fraction(x.num*y.num, x.den*y.den)
	}
	return new(big.Rat).Mul(a, b)
}

func quo(a, b *big.Rat) *big.Rat {
	if x, y, fit := bothSmall(a, b); fit && y.num > 0 {
		return fraction(x.num*y.den, x.den*y.num)
	}
	return new(big.Rat).Quo(a, b)
}

func compare(a, b *big.Rat) int {
	if x, y, fit := bothSmall(a, b); fit {
		return cmp.Compare(x.num*y.den, y.num*x.den)
	}
	return a.Cmp(b)
}

func percentOf(percent, of *big.Rat) *big.Rat { return quo(mul(percent, of), hundred) }

// exactly gives a decimal as a fraction.
func exactly(d decimal.Decimal) *big.Rat {
	const mostDigits = 15
	if decimals := -int(d.Exponent()); decimals >= 0 && decimals <= mostDigits && d.NumDigits() <= mostDigits {
		return fraction(d.CoefficientInt64(), int64(math.Pow10(decimals)))
	}
	return d.Rat()
}

package credit

import (
	"math"
	"math/big"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"
)

func TestFractionsAreThoseOfMathBig(t *testing.T) {
	positive := rapid.OneOf(rapid.Int64Range(1, 12), rapid.Int64Range(math.MaxInt32-2, math.MaxInt32+2), rapid.Int64Min(1))
	term := rapid.OneOf(rapid.Just[int64](0), positive, rapid.Map(positive, func(n int64) int64 { return -n }))
	number := rapid.Custom(func(t *rapid.T) *big.Rat { return big.NewRat(term.Draw(t, "num"), positive.Draw(t, "den")) })
	rapid.Check(t, func(t *rapid.T) {
		a, b := number.Draw(t, "a"), number.Draw(t, "b")
		same := func(what string, got, want *big.Rat) {
			if got.String() != want.String() || got.IsInt() != want.IsInt() {
				t.Fatalf("%s: got %s, want %s", what, got, want)
			}
		}
		same("sum", add(a, b), new(big.Rat).Add(a, b))
		same("difference", sub(a, b), new(big.Rat).Sub(a, b))
		same("product", mul(a, b), new(big.Rat).Mul(a, b))
		same("order", whole(compare(a, b)), whole(a.Cmp(b)))
		if b.Sign() != 0 {
			same("quotient", quo(a, b), new(big.Rat).Quo(a, b))
		}
		d := decimal.New(term.Draw(t, "digits"), rapid.Int32Range(-20, 3).Draw(t, "exponent"))
		same("decimal", exactly(d), d.Rat())
	})
}

package model

import (
	"cmp"
	"math/big"
	"math/bits"
)

// Ratio is an exact figure. With a zero Den it is unknown, such as the availability of time that nobody observed.
type Ratio struct{ Num, Den int64 }

// Whole makes a ratio of a count.
func Whole(n int64) Ratio { return Ratio{n, 1} }

// Known reports whether the figure has a value.
func (r Ratio) Known() bool { return r.Den != 0 }

// Float is the nearest float64 to a known ratio.
func (r Ratio) Float() float64 { return float64(r.Num) / float64(r.Den) }

// Rat is a known ratio for exact arithmetic.
func (r Ratio) Rat() *big.Rat { return big.NewRat(r.Num, r.Den) }

// Less compares two known ratios that are not negative, exactly.
func (r Ratio) Less(o Ratio) bool { return r.Compare(o) < 0 }

// Compare gives -1, 0 or 1 as r is less than, equal to or more than o. Both are known and not negative.
func (r Ratio) Compare(o Ratio) int { return compareProducts(r.Num, o.Den, o.Num, r.Den) }

func compareProducts(a, b, c, d int64) int {
	leftHigh, leftLow := bits.Mul64(uint64(a), uint64(b))
	rightHigh, rightLow := bits.Mul64(uint64(c), uint64(d))
	if leftHigh != rightHigh {
		return cmp.Compare(leftHigh, rightHigh)
	}
	return cmp.Compare(leftLow, rightLow)
}

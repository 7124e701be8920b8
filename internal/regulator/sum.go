package regulator

import (
	"math/big"
	"math/bits"

	"slareport/internal/model"
)

const million = int64(model.Total)

// sum is a total of products, none negative, in 128 bits. A fleet's users times a year's millionths of a second are too many
// for 64, and a run holds two sums for each ticket of the period, which is too many for big.Int.
type sum struct{ high, low uint64 }

func (s *sum) add(weight, amount int64) {
	high, low := bits.Mul64(uint64(weight), uint64(amount))
	s.merge(sum{high, low})
}

func (s *sum) merge(o sum) {
	var carry uint64
	s.low, carry = bits.Add64(s.low, o.low, 0)
	s.high += o.high + carry
}

func (s sum) total() *big.Int {
	total := new(big.Int).SetUint64(s.high)
	return total.Lsh(total, 64).Add(total, new(big.Int).SetUint64(s.low))
}

func (s sum) over(unit int64) *big.Rat { return new(big.Rat).SetFrac(s.total(), big.NewInt(unit)) }

func (s sum) reaches(least *big.Int) bool {
	if least.IsUint64() {
		return s.high > 0 || s.low >= least.Uint64()
	}
	return s.total().Cmp(least) >= 0
}

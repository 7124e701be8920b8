package regulator

import (
	"math/big"
	"testing"
)

func TestASumOutgrows64Bits(t *testing.T) {
	const users, year = 2_000_000_000, 31_536_000 * million
	var s sum
	for range 1000 {
		s.add(users, year)
	}
	want, _ := new(big.Int).SetString("63072000000000000000000000", 10)
	if s.total().Cmp(want) != 0 || !s.reaches(want) || !s.reaches(big.NewInt(1)) || s.reaches(want.Add(want, big.NewInt(1))) {
		t.Errorf("got %v", s.total())
	}
}

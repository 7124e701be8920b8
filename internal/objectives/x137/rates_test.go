package x137_test

import (
	"math/big"
	"testing"

	"slareport/internal/objectives/x137"
)

func TestTable3TimesToRestore(t *testing.T) {
	// AR in thousandths, MTBSO, and the MTTSR that the table prints in whole hours.
	for _, row := range [][3]int64{{995, 1200, 6}, {990, 800, 8}, {995, 1600, 8}} {
		got, err := x137.Rates{AR: big.NewRat(row[0], 1000), MTBSO: big.NewRat(row[1], 1)}.Complete()
		if err != nil || got.MTTSR.FloatString(0) != big.NewInt(row[2]).String() {
			t.Errorf("%v: %v (%v)", row, got.MTTSR, err)
		}
	}
}

func TestAnyTwoRatesGiveTheThird(t *testing.T) {
	ar, up, down := big.NewRat(99, 100), big.NewRat(792, 1), big.NewRat(8, 1)
	for _, given := range []x137.Rates{{AR: ar, MTBSO: up}, {AR: ar, MTTSR: down}, {MTBSO: up, MTTSR: down}} {
		if got, err := given.Complete(); err != nil || got.AR.Cmp(ar) != 0 || got.MTBSO.Cmp(up) != 0 || got.MTTSR.Cmp(down) != 0 {
			t.Errorf("%v gave %v (%v)", given, got, err)
		}
	}
	zero, one := new(big.Rat), big.NewRat(1, 1)
	for _, given := range []x137.Rates{{AR: ar}, {AR: ar, MTBSO: up, MTTSR: down}, {AR: one, MTBSO: up}, {AR: zero, MTTSR: down}, {MTBSO: zero, MTTSR: down}} {
		if _, err := given.Complete(); err == nil {
			t.Errorf("%v was accepted", given)
		}
	}
}

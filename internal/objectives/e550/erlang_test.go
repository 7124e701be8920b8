package e550_test

import (
	"math"
	"math/big"
	"testing"

	"slareport/internal/objectives/e550"
)

// byDefinition works out from the sums of Aⁱ/i!, in floats too wide to overflow.
func byDefinition(circuits, out int, erlangs float64) float64 {
	wide := func(x float64) *big.Float { return new(big.Float).SetPrec(256).SetFloat64(x) }
	carried := func(n int) *big.Float {
		term, below := wide(1), wide(0)
		for i := 1; i <= n; i++ {
			below.Add(below, term)
			term.Mul(term, wide(erlangs)).Quo(term, wide(float64(i)))
		}
		return below.Quo(below, term.Add(term, below))
	}
	before := carried(circuits)
	lost, _ := wide(0).Quo(wide(0).Sub(before, carried(circuits-out)), before).Float64()
	return lost
}

func TestLostShareExample(t *testing.T) {
	got, err := e550.LostShare(30, 10, 20)
	if err != nil || math.Abs(got-0.151718) > 5e-7 {
		t.Errorf("10 of 30 circuits out at 20 erlangs lose %v (%v), want 0.151718", got, err)
	}
}

func TestLostShareFollowsTheDefinition(t *testing.T) {
	for _, c := range []struct {
		circuits, out int
		erlangs       float64
	}{
		{2, 1, 1}, {30, 0, 20}, {30, 29, 0.001}, {30, 1, 5}, {30, 15, 1e9}, {200, 40, 170},
		{100_000, 1, 99_500}, {100_000, 10_000, 95_000}, {100_000, 99_999, 50_000}, {100_000, 50_000, 1e6},
	} {
		got, err := e550.LostShare(c.circuits, c.out, c.erlangs)
		if want := byDefinition(c.circuits, c.out, c.erlangs); err != nil || !(math.Abs(got-want) <= 1e-9*want) {
			t.Errorf("%+v: %v (%v), want %v", c, got, err, want)
		}
	}
}

func TestEveryCircuitOutIsATotalLoss(t *testing.T) {
	for _, erlangs := range []float64{1e-9, 0.3, 20, 1e12} {
		if got, err := e550.LostShare(30, 30, erlangs); err != nil || got != 1 {
			t.Errorf("at %v erlangs: %v (%v), want exactly 1", erlangs, got, err)
		}
	}
}

func TestLostShareRefusesImpossibleGroups(t *testing.T) {
	for _, c := range []struct {
		circuits, out int
		erlangs       float64
	}{
		{0, 0, 1}, {e550.MaxCircuits + 1, 1, 1}, {30, 31, 1}, {30, -1, 1}, {30, 1, 0}, {30, 1, -2}, {30, 1, math.NaN()}, {30, 1, math.Inf(1)},
	} {
		if got, err := e550.LostShare(c.circuits, c.out, c.erlangs); err == nil {
			t.Errorf("%+v gave %v, want an error", c, got)
		}
	}
}

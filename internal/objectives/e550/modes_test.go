package e550_test

import (
	"math/big"
	"testing"

	"slareport/internal/objectives/e550"
)

func rat(s string) *big.Rat {
	r, _ := new(big.Rat).SetString(s)
	return r
}

func mode(share, faults, hours string) e550.Mode {
	return e550.Mode{Share: rat(share), Faults: rat(faults), Hours: rat(hours)}
}

func equal(t *testing.T, what string, got *big.Rat, want string) {
	t.Helper()
	if got.Cmp(rat(want)) != 0 {
		t.Errorf("%s is %s, want %s", what, got.FloatString(9), want)
	}
}

func per100000(p *big.Rat) string { return new(big.Rat).Mul(p, rat("1e5")).FloatString(2) }

var tableA1 = []e550.Mode{mode("1", "2", "0.2"), mode("0.4", "3", "0.22"), mode("0.2", "4", "0.3"), mode("0.1", "6", "0.4"), mode("0.05", "10", "0.5")}

func TestTableA1(t *testing.T) {
	// The text cuts the first, 4.566, to 4.56, and so prints 15.90 for the sum.
	for i, want := range []string{"4.57", "3.01", "2.74", "2.74", "2.85"} {
		if got := per100000(e550.Inaccessibility(tableA1[i].Equivalent())); got != want {
			t.Errorf("row %d: %s, want %s", i+1, got, want)
		}
	}
	sum, err := e550.Sum(tableA1, nil)
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "total", sum.Total, "0.4")
	equal(t, "partial", sum.Partial, "0.994")
	if got := per100000(sum.Inaccessibility()); got != "15.91" {
		t.Errorf("P is %s, want 15.91", got)
	}
}

func TestDailyProfile(t *testing.T) {
	profile := []e550.Band{{Share: rat("0.2"), Hours: rat("3")}, {Share: rat("0.1"), Hours: rat("4")}, {Share: rat("0"), Hours: rat("17")}}
	for _, bands := range [][]e550.Band{profile, profile[:2]} {
		if mean, err := e550.DailyMean(bands); err != nil || mean.FloatString(4) != "0.0417" {
			t.Errorf("%d bands: %v (%v), want 0.0417", len(bands), mean, err)
		}
	}
	if _, err := e550.DailyMean(append(profile, e550.Band{Share: rat("0"), Hours: rat("0.5")})); err == nil {
		t.Error("a day of 24.5 hours was accepted")
	}
}

func TestAnnexB(t *testing.T) {
	sum, err := e550.Sum(tableA1, rat("0.8"))
	if err != nil {
		t.Fatal(err)
	}
	// (B-6): a total fault is multiplied by C/R = 1/0.2.
	equal(t, "total", sum.Total, "2")
	// (B-5) with D/R = 4: 0.264×2.6 + 0.24×1.8 + 0.24×1.4 + 0.25×1.2.
	equal(t, "partial", sum.Partial, "1.7544")
	// The denominator is T, which (B-4) misprints as t.
	equal(t, "I", sum.Inaccessibility(), "37544/87600000")

	harmless, _ := e550.RecoveryAdjusted(rat("0"), rat("5"), rat("0.8"))
	equal(t, "a fault that loses no traffic", harmless, "0")
}

func TestSumRefuses(t *testing.T) {
	for _, load := range []string{"0", "1", "1.2", "-0.1"} {
		if _, err := e550.Sum(tableA1, rat(load)); err == nil {
			t.Errorf("a design load of %s was accepted", load)
		}
	}
	if _, err := e550.Sum([]e550.Mode{mode("0.1", "365", "24")}, nil); err != nil {
		t.Errorf("a whole year: %v", err)
	}
	if _, err := e550.Sum([]e550.Mode{mode("0.1", "365", "24"), mode("1", "1", "1")}, nil); err == nil {
		t.Error("more than a year was accepted")
	}
}

package x137_test

import (
	"math"
	"testing"

	"slareport/internal/objectives/x137"
)

// The columns of Tables A.2 and A.3.
var risks = [3]float64{0.10, 0.05, 0.01}

func sprt(t *testing.T, z, risk float64) x137.SPRT {
	t.Helper()
	test, err := x137.NewSPRT(z, risk)
	if err != nil {
		t.Fatal(err)
	}
	return test
}

func TestTableA2(t *testing.T) {
	// z, then U and L for each risk.
	for _, row := range [16][7]float64{
		{0.85, 39, 6, 52, 8, 81, 12},
		{0.80, 19, 4, 25, 5, 40, 7},
		{0.75, 13, 3, 17, 4, 26, 6},
		{0.70, 9, 2, 12, 3, 19, 5},
		{0.65, 7, 2, 10, 3, 15, 4},
		{0.60, 6, 2, 8, 3, 12, 4},
		{0.55, 5, 2, 6, 2, 10, 4},
		{0.50, 4, 2, 6, 2, 8, 3},
		{0.45, 4, 2, 5, 2, 7, 3},
		{0.40, 3, 2, 4, 2, 6, 3},
		{0.35, 3, 2, 4, 2, 5, 3},
		{0.30, 2, 2, 3, 2, 5, 3},
		{0.25, 2, 2, 3, 2, 4, 3},
		{0.20, 2, 2, 2, 2, 4, 3},
		{0.15, 2, 2, 2, 2, 3, 3},
		{0.10, 1, 1, 2, 2, 3, 3},
	} {
		for i, risk := range risks {
			test, wantU, wantL := sprt(t, row[0], risk), int(row[1+2*i]), int(row[2+2*i])
			if u, l := test.Fewest(); u != wantU || l != wantL {
				t.Errorf("z %v, error %v: %d/%d, want %d/%d", row[0], risk, u, l, wantU, wantL)
			}
			if test.Decide(wantU, wantU) != x137.Unavailable || test.Decide(wantU-1, wantU-1) != x137.Undecided ||
				test.Decide(wantL, 0) != x137.Available || test.Decide(wantL-1, 0) != x137.Undecided {
				t.Errorf("z %v, error %v: the decisions do not fall at %d failures and %d successes", row[0], risk, wantU, wantL)
			}
		}
	}
}

func TestTableA3(t *testing.T) {
	type cell struct {
		z, risk float64
		ea      bool
	}
	// The printed values of these five are further from the exact expectation than rounding explains.
	misprinted := map[cell]bool{
		{0.80, 0.05, true}: true, {0.80, 0.05, false}: true, {0.75, 0.01, true}: true, {0.70, 0.10, true}: true, {0.70, 0.10, false}: true,
	}
	// z, then Eₐ and E₀ for each risk.
	for _, row := range [16][7]float64{
		{0.85, 161.3, 143.7, 243.2, 216.6, 413.3, 368.1},
		{0.80, 51.5, 45.3, 74.5, 65.1, 122.7, 101.4},
		{0.75, 27.4, 22.3, 39.3, 32.5, 63.9, 52.2},
		{0.70, 17.1, 14.4, 24.5, 20.1, 40.1, 32.3},
		{0.65, 12.1, 10.2, 17.3, 13.9, 27.9, 22.2},
		{0.60, 9.2, 7.4, 13.3, 10.8, 21.0, 16.3},
		{0.55, 7.4, 6.1, 10.0, 7.7, 16.5, 13.0},
		{0.50, 5.8, 4.9, 8.6, 6.5, 13.0, 10.1},
		{0.45, 5.4, 4.3, 7.0, 5.4, 10.9, 8.4},
		{0.40, 4.0, 3.7, 5.6, 4.8, 8.8, 7.2},
		{0.35, 3.9, 3.4, 5.5, 4.3, 7.0, 5.7},
		{0.30, 2.6, 2.8, 4.1, 3.7, 6.5, 5.2},
		{0.25, 2.6, 2.6, 3.7, 3.3, 5.4, 4.6},
		{0.20, 2.4, 2.5, 2.7, 2.8, 5.0, 4.1},
		{0.15, 2.4, 2.3, 2.5, 2.7, 3.7, 3.7},
		{0.10, 1.0, 1.0, 2.4, 2.4, 3.7, 3.7},
	} {
		for i, risk := range risks {
			ea, e0 := sprt(t, row[0], risk).Expected()
			for j, got := range []x137.Expectation{ea, e0} {
				at, printed, tolerance := cell{row[0], risk, j == 0}, row[1+2*i+j], 0.1
				if misprinted[at] {
					tolerance = 0.5
				}
				if !(math.Abs(got.Attempts-printed) <= tolerance) || got.Approximate != (printed > 100) {
					t.Errorf("%+v: %+v, want %v within %v", at, got, printed, tolerance)
				}
			}
		}
	}
}

func TestLines(t *testing.T) {
	// At z = 0.1 each failure adds log 9 and each success takes it away, so UD(n) = n/2 + 1/2 at 10%.
	if slope, offset := sprt(t, 0.1, 0.1).Lines(); math.Abs(slope-0.5) > 1e-12 || math.Abs(offset-0.5) > 1e-12 {
		t.Errorf("slope %v and offset %v, want 0.5 and 0.5", slope, offset)
	}
	// log 5 / log 9, and log 19 / log 9.
	if slope, offset := sprt(t, 0.5, 0.05).Lines(); math.Abs(slope-0.732487) > 1e-6 || math.Abs(offset-1.340072) > 1e-6 {
		t.Errorf("slope %v and offset %v, want 0.732487 and 1.340072", slope, offset)
	}
}

func TestRunStopsAtTheFirstDecision(t *testing.T) {
	// At z = 0.1 and 5%, the test ends when either outcome is two ahead.
	for _, c := range []struct {
		calls            string
		want             x137.Decision
		attempts, failed int
	}{
		{"", x137.Undecided, 0, 0}, {"FSFSF", x137.Undecided, 5, 3}, {"FSFFSSSS", x137.Unavailable, 4, 3}, {"FSSSFFFF", x137.Available, 4, 1},
	} {
		var calls []bool
		for _, call := range c.calls {
			calls = append(calls, call == 'F')
		}
		if got, attempts, failed := sprt(t, 0.1, 0.05).Run(calls); got != c.want || attempts != c.attempts || failed != c.failed {
			t.Errorf("%+v: %s after %d attempts with %d failed", c, got, attempts, failed)
		}
	}
}

func TestSPRTRange(t *testing.T) {
	for _, c := range [][2]float64{{0, 0.05}, {0.9, 0.05}, {math.NaN(), 0.05}, {0.5, 0}, {0.5, 0.5}, {0.5, 5}, {0.5, math.NaN()}} {
		if _, err := x137.NewSPRT(c[0], c[1]); err == nil {
			t.Errorf("z %v and error %v were accepted", c[0], c[1])
		}
	}
	for _, c := range [][2]float64{{0.0001, 1e-9}, {0.0001, 0.499}, {0.899, 1e-9}, {0.899, 0.499}, {0.899, 0.495}} {
		if ea, e0 := sprt(t, c[0], c[1]).Expected(); !(ea.Attempts >= 1 && e0.Attempts >= 1) || math.IsInf(ea.Attempts+e0.Attempts, 0) {
			t.Errorf("z %v, error %v: %v and %v attempts", c[0], c[1], ea, e0)
		}
	}
}

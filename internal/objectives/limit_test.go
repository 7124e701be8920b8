package objectives_test

import (
	"testing"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

func TestLimitsAreComparedExactly(t *testing.T) {
	const year = int64(model.Year)
	for _, c := range []struct {
		measure  objectives.Measure
		limit    string
		num, den int64
		met      bool
	}{
		{objectives.AR, "0.995", year - 157_680, year, true},
		{objectives.AR, "0.995", year - 157_681, year, false},
		{objectives.TotalH, "0.4", 1440, 3600, true},
		{objectives.TotalH, "0.4", 1441, 3600, false},
		{objectives.MTBSO, "1200", 1200, 1, true},
		{objectives.MTBSO, "1200", 1200*3600 - 1, 3600, false},
		{objectives.OI, "54.8", 54, 1, true},
		{objectives.OI, "54.8", 55, 1, false},
		{objectives.Outages, "0", 0, 1, true},
		// No float64 tells these limits from the figure.
		{objectives.AR, "0.9950000000000000000000001", 995, 1000, false},
		{objectives.AR, "0.9949999999999999999999999", 995, 1000, true},
	} {
		limit := objectives.NewLimit(c.measure, rat(c.limit))
		if got := limit.Met(model.Ratio{Num: c.num, Den: c.den}); got != c.met {
			t.Errorf("%+v: met is %v", c, got)
		}
	}
}

func TestTimes(t *testing.T) {
	for value, want := range map[string][2]int64{"0.995": {995, 995}, "0.9955": {995, 996}, "0.9950000000000000000000001": {995, 996}, "0": {0, 0}} {
		limit := objectives.NewLimit(objectives.AR, rat(value))
		if floor, ceiling := limit.Times(1000); [2]int64{floor, ceiling} != want {
			t.Errorf("%s × 1000 lies from %d to %d, want %v", value, floor, ceiling, want)
		}
	}
}

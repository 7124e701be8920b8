package x137_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"slareport/internal/model"
	"slareport/internal/objectives/x137"
)

// intervals lays out five-minute tests, x for a failed one, with each string on a day of its own.
func intervals(days ...string) (tests []x137.Test) {
	for day, outcomes := range days {
		for i, outcome := range outcomes {
			from := model.Instant(model.Seconds(day)*model.Day + model.Seconds(i)*5*model.Minute)
			tests = append(tests, x137.Test{Span: model.Span{From: from, To: from.Add(5 * model.Minute)}, Failed: outcome == 'x'})
		}
	}
	return tests
}

func TestEstimateMTBSO(t *testing.T) {
	got := x137.EstimateMTBSO(intervals(
		".......", // 35 min, or 30 without the extra test
		"...x..x", // 15 min and one outage; the rest is discarded
		"x......", // began before the interval: nothing
		"......x", // 30 min and one outage, by either count
		".",       // a lone sample is no interval
	), 0)
	if got.Intervals != 4 || got.Outages != 2 || got.Available != 80*model.Minute || got.Corrected != 75*model.Minute {
		t.Errorf("%+v, want 4 intervals, 2 outages, 80 min and 75 min", got)
	}
	if plain, corrected := got.MTBSO().Rat(), got.CorrectedMTBSO().Rat(); plain.Cmp(big.NewRat(2, 3)) != 0 || corrected.Cmp(big.NewRat(5, 8)) != 0 {
		t.Errorf("%v h and %v h, want 2/3 and 5/8", plain, corrected)
	}
	if x137.EstimateMTBSO(intervals("......"), 0).MTBSO().Known() {
		t.Error("an MTBSO was given with no outage")
	}
}

func TestMTBSOConditions(t *testing.T) {
	for _, c := range []struct {
		outcomes string
		prior    model.Seconds
		want     []x137.Condition
	}{
		{"......", 599, nil},
		{"......", 600, []x137.Condition{x137.TooBrief}},
		{"......", 0, []x137.Condition{x137.TooBrief}},
		{".....", 1, []x137.Condition{x137.IntervalLength}},
		{"..x", 1, nil},
		{strings.Repeat(".", 37), 1, nil}, // three hours and the extra test
		{strings.Repeat(".", 38), 1, []x137.Condition{x137.IntervalLength}},
	} {
		if got := x137.EstimateMTBSO(intervals(c.outcomes), c.prior).Unmet; !slices.Equal(got, c.want) {
			t.Errorf("%+v: %v", c, got)
		}
	}
	for length, want := range map[model.Instant]int{299: 1, 300: 0, 1199: 0, 1200: 1} {
		if got := x137.WrongLengths([]x137.Test{{Span: model.Span{To: length}}}); got != want {
			t.Errorf("a test of %d s: %d wrong, want %d", length, got, want)
		}
	}
}

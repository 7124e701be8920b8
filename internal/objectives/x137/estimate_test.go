package x137_test

import (
	"math"
	"slices"
	"testing"

	"slareport/internal/model"
	"slareport/internal/objectives/x137"
)

func timetable(from model.Instant, n int, every model.Seconds) []model.Sample {
	samples := make([]model.Sample, n)
	for i := range samples {
		samples[i].At = from.Add(model.Seconds(i) * every)
	}
	return samples
}

func TestEstimate(t *testing.T) {
	samples := timetable(0, 400, 8*model.Hour)
	samples[7].Failed, samples[399].Failed = true, true
	slices.Reverse(samples)
	got := x137.Estimate(samples)
	if got.Samples != 400 || got.Failed != 2 || got.AR.Float() != 0.995 || got.Unmet != nil || got.Low >= 0.995 || got.High <= 0.995 {
		t.Errorf("%+v, want 398 of 400 with every condition met", got)
	}
	if none := x137.Estimate(nil); none.AR.Known() || none.Low != 0 || none.High != 1 {
		t.Errorf("no samples gave %+v, want nothing known", none)
	}
}

func TestSamplingConditions(t *testing.T) {
	for name, c := range map[string]struct {
		samples []model.Sample
		want    []x137.Condition
	}{
		"just enough":       {timetable(0, 300, 7*model.Hour), nil},
		"one short":         {timetable(0, 299, 7*model.Hour), []x137.Condition{x137.TooFew}},
		"a second too soon": {timetable(0, 300, 7*model.Hour-1), []x137.Condition{x137.TooClose}},
		"two seasons": {
			append(timetable(0, 150, 7*model.Hour), timetable(model.Instant(300*model.Day), 150, 7*model.Hour)...),
			[]x137.Condition{x137.Uneven},
		},
	} {
		if got := x137.Estimate(c.samples).Unmet; !slices.Equal(got, c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestConfidence(t *testing.T) {
	for _, c := range []struct {
		samples, failed int
		low, high       float64
	}{
		// With no failure, the lower end solves pⁿ = 0.025.
		{300, 0, math.Pow(0.025, 1.0/300), 1},
		{1_000_000, 0, math.Pow(0.025, 1e-6), 1},
		{300, 300, 0, 1 - math.Pow(0.025, 1.0/300)},
		// One of two: 1 − (1 − p)² = 0.025, and its mirror.
		{2, 1, 1 - math.Sqrt(0.975), math.Sqrt(0.975)},
	} {
		if low, high := x137.Confidence(c.samples, c.failed); math.Abs(low-c.low) > 3e-9 || math.Abs(high-c.high) > 3e-9 {
			t.Errorf("%+v: %v to %v", c, low, high)
		}
	}
	// At each end, the outcome or a more extreme one has a chance of 2.5%.
	atMostFailed := func(k int, ar float64) (chance float64) {
		for i, ways := 0, 1.0; i <= k; i++ {
			chance += ways * math.Pow(1-ar, float64(i)) * math.Pow(ar, float64(300-i))
			ways *= float64(300-i) / float64(i+1)
		}
		return chance
	}
	low, high := x137.Confidence(300, 3)
	if a, b := atMostFailed(3, low), 1-atMostFailed(2, high); math.Abs(a-0.025) > 1e-6 || math.Abs(b-0.025) > 1e-6 {
		t.Errorf("3 of 300: the tails are %v and %v, want 0.025", a, b)
	}
}

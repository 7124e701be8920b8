package counter

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
)

// load imports one element's readings over its stored runs.
func load(zone *time.Location, stored []Run, readings ...Reading) (merged []Run, err error) {
	var c Collector
	defer c.Close()
	for _, r := range stored {
		err = errors.Join(err, c.Recall(0, r))
	}
	for _, r := range readings {
		err = errors.Join(err, c.Add(0, model.Both, r))
	}
	resolver := Resolver{Zone: zone, Turns: []int{0, 1}}
	err = errors.Join(err, c.Each(func(e *Element) error {
		given, err := resolver.Intervals(e, model.Both)
		if err == nil {
			merged, _, err = Merge(e.Stored[model.Both], given)
		}
		return err
	}))
	return merged, err
}

func TestPlacing(t *testing.T) {
	const missing, invalid = -1, 1000 // an invalid interval's count is added to that
	for _, c := range []struct {
		counts                  []int // of intervals of 100 s
		unavailable, unobserved string
	}{
		{[]int{10, 100, 30, 0}, "[{90 230}]", "[]"},
		// The third can't join the second, whose seconds lie at its start, but it joins the fourth.
		{[]int{10, 20, 30, 40}, "[{90 120} {270 340}]", "[]"},
		{[]int{0, 100, 100, 5}, "[{100 305}]", "[]"},
		{[]int{10, 0, 10}, "[{90 100} {290 300}]", "[]"},
		{[]int{10, missing, 10, 0, 0}, "[{90 100} {290 300}]", "[{100 200}]"},
		{[]int{10, invalid + 30, invalid, missing, invalid + 5}, "[{90 130} {495 500}]", "[{130 495}]"},
	} {
		var readings []Reading
		for i, n := range c.counts {
			if n != missing {
				readings = append(readings, Reading{At: model.Instant(100 * i), Unavailable: model.Seconds(n % invalid), Valid: n < invalid})
			}
		}
		runs, err := load(time.UTC, nil, readings...)
		down, doubted := Place(runs)
		unobserved := Unobserved(&ByDirection[Run]{runs}, model.Both, doubted)
		if err != nil || fmt.Sprint(down) != c.unavailable || fmt.Sprint(unobserved) != c.unobserved {
			t.Errorf("%v: unavailable %v and unobserved %v, want %s and %s (%v)", c.counts, down, unobserved, c.unavailable, c.unobserved, err)
		}
	}
}

func TestADirectionThatFallsSilent(t *testing.T) {
	run := func(d model.Direction, from, to model.Instant) []Run {
		return []Run{{Span: model.Span{From: from, To: to}, Direction: d}}
	}
	runs := ByDirection[Run]{run(model.Both, 0, 100), run(model.AZ, 200, 500), run(model.ZA, 200, 300)}
	for d, want := range []string{"[{100 200}]", "[{100 200}]", "[{100 200} {300 500}]"} {
		if got := fmt.Sprint(Unobserved(&runs, model.Direction(d), nil)); got != want {
			t.Errorf("%v: got %s, want %s", model.Direction(d), got, want)
		}
	}
}

func TestAnyOrderOfFilesStoresTheSame(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var all []Reading
		changes := 0
		for i := range 60 {
			r := Reading{At: model.Instant(900 * i), Length: 900, Valid: true}
			switch random.IntN(20) {
			case 0:
				r.Unavailable = 1 + model.Seconds(random.IntN(900))
			case 1:
				r.Valid = false
			case 2:
				changes++
				continue
			default:
				changes--
			}
			all, changes = append(all, r), changes+1
		}
		want, err := load(time.UTC, nil, all...)
		if err != nil || len(want) > 2*changes+1 {
			t.Fatalf("%d runs for %d intervals that are not quiet: %v", len(want), changes, err)
		}
		var stored []Run
		for _, piece := range random.Perm(5) {
			file := slices.Clone(all[piece*len(all)/5 : min(len(all), (piece+1)*len(all)/5+3)])
			switch random.IntN(3) {
			case 0:
				slices.Reverse(file)
			case 1:
				random.Shuffle(len(file), func(i, k int) { file[i], file[k] = file[k], file[i] })
			}
			stored, err = load(time.UTC, stored, file...)
			if err != nil {
				t.Fatal(err)
			}
		}
		if !slices.Equal(stored, want) {
			t.Fatalf("in pieces %v, at once %v", stored, want)
		}
	}
}

func TestDaysAcrossAClockChange(t *testing.T) {
	madrid, err := civil.LoadZone("Europe/Madrid")
	if err != nil {
		t.Fatal(err)
	}
	for zone, hours := range map[*time.Location]float64{madrid: 24 + 23 + 24, time.UTC: 3 * 24} {
		var stored []Run
		for day := 29; day <= 31; day++ { // one file a day
			at := civil.NewDate(2025, time.March, day).Start(zone)
			stored, err = load(madrid, stored, Reading{At: at, Length: model.Day, Valid: true})
			if err != nil {
				t.Fatal(err)
			}
		}
		whole := stored[0].Hull(stored[len(stored)-1].Span)
		if gaps := Unobserved(&ByDirection[Run]{stored}, model.Both, nil); len(gaps) > 0 || whole.Len().Hours() != hours {
			t.Errorf("days of %s last %v h with the gaps %v, want %v h", zone, whole.Len().Hours(), gaps, hours)
		}
	}
}

func TestRefusals(t *testing.T) {
	quiet := []Run{{Span: model.Span{From: 0, To: 9000}, Interval: 900, Valid: true}}
	for want, readings := range map[string][]Reading{
		"the intervals {900 1800} and {1000 1900} overlap":                                    {{At: 1000}},
		"the intervals {900 2700} and {1800 2700} overlap":                                    {{At: 900, Length: 1800}},
		"counts 901, which is more unavailable seconds than the interval's 900":               {{At: 900, Unavailable: 901}},
		"has two rows that differ; keep one, or tell them apart by direction or with --where": {{At: 900, Unavailable: 1}, {At: 900}},
	} {
		if _, err := load(time.UTC, quiet, readings...); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, err := load(time.UTC, nil, Reading{At: 900})
	if fault, ok := errors.AsType[*Fault](err); !ok || !errors.Is(fault.Err, ErrNoStep) {
		t.Errorf("a lone row gave %v", err)
	}
}

// FuzzLoad takes each pair of bytes as an interval's number and its count.
func FuzzLoad(f *testing.F) {
	f.Add([]byte{1, 0, 2, 0, 3, 200, 5, 255, 4, 0})
	f.Fuzz(func(t *testing.T, data []byte) {
		var readings []Reading
		counts := map[byte]model.Seconds{}
		for ; len(data) >= 2; data = data[2:] {
			readings = append(readings, Reading{At: 255 * model.Instant(data[0]), Length: 255, Unavailable: model.Seconds(data[1]), Valid: true})
			counts[data[0]] = model.Seconds(data[1])
		}
		runs, err := load(time.UTC, nil, readings...)
		if err != nil {
			return
		}
		var surplus model.Seconds
		down, _ := Place(runs)
		for _, span := range down {
			surplus += span.Len()
		}
		for _, n := range counts {
			surplus -= n
		}
		if surplus != 0 {
			t.Fatalf("%v is %d s more than %v", down, surplus, counts)
		}
	})
}

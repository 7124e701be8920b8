package inventory

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"slareport/internal/model"
)

const (
	dawn = model.Dawn
	now  = 50
)

// fee and customer make a row with one field.
func fee(from model.Instant, value string) Row      { return rowOf(from, MonthlyFee, value) }
func customer(from model.Instant, value string) Row { return rowOf(from, Customer, value) }

func rowOf(from model.Instant, f Field, value string) Row {
	r := Row{From: from, Given: Set(0).With(f)}
	r.Values[f] = value
	return r
}

func imported(imports ...[]Row) *Entry {
	e := NewEntry("e")
	for _, rows := range imports {
		e, _ = e.Update(rows, Clock{Now: now})
	}
	return e
}

func TestTheFeeOverTime(t *testing.T) {
	for name, c := range map[string]struct {
		imports [][]Row
		want    []string // at 5, 15, 25, 35 and 65
	}{
		"the first row holds before its date":       {[][]Row{{fee(20, "2")}, {fee(10, "1")}}, []string{"1", "1", "2", "2", "2"}},
		"a field that the first row lacks is empty": {[][]Row{{customer(dawn, "A")}, {fee(20, "2")}}, []string{"", "", "2", "2", "2"}},
		"an empty cell clears":                      {[][]Row{{fee(dawn, "1"), fee(20, "")}}, []string{"1", "1", "", "", ""}},
		"a correction leaves earlier and later values": {
			[][]Row{{fee(dawn, "1"), fee(20, "2"), fee(60, "3")}, {fee(dawn, "9")}}, []string{"1", "1", "9", "9", "3"}},
		"a correction reaches back over a repeated value": {
			[][]Row{{fee(dawn, "1"), fee(10, "2"), fee(30, "2")}, {fee(dawn, "9")}}, []string{"1", "9", "9", "9", "9"}},
		"a correction fills a field that was always empty": {
			[][]Row{{customer(10, "A"), fee(30, "")}, {fee(dawn, "9")}}, []string{"9", "9", "9", "9", "9"}},
		"a correction of an element that begins ahead": {[][]Row{{fee(60, "1")}, {fee(dawn, "9")}}, []string{"9", "9", "9", "9", "9"}},
		"beside dated rows, an undated one is what came before": {
			[][]Row{{fee(dawn, "1"), fee(20, "2")}, {fee(dawn, "9"), fee(20, "2")}}, []string{"9", "9", "2", "2", "2"}},
	} {
		e := imported(c.imports...)
		var got []string
		for _, at := range []model.Instant{5, 15, 25, 35, 65} {
			got = append(got, e.At(at)[MonthlyFee])
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

var drawnFields = []Field{Customer, MonthlyFee, Provider}

// drawRows gives an import's rows, in order, at some of the instants.
func drawRows(t *rapid.T, instants ...model.Instant) (rows []Row) {
	picked := rapid.SliceOfNDistinct(rapid.SampledFrom(instants), 1, 4, rapid.ID).Draw(t, "instants")
	for _, from := range slices.Sorted(slices.Values(picked)) {
		row := Row{From: from}
		for _, f := range rapid.SliceOfN(rapid.SampledFrom(drawnFields), 1, 3).Draw(t, "fields") {
			row.Given, row.Values[f] = row.Given.With(f), rapid.SampledFrom([]string{"", "1", "2"}).Draw(t, "value")
		}
		rows = append(rows, row)
	}
	return rows
}

func TestTheOrderOfDatedImportsChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rows := drawRows(t, 10, 20, 30, 40, 60, 70)
		var singles [][]Row // one value in each import
		for _, row := range rows {
			for f := range row.Given.Fields() {
				singles = append(singles, []Row{rowOf(row.From, f, row.Values[f])})
			}
		}
		e := imported(rapid.Permutation(singles).Draw(t, "order")...)
		for at := model.Instant(5); at < 80; at += 5 {
			var want Values
			for _, row := range rows {
				if row.From <= max(at, rows[0].From) {
					want.Take(row.Given, &row.Values)
				}
			}
			if got := e.Steps().At(at); got != want {
				t.Fatalf("at %d: got %q, want %q", at, got, want)
			}
		}
	})
}

func TestASecondImportChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e, route := NewEntry("e"), Route(nil)
		for range rapid.IntRange(1, 4).Draw(t, "imports") {
			clock := Clock{Now: now, Feed: rapid.SampledFrom([]model.Instant{0, now}).Draw(t, "feed")}
			rows := drawRows(t, dawn, 10, 20, 30, now, 60)
			if clock.Feed != 0 && rows[0].From == dawn { // a feed dates every row
				continue
			}
			var given Route
			for _, row := range rows {
				given = given.With(row.From, []model.Hop{{Element: model.ElementID("m" + row.Values[Customer])}})
			}
			e, _ = e.Update(rows, clock)
			route, _ = route.Update(given, clock)
			if again, corrected := e.Update(rows, clock); !again.Equal(e) || corrected != nil {
				t.Fatalf("the values changed by %v", Changes(e, again))
			}
			if again, corrected := route.Update(given, clock); !again.Equal(route) || corrected != nil {
				t.Fatalf("the route changed from %v to %v", route, again)
			}
		}
	})
}

func TestLengthsAreExact(t *testing.T) {
	for km, want := range map[string]model.Length{"1095": 1_095_000_000, "16.09344": 16_093_440, "0.0000019": 1, "2.50": 2_500_000} {
		var v Values
		v[LengthKm] = km
		if got := v.Element("e").RouteLength; got != want {
			t.Errorf("%s km: got %d mm, want %d", km, got, want)
		}
	}
}

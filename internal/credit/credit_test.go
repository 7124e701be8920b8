package credit_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"slareport/internal/civil"
	"slareport/internal/config"
	"slareport/internal/credit"
	"slareport/internal/model"
)

// terms reads the body of a [contracts.c] table, in which [[credit]] stands for its rules' header.
func terms(t *testing.T, body string) *credit.Terms {
	t.Helper()
	c, err := config.Parse([]byte("[contracts.c]\n"+strings.ReplaceAll(body, "[[credit]]", "\n[[contracts.c.credit]]\n")), "")
	if err != nil {
		t.Fatalf("%v in %s", err, body)
	}
	return &c.Terms.Contracts["c"].Credits
}

func fee(s string) decimal.NullDecimal {
	if s == "" {
		return decimal.NullDecimal{}
	}
	return decimal.NewNullDecimal(decimal.RequireFromString(s))
}

// month is a whole month of 2025 with those outages.
func month(terms *credit.Terms, m time.Month, monthly string, outages ...credit.Outage) credit.Window {
	days := civil.Block(civil.NewDate(2025, m, 1), 1).Days
	w := credit.Window{
		Terms: terms, Currency: "EUR", LastDay: days.To - 1, Facts: credit.Facts{Each: outages, Outages: int64(len(outages))},
		Fee: credit.Fee{Runs: []credit.Run{{Days: days, Monthly: fee(monthly)}}, Monthly: fee(monthly), ClosingDay: days.To - 1},
	}
	for _, o := range outages {
		w.Facts.Unavailable += o.Length
	}
	length, down := int64(days.Span(time.UTC).Len()), int64(w.Facts.Unavailable)
	w.Facts.Charged, w.Facts.AR = model.Whole(down), model.Ratio{Num: length - down, Den: length}
	return w
}

func due(w credit.Window, earlier ...credit.Window) *credit.Credit {
	return w.Due(func() []credit.Window { return earlier })
}

func lasting(lengths ...model.Seconds) (outages []credit.Outage) {
	for _, length := range lengths {
		outages = append(outages, credit.Outage{Length: length})
	}
	return outages
}

const hour = model.Hour

// June has 30 days, of which 0.05% is 1296 s, 0.1% is 2592 s and 0.5% is 12,960 s. Its fee is 3,000, so 1% is 30 and a day 100.
func TestBothSidesOfEachThreshold(t *testing.T) {
	const step, june = "availability = 99.95\ncredit_step = { each = 0.1, percent = 1 }\n", 30 * model.Day
	for body, amounts := range map[string]map[model.Seconds]int64{
		"credits = [{ below = 99.5, percent = 25 }, { below = 99.95, percent = 10 }]": {1296: 0, 1297: 300, 12_960: 300, 12_961: 750},
		"credits = [{ over = '45m', percent = 10 }]":                                  {2700: 0, 2701: 300},
		step:                     {1296: 0, 1297: 30, 3888: 30, 3889: 60, june: 3000},
		step + "credit_cap = 50": {1296 + 49*2592: 1470, 1296 + 50*2592: 1500, june: 1500},
		step + "credits = [{ below = 99.95, percent = 3 }]":                                                                               {1297: 90, 1296 + 3*2592 + 1: 120},
		"[[credit]] tiers = [{ from = '1h', amount = 500 }, { over = '2h', days = 1 }]":                                                   {3599: 0, 3600: 500, 7201: 500},
		"[[credit]] on = 'availability'\ntiers = [{ at_most = 99.9, percent = '10/3' }]":                                                  {2591: 0, 2592: 100},
		"[[credit]] rate = { after = '45m', each = '1h', days = 1, most = 3 }":                                                            {2700: 0, 2701: 100, 6300: 100, 6301: 200, june: 300},
		"[[credit]] rate = { each = '1h', count = 'whole', days = 1 }\ncap = 10":                                                          {3599: 0, 3600: 100, 7199: 100, 4 * hour: 300},
		"[[credit]] rate = { each = '1h', count = 'exact', days = 1 }":                                                                    {36: 1, 5400: 150},
		"[[credit]] tiers = [{ from = '0s', days = 1 }]":                                                                                  {0: 0, 1: 100},
		"combine = 'highest' [[credit]] rate = { each = '1h', days = 1 } [[credit]] on = 'mttr'\ntiers = [{ over = '1h', amount = 250 }]": {hour: 100, 2 * hour: 250, 3 * hour: 300},
	} {
		for down, want := range amounts {
			if got := due(month(terms(t, body), time.June, "3000", lasting(down)...)).Amount.Decimal; !got.Equal(decimal.NewFromInt(want)) {
				t.Errorf("%s\n%d s: got %s, want %d", body, down, got, want)
			}
		}
	}
}

func TestTheShortFormKeepsItsDecimals(t *testing.T) {
	for body, want := range map[string]string{
		"credits = [{ over = '1s', percent = 10.0 }]":                     "100e-1",
		"credits = [{ over = '1s', percent = 10 }]\ncredit_cap = 5.00":    "500e-2",
		"availability = 100\ncredit_step = { each = 0.1, percent = 1.5 }": "30e-1",
		"credits = [{ over = '2h', percent = 10.0 }]":                     "0e0",
	} {
		percent := due(month(terms(t, body), time.June, "3000", lasting(hour)...)).Percent
		if got := fmt.Sprintf("%se%d", percent.Coefficient(), percent.Exponent()); got != want {
			t.Errorf("%s: got %s, want %s", body, got, want)
		}
	}
}

func TestAWindowWithNoFee(t *testing.T) {
	// Three days are 10% of June, and the amount is left out. May took 3/30 of a month too, which leaves 5% of the year's 15%.
	c := terms(t, "yearly_cap = 15 [[credit]] rate = { each = '1h', days = 1 } [[credit]] tiers = [{ over = '1s', amount = 7 }]")
	may := month(c, time.May, "3000", lasting(3*hour)...)
	for monthly, hasAmount := range map[string]bool{"": false, "0": true} {
		june := month(c, time.June, monthly, lasting(3*hour)...)
		alone, after := due(june), due(june, may)
		if alone.Percent.String() != "10" || after.Percent.String() != "5" || after.Amount.Valid != hasAmount || !after.Amount.Decimal.IsZero() {
			t.Errorf("a fee of %q: got %s%%, then %s%% and %v", monthly, alone.Percent, after.Percent, after.Amount)
		}
		if n := june.Awarded(); n != 2 {
			t.Errorf("a fee of %q: %d rules earn, want both", monthly, n)
		}
	}
}

func TestAnIncompleteWindowEarnsNothingForItsMeanTime(t *testing.T) {
	w := month(terms(t, "claim_within = '30d' [[credit]] on = 'mttr'\nrate = { each = '1h', days = 1 } [[credit]] on = 'outages'\nrate = { each = 1, amount = 7 }"),
		time.June, "3000", lasting(hour, 3*hour)...)
	if c := due(w); c.Amount.Decimal.String() != "214" || c.ClaimBy.String() != "2025-07-30" {
		t.Errorf("got %v by %s, want 2 × 100 + 2 × 7 by 30 July", c.Amount, c.ClaimBy)
	}
	w.Facts.Incomplete = true
	if c := due(w); c.Amount.Decimal.String() != "14" || c.ClaimBy != nil || !c.SoFar {
		t.Errorf("got %+v, want 14 so far, and no day to claim by", c)
	}
}

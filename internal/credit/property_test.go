package credit_test

import (
	"cmp"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"slareport/internal/civil"
	"slareport/internal/credit"
	"slareport/internal/model"
)

type dice struct{ *rand.Rand }

func seeded(seed int) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 12))} }

func (d dice) pick(options ...string) string { return options[d.IntN(len(options))] }

func (d dice) award() string {
	return d.pick("percent = 5", "percent = '1/3'", "percent = 40", "days = 1", "days = '5/7'", "amount = 75.555")
}

func (d dice) onDowntime() string {
	if d.IntN(2) == 0 {
		return fmt.Sprintf("tiers = [{ from = '1h', %s }, { over = '10h', %s }, { from = '100h', %s }]", d.award(), d.award(), d.award())
	}
	return fmt.Sprintf("rate = { after = '%s', each = '%s', count = '%s', %s%s }",
		d.pick("0s", "45m"), d.pick("1h", "7h", "24h"), d.pick("started", "whole", "exact"), d.pick("", "most = 12, "), d.award())
}

func (d dice) contract() string {
	body := d.pick("", "combine = 'highest'\n") + d.pick("", "credit_cap = 35\n") + d.pick("", "yearly_cap = 120\n") + d.pick("", "day = 'actual'\n") +
		d.pick("", "credits = [{ below = 99.9, percent = 10 }]\n")
	for range 1 + d.IntN(3) {
		body += "[[credit]]" + d.pick("", "cap = 12.5\n") + d.pick(
			d.onDowntime(), "per = 'outage'\n"+d.onDowntime(), "on = 'mttr'\n"+d.onDowntime(),
			"on = 'outages'\nrate = { after = 1, each = 1, "+d.award()+" }", "on = 'availability'\nrate = { after = 99.9, each = 0.3, "+d.award()+" }")
	}
	return body
}

func (d dice) outages() (all []credit.Outage) {
	for range d.IntN(5) {
		all = append(all, credit.Outage{Length: 1 + model.Seconds(d.IntN(1<<d.IntN(19)))})
	}
	return all
}

// eachYear works out a year of random outages under each of many random contracts, at a fee that does not change.
func eachYear(t *testing.T, check func(terms *credit.Terms, monthly decimal.Decimal, year []*credit.Credit) error) {
	for seed := range 150 {
		d := seeded(seed)
		body, monthly := d.contract(), d.pick("3000", "333.35", "0.07")
		terms := terms(t, body)
		var windows []credit.Window
		var year []*credit.Credit
		for m := time.January; m <= time.December; m++ {
			w := month(terms, m, monthly, d.outages()...)
			year, windows = append(year, due(w, windows...)), append(windows, w)
		}
		if err := check(terms, fee(monthly).Decimal, year); err != nil {
			t.Errorf("seed %d: %v, under\n%s", seed, err, body)
		}
	}
}

func TestNoCreditPassesACap(t *testing.T) {
	t.Parallel()
	bit := map[credit.Kind]int{}
	eachYear(t, func(terms *credit.Terms, monthly decimal.Decimal, year []*credit.Credit) error {
		of := func(percent decimal.Decimal) decimal.Decimal { return monthly.Mul(percent).Shift(-2) }
		var total decimal.Decimal
		for m, c := range year {
			total = total.Add(c.Amount.Decimal)
			if c.Amount.Decimal.IsNegative() || c.Percent.GreaterThan(terms.Cap) || c.Amount.Decimal.GreaterThan(of(terms.Cap).Round(2)) {
				return fmt.Errorf("month %d pays %s", m+1, c.Amount.Decimal)
			}
			byRule := map[*credit.Rule]*big.Rat{}
			for _, p := range c.Parts {
				bit[p.Kind]++
				byRule[p.Rule] = new(big.Rat).Add(p.Value, cmp.Or(byRule[p.Rule], new(big.Rat)))
			}
			for rule, value := range byRule {
				if rule != nil && rule.Cap.Valid && value.Cmp(of(rule.Cap.Decimal).Rat()) > 0 {
					return fmt.Errorf("rule %d pays %s in month %d", rule.Number, value, m+1)
				}
			}
		}
		if terms.YearlyCap.Valid && total.GreaterThan(of(terms.YearlyCap.Decimal).Round(2)) {
			return fmt.Errorf("the year pays %s", total)
		}
		return nil
	})
	if len(bit) != 6 {
		t.Errorf("not every kind of part came up: %v", bit)
	}
}

func TestThePartsAddUpToTheCredit(t *testing.T) {
	t.Parallel()
	eachYear(t, func(_ *credit.Terms, monthly decimal.Decimal, year []*credit.Credit) error {
		for m, c := range year {
			var amount, percent decimal.Decimal
			for _, p := range c.Parts {
				amount, percent = amount.Add(p.Amount.Decimal), percent.Add(p.Percent)
			}
			if !amount.Equal(c.Amount.Decimal) || !percent.Equal(c.Percent) || !monthly.Mul(percent).Shift(-2).Round(12).Round(2).Equal(amount) {
				return fmt.Errorf("month %d: the parts make %s and %s%%, and the credit is %s and %s%%", m+1, amount, percent, c.Amount.Decimal, c.Percent)
			}
		}
		return nil
	})
}

func TestALongOutageIsPaidOnce(t *testing.T) {
	t.Parallel()
	for seed := range 400 {
		d := seeded(seed)
		body := "[[credit]] per = 'outage'\n" + d.onDowntime()
		terms := terms(t, body)
		earned := func(m time.Month, o credit.Outage) *big.Rat { // before the cap of a month's fee
			for _, p := range due(month(terms, m, "3000", o)).Parts {
				return p.Value
			}
			return new(big.Rat)
		}
		// It ends January, and may take all of February and go on into March.
		pieces := lasting(1+model.Seconds(d.IntN(1<<d.IntN(18))), 1+model.Seconds(d.IntN(1<<d.IntN(21))))
		if d.IntN(3) == 0 {
			pieces = lasting(pieces[0].Length, 28*model.Day, pieces[1].Length)
		}
		paid, length := new(big.Rat), model.Seconds(0)
		for i, piece := range pieces {
			piece.Earlier = length
			paid.Add(paid, earned(time.January+time.Month(i), piece))
			length += piece.Length
		}
		if whole := earned(time.March, credit.Outage{Length: length}); paid.Cmp(whole) != 0 {
			t.Errorf("seed %d: %v are paid %s, and their whole is worth %s, under\n%s", seed, pieces, paid, whole, body)
		}
	}
}

// The reference goes day by day, as the rule is stated.
func TestEachDayCarriesTheFeeOfItsFirstSecondInService(t *testing.T) {
	t.Parallel()
	zone, err := civil.LoadZone("Europe/Madrid")
	if err != nil {
		t.Fatal(err)
	}
	quarter := civil.Block(civil.NewDate(2025, time.January, 1), 3).Days
	for seed := range 500 {
		d := seeded(seed)
		var instants []model.Instant
		for range 4 {
			instants = append(instants, (quarter.From-10+civil.Date(d.IntN(110))).Clock(model.Seconds(d.IntN(2)*d.IntN(86_400)), zone))
		}
		slices.Sort(instants)
		instants = slices.Compact(instants)
		span := func() model.Span {
			edges := slices.Concat([]model.Instant{model.Dawn}, instants, []model.Instant{model.Forever})
			from := d.IntN(len(edges) - 1)
			return model.Span{From: edges[from], To: edges[from+1+d.IntN(len(edges)-1-from)]}
		}
		fees := model.Undated(fee("3000"))
		for _, at := range instants {
			fees = append(fees, model.Since[decimal.NullDecimal]{From: at, Value: fee(d.pick("", "3000", "6000.50"))})
		}
		service, assignment := credit.Service{Window: quarter, Zone: zone, InService: span(), Prorate: d.IntN(2) == 0}, span()

		var got credit.Fee
		for during, monthly := range fees.During(assignment) {
			got.Charge(service, during, monthly)
		}
		want := new(big.Rat)
		for day := quarter.From; day < quarter.To; day++ {
			hours := civil.Days{From: day, To: day + 1}.Span(zone)
			at := min(max(hours.From, service.InService.From), service.InService.To-1)
			if assignment.From <= at && at < assignment.To && (!service.Prorate || hours.Overlaps(service.InService)) {
				want.Add(want, new(big.Rat).Quo(fees.At(at).Decimal.Rat(), big.NewRat(int64(day.AddMonths(1)-day.AddMonths(0)), 1)))
			}
		}
		if total, _ := got.Total(); total.Cmp(want) != 0 {
			t.Errorf("seed %d: got %s, want %s", seed, total, want)
		}
	}
}

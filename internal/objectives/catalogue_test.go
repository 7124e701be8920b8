package objectives_test

import (
	"math/big"
	"slices"
	"testing"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

func TestG827(t *testing.T) {
	for _, c := range []struct{ name, km, worst, mean string }{
		{"npe", "1095", "ar 0.9807 oi 617", "ar 0.994 oi 183"},
		{"npe", "499.999", "ar 0.9901 oi 501", "ar 0.998 oi 99"},
		{"npe", "500", "ar 0.9854 oi 559", "ar 0.996 oi 141"},
		{"ipce", "1", "ar 0.9925 oi 249", "ar 0.9985 oi 50"},
		{"icpce", "1", "ar 0.9901 oi 150", "ar 0.998 oi 31"},
		// The fifth category gives the b₂ column of Tables 1 to 4.
		{"npe", "2499.999", "ar 0.9713 oi 733", "ar 0.99 oi 267"},
		{"ipce", "2000", "ar 0.9785 oi 357", "ar 0.9925 oi 130"},
		{"icpce", "2000", "ar 0.9713 oi 230", "ar 0.99 oi 83"},
	} {
		o := only(t, shared, element("g827-2000/"+c.name, c.km))
		expect(t, c.name+" "+c.km, o.Limits, c.worst)
		expect(t, c.name+" "+c.km+" mean", o.Mean, c.mean)
	}
}

// minutes is a year's downtime at the limit, in F.1703's year of 365.25 days.
func minutes(o *objectives.Objective, decimals int) string {
	ur := new(big.Rat).Sub(rat("1"), o.Limit(objectives.AR).Value)
	return ur.Mul(ur, rat("525960")).FloatString(decimals)
}

func TestF1703Examples(t *testing.T) {
	for _, c := range []struct {
		name, km, minutes, oi string
		decimals              int
	}{
		{"international", "30", "78", "53", 0},
		{"international", "80", "90", "54.8", 0},
		{"international", "1056", "666.5", "97.24", 1}, // printed as 667
		{"access", "30", "263", "100", 0},
		{"short-haul", "105", "210", "120", 0},
		{"long-haul", "960", "606", "93.4", 0},
	} {
		o := only(t, shared, element("f1703/"+c.name, c.km))
		if got := minutes(o, c.decimals); got != c.minutes {
			t.Errorf("%s %s km: %s minutes, want %s", c.name, c.km, got, c.minutes)
		}
		expect(t, c.name+" "+c.km, o.Limits[1:], "oi "+c.oi)
	}
}

func TestLimits(t *testing.T) {
	for _, c := range []struct{ name, km, want string }{
		{"f1703/international", "49.999", "ar 0.999852 oi 53"},
		{"f1703/international", "50", "ar 0.999852 oi 53"},
		{"f1703/international", "51", "ar 0.99985124 oi 53.06"},
		{"f1703/international", "250", "ar 0.9997 oi 65"},
		{"f1703/international", "251", "ar 0.9996988 oi 65.04"},
		{"f1703/international", "10000", "ar 0.988 oi 455"},
		{"f1703/long-haul", "249", "ar 0.99970076 oi 64.94"},
		{"f1703/long-haul", "251", "ar 0.9996988 oi 65.04"},
		{"f1703/long-haul", "2500", "ar 0.997 oi 155"},
		{"f1703/short-haul", "250", "ar 0.9996 oi 120"},
		{"f1703/short-haul", "0", "ar 0.9996 oi 120"},
		{"f1703/access", "250", "ar 0.9995 oi 100"},
		{"f1703/access", "0", "ar 0.9995 oi 100"},

		{"x147/access", "99.999", "ar 0.9995 mtbso 1200"},
		{"x147/access", "100", "ar 0.999 mtbso 1200"},
		{"x147/access", "1000", "ar 0.9945 mtbso 1200"},
		{"x147/inter-operator", "6000", "ar 0.9695 mtbso 1200"},
		{"x147/inter-operator", "3300", "ar 0.983 mtbso 1200"},
		{"x147/inter-operator", "10499.999", "ar 0.9475 mtbso 1200"},
		{"x147/inter-operator", "10500", "ar 0.947 mtbso 1200"},
		{"x147/inter-operator", "20000", "ar 0.947 mtbso 1200"},
		{"x147/national-network", "0", "ar 0.9998 mtbso 1200"},
		{"x147/transit", "5000", "ar 0.9998 mtbso 1200"},
		{"x147/national-portion", "99", "ar 0.9993"},
		{"x147/national-portion", "1000", "ar 0.9943"},

		{"x137/national-a", "0", "ar 0.995 mtbso 1200"},
		{"x137/national-b", "0", "ar 0.99 mtbso 800"},
		{"x137/international-a", "0", "ar 0.995 mtbso 1600"},
		{"x137/international-b", "0", "ar 0.99 mtbso 800"},

		{"e550/exchange", "0", "total_h 0.4 partial_h 1"},
		{"99.95%", "0", "ar 0.9995"},
	} {
		expect(t, c.name+" "+c.km, only(t, shared, element(c.name, c.km)).Limits, c.want)
	}
}

func TestNothingIsExtrapolated(t *testing.T) {
	for _, c := range []struct {
		name, km string
		reason   msg.Key
	}{
		{"g827-2000/npe", "2500", msg.FurtherStudyLength},
		{"f1703/long-haul", "2500.001", msg.TooLong},
		{"f1703/short-haul", "250.001", msg.TooLong},
		{"f1703/access", "250.001", msg.TooLong},
	} {
		expectNone(t, c.name+" "+c.km, only(t, shared, element(c.name, c.km)), c.reason)
	}
	satellite := model.Element{Objectives: "g827-2000/icpce", RouteLength: km("100"), Medium: model.Satellite}
	expectNone(t, "satellite", only(t, shared, satellite), msg.FurtherStudySatellite)
	satellite.Objectives = "x147/access"
	expect(t, "a satellite under X.147", only(t, shared, satellite).Limits, "ar 0.999 mtbso 1200")
}

func TestCatalogueDescribesItsObjectives(t *testing.T) {
	needLength := []string{
		"g827-2000/npe", "g827-2000/ipce", "g827-2000/icpce", "f1703/international", "f1703/long-haul",
		"x147/access", "x147/inter-operator", "x147/national-portion",
	}
	if n := len(objectives.Catalogue()); n != 21 {
		t.Errorf("%d objectives, want 21", n)
	}
	for _, k := range objectives.Catalogue() {
		bare := only(t, shared, model.Element{ID: "A", Objectives: k.Name})
		switch {
		case k.NeedsLength != slices.Contains(needLength, k.Name):
			t.Errorf("%s: needs a length is %v", k.Name, k.NeedsLength)
		case k.Path:
			expectNone(t, k.Name, bare, msg.NoMembers)
			continue
		case k.NeedsLength:
			expectNone(t, k.Name, bare, msg.NeedsLength)
		}
		limits := only(t, shared, element(k.Name, "100")).Limits
		if !slices.EqualFunc(limits, k.Measures, func(l objectives.Limit, m objectives.Measure) bool { return l.Measure == m }) {
			t.Errorf("%s lists the checks %v, and has %v", k.Name, k.Measures, limits)
		}
	}
}

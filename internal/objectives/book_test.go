package objectives_test

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

func rat(s string) *big.Rat {
	r, _ := new(big.Rat).SetString(s)
	return r
}

func km(s string) model.Length { return model.Kilometres(decimal.RequireFromString(s)) }

func element(objective, routeKm string) model.Element {
	return model.Element{Objectives: objective, RouteLength: km(routeKm)}
}

// shared is one book for all single elements, so that an objective remembered for one can't be given to another unnoticed.
var shared = objectives.NewBook(&objectives.Terms{}, objectives.Network{})

func only(t *testing.T, book *objectives.Book, e model.Element) *objectives.Objective {
	t.Helper()
	all, err := book.For(&e)
	if err != nil || len(all) != 1 {
		t.Fatalf("%q: %d objectives (%v), want one", e.Objectives, len(all), err)
	}
	return all[0]
}

// expect compares limits with a list such as "ar 0.995 mtbso ~436.4". A value after ~ is rounded; the others are exact.
func expect(t *testing.T, what string, limits []objectives.Limit, want string) {
	t.Helper()
	words := strings.Fields(want)
	if len(words) != 2*len(limits) {
		t.Errorf("%s: %d limits, want %q", what, len(limits), want)
		return
	}
	for i, l := range limits {
		value, rounded := strings.CutPrefix(words[2*i+1], "~")
		got := l.Value
		_, decimals, _ := strings.Cut(value, ".")
		if rounded {
			got = rat(got.FloatString(len(decimals)))
		}
		if string(l.Measure) != words[2*i] || got.Cmp(rat(value)) != 0 {
			t.Errorf("%s: %s %s, want %s %s", what, l.Measure, l.Value.FloatString(12), words[2*i], words[2*i+1])
		}
	}
}

func expectNone(t *testing.T, what string, o *objectives.Objective, reason msg.Key) {
	t.Helper()
	if o.Exists() || o.Missing.Key != reason || len(o.Limits) != 0 {
		t.Errorf("%s: reason %q with %d limits, want %q with none", what, o.Missing.Key, len(o.Limits), reason)
	}
}

func hasCaveat(o *objectives.Objective, key msg.Key) bool {
	return slices.ContainsFunc(o.Caveats, func(p msg.Phrase) bool { return p.Key == key })
}

func TestCountingRules(t *testing.T) {
	type treat = [model.ClassCount]model.Treatment
	const suspend, ignore = model.Suspending, model.Ignored
	for name, want := range map[string]model.Rules{
		"":                {Treat: treat{model.Planned: suspend}},
		"g827-2000/npe":   {Treat: treat{model.Planned: suspend}, TenSecond: true},
		"f1703/access":    {Treat: treat{model.Planned: suspend}, TenSecond: true, PerDirection: true},
		"x147/transit":    {Treat: treat{model.Planned: suspend, model.Customer: ignore}},
		"x137/national-a": {Treat: treat{model.Planned: suspend, model.Customer: ignore}},
		"99.9%":           {Treat: treat{model.Planned: suspend, model.Customer: suspend, model.ForceMajeure: ignore}, HoldExcused: true},
		"e550/exchange": {MinOutage: 10, Treat: treat{
			model.Planned: suspend, model.MaintenanceDamage: ignore, model.External: ignore, model.Customer: ignore, model.ForceMajeure: ignore,
		}},
	} {
		o := only(t, shared, element(name, "100"))
		if o.Rules != want {
			t.Errorf("%q: %+v, want %+v", name, o.Rules, want)
		}
		if (o.Window == objectives.RollingYear) == (name == "99.9%") {
			t.Errorf("%q is judged over a %s", name, o.Window)
		}
	}
}

func TestChangedRulesAreAppliedAndSaid(t *testing.T) {
	changed := model.Rules{MinOutage: 300}
	book := objectives.NewBook(&objectives.Terms{Rules: map[*objectives.Recommendation]model.Rules{objectives.X137: changed}}, objectives.Network{})
	if o := only(t, book, element("x137/national-a", "0")); o.Rules != changed || !hasCaveat(o, msg.RulesChanged) {
		t.Errorf("X.137 has %+v and %v", o.Rules, o.Caveats)
	}
	if o := only(t, book, element("x147/transit", "0")); o.Rules == changed || hasCaveat(o, msg.RulesChanged) {
		t.Error("the change reached X.147")
	}
}

func TestCaveats(t *testing.T) {
	for name, key := range map[string]msg.Key{
		"g827-2000/ipce": msg.PrimaryRate, "f1703/access": msg.F1703Cap, "x137/national-b": msg.UnconfirmedValues,
		"x147/transit": msg.UnconfirmedValues, "x147/access": msg.Indicative, "x147/national-network": msg.Indicative,
	} {
		if !hasCaveat(only(t, shared, element(name, "100")), key) {
			t.Errorf("%s lacks %s", name, key)
		}
	}
}

func TestObjectiveColumn(t *testing.T) {
	terms := &objectives.Terms{Contracts: map[string]*objectives.Contract{"gold": objectives.NewContract()}, Default: "99.5%"}
	book := objectives.NewBook(terms, objectives.Network{})
	expect(t, "the default", only(t, book, element(" ", "0")).Limits, "ar 0.995")
	expectNone(t, "no default", only(t, shared, element("", "0")), msg.NoneAssigned)

	all, err := book.For(&model.Element{Objectives: "x147/transit contract/GOLD 100% x137/national-a x147/transit"})
	var names []string
	for _, o := range all {
		names = append(names, o.Name)
	}
	if want := []string{"100%", "contract/GOLD", "x137/national-a", "x147/transit"}; err != nil || !slices.Equal(names, want) {
		t.Errorf("%v (%v), want %v", names, err, want)
	}

	for column, want := range map[string]string{
		"x147/access x147/transit": "both objectives of ITU-T X.147",
		"g827/npe":                 `did you mean "g827-2000/npe"`,
		"gold":                     `did you mean "contract/gold"`,
		"100.1%":                   "at most 100%",
		"0%":                       "above 0%",
		"99.9":                     "a percentage such as",
	} {
		if err := terms.Check(column); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", column, err, want)
		}
	}
	if err := terms.Check("contract/silver"); !errors.Is(err, objectives.ErrUnknownContract) {
		t.Errorf("an unknown contract: %v", err)
	}
}

package config

import (
	"reflect"
	"strings"
	"testing"
)

func TestWrongIndicatorsAndRegistersAreRefused(t *testing.T) {
	const (
		up       = "[indicators.up]\nmeasure = 'availability'\n"
		major    = "[incidents.major]\n"
		changing = "[contracts.c]\navailability = 99\n[[contracts.c.changes]]\nfrom = 2025-01-01\navailability = 98\n"
	)
	for _, c := range [][2]string{
		{"[indicators.up]", "line 1: indicators.up: it needs a measure"},
		{"[indicators.up]\nmeasure = 'uptime'", `line 2: indicators.up: measure is "uptime"; use one of availability, outages-per-100`},
		{up + "groupby = ['region']", `line 3: unknown key "indicators.up.groupby"; the nearest known one is "group_by"`},
		{up + "group_by = ['regoin']", `line 3: indicators.up.group_by: "regoin" is not region, service, country, customer, provider or medium; did you mean "region"?`},
		{up + "group_by = ['region', 'Region']", "line 3: indicators.up.group_by: it has region twice"},
		{up + "where = { site = ['a'] }", `line 3: indicators.up.where: "site" is not region`},
		{up + "where = { region = [] }", "line 3: indicators.up.where: region is an empty list"},
		{up + "where = { region = 'North' }", "write a list"},
		{up + "weight = 'fee'", `line 3: indicators.up: weight is "fee"; use one of none, users`},
		{up + "window = 'rolling-year'", `line 3: indicators.up: window is "rolling-year"; use one of period, month`},
		{up + "at_least = 99\nat_most = 100", "line 4: indicators.up: set at_least or at_most, not both"},
		{up + "at_least = 0.995", "did you mean 99.5?"},
		{up + "at_least = 101", "line 3: indicators.up: at_least is 101"},
		{up + "within = '1h'", "line 3: indicators.up: within is for restored-within"},
		{up + "percentile = 95", "line 3: indicators.up: percentile is for restore-time"},
		{up + "rules = 'gold'", `line 3: indicators.up: rules is "gold", but there is no [contracts.gold]`},
		{changing + up + "rules = 'c'", `line 8: indicators.up: rules is "c", a contract with changes`},
		{"[indicators.up]\nmeasure = 'restored-within'", "line 1: indicators.up: restored-within needs a within"},
		{"[indicators.up]\nmeasure = 'restore-time'", "line 1: indicators.up: restore-time needs a percentile"},
		{"[indicators.up]\nmeasure = 'restore-time'\npercentile = 0", "line 3: indicators.up: percentile is 0"},
		{"[indicators.up]\nmeasure = 'user-minutes'\nat_most = -1", "line 3: indicators.up: at_most is -1; it can't be negative"},
		{major, "line 1: incidents.major: it needs thresholds"},
		{major + "thresholds = [\n{ users = 1 },\n{},\n]", "line 4: incidents.major.thresholds: a threshold needs lasted"},
		{major + "thresholds = [{ users_percent = 150 }]", "line 2: incidents.major.thresholds: users_percent is 150"},
		{major + "thresholds = [{ lasted = 30 }]", "not a length of time"},
		{major + "thresholds = [{ user_minute = 1 }]", `the nearest known one is "user_minutes"`},
		{"[jobs.j]\nanonymous = true\nsplit_by = 'customer'", "jobs.j: an anonymous report names no customer"},
		{"[jobs.j]\nobjectives = ['']", "jobs.j: objectives has an empty pattern"},
	} {
		if _, err := Parse([]byte(c[0]), ""); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q: got %v, want %q", c[0], err, c[1])
		}
	}
}

func TestAStoredConfigKeepsItsIndicatorsAndRegisters(t *testing.T) {
	c, err := Parse([]byte(`
		[contracts.gold]
		availability = 99
		min_outage = "1m"
		[indicators.quick]
		title = "Repairs"
		measure = "restored-within"
		where = { service = ["inter*"], region = ["North"] }
		rules = "gold"
		group_by = ["service", "region"]
		weight = "users"
		window = "half-year"
		within = "1d"
		at_least = 80.5
		[incidents.major]
		thresholds = [{ lasted = "30m", user_minutes = 900_000 }, { users_percent = 15 }]`), "")
	if err != nil {
		t.Fatal(err)
	}
	stored, err := c.Stored()
	if err != nil {
		t.Fatal(err)
	}
	again, err := Parse([]byte(stored), "")
	if err != nil || len(c.Submission.Indicators) != 1 || !reflect.DeepEqual(c.Submission, again.Submission) {
		t.Errorf("the stored config reads back as another (%v):\n%s", err, stored)
	}
}

package config

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slareport/internal/civil"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

func TestWrongConfigsAreRefused(t *testing.T) {
	const c = "[contracts.c]\n"
	for content, want := range map[string]string{
		`timezon = "UTC"`:                                                    `line 1: unknown key "timezon"; the nearest known one is "timezone"`,
		"[contract.gold]\navailability = 99":                                 `the nearest known one is "contracts"`,
		c + "availabilty = 99":                                               `line 2: unknown key "contracts.c.availabilty"; the nearest known one is "availability"`,
		c + "min_outge = '1s'":                                               `"min_outage"`,
		c + "credits = [{ belw = 9, percent = 1 }]":                          `the nearest known one is "below"`,
		c + "credit_step = { eah = 1 }":                                      `the nearest known one is "each"`,
		"[causes]\nplaned = ['x']":                                           `did you mean "planned"?`,
		"[causes]\ndefault_objective = '99%'":                                "causes.default_objective",
		"[report]\noverlap = 'sum'":                                          "belongs at the top",
		"[causes]\nplanned = 'x'":                                            "write a list",
		"timezone\u00A0= 'UTC'":                                              "line 1, column 9: there is a no-break space",
		c + "availability = 99.9\u00A0":                                      "line 2, column 20: there is a no-break space",
		c + "\u00A0\u00A0availability = 99.9":                                "line 2, column 1: there is a no-break space",
		"timezone = “UTC”":                                                   "curly quote",
		"\u200Btimezone = 'UTC'":                                             "invisible character (U+200B)",
		"\n" + strings.Repeat("a.", 200_000) + "a = 1":                       "line 2: a key has more than 16 parts",
		"[" + strings.Repeat("a.", 200_000) + "a]":                           "more than 16 parts",
		"a = " + strings.Repeat("{a=", 100) + "1" + strings.Repeat("}", 100): "more than 16 parts",
		"max_unobserved = 101":                                               "at most 100",
		"[report]\nadjust_months = -1":                                       "adjust_months",
		c + "ignore = ['unobserved']":                                        "nobody was watching",
		`timezone = 5`:                                                       "write text in quotes",
		`timezone = "Europe/Madird"`:                                         "not a time zone",
		`overlap = "add"`:                                                    "use one of max, sum",
		`records_from = "last year"`:                                         "not a date",
		`default_objective = "x137/national-c"`:                              "did you mean",
		`default_objective = "contract/none"`:                                "no such contract",
		"[calendars.c]":                                                      "no hours",
		"[rules.x173]":                                                       `"x137"`,
		"[rules.x137]\nwindow = 'month'":                                     "unknown key",
		c + "availability = 100.1":                                           "at most 100",
		c + "availability = 0.9995":                                          "did you mean 99.95?",
		c + "availability = nan":                                             "not a number",
		c + "mttr = 4":                                                       "not a length of time",
		c + "mttr = '-4h'":                                                   "not a length of time",
		c + "max_outages = -1":                                               "max_outages",
		c + "window = 'week'":                                                "use one of month",
		c + "suspend = ['fault']":                                            "can't be suspended",
		c + "suspend = ['customer']\nignore = ['customer']":                  "in both",
		c + "window = 'rolling-year'\ncredits = [{ below = 99, percent = 1 }]":      "paid again",
		c + "window = 'period'\ncredits = [{ over = '1h', percent = 1 }]":           "paid again",
		c + "credits = [{ below = 99, over = '1h', percent = 1 }]":                  "either below or over",
		c + "credits = [{ below = 99 }]":                                            "needs a percent",
		c + "credits = [{ below = 99, percent = 1 }, { below = 99.0, percent = 2}]": "same point",
		c + "availability = 99\ncredits = [{ below = 99.5, percent = 1 }]":          "meets the contract",
		c + "credit_step = { each = 0.1, percent = 1 }":                             "sets none",
		c + "availability = 99\ncredit_step = { each = 0, percent = 1 }":            "above 0",
		c + "chronic_after = 0":                                           "chronic_after",
		"[contracts.a]\n[contracts.A]":                                    "the same name",
		"[jobs.j]\nsources = ['x']":                                       "no [sources.x]",
		"[jobs.j]\nrecipients = ['a@example.com']":                        "no [mail]",
		"[mail]\nhost = 'h'\nfrom = 'a@example.com'\npassword = 'secret'": `"password_env"`,
	} {
		if _, err := Parse([]byte(content), ""); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%q:\ngot  %v\nwant %s", content, err, want)
		}
	}
}

const full = "\ufeff" + `timezone = "Europe/Madrid"
records_from = 2024-01-01
overlap = "sum"
max_unobserved = 0
default_objective = "contract/gold"
[causes]
planned = ["CHG*"]
[calendars.office]
hours = ["Mon-Fri 08:00-18:00"]
holidays = [2025-12-25, "2025-12-26"]
[contracts.gold]
availability = 99.95
max_outages = 0
mttr = "1d2h"
min_outage = "0s"
suspend = []
ignore = ["planned"]
credits = [{ below = 99.95, percent = 10 }, { over = "45m", percent = 12.5 }]
credit_step = { each = 0.1, percent = 1 }
credit_cap = 0
title = "Gold"
notice = "0s"
maintenance_hours = "Office"
clock = "Reported"
down_at = 50
chronic = { outages = 3, within = "30d" }
prorate = true
claim_within = "30d"
[[contracts.gold.credit]]
per = "Outage"
tiers = [{ from = "1h", days = "1/3" }, { over = "1h", amount = 1_000.5 }]
[[contracts.gold.credit]]
on = "availability"
rate = { each = 0.1, count = "exact", most = 5, percent = 1 }
cap = 0
[[contracts.gold.changes]]
credit = []
prorate = false
from = 2025-09-01T10:00:00
credits = []
[[contracts.gold.changes]]
from = 2025-07-01
availability = 99.99
min_outage = "1m"
[rules.g827]
min_outage = "0s"
[rules.x137]
suspend = ["customer"]
[entity]
name = "Example Networks"
[mail]
host = "mail.internal"
from = "noc@example.com"
`

func TestAListedClassLeavesTheOtherList(t *testing.T) {
	c, err := Parse([]byte(full), "")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := c.Terms.Rules[objectives.X137].Treat, ([model.ClassCount]model.Treatment{model.Customer: model.Suspending}); got != want {
		t.Errorf("X.137: got %v, want %v", got, want)
	}
	if got, want := c.Terms.Contracts["gold"].Rules.Treat, ([model.ClassCount]model.Treatment{model.Planned: model.Ignored}); got != want {
		t.Errorf("gold: got %v, want %v", got, want)
	}
	if c.Terms.Rules[objectives.G827].TenSecond {
		t.Error("a min_outage of 0 must replace the ten-second rule too")
	}
	if want := model.Instant(1_704_067_200 - 3600); c.RecordsFrom != want {
		t.Errorf("records_from: got %d, want %d", c.RecordsFrom, want)
	}
}

func TestTheStoredFormMeansTheSame(t *testing.T) {
	for _, content := range []string{"", full, "records_from = 2024-01-01T10:00:00+05:45", "records_from = 2024-01-01 10:00:00", "[contracts.bare]\n[rules.e550]"} {
		c, err := Parse([]byte(content), "America/Lima")
		if err != nil {
			t.Fatal(err)
		}
		stored, err := c.Stored()
		if err != nil || strings.Contains(stored, "mail.internal") {
			t.Fatalf("got %v and %s", err, stored)
		}
		back, err := Parse([]byte(stored), "")
		if err != nil {
			t.Fatalf("%v in %s", err, stored)
		}
		c.Mail, c.settings, back.settings = Mail{}, settings{}, settings{}
		if !reflect.DeepEqual(c, back) {
			t.Errorf("%q came back as\n%s", content, stored)
		}
	}
}

func TestAChangeCarriesTheOtherKeysOver(t *testing.T) {
	c, err := Parse([]byte(full), "UTC")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, step := range c.Terms.Contracts["gold"].Versions()[1:] {
		v := step.Value
		got = append(got, fmt.Sprintln(civil.Stamp(step.From, c.Zone), v.Title, v.Availability.Decimal, v.Rules.MinOutage, v.Rules.DownAt, len(v.Credits.ShortForm().Tiers), len(v.Versions())))
	}
	want := []string{"2025-07-01T00:00:00+00:00 Gold 99.99 60 500000 2 3\n", "2025-09-01T10:00:00+00:00 Gold 99.99 60 500000 0 3\n"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

package config

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// Each contract is wrong on the line that ends in a #.
func TestAContradictionNamesItsKeyAndLine(t *testing.T) {
	const rule, change = "[[contracts.c.credit]]\n", "[[contracts.c.changes]]\nfrom = 2025-07-01\n"
	const good = rule + "rate = { each = '1h', days = 1 }\n"
	for body, want := range map[string]string{
		good + rule + "tiers = [{ over = '1h', days = 1 }]\nrate = { each = '1h', days = 1 } #":                   "contracts.c.credit: the rule has both tiers and a rate",
		good + "[[contracts.c.credit]] #\ncap = 5":                                                                "contracts.c.credit: the rule needs tiers or a rate",
		rule + "tiers = [\n{ over = '1h', days = 1 },\n{ over = '2h', days = 1, percent = 2 }, #\n]":              "contracts.c.credit.tiers: percent and days are two awards",
		rule + "tiers = [\n{ over = '1h', days = 1 },\n{ over = '60m', days = 2 }, #\n]":                          "contracts.c.credit.tiers: tiers 1 and 2 begin at the same point",
		rule + "[[contracts.c.credit.tiers]]\nover = '1h'\ndays = 1\n[[contracts.c.credit.tiers]] #\nover = '2h'": "contracts.c.credit.tiers: it has no award",
		rule + "tiers = [{ over = '1h', from = '2h', days = 1 }] #":                                               "contracts.c.credit.tiers: over and from are two thresholds",
		rule + "tiers = [{ over = 4, days = 1 }] #":                                                               "contracts.c.credit.tiers: over is a length of time",
		rule + "tiers = [{ below = 99, days = 1 }] #":                                                             "contracts.c.credit.tiers: below is for on = \"availability\"",
		rule + "on = 'outages'\ntiers = [{ over = '4h', days = 1 }] #":                                            "contracts.c.credit.tiers: over is \"4h\"",
		rule + "on = 'availability'\ntiers = [{ over = 99, days = 1 }] #":                                         "contracts.c.credit.tiers: over is not for a rule on availability",
		rule + "on = 'availability'\ntiers = [{ below = 0.999, days = 1 }] #":                                     "contracts.c.credit.tiers: below is 0.999",
		rule + "on = 'availability'\nrate = { each = 1, days = 1 } #":                                             "contracts.c.credit.rate: a rate on availability counts from after",
		rule + "on = 'mttr'\nper = 'outage' #\nrate = { each = '1h', days = 1 }":                                  "contracts.c.credit: per = \"outage\"",
		rule + "on = 'latency' #":                                                                   "contracts.c.credit: on is \"latency\"",
		rule + "rate.days = 1\nrate.each = '0s' #":                                                  "contracts.c.credit.rate: each must be above 0",
		rule + "rate = { each = '1h', days = '1/0' } #":                                             "contracts.c.credit.rate: days is \"1/0\"",
		rule + "rate = { each = '1h', amount = -5 } #":                                              "contracts.c.credit.rate: amount is \"-5\"",
		rule + "rate = { each = '1h', days = '5%' } #":                                              "contracts.c.credit.rate: days is \"5%\"",
		rule + "rate = { each = '1h', most = 0, days = 1 } #":                                       "contracts.c.credit.rate: most is 0",
		"window = 'period'\n[[contracts.c.credit]] #\nrate = { each = '1h', days = 1 }":             "contracts.c: credits on a period window",
		"notice = '5d'\nmaintenance_hours = 'nights' #":                                             "contracts.c: maintenance_hours: the config defines no calendar \"nights\"",
		"claim_within = '36h' #":                                                                    "contracts.c: claim_within is a number of whole days",
		"down_at = 0 #":                                                                             "contracts.c: down_at is 0",
		"chronic = { outages = 3, within = '400d' } #":                                              "contracts.c.chronic: it needs a within",
		"[[contracts.c.changes]] #\navailability = 99":                                              "contracts.c.changes: a change needs a from",
		change + "title = 'New' #":                                                                  "contracts.c.changes: title can't change",
		change + "mttr = '1h'\n[[contracts.c.changes]]\nfrom = 2025-07-01T00:00:00Z #\nmttr = '2h'": "contracts.c.changes: two changes are from",
		good + "[[contracts.c.changes]] #\nfrom = 2025-07-01\nwindow = 'rolling-year'":              "contracts.c.changes: credits on a rolling-year window",
		change + "mttr = '1h'\n[[contracts.c.changes.credit]]\nrate = { each = 1, days = 1 } #":     "contracts.c.changes.credit.rate: each is a length of time",
	} {
		content := "[contracts.c]\n" + body
		want = fmt.Sprintf("line %d: %s", lineAt([]byte(content), strings.Index(content, "#")), want)
		if _, err := Parse([]byte(content), ""); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s\ngot  %v\nwant %s", content, err, want)
		}
	}
}

func TestKeywordsAreReadInAnyCase(t *testing.T) {
	const content = `overlap = "sum"
[causes]
planned = ["x"]
[rules.x137]
suspend = ["customer"]
[contracts.c]
window = "quarter"
partial = "weighted"
ignore = ["external"]
mttr = "4h"
combine = "highest"
[[contracts.c.credit]]
on = "mttr"
rate = { each = "1h", count = "whole", days = 1 }
`
	const rest = "[sources.s]\nkind = 'Outages'\nfiles = ['a.csv']\n[jobs.j]\nsplit_by = 'Customer'\n"
	lower, err := Parse([]byte(content+strings.ToLower(rest)), "")
	if err != nil {
		t.Fatal(err)
	}
	upper, err := Parse([]byte(strings.ToUpper(content)+rest), "")
	if err != nil {
		t.Fatal(err)
	}
	lower.settings, upper.settings = settings{}, settings{}
	if !reflect.DeepEqual(lower, upper) {
		t.Errorf("got %+v, want %+v", upper, lower)
	}
}

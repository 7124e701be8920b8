package model

import (
	"fmt"
	"strings"
	"testing"
)

func TestClassify(t *testing.T) {
	var c Causes
	c.Add(Planned, "CHG*")
	c.Add(External, "Corte de energía")
	c.Add(Customer, "*cpe*reboot")
	c.Add(Fault, "CHG*failed*")
	c.Add(Customer, "programado")
	for cause, want := range map[string]Class{
		"chg0042": Planned, "xCHG": Fault, "CHG7 failed badly": Fault, " CORTE  DE ENERGIA ": External, "Corte de energía total": Fault,
		"A CPE reboot": Customer, "reboot cpe": Fault, "Planned Outage": Planned, "programada": Planned, "programado": Customer,
		"Force-Majeure": ForceMajeure, "Unplanned": Fault, "not planned": Fault, "": Fault,
	} {
		if got, _ := c.Classify(cause); got != want {
			t.Errorf("%q: got %s, want %s", cause, got, want)
		}
	}
}

func TestRoutesCheck(t *testing.T) {
	loop := Routes{"a": {{Element: "b"}}, "b": {{Element: "x"}, {Element: "c"}}, "c": {{Element: "b"}}}
	if err := loop.Check(); err == nil || !strings.HasSuffix(err.Error(), ": b -> c -> b") {
		t.Errorf("got %v", err)
	}
	chain := Routes{}
	for depth := 1; depth <= MaxDepth+1; depth++ {
		chain[ElementID(fmt.Sprint(depth))] = []Hop{{Element: ElementID(fmt.Sprint(depth - 1))}}
		if err := chain.Check(); (err != nil) != (depth > MaxDepth) {
			t.Errorf("%d deep: got %v", depth, err)
		}
	}
}

func TestRatiosCompareBeyondFloats(t *testing.T) {
	const n = 31_536_000_000_000
	if a, b := (Ratio{n - 1, n}), (Ratio{n, n + 1}); a.Float() != b.Float() || !a.Less(b) || b.Less(a) {
		t.Error("(n-1)/n is less than n/(n+1), although both are the same float")
	}
}

package objectives

import (
	"strings"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// X137 covers packet-switched networks.
var X137 = &Recommendation{
	Key: "x137", Name: "ITU-T X.137", Edition: "1997", Provisional: true,
	Rules:  model.Rules{Treat: treat(planned, model.Customer)},
	series: productSeries, caveats: []msg.Key{msg.X137AnyHour},
}

// X137SetAside is the share of connections that the national MTBSO values leave out (5.3).
var X137SetAside = model.Ratio{Num: 5, Den: 100}

// Table 3.
var x137Kinds = []*Kind{
	x137Kind("national-a", "national portion, type A", "0.995", 1200),
	x137Kind("national-b", "national portion, type B", "0.99", 800),
	x137Kind("international-a", "international portion, type A", "0.995", 1600),
	x137Kind("international-b", "international portion, type B", "0.99", 800),
	{Name: "x137/path", Recommendation: X137, Clause: "B.2", Title: "end-to-end connection", Measures: []Measure{AR, MTBSO}, Path: true},
}

func x137Kind(name, title, ar string, mtbso int64) *Kind {
	return &Kind{
		Name: "x137/" + name, Recommendation: X137, Clause: "5.3", Title: title, Measures: []Measure{AR, MTBSO},
		fill: func(o *Objective, _ int64) { o.rates = rates{ur: fixed(complement(dec(ar))), oi: everyHours(mtbso)} },
	}
}

// X137National reports whether the objective is for a national portion.
func (o *Objective) X137National() bool {
	return o.Of(X137) && strings.HasPrefix(o.Kind.Name, "x137/national-")
}

// X137TypeA reports whether the objective is for a plain terrestrial portion.
func (o *Objective) X137TypeA() bool { return o.Of(X137) && strings.HasSuffix(o.Kind.Name, "-a") }

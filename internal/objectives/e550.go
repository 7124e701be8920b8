package objectives

import "slareport/internal/model"

// E550 covers telephone exchanges.
var E550 = &Recommendation{
	Key: "e550", Name: "ITU-T E.550", Edition: "03/1993",
	Rules: model.Rules{
		Treat:     treat(planned, model.MaintenanceDamage, model.External, model.Customer, model.ForceMajeure),
		MinOutage: 10,
	},
}

var e550Kinds = []*Kind{{
	Name: "e550/exchange", Recommendation: E550, Clause: "5.4", Title: "telephone exchange", Measures: []Measure{TotalH, PartialH},
	fill: func(o *Objective, _ int64) {
		o.Limits = []Limit{NewLimit(TotalH, dec("0.4")), NewLimit(PartialH, dec("1.0"))}
	},
}}

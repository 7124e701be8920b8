package calc

import (
	"maps"
	"slices"

	"slareport/internal/civil"
	"slareport/internal/credit"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// catalogueListing is what `report objectives --json` prints.
type catalogueListing struct {
	Objectives []listedKind     `json:"objectives"`
	Contracts  []listedContract `json:"contracts"`
	Default    string           `json:"default_objective"`
}

type listedRules struct {
	Window     objectives.Window `json:"window"`
	TenSecond  bool              `json:"ten_second_rule"`
	MinOutageS model.Seconds     `json:"min_outage_s"`
	Suspend    []string          `json:"suspend"`
	Ignore     []string          `json:"ignore"`
}

type listedKind struct {
	Name           string               `json:"name"`
	Title          string               `json:"title"`
	Recommendation string               `json:"recommendation"`
	Edition        string               `json:"edition"`
	Clause         string               `json:"clause"`
	Unconfirmed    bool                 `json:"values_unconfirmed"`
	Checks         []objectives.Measure `json:"checks"`
	NeedsLength    bool                 `json:"needs_length"`
	NeedsRoute     bool                 `json:"needs_route"`
	PerDirection   bool                 `json:"per_direction"`
	listedRules
	RulesChanged bool `json:"rules_changed"`
}

type listedContract struct {
	Name   string      `json:"name"`
	Limits []calcLimit `json:"limits"`
	listedRules
	SuspendedTime string         `json:"suspended_time"`
	Partial       string         `json:"partial"`
	Credits       []listedTier   `json:"credits"`
	Step          *listedStep    `json:"credit_step,omitempty"`
	Cap           float64        `json:"credit_cap"`
	ChronicAfter  int            `json:"chronic_after,omitempty"`
	Title         string         `json:"title,omitempty"`
	Terms         []string       `json:"terms,omitempty"` // in plain sentences
	Changes       []listedChange `json:"changes,omitempty"`
}

// listedChange is the whole contract as it is from a date.
type listedChange struct {
	From string `json:"from"`
	listedContract
}

type listedTier struct {
	Below   *float64       `json:"below,omitempty"`
	OverS   *model.Seconds `json:"over_s,omitempty"`
	Percent float64        `json:"percent"`
}

type listedStep struct {
	Each    float64 `json:"each"`
	Percent float64 `json:"percent"`
}

func (c *calculator) listCatalogue(terms *objectives.Terms) catalogueListing {
	out := catalogueListing{Contracts: []listedContract{}, Default: terms.Default}
	for _, k := range objectives.Catalogue() {
		r := k.Recommendation
		rules, changed := rulesInForce(r, terms)
		out.Objectives = append(out.Objectives, listedKind{
			Name: k.Name, Title: k.Title, Recommendation: r.Name, Edition: r.Edition, Clause: k.Clause, Unconfirmed: r.Provisional,
			Checks: k.Measures, NeedsLength: k.NeedsLength, NeedsRoute: k.Path, PerDirection: rules.PerDirection,
			listedRules: newListedRules(objectives.RollingYear, rules), RulesChanged: changed,
		})
	}
	for _, key := range slices.Sorted(maps.Keys(terms.Contracts)) {
		all := versions(terms, key)
		listed := c.listContract(all[0].Value)
		for _, version := range all[1:] {
			listed.Changes = append(listed.Changes, listedChange{civil.Stamp(version.From, c.voice.Zone), c.listContract(version.Value)})
		}
		out.Contracts = append(out.Contracts, listed)
	}
	return out
}

func newListedRules(window objectives.Window, r model.Rules) listedRules {
	return listedRules{window, r.TenSecond, r.MinOutage, classesTreated(r, model.Suspending), classesTreated(r, model.Ignored)}
}

func (c *calculator) listContract(o *objectives.Objective) listedContract {
	terms := o.Contract
	out := listedContract{
		Name: o.Name, Limits: calcLimits(o.Limits), listedRules: newListedRules(o.Window, o.Rules), SuspendedTime: "removed",
		Partial: o.Rules.Partial.String(), Credits: []listedTier{}, Cap: terms.Credits.Cap.InexactFloat64(), ChronicAfter: terms.ChronicAfter,
		Title: terms.Title, Terms: c.writer().Terms(terms),
	}
	if o.Rules.SuspendedAvailable {
		out.SuspendedTime = "available"
	}
	short := terms.Credits.ShortForm()
	if short == nil {
		return out
	}
	for _, tier := range short.Tiers {
		listed := listedTier{Percent: tier.Award.Number.InexactFloat64()}
		if tier.On == credit.Availability {
			listed.Below = new(nearestFloat(tier.Threshold))
		} else {
			listed.OverS = new(model.Seconds(tier.Threshold.Num().Int64()))
		}
		out.Credits = append(out.Credits, listed)
	}
	if step := short.Rate; step != nil {
		out.Step = &listedStep{nearestFloat(step.Each), step.Award.Number.InexactFloat64()}
	}
	return out
}

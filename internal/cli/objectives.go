package cli

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

func objectivesCommand(a *app) *cobra.Command {
	c := &calculator{app: a}
	cmd := &cobra.Command{Use: "objectives", Short: "List the ITU objectives and the config's contracts", Args: cobra.NoArgs}
	cmd.Flags().BoolVar(&c.json, "json", false, "print JSON, for scripts")
	cmd.RunE = c.run(func(context.Context, []string) error {
		cfg, err := c.config()
		if err != nil {
			return err
		}
		contracts, err := contractObjectives(&cfg.Terms)
		if err != nil {
			return err
		}
		if c.json {
			return printJSON(&c.console, newCatalogueListing(&cfg.Terms, contracts))
		}
		for _, r := range objectives.Recommendations {
			c.printRecommendation(r, &cfg.Terms)
		}
		for _, o := range contracts {
			c.printContract(o)
		}
		c.printf("A percentage, such as 99.95%%, is a monthly contract with that availability. Define others under [contracts] in the config.")
		if cfg.Terms.Default != "" {
			c.printf("An element with no objective gets %s.", cfg.Terms.Default)
		}
		c.printf("For an objective's values, run `report calc objective NAME`.")
		return nil
	})
	return cmd
}

func contractObjectives(terms *objectives.Terms) ([]*objectives.Objective, error) {
	var all []*objectives.Objective
	book := objectives.NewBook(terms, objectives.Network{})
	for _, name := range slices.Sorted(maps.Keys(terms.Contracts)) {
		found, err := book.For(&model.Element{Objectives: objectives.ContractPrefix + name})
		if err != nil {
			return nil, err
		}
		all = append(all, found...)
	}
	return all, nil
}

// rulesInForce are a Recommendation's own, unless the config changes them.
func rulesInForce(r *objectives.Recommendation, terms *objectives.Terms) (rules model.Rules, changed bool) {
	if rules, changed = terms.Rules[r]; changed {
		return rules, true
	}
	return r.Rules, false
}

func (c *calculator) printRecommendation(r *objectives.Recommendation, terms *objectives.Terms) {
	c.printf("%s (%s), judged over the last 365 days", r.Name, r.Edition)
	rows := [][]string{{"Objective", "Checks", "Needs", "Clause", "For"}}
	for _, k := range objectives.Catalogue() {
		if k.Recommendation != r {
			continue
		}
		var checks []string
		for _, m := range k.Measures {
			checks = append(checks, string(m))
		}
		needs := "-"
		if k.NeedsLength {
			needs = "a length"
		} else if k.Path {
			needs = "a route"
		}
		rows = append(rows, cells(k.Name, strings.Join(checks, ", "), needs, k.Clause, k.Title))
	}
	c.grid(rows...)
	rules, changed := rulesInForce(r, terms)
	c.printCounting(rules)
	if changed {
		c.printf("  These rules come from [rules.%s] in the config.", r.Key)
	}
	if r.Provisional {
		c.printf("  The ITU calls these values provisional, and may yet revise them.")
	}
	c.printf("")
}

func (c *calculator) printCounting(rules model.Rules) {
	c.printf("  Suspends: %s. Ignores: %s.", c.voice.List(classesTreated(rules, model.Suspending)), c.voice.List(classesTreated(rules, model.Ignored)))
	c.printf("  %s", c.voice.Say(objectives.ShortEvents(rules)))
	if rules.PerDirection {
		c.printf("  Each direction is judged by itself.")
	}
}

func classesTreated(rules model.Rules, t model.Treatment) []string {
	names := []string{}
	for _, class := range rules.Classes(t) {
		names = append(names, class.String())
	}
	return names
}

func (c *calculator) printContract(o *objectives.Objective) {
	c.printf("%s", o.Name)
	rows, terms := c.limitRows(o), o.Contract
	for _, tier := range terms.Tiers {
		when := "over " + c.voice.Duration(tier.Over) + " of charged time"
		if tier.Below.Valid {
			when = "below " + c.voice.Points(tier.Below.Decimal)
		}
		rows = append(rows, cells("Credit", c.voice.Points(tier.Percent)+" of the fee", when))
	}
	if s := terms.Step; s != nil {
		rows = append(rows, cells("Credit", c.voice.Points(s.Percent)+" of the fee", fmt.Sprintf("for each %s points short, or part of that", s.Each)))
	}
	if terms.HasCredits() {
		rows = append(rows, cells("Credit cap", c.voice.Points(terms.Cap)+" of the fee"))
	}
	if terms.ChronicAfter > 0 {
		rows = append(rows, cells("Chronic", fmt.Sprintf("at %d failed in a row", terms.ChronicAfter)))
	}
	c.grid(rows...)
	c.printCounting(o.Rules)
	switch o.Rules.Partial {
	case model.PartialWeighted:
		c.printf("  A partial loss is charged by its share of the traffic.")
	case model.PartialFull:
		c.printf("  A partial loss is charged as a total one.")
	case model.PartialIgnored:
	}
	if o.Rules.SuspendedAvailable {
		c.printf("  Suspended time counts as available.")
	}
	c.printf("")
}

package describe

import (
	"strings"

	"github.com/shopspring/decimal"

	"slareport/internal/compliance"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// Topic is a heading of the method, and what is said under it.
type Topic struct{ Heading, Text string }

// namesShown bounds a heading that lists contracts with the same terms.
const namesShown = 8

// Method says how the report's figures were worked out, under the objectives that it uses.
func (w *Writer) Method(s *compliance.Summary) (general, rules, caveats []Topic) {
	h := w.Header
	watched := w.Word("method.records-always")
	if h.RecordsFrom != model.Dawn {
		watched = w.Fill("method.records-from", "time", w.Time(h.RecordsFrom))
	}
	general = []Topic{
		{w.Word("topic.records"), Join(" ", w.Word("method.records"), w.Word("method.overlap-"+msg.Key(h.Overlap.String())), watched)},
		{w.Word("topic.exclusions"), w.Word("method.exclusions")},
		{w.Word("topic.figures"), w.Word("method.figures")},
		{w.Word("topic.windows"), w.Fill("method.windows", "zone", w.Zone.String())},
		{w.Word("topic.verdicts"), w.Word("method.verdicts")},
		{w.Word("topic.budgets"), w.Fill("method.budgets", "share", w.Points(decimal.NewFromFloat(h.AtRiskFrom).Shift(2)))},
		{w.Word("topic.paths"), w.Word("method.paths")},
		{w.Word("topic.totals"), w.Word("method.totals")},
		{w.Word("topic.digits"), w.Word("method.digits")},
	}
	for _, caveat := range s.Caveats {
		caveats = append(caveats, Topic{w.about(caveat), w.Say(caveat)})
	}
	return general, w.rulesInUse(s), caveats
}

// about names the Recommendation that a caveat concerns.
func (w *Writer) about(caveat msg.Phrase) string {
	if name, ok := caveat.Args["recommendation"].(msg.Text); ok {
		return w.Recommendation(string(name))
	}
	switch caveat.Key {
	case msg.PrimaryRate:
		return w.Recommendation(objectives.G827.Name)
	case msg.Indicative:
		return w.Recommendation(objectives.X147.Name)
	case msg.F1703Cap:
		return w.Recommendation(objectives.F1703.Name)
	default:
		return w.Word("topic.paths")
	}
}

// rulesInUse has a topic for each Recommendation, and for each set of contracts that are counted alike.
func (w *Writer) rulesInUse(s *compliance.Summary) []Topic {
	type key struct {
		recommendation *objectives.Recommendation
		text           string
	}
	var order []key
	names := map[key][]string{}
	for _, use := range s.Objectives {
		o := use.Objective
		k, name := key{text: w.rules(o)}, o.Name
		if o.Kind != nil {
			k.recommendation = o.Kind.Recommendation
			name = w.Recommendation(k.recommendation.Name) + " (" + w.edition(k.recommendation) + ")"
		} else if name == "" {
			name = w.Status(compliance.NoObjective)
		}
		if names[k] == nil {
			order = append(order, k)
		}
		if names[k] == nil || o.Kind == nil {
			names[k] = append(names[k], name)
		}
	}
	topics := make([]Topic, len(order))
	for i, k := range order {
		shown := names[k]
		if more := len(shown) - namesShown; more > 0 {
			shown = append(shown[:namesShown], w.Counted(msg.More, more))
		}
		topics[i] = Topic{w.List(shown), k.text}
	}
	return topics
}

func (w *Writer) rules(o *objectives.Objective) string {
	classes := func(t model.Treatment) string {
		var names []string
		for _, class := range o.Rules.Classes(t) {
			names = append(names, w.Class(class))
		}
		return w.List(names)
	}
	sentences := []string{
		w.Word("window." + msg.Key(o.Window)),
		w.Fill("rule.classes", "suspend", classes(model.Suspending), "ignore", classes(model.Ignored)),
		w.Say(objectives.ShortEvents(o.Rules)),
	}
	if o.Rules.SuspendedAvailable {
		sentences = append(sentences, w.Word("rule.suspended-available"))
	}
	if o.Rules.PerDirection {
		sentences = append(sentences, w.Word("rule.per-direction"))
	}
	if o.Of(objectives.E550) {
		sentences = append(sentences, w.Word("rule.partial-apart"))
	} else {
		sentences = append(sentences, w.Word("rule.partial-"+msg.Key(o.Rules.Partial.String())))
	}
	if o.Contract != nil {
		sentences = append(sentences, w.terms(o.Contract)...)
	}
	return strings.Join(sentences, " ")
}

package describe

import (
	"slices"

	"slareport/internal/compliance"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// namesShown bounds a heading that lists contracts with the same terms.
const namesShown = 8

// rulesInUse has a topic for each Recommendation, and for each set of contracts, or versions of one, that are counted alike.
func (w *Writer) rulesInUse(s *compliance.Summary) []Topic {
	type key struct{ alone, text string }
	var order []key
	names := map[key][]string{}
	for _, use := range s.Objectives {
		for _, version := range use.Versions {
			o := version.Value
			k, name := key{text: w.rules(o)}, w.rulesName(o, version.From)
			if w.Plain || o.Kind != nil { // a name in words is long, and holds commas
				k.alone = name
			}
			if names[k] == nil {
				order = append(order, k)
			}
			if !slices.Contains(names[k], name) {
				names[k] = append(names[k], name)
			}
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

func (w *Writer) rulesName(o *objectives.Objective, from model.Instant) string {
	switch {
	case o.Kind != nil:
		return w.Recommendation(o.Kind.Recommendation.Name) + " (" + w.edition(o.Kind.Recommendation) + ")"
	case o.Name == "":
		return w.Status(compliance.NoObjective)
	}
	return Join(" ", w.ObjectiveName(o), w.During(model.Span{From: from, To: model.Forever}))
}

// judgedBy gives an objective's window. In plain words it gives a contract's checks too, unless they are its name.
func (w *Writer) judgedBy(o *objectives.Objective) string {
	switch {
	case !w.Plain || o.Contract == nil:
		return w.Word("window." + msg.Key(o.Window))
	case o.Contract.Title != "":
		return w.Fill("agreed.sentence", "terms", w.Agreed(o))
	}
	return ""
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
		w.judgedBy(o),
		w.Fill("rule.classes", "suspend", classes(model.Suspending), "ignore", classes(model.Ignored)),
		w.Say(objectives.ShortEvents(o.Rules)),
	}
	if o.Rules.SuspendedAvailable {
		sentences = append(sentences, w.Word("rule.suspended-available"))
	}
	if o.Rules.PerDirection {
		sentences = append(sentences, w.Word("rule.per-direction"))
	}
	if o.Rules.DownAt > 0 && o.Contract == nil {
		sentences = append(sentences, w.Fill("rule.down-at", "loss", w.Loss(o.Rules.DownAt)))
	}
	if o.Of(objectives.E550) {
		sentences = append(sentences, w.Word("rule.partial-apart"))
	} else {
		sentences = append(sentences, w.Word("rule.partial-"+msg.Key(o.Rules.Partial.String())))
	}
	if o.Contract != nil {
		sentences = append(sentences, w.Terms(o.Contract)...)
	}
	return Join(" ", sentences...)
}

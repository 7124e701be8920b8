package describe

import (
	"slices"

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

// Method says how the report's figures were worked out, by the rules that bore on them.
func (w *Writer) Method(s *compliance.Summary) (general, rules, caveats []Topic) {
	topics := w.generalTopics
	if w.Plain {
		topics = w.plainTopics
	}
	for _, caveat := range s.Caveats {
		if !w.Plain || caveat.Key != msg.Untestable { // a limit that is no check is not shown in plain words
			caveats = append(caveats, Topic{w.about(caveat), w.Say(caveat)})
		}
	}
	return slices.DeleteFunc(topics(s), func(t Topic) bool { return t.Text == "" }), w.rulesInUse(s), caveats
}

// when gives a key's words if they apply.
func (w *Writer) when(applies bool, key msg.Key) string {
	if applies {
		return w.Word(key)
	}
	return ""
}

func (w *Writer) watched() string {
	if from := w.Header.RecordsFrom; from != model.Dawn {
		return w.Fill("method.records-from", "time", w.Time(from))
	}
	return w.Word("method.records-always")
}

func (w *Writer) overlap() msg.Key { return "method.overlap-" + msg.Key(w.Header.Overlap.String()) }

func (w *Writer) generalTopics(s *compliance.Summary) []Topic {
	totals := msg.Key("method.totals")
	if w.Header.Scope.Party != "" {
		totals = "method.totals-party"
	}
	return []Topic{
		{w.Word("topic.records"), Join(" ", w.Word("method.records"), w.Word(w.overlap()), w.watched())},
		{w.Word("topic.exclusions"), w.Word("method.exclusions")},
		{w.Word("topic.figures"), w.Word("method.figures")},
		{w.Word("topic.windows"), w.Fill("method.windows", "zone", w.Zone.String())},
		{w.Word("topic.verdicts"), w.Word("method.verdicts")},
		{w.Word("topic.budgets"), w.Fill("method.budgets", "share", w.Points(decimal.NewFromFloat(w.Header.AtRiskFrom).Shift(2)))},
		{w.Word("topic.paths"), w.when(s.Used.Paths, "method.paths")},
		{w.Word("topic.totals"), w.Word(totals)},
		{w.Word("topic.digits"), w.Word("method.digits")},
	}
}

func (w *Writer) plainTopics(s *compliance.Summary) []Topic {
	used := &s.Used
	topics := []Topic{{w.Word("column.availability"), Join(" ",
		w.Word("simply.ar"), w.when(used.ServiceHours, "simply.service-hours"), w.watched(), w.when(used.Overlap, w.overlap()), w.Word("simply.digits"),
	)}}
	for _, m := range objectives.Measures {
		if key := "simply." + msg.Key(m); m != objectives.AR && w.Has(key) {
			topics = append(topics, Topic{w.Measure(m), w.when(used.Measures[m], key)})
		}
	}
	return append(topics,
		Topic{w.Word("simply.year-topic"), w.when(used.SlidingYear, "simply.year")},
		Topic{w.Word("simply.route-topic"), Join(" ", w.when(used.Paths, "simply.route"), w.when(used.Protection, "simply.protection"))},
		Topic{w.Status(compliance.Provisional), w.when(s.ByStatus[compliance.Provisional] > 0, "simply.provisional")},
	)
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
		name, text     string
	}
	var order []key
	names := map[key][]string{}
	for _, use := range s.Objectives {
		o := use.Objective
		k, name := key{text: w.rules(o)}, w.ObjectiveName(o)
		if o.Kind != nil {
			k.recommendation = o.Kind.Recommendation
			name = w.Recommendation(k.recommendation.Name) + " (" + w.edition(k.recommendation) + ")"
		} else if name == "" {
			name = w.Status(compliance.NoObjective)
		}
		if w.Plain && o.Kind == nil { // a name in words is long, and holds commas
			k.name = name
		}
		if names[k] == nil {
			order = append(order, k)
		}
		if !slices.Contains(names[k], name) {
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
	if o.Of(objectives.E550) {
		sentences = append(sentences, w.Word("rule.partial-apart"))
	} else {
		sentences = append(sentences, w.Word("rule.partial-"+msg.Key(o.Rules.Partial.String())))
	}
	if o.Contract != nil {
		sentences = append(sentences, w.terms(o.Contract)...)
	}
	return Join(" ", sentences...)
}

package describe

import (
	"slareport/internal/compliance"
	"slareport/internal/i18n/msg"
)

var headlineKeys = [...]msg.Key{
	compliance.NothingInService: "verdict.empty", compliance.SomeMissed: "verdict.missed", compliance.NoneJudged: "verdict.unjudged",
	compliance.SomeUndecided: "verdict.open", compliance.RecordsInDoubt: "verdict.doubtful", compliance.AllMet: "verdict.met",
}

// Verdict words the summary's headline, and what must stand beside it.
func (w *Writer) Verdict(s *compliance.Summary) (headline, detail string) {
	headline = w.Fill(headlineKeys[s.Headline()], "n", w.Count(int64(s.Breaches())), "of", w.Count(int64(s.Judged())))
	var facts []string
	for _, fact := range []struct {
		key msg.Key
		n   int
	}{
		{"verdict.failed-earlier", s.FailedEarlier}, {"verdict.chronic", s.Chronic}, {"verdict.at-risk", s.AtRisk},
		{"verdict.undecided", s.Undecided()}, {"verdict.notes", s.NoteCount()},
	} {
		if fact.n > 0 {
			facts = append(facts, w.Counted(fact.key, fact.n))
		}
	}
	return headline, Join(" ", append(facts, w.reservations(s)...)...)
}

var answerKeys = [...]msg.Key{
	compliance.NothingInService: "verdict.empty", compliance.SomeMissed: "answer.missed", compliance.NoneJudged: "verdict.unjudged",
	compliance.SomeUndecided: "answer.open", compliance.RecordsInDoubt: "answer.doubtful", compliance.AllMet: "answer.met",
}

// Answer is Verdict for a customer or a provider, who counts circuits and not results.
func (w *Writer) Answer(s *compliance.Summary) (headline, detail string) {
	headline = w.Fill(answerKeys[s.Headline()], "n", w.Count(int64(s.InBreach)), "of", w.Count(int64(s.Elements)))
	return headline, Join(" ", w.reservations(s)...)
}

// reservations say why a verdict may not be the last word.
func (w *Writer) reservations(s *compliance.Summary) []string {
	var said []string
	if w.Header.AsOf < w.Header.Span.To {
		said = append(said, w.Word("verdict.unfinished"))
	}
	if s.Restated != nil {
		said = append(said, w.Fill("verdict.restates", "time", w.Time(s.Restated.AsOf)))
	}
	for _, n := range s.FeedNotes() {
		said = append(said, w.Say(n.Phrase))
	}
	return said
}

// Basis says how the period's totals are counted, wherever that can make them differ from the verdicts beside them.
func (w *Writer) Basis(s *compliance.Summary) string {
	var said []string
	if weighted := s.Period.Weighted(); weighted > 0 {
		said = append(said, w.Fill("basis.weighted", "duration", w.Duration(weighted)))
	}
	if s.Used.SeveralObjectives {
		said = append(said, w.Word("basis.first-objective"))
	}
	if s.PathsLeftOut > 0 {
		said = append(said, w.Counted("basis.paths", s.PathsLeftOut))
	}
	if s.Used.LongerWindow {
		said = append(said, w.Word("basis.window"))
	}
	return Join(" ", said...)
}

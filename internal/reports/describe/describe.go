// Package describe words what the PDF and the workbook both say, so that they say it alike: the
// verdict, an objective's source and rules, a credit's term, what became of a record, and the method.
package describe

import (
	"cmp"
	"strings"

	"slareport/internal/compliance"
	"slareport/internal/i18n"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/reports"
)

// Writer words one report.
type Writer struct {
	*i18n.Voice
	Header reports.Header
}

// New makes a writer.
func New(h reports.Header, l *i18n.Language) *Writer { return &Writer{l.In(h.Zone), h} }

// Join puts a separator between the parts that are not empty.
func Join(separator string, parts ...string) string {
	var b strings.Builder
	for _, part := range parts {
		if part != "" && b.Len() > 0 {
			b.WriteString(separator)
		}
		b.WriteString(part)
	}
	return b.String()
}

// Counted fills a key's {n}.
func (w *Writer) Counted(key msg.Key, n int) string { return w.Fill(key, "n", w.Count(int64(n))) }

// Title names the report and its period.
func (w *Writer) Title() string { return w.Word("report.title") + " · " + w.Period(w.Header.Period) }

// Addressee names the customer or provider that the report is for, if any.
func (w *Writer) Addressee() string {
	if scope := w.Header.Scope; scope.Name != "" {
		return w.Fill("report.for-"+msg.Key(scope.Party), "name", scope.Name)
	}
	return ""
}

// AsOf says when the data was cut, and on which clock the report is.
func (w *Writer) AsOf() string {
	return w.Fill("report.as-of", "time", w.Time(w.Header.AsOf), "zone", w.Zone.String())
}

// Verdict answers "did we comply?". Its status is Pass only if every objective could be judged.
func (w *Writer) Verdict(s *compliance.Summary) (status compliance.Status, headline, detail string) {
	open := s.ByStatus[compliance.Provisional] + s.ByStatus[compliance.NoData]
	counts := []string{"n", w.Count(int64(s.Breaches())), "of", w.Count(int64(s.Results - s.ByStatus[compliance.NoObjective]))}
	switch {
	case s.Results == 0:
		status, headline = compliance.NoData, w.Word("verdict.empty")
	case s.Breaches() > 0:
		status, headline = compliance.Fail, w.Fill("verdict.missed", counts...)
	case s.ByStatus[compliance.Pass]+s.ByStatus[compliance.Provisional] == 0:
		status, headline = compliance.NoData, w.Word("verdict.unjudged")
	case open > 0:
		status, headline = compliance.Provisional, w.Word("verdict.open")
	default:
		status, headline = compliance.Pass, w.Word("verdict.met")
	}
	var facts []string
	for _, fact := range []struct {
		key msg.Key
		n   int
	}{
		{"verdict.failed-earlier", s.FailedEarlier}, {"verdict.chronic", s.Chronic}, {"verdict.at-risk", s.AtRisk},
		{"verdict.undecided", open}, {"verdict.notes", len(s.Notes) + s.ElementNotes},
	} {
		if fact.n > 0 {
			facts = append(facts, w.Counted(fact.key, fact.n))
		}
	}
	if w.Header.AsOf < w.Header.Span.To {
		facts = append(facts, w.Word("verdict.unfinished"))
	}
	if s.Restated != nil {
		facts = append(facts, w.Fill("verdict.restates", "time", w.Time(s.Restated.AsOf)))
	}
	// Time that nobody watched looks perfect, so a doubt about the feed stands beside the verdict.
	for _, n := range s.Notes {
		if n.Key == msg.NoRecords || n.Key == msg.RecordsBeginLate || n.Key == msg.FeedSilent {
			facts = append(facts, w.Say(n.Phrase))
			if status == compliance.Pass {
				status, headline = compliance.Provisional, w.Word("verdict.doubtful")
			}
		}
	}
	return status, headline, strings.Join(facts, " ")
}

// Flags are the warnings that stand beside a status.
func (w *Writer) Flags(r *compliance.Result) []string {
	var flags []string
	if r.FailedEarlier() {
		flags = append(flags, w.Word("flag.failed-earlier"))
	}
	if r.Chronic {
		flags = append(flags, w.Word("flag.chronic"))
	}
	if r.AtRisk {
		flags = append(flags, w.Word("flag.at-risk"))
	}
	return flags
}

// Measure is the short name of a check.
func (w *Writer) Measure(m objectives.Measure) string { return w.Word("measure." + msg.Key(m)) }

// Kind says what an objective is for.
func (w *Writer) Kind(o *objectives.Objective) string {
	switch {
	case o.Kind != nil:
		return w.Word("kind." + msg.Key(o.Kind.Name))
	case o.Contract != nil:
		return w.Word("kind.contract")
	}
	return ""
}

// Source gives an ITU objective's Recommendation, edition and clause.
func (w *Writer) Source(o *objectives.Objective) string {
	if o.Kind == nil {
		return ""
	}
	r, clause := o.Kind.Recommendation, strings.ReplaceAll(o.Kind.Clause, " to ", "–")
	if number, ok := strings.CutPrefix(clause, "recommends "); ok {
		clause = w.Fill("source.recommends", "n", number)
	} else if number, ok := strings.CutPrefix(clause, "Annex "); ok {
		clause = w.Fill("source.annex", "n", number)
	} else {
		clause = w.Fill("source.clause", "n", clause)
	}
	return w.Fill("source.text", "recommendation", w.Recommendation(r.Name), "edition", w.edition(r), "clause", clause)
}

// Working spells out how an element's limits were derived.
func (w *Writer) Working(o *objectives.Objective, e *model.Element) string {
	var steps []string
	for _, step := range o.Working(e) {
		steps = append(steps, w.Say(step))
	}
	return strings.Join(steps, " ")
}

// Judged names a window.
func (w *Writer) Judged(label string, window model.Span) string {
	if label == "" {
		return w.Fill("window.year-to", "date", w.Date(window.To-1))
	}
	return w.Window(label, window)
}

// Direction names one direction, and is empty for both.
func (w *Writer) Direction(d model.Direction) string {
	if d == model.Both {
		return ""
	}
	return w.Word("direction." + msg.Key(d.String()))
}

// Excusing are the fates that take time out.
const Excusing = compliance.StoppedClock | compliance.IgnoredClass | compliance.DuringStop | compliance.TooShort | compliance.OutsideHours

// Fates says what became of a record's time.
func (w *Writer) Fates(f compliance.Fate, amended bool) string {
	names := f.Names()
	for i, name := range names {
		names[i] = w.Word("fate." + msg.Key(name))
	}
	if amended {
		names = append(names, w.Word("fate.amended"))
	}
	return strings.Join(names, "; ")
}

// Member names a member of a path, as far as the reader may know it.
func (w *Writer) Member(id model.ElementID) string {
	if id == "" {
		return w.Word("path.hidden")
	}
	return string(id)
}

// Owner names the member that an entry is about, and is empty for the element's own.
func (w *Writer) Owner(e *compliance.Entry, element model.ElementID) string {
	if e.Owner == element && !e.Hidden {
		return ""
	}
	return w.Member(e.Owner)
}

// IsAmendment tells the notes about corrections from those about the data's quality.
func IsAmendment(n compliance.Note) bool {
	return n.Key == msg.Amended || n.Key == msg.MemberAmended || n.Key == msg.AmendmentUnused
}

// Met words whether a figure that is only information is within its limit.
func (w *Writer) Met(met bool) string {
	if met {
		return w.Word("flag.within")
	}
	return w.Word("flag.outside")
}

// Statuses are in the order in which reports count them.
var Statuses = []compliance.Status{compliance.Fail, compliance.Pass, compliance.Provisional, compliance.NoData, compliance.NoObjective}

// Cause is a line of the table of causes.
type Cause struct {
	compliance.CauseTime
	ClassName string
}

// TopCauses names the n longest causes, and puts the rest together in one more line.
func (w *Writer) TopCauses(s *compliance.Summary, n int) []Cause {
	var lines []Cause
	for i, c := range s.Causes {
		switch {
		case i < n:
			c.Cause = cmp.Or(c.Cause, w.Word("report.no-cause"))
			lines = append(lines, Cause{c, w.Class(c.Class)})
		case i == n:
			c.Cause = w.Counted(msg.More, len(s.Causes)-n)
			lines = append(lines, Cause{CauseTime: c})
		default:
			rest := &lines[n]
			rest.Records, rest.Charged, rest.Excused = rest.Records+c.Records, rest.Charged+c.Charged, rest.Excused+c.Excused
		}
	}
	return lines
}

// Fault names a fault mode of an exchange.
func (w *Writer) Fault(loss model.Share) string {
	if loss == model.Total {
		return w.Word("exchange.total-fault")
	}
	return w.Word("exchange.partial-fault")
}

// Adjustment is one of the two figures of E.550's Annex B.
type Adjustment struct {
	Name  string
	Hours float64
	Limit *objectives.Limit
	Met   bool
}

// Adjusted lists an exchange's hours with recovery time added, if it has a design load.
func (w *Writer) Adjusted(r compliance.Row) []Adjustment {
	b := r.Exchange.Recovery
	if b == nil {
		return nil
	}
	adjustment := func(m objectives.Measure, hours float64, met bool) Adjustment {
		return Adjustment{w.Fill("exchange.recovery", "check", w.Measure(m), "load", w.Decimal(b.DesignLoad)), hours, r.Objective.Limit(m), met}
	}
	return []Adjustment{adjustment(objectives.TotalH, b.TotalH, b.TotalMet), adjustment(objectives.PartialH, b.PartialH, b.PartialMet)}
}

func (w *Writer) edition(r *objectives.Recommendation) string {
	if amendment, ok := strings.CutPrefix(r.Edition, "Amendment "); ok {
		return w.Fill("source.amendment", "n", amendment)
	}
	return r.Edition
}

package compliance

import (
	"iter"
	"strings"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// ElementReport is all that a run says about one element. Whatever its Scope must not see is already gone from it.
// Renderers share it, may keep it, and never change it.
type ElementReport struct {
	Element  *model.Element
	Accounts []Account // one for each objective, in order of name
	Notes    []Note    // amendments that touch the element are among them
	// Concerns are the notes about the whole run that bear on this element.
	Concerns []msg.Key

	// What the summary needs.
	watchedFrom model.Instant // the earliest time that a window takes as observed
	unlisted    []string      // the cause of each record that matched no list
	hasMembers  bool          // that are in the same report
}

// Account is an element's time as one objective counts it.
type Account struct {
	Objective *objectives.Objective
	Results   []Result // in order of window
	// Period has the figures of the report's period, which are shown but not judged.
	Period          Figures
	PeriodDirection model.Direction
	Path            *Path   // nil unless the element has members
	Detail          *Detail // nil unless the run asked for it
}

// Path says where a path's downtime in the period came from.
type Path struct {
	Members []Member
	// Own is the unavailable time caused by the path's own records. With the members' Caused it adds up to the period's.
	Own model.Seconds
	// Saved is the time in which a leg was down and the path stayed up.
	Saved     model.Seconds
	Protected bool
}

// Member is one place in a path's route.
type Member struct {
	ID           model.ElementID // empty where the reader may not know it
	Section, Leg string
	// Down is the member's own time at total loss, in the path's service hours.
	Down model.Seconds
	// Caused is the path's unavailable time that is put down to it. In a protected section that is the last leg to fail.
	Caused model.Seconds
}

// Detail is what only the PDF, the workbook and explain show.
type Detail struct {
	// Months has the figures of each of Frame.Months.
	Months []Figures
	// Daily has the 365-day window that ends on each day of the period.
	Daily []Day
	// Outages are the period's unbroken stretches of unavailable time, and Stops those of suspended time.
	Outages, Stops []model.Span
	// Entries are the records that touch the period, by start. Their Charged add up to the period's Unavailable,
	// and their PartialLoss to its PartialLoss.
	Entries []Entry
	// Exclusions are the entries with excused time. They cover the period or, with Frame.WholeRegister, every judged window too.
	Exclusions []Entry
	// Gross is the period's AR with every record counted as a fault.
	Gross model.Ratio
}

// Day is one sliding window.
type Day struct {
	To     model.Instant
	AR     model.Ratio
	Failed bool
}

// Entry is one record, and what became of its time.
type Entry struct {
	model.Record
	// Owner is the element that the record is about: the reported one, or a member of its path.
	Owner model.ElementID
	// Hidden marks a record of a member that the reader may not know. It has no Owner, Ticket, Cause or
	// Description, and is there only as far as it had an effect.
	Hidden    bool
	Amended   bool
	Class     model.Class
	Treatment model.Treatment

	// Inside is the record's covered time in the period (or register).
	Inside model.Seconds
	// Charged is the unavailable time that is put down to this record. Each second goes to one record only.
	Charged model.Seconds
	// PartialLoss is its share of Figures.PartialLoss.
	PartialLoss int64
	// Excused is its time that a rule took out. Records that overlap can be excused the same second.
	Excused model.Seconds
	// Bridged is the part of Charged that the ten-second rule added after the record ended.
	Bridged model.Seconds
	Fates   Fate
}

// PartialS is the entry's equivalent time of partial loss, in seconds.
func (e *Entry) PartialS() model.Ratio { return model.Ratio{Num: e.PartialLoss, Den: million} }

// Fate is a set of reasons why a record was not simply charged from its start to its end.
type Fate uint16

// The fates. The first five excuse time.
const (
	StoppedClock   Fate = 1 << iota // its class suspends
	IgnoredClass                    // its class is ignored, or suspends but its loss was not total
	DuringStop                      // a fault while another record had stopped the clock
	TooShort                        // dropped by the ten-second rule or the minimum length
	OutsideHours                    // outside the service hours
	Merged                          // another record is charged for some of the same seconds
	Protected                       // another leg carried the traffic
	PartialOnly                     // some traffic got through
	BridgedGap                      // the ten-second rule added the gap after it
	Cut                             // part of it lies outside the period, the in-service dates or the records' time
	OtherDirection                  // under F.1703, it is not in the direction reported
	Voided                          // an amendment voided it
	fateEnd
)

var fateNames = [...]string{
	"stopped-clock", "ignored", "during-stop", "too-short", "outside-hours", "merged", "protected", "partial", "bridged", "cut", "other-direction", "voided",
}

// Names lists the fates in the set.
func (f Fate) Names() []string {
	var names []string
	for i, name := range fateNames {
		if f&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return names
}

// AllFates is the set of them all.
const AllFates = fateEnd - 1

// Note is something about the data that a reader should know.
type Note struct {
	Element model.ElementID // empty for a note about the whole run
	msg.Phrase
}

// Code is the note's name for scripts, such as open-outage.
func (n Note) Code() string { return NoteCode(n.Key) }

// NoteCode is the name for scripts of the notes with a key.
func NoteCode(key msg.Key) string { return strings.TrimPrefix(string(key), "note.") }

// Row is one result with what it belongs to.
type Row struct {
	*ElementReport
	*Account
	*Result
}

// Rows lists the element's results in order of objective and window.
func (r *ElementReport) Rows() iter.Seq[Row] {
	return func(yield func(Row) bool) {
		for i := range r.Accounts {
			account := &r.Accounts[i]
			for j := range account.Results {
				if !yield(Row{r, account, &account.Results[j]}) {
					return
				}
			}
		}
	}
}

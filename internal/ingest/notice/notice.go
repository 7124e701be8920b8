// Package notice reads carriers' maintenance notices: iCalendar events with MAINTNOTE properties, alone or in a mail.
// Carriers' files often break the format's rules for long lines, so a line that is not understood is passed over
// unless it is one that a window depends on.
package notice

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// Event is one maintenance window.
type Event struct {
	Provider, ID, UID string
	Sequence          int
	Stamp             model.Instant // zero if there is none
	Status, Summary   string        // the status is empty if there is none
	Window            model.Span    // zero for a cancellation that gives none
	Circuits          []Circuit
	Warnings          []string
}

// Circuit is what the work does to one circuit.
type Circuit struct{ ID, Impact string }

// The values that matter.
const (
	Outage    = "OUTAGE"
	Cancelled = "CANCELLED"
	Tentative = "TENTATIVE"
)

// Firm reports whether work with that status goes ahead.
func Firm(status string) bool {
	return status == "CONFIRMED" || status == "IN-PROCESS" || status == "COMPLETED"
}

// Parse reads every event of a calendar. Times that name no zone are in the given one.
func Parse(calendar string, zone *time.Location) ([]Event, error) {
	top, err := parseComponents(calendar)
	if err != nil {
		return nil, err
	}
	var events []Event
	err = top.eachEvent("", &clocks{usual: zone}, func(p properties, method string, c *clocks) error {
		e, err := p.read(method, c)
		if err != nil {
			return fmt.Errorf("event %s %w", cmp.Or(e.ID, strconv.Itoa(len(events)+1)), err)
		}
		events = append(events, e)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return events, nil
}

// Keyword gives a status or an impact in its usual spelling.
func Keyword(s string) string {
	s = strings.NewReplacer("_", "-", " ", "-").Replace(strings.TrimSuffix(strings.ToUpper(cell.Word(s)), "."))
	return cmp.Or(map[string]string{"CANCELED": Cancelled, "IN-PROGRESS": "IN-PROCESS"}[s], s)
}

func (p properties) read(method string, c *clocks) (e Event, err error) {
	e = Event{
		Provider: p.text("X-MAINTNOTE-PROVIDER"), UID: p.text("UID") + p.text("RECURRENCE-ID"), Summary: p.text("SUMMARY"),
		ID:     cmp.Or(p.text("X-MAINTNOTE-MAINTENANCE-ID"), p.text("UID")),
		Status: Keyword(cmp.Or(p.text("X-MAINTNOTE-STATUS"), p.text("STATUS"))),
	}
	if method == "CANCEL" || Keyword(p.text("STATUS")) == Cancelled {
		e.Status = Cancelled
	}
	if e.ID == "" {
		return e, errors.New("has no X-MAINTNOTE-MAINTENANCE-ID or UID")
	}
	sequence, err := strconv.ParseUint(cmp.Or(p.text("SEQUENCE"), "0"), 10, 31)
	e.Sequence = int(sequence)
	if err != nil {
		return e, fmt.Errorf("has the SEQUENCE %s, which is not a whole number from 0", columns.Quote(p.text("SEQUENCE")))
	}
	if p.text("DTSTAMP") != "" {
		e.Stamp, err = p.instant("DTSTAMP", 0, &clocks{usual: time.UTC, defined: c.defined}, &Event{})
		if err != nil {
			return e, err
		}
	}
	p.readCircuits(&e)
	e.Window, err = p.window(c, &e)
	if e.Status == Cancelled { // it counts whatever else is wrong with it
		e.Warnings = nil
		return e, nil
	}
	if len(e.Circuits) == 0 {
		e.Warnings = append(e.Warnings, "lists no circuit (X-MAINTNOTE-OBJECT-ID), so it excuses nothing")
	} else if !Firm(e.Status) && e.Status != Tentative && e.Status != "" {
		e.Warnings = append(e.Warnings, fmt.Sprintf("has the status %s, which is not CONFIRMED, IN-PROCESS or COMPLETED, so it excuses nothing", columns.Quote(e.Status)))
	}
	return e, err
}

func (p properties) readCircuits(e *Event) {
	general := Keyword(p.text("X-MAINTNOTE-IMPACT"))
	for _, other := range p["X-MAINTNOTE-IMPACT"] {
		if Keyword(other.Value) != general {
			general = ""
		}
	}
	for _, object := range p["X-MAINTNOTE-OBJECT-ID"] {
		c := Circuit{ID: usertext.Clean(object.Value), Impact: cmp.Or(Keyword(parameter(object, "X-MAINTNOTE-OBJECT-IMPACT")), general)}
		if c.ID == "" {
			continue
		}
		e.Circuits = append(e.Circuits, c)
		if !slices.Contains([]string{Outage, "NO-IMPACT", "REDUCED-REDUNDANCY", "DEGRADED"}, c.Impact) {
			e.Warnings = append(e.Warnings, fmt.Sprintf("gives %s no clear impact, so it excuses nothing there", columns.Quote(c.ID)))
		}
	}
}

func parameter(p *ics.BaseProperty, name string) string {
	for key, values := range p.ICalParameters {
		if strings.EqualFold(key, name) && len(values) > 0 {
			return values[0]
		}
	}
	return ""
}

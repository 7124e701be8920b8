// Package notice reads carriers' maintenance notices: iCalendar events with MAINTNOTE properties, alone or in a mail.
// Carriers' files often break the format's rules for long lines, so a line that is not understood is passed over
// unless it is one that a window depends on.
package notice

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"slareport/internal/civil"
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
	Status, Summary   string
	Window            model.Span // zero for a cancellation that gives none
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

var (
	lineEnd = regexp.MustCompile(`\r*\n|\r`)
	needed  = regexp.MustCompile(`(?i)^(?:BEGIN|END|DTSTART|DTEND|DTSTAMP|DURATION|UID|SEQUENCE|STATUS|METHOD|SUMMARY|RRULE|RDATE|RECURRENCE-ID|X-MAINTNOTE-[A-Z-]+)[;:]`)
)

type properties map[string][]*ics.BaseProperty

func (p properties) text(name string) string {
	if len(p[name]) == 0 {
		return ""
	}
	return usertext.Clean(p[name][0].Value)
}

// Parse reads every event of a calendar. Times that name no zone are in the given one.
func Parse(calendar string, zone *time.Location) ([]Event, error) {
	unfolded := strings.NewReplacer("\n ", "", "\n\t", "").Replace(lineEnd.ReplaceAllString(calendar, "\n"))
	var events []Event
	var inside []string
	var event properties
	method := ""
	for line := range strings.SplitSeq(unfolded, "\n") {
		if line = strings.TrimSpace(line); !needed.MatchString(line) {
			continue
		}
		p, err := ics.ParseProperty(ics.ContentLine(line))
		if err != nil || p == nil {
			return nil, fmt.Errorf("the line %s cannot be read", columns.Quote(line))
		}
		name, value := strings.ToUpper(p.IANAToken), strings.ToUpper(strings.TrimSpace(p.Value))
		switch top := len(inside) - 1; {
		case (name == "BEGIN" || name == "END") && !component.MatchString(value): // a description's words
		case name == "BEGIN":
			if value == "VEVENT" && slices.Contains(inside, value) {
				return nil, errCut
			}
			inside = append(inside, value)
			if value == "VEVENT" {
				event = properties{}
			}
		case name == "END" && (top < 0 || inside[top] != value):
			return nil, errCut
		case name == "END":
			inside = inside[:top]
			if value == "VEVENT" {
				e, err := event.read(method, zone)
				if err != nil {
					return nil, fmt.Errorf("event %s %w", cmp.Or(e.ID, strconv.Itoa(len(events)+1)), err)
				}
				events = append(events, e)
			}
		case top >= 0 && inside[top] == "VEVENT":
			event[name] = append(event[name], p)
		case name == "METHOD":
			method = value
		}
	}
	if slices.Contains(inside, "VEVENT") {
		return nil, errCut
	}
	return events, nil
}

var (
	component = regexp.MustCompile(`^(?:V[A-Z]+|STANDARD|DAYLIGHT)$`)
	errCut    = errors.New("the calendar is cut short or damaged: its BEGIN and END lines do not match")
)

func keyword(s string) string {
	s = strings.NewReplacer("_", "-", " ", "-").Replace(strings.TrimSuffix(strings.ToUpper(cell.Word(s)), "."))
	return cmp.Or(map[string]string{"CANCELED": Cancelled, "IN-PROGRESS": "IN-PROCESS"}[s], s)
}

func (p properties) read(method string, zone *time.Location) (e Event, err error) {
	e = Event{
		Provider: p.text("X-MAINTNOTE-PROVIDER"), UID: p.text("UID") + p.text("RECURRENCE-ID"), Summary: p.text("SUMMARY"),
		ID:     cmp.Or(p.text("X-MAINTNOTE-MAINTENANCE-ID"), p.text("UID")),
		Status: keyword(cmp.Or(p.text("X-MAINTNOTE-STATUS"), p.text("STATUS"))),
	}
	if method == "CANCEL" || keyword(p.text("STATUS")) == Cancelled {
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
		if e.Stamp, err = p.instant("DTSTAMP", time.UTC, &Event{}); err != nil {
			return e, err
		}
	}
	p.readCircuits(&e)
	e.Window, err = p.window(zone, &e)
	if e.Status == Cancelled { // it counts whatever else is wrong with it
		e.Warnings = nil
		return e, nil
	}
	if len(e.Circuits) == 0 {
		e.Warnings = append(e.Warnings, "lists no circuit (X-MAINTNOTE-OBJECT-ID), so it excuses nothing")
	} else if !Firm(e.Status) && e.Status != Tentative {
		e.Warnings = append(e.Warnings, fmt.Sprintf("has the status %s, which is not CONFIRMED, IN-PROCESS or COMPLETED, so it excuses nothing", columns.Quote(e.Status)))
	}
	return e, err
}

func (p properties) readCircuits(e *Event) {
	general := keyword(p.text("X-MAINTNOTE-IMPACT"))
	for _, other := range p["X-MAINTNOTE-IMPACT"] {
		if keyword(other.Value) != general {
			general = ""
		}
	}
	for _, object := range p["X-MAINTNOTE-OBJECT-ID"] {
		c := Circuit{ID: usertext.Clean(object.Value), Impact: cmp.Or(keyword(parameter(object, "X-MAINTNOTE-OBJECT-IMPACT")), general)}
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

func (p properties) window(zone *time.Location, e *Event) (model.Span, error) {
	if len(p["RRULE"])+len(p["RDATE"]) > 0 {
		return model.Span{}, errors.New("repeats (RRULE or RDATE), which a notice must not; import its windows as planned outages")
	}
	from, err := p.instant("DTSTART", zone, e)
	var to model.Instant
	if length := p.text("DURATION"); err == nil && length != "" && p.text("DTEND") == "" {
		var d model.Seconds
		if d, err = cell.Duration(length, "", cell.Point); err != nil {
			err = fmt.Errorf("has the DURATION %s, which %w", columns.Quote(length), err)
		}
		to = from.Add(d)
	} else if err == nil {
		to, err = p.instant("DTEND", zone, e)
	}
	if err == nil && (to < from || columns.InRange(to) != nil) {
		err = errors.New("ends before it starts, or after the year 2199")
	}
	if err != nil {
		return model.Span{}, err
	}
	return model.Span{From: from, To: to}, nil
}

func (p properties) instant(name string, zone *time.Location, e *Event) (model.Instant, error) {
	value := p.text(name)
	if value == "" {
		return 0, fmt.Errorf("has no %s", name)
	}
	stamp, err := cell.ParseStamp(value, cell.Dialect{})
	if err != nil || !stamp.HasDate || !stamp.HasClock {
		return 0, fmt.Errorf("has the %s %s, which is not a date with a time of day", name, columns.Quote(value))
	}
	if id := parameter(p[name][0], "TZID"); id != "" && !stamp.HasOffset {
		if zone = findZone(id); zone == nil {
			return 0, fmt.Errorf("is in the zone %s, which is not known; change its TZID to a name such as Europe/Madrid", columns.Quote(id))
		}
	} else if !stamp.HasOffset && stamp.Zone == "" && name == "DTSTART" {
		e.Warnings = append(e.Warnings, fmt.Sprintf("names no time zone, so it was read in %s; if that is wrong, use --tz", zone))
	}
	reading, err := (&cell.Zone{Location: zone}).Read(stamp)
	if err = cmp.Or(err, columns.InRange(reading.At)); err != nil {
		return 0, fmt.Errorf("has the %s %s, which %w", name, columns.Quote(value), err)
	}
	if reading.Skipped || reading.Later != reading.At {
		e.Warnings = append(e.Warnings, fmt.Sprintf("has a %s that a clock change skips or repeats, which was read as %s", name, reading.At.In(zone).Format(time.RFC3339)))
	}
	return reading.At, nil
}

func findZone(id string) *time.Location {
	if zone, err := civil.LoadZone(id); err == nil {
		return zone
	}
	if zone, ok := cell.NamedZone(id); ok {
		return zone
	}
	return ics.WindowsTimezoneToIANA(id)
}

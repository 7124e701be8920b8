package notice

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"slareport/internal/civil"
	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

var errBackwards = errors.New("ends before it starts, or after the year 2199")

func (p properties) window(c *clocks, e *Event) (model.Span, error) {
	if len(p["RRULE"])+len(p["RDATE"]) > 0 {
		return model.Span{}, errors.New("repeats (RRULE or RDATE), which a notice must not; import its windows as planned outages")
	}
	from, err := p.instant("DTSTART", 0, c, e)
	if err != nil {
		return model.Span{}, err
	}
	to, err := p.end(c, e)
	if err != nil {
		return model.Span{}, err
	}
	if to < from || columns.InRange(to) != nil {
		return model.Span{}, errBackwards
	}
	return model.Span{From: from, To: to}, nil
}

var weeksAndDays = regexp.MustCompile(`(?i)^P(?:(\d{1,5})W)?(?:(\d{1,5})D)?(T.+)?$`)

// end counts a duration's weeks and days on the calendar of the start's zone, and the rest on the clock (RFC 5545, 3.3.6).
func (p properties) end(c *clocks, e *Event) (model.Instant, error) {
	written := p.text("DURATION")
	if written == "" || p.text("DTEND") != "" {
		return p.instant("DTEND", 0, c, e)
	}
	if strings.HasPrefix(written, "-") {
		return 0, errBackwards
	}
	days, rest := 0, strings.TrimPrefix(written, "+")
	if m := weeksAndDays.FindStringSubmatch(rest); m != nil && m[1]+m[2] != "" {
		weeks, _ := strconv.Atoi(m[1]) // zero if left out
		days, _ = strconv.Atoi(m[2])
		days, rest = 7*weeks+days, "P"+cmp.Or(m[3], "T0S")
	}
	length, err := cell.Duration(rest, "", cell.Point)
	if err != nil {
		return 0, fmt.Errorf("has the DURATION %s, which %w", columns.Quote(written), err)
	}
	at, err := p.instant("DTSTART", civil.Date(days), c, &Event{})
	if err != nil {
		return 0, errBackwards
	}
	return at.Add(length), nil
}

// instant reads a time, moved on by so many days.
func (p properties) instant(name string, days civil.Date, c *clocks, e *Event) (model.Instant, error) {
	value := p.text(name)
	if value == "" {
		return 0, fmt.Errorf("has no %s", name)
	}
	stamp, err := cell.ParseStamp(value, cell.Dialect{})
	if err != nil || !stamp.HasDate || !stamp.HasClock {
		return 0, fmt.Errorf("has the %s %s, which is not a date with a time of day", name, columns.Quote(value))
	}
	stamp.Date += days
	zone := c.usual
	if id := parameter(p[name][0], "TZID"); id != "" && !stamp.HasOffset {
		zone, err = c.find(id)
		if err != nil {
			return 0, fmt.Errorf("is in the zone %s, %w; change its TZID to a name such as Europe/Madrid", columns.Quote(id), err)
		}
	} else if !stamp.HasOffset && stamp.Zone == "" && name == "DTSTART" {
		e.Warnings = append(e.Warnings, fmt.Sprintf("names no time zone, so it was read in %s; if that is wrong, use --tz", zone))
	}
	reading, err := (&cell.Zone{Location: zone}).Read(stamp)
	if err := cmp.Or(err, columns.InRange(reading.At)); err != nil {
		return 0, fmt.Errorf("has the %s %s, which %w", name, columns.Quote(value), err)
	}
	if reading.Skipped || reading.Later != reading.At {
		e.Warnings = append(e.Warnings, fmt.Sprintf("has a %s that a clock change skips or repeats, which was read as %s", name, reading.At.In(zone).Format(time.RFC3339)))
	}
	return reading.At, nil
}

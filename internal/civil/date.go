// Package civil turns calendar days, periods and service hours into spans of seconds, clock changes
// included. It reads no clock.
package civil

import (
	"fmt"
	"time"
	_ "time/tzdata" // the programs must work on a machine with no zone database

	"slareport/internal/model"
)

// LoadZone finds an IANA time zone. The machine's own zone is refused, since it would make a report depend on where it ran.
func LoadZone(name string) (*time.Location, error) {
	zone, err := time.LoadLocation(name)
	if err != nil || name == "" || name == "Local" || name == "localtime" {
		return nil, fmt.Errorf("%q is not a time zone; use a name such as Europe/Madrid or UTC", name)
	}
	return zone, nil
}

// Date is a calendar day, counted from 1970-01-01, so that adding n moves it n days.
type Date int32

// NewDate makes a date. Months and days out of range carry over, as in time.Date.
func NewDate(year int, month time.Month, day int) Date {
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / int64(model.Day))
}

// DateOf is the day that a zone's calendar shows at t.
func DateOf(t model.Instant, zone *time.Location) Date { return NewDate(t.In(zone).Date()) }

func (d Date) utc() time.Time { return time.Unix(int64(d)*int64(model.Day), 0).UTC() }

func (d Date) String() string { return d.utc().Format(time.DateOnly) }

// Weekday is the day of the week.
func (d Date) Weekday() time.Weekday { return d.utc().Weekday() }

// AddMonths gives the first day of the month n months from d's.
func (d Date) AddMonths(n int) Date {
	t := d.utc()
	return NewDate(t.Year(), t.Month()+time.Month(n), 1)
}

// Floor gives the first day of the block of that many months (1, 3, 6 or 12) that d is in.
func (d Date) Floor(months int) Date { return d.AddMonths(-(int(d.utc().Month()-1) % months)) }

// Start is the day's first instant, also where midnight is skipped or repeated.
func (d Date) Start(zone *time.Location) model.Instant { return d.Clock(0, zone) }

// Clock is the first instant at which the zone's clock shows this long after the day's midnight, or later.
// time.Date makes no such promise at a clock change.
func (d Date) Clock(since model.Seconds, zone *time.Location) model.Instant {
	wall := model.At(d.utc()).Add(since)
	at := wall.Add(-model.Day)
	for {
		t := at.In(zone)
		_, offset := t.Zone()
		_, end := t.ZoneBounds()
		reached := max(at, wall-model.Instant(offset))
		// Past a zone's listed changes, ZoneBounds can give an end that is not ahead.
		if end.IsZero() || reached < model.At(end) || model.At(end) <= at {
			return reached
		}
		at = model.At(end)
	}
}

// Days is a run of whole days. It includes From and excludes To.
type Days struct{ From, To Date }

// Span gives the days' seconds in a zone.
func (d Days) Span(zone *time.Location) model.Span {
	return model.Span{From: d.From.Start(zone), To: d.To.Start(zone)}
}

// Stamp writes an instant in RFC 3339, with its offset in digits even in UTC.
func Stamp(t model.Instant, zone *time.Location) string {
	return t.In(zone).Format("2006-01-02T15:04:05-07:00")
}

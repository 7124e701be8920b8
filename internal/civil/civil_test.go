package civil

import (
	"testing"
	"time"

	"slareport/internal/model"
)

func zone(t *testing.T, name string) *time.Location {
	t.Helper()
	z, err := LoadZone(name)
	if err != nil {
		t.Fatal(err)
	}
	return z
}

func TestADayStartsAtItsFirstInstant(t *testing.T) {
	for _, c := range []struct {
		zone string
		day  Date
		want string
	}{
		{"Europe/Madrid", NewDate(2025, 3, 30), "2025-03-30T00:00:00+01:00"},
		{"America/Santiago", NewDate(2024, 9, 8), "2024-09-08T01:00:00-03:00"}, // midnight is skipped
		{"America/Santiago", NewDate(2024, 4, 7), "2024-04-07T00:00:00-04:00"}, // the hour before it is repeated
		{"America/Havana", NewDate(2024, 11, 3), "2024-11-03T00:00:00-04:00"},  // midnight is repeated
		{"Pacific/Apia", NewDate(2011, 12, 30), "2011-12-31T00:00:00+14:00"},   // the day is skipped
		{"Pacific/Kiritimati", NewDate(2025, 1, 1), "2025-01-01T00:00:00+14:00"},
		{"Europe/Madrid", NewDate(2041, 1, 1), "2041-01-01T00:00:00+01:00"},
	} {
		z := zone(t, c.zone)
		if got := c.day.Start(z).In(z).Format(time.RFC3339); got != c.want {
			t.Errorf("%s in %s: got %s, want %s", c.day, c.zone, got, c.want)
		}
	}
}

func TestTheMachinesZoneIsRefused(t *testing.T) {
	for _, name := range []string{"", "Local", "localtime", "Mars/Olympus"} {
		if _, err := LoadZone(name); err == nil {
			t.Errorf("%q was accepted", name)
		}
	}
}

func TestPeriods(t *testing.T) {
	for s, want := range map[string]string{
		"2024-02":                "2024-02 2024-02-01 2024-03-01",
		"2025-q2":                "2025-Q2 2025-04-01 2025-07-01",
		"2025-H2":                "2025-H2 2025-07-01 2026-01-01",
		"2025":                   "2025 2025-01-01 2026-01-01",
		"2025-06-01..2025-06-15": "2025-06-01..2025-06-15 2025-06-01 2025-06-16",
		"this-month":             "2026-01 2026-01-01 2026-02-01",
		"last-month":             "2025-12 2025-12-01 2026-01-01",
		"last-quarter":           "2025-Q4 2025-10-01 2026-01-01",
		"last-year":              "2025 2025-01-01 2026-01-01",
		"2025-13":                "", "2025-Q5": "", "2025-06-15..2025-06-14": "", "2025-02-30..2025-03-01": "", "0001": "", "june": "", "": "",
	} {
		p, err := ParsePeriod(s, NewDate(2026, 1, 31))
		if got := p.Label + " " + p.From.String() + " " + p.To.String(); (err != nil) != (want == "") || err == nil && got != want {
			t.Errorf("%q: got %s, %v; want %q", s, got, err, want)
		}
	}
}

func TestServiceHours(t *testing.T) {
	// Monday 24 to Sunday 30 March 2025, whose 02:00 to 03:00 is skipped in Madrid.
	madrid := zone(t, "Europe/Madrid")
	week := Days{NewDate(2025, 3, 24), NewDate(2025, 3, 31)}.Span(madrid)
	for s, want := range map[string]model.Seconds{
		"Mon-Fri 08:00-18:00": 40, // Wednesday is a holiday
		"Mon-Sun 00:00-24:00": 6*24 - 1,
		"Sat 22:00-06:00":     7,
		"Tue 22:00-06:00":     8, // it runs into the holiday
		"Sun-Mon 23:00-01:00": 1 + 2 + 1,
		"sat,Mon 9:00-13:00":  8,
		"Sun 02:15-02:45":     0,
	} {
		h, err := ParseHours(s)
		var got model.Seconds
		for _, span := range (&Calendar{madrid, []Hours{h}, []Date{NewDate(2025, 3, 26)}}).Spans(week) {
			got += span.Clip(week).Len()
		}
		if err != nil || got != want*model.Hour {
			t.Errorf("%q: got %v h, %v; want %d h", s, got.Hours(), err, want)
		}
	}
	for _, s := range []string{"08:00-18:00", "Mon 08:00-08:00", "Mon 24:00-06:00", "Mon 08:00-24:01", "Mun 08:00-09:00", "Mon 08:60-09:00"} {
		if _, err := ParseHours(s); err == nil {
			t.Errorf("%q was accepted", s)
		}
	}
}

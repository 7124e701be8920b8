package job

import (
	"strings"
	"testing"
	"time"

	"slareport/internal/civil"
)

func TestRelativePeriods(t *testing.T) {
	for _, c := range []struct{ zone, period, asOf, want, warning string }{
		{"UTC", "last-month", "2025-07-01T02:00:00Z", "2025-06", ""},
		{"America/Lima", "last-month", "2025-07-01T02:00:00Z", "2025-05", "still 2025-06-30 in America/Lima, so last-month is 2025-05; for 2025-06"},
		{"America/Lima", "last-month", "2025-07-01", "2025-06", ""},
		{"America/Lima", "last-month", "2025-06-29", "2025-05", ""},
		{"America/Lima", "this-month", "2025-06-30", "2025-06", ""},
		{"America/Lima", "2025-05", "2025-06-30", "2025-05", ""},
		{"America/Lima", "Last-Quarter", "2025-06-30", "2025-Q1", "for 2025-Q2"},
		{"America/Lima", "last-year", "2026-01-01T04:59:59Z", "2024", "for 2025"},
		{"UTC", "last-half-year", "2025-06-30", "2024-H2", "for 2025-H1"},
		{"UTC", "last-half-year", "2025-07-01", "2025-H1", ""},
		{"UTC", "last-week", "2025-01-06", "2024-12-30..2025-01-05", ""}, // a Monday
		{"UTC", "last-week", "2025-01-11", "2024-12-30..2025-01-05", ""},
		{"UTC", "last-week", "2025-01-12", "2024-12-30..2025-01-05", "for 2025-01-06..2025-01-12"},
	} {
		zone, err := civil.LoadZone(c.zone)
		if err != nil {
			t.Fatal(err)
		}
		timing := Timing{c.period, c.asOf}
		period, asOf, err := timing.Resolve(time.Time{}, zone)
		named, _ := civil.ParsePeriod(c.want, 0)
		warning, early := timing.tooEarly(period, asOf, zone)
		if err != nil || period != named || early != (c.warning != "") || !strings.Contains(warning, c.warning) {
			t.Errorf("%+v: got %+v, %q and %v", c, period, warning, err)
		}
	}
}

func TestADateIsItsFirstInstant(t *testing.T) {
	// Santiago's clocks skip from 24:00 to 01:00 that night.
	zone, err := civil.LoadZone("America/Santiago")
	if err != nil {
		t.Fatal(err)
	}
	_, asOf, err := Timing{"2024", "2024-09-08"}.Resolve(time.Time{}, zone)
	if got := civil.Stamp(asOf, zone); err != nil || got != "2024-09-08T01:00:00-03:00" {
		t.Errorf("got %s and %v", got, err)
	}
}

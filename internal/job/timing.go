package job

import (
	"fmt"
	"strings"
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
)

// Timing places a report in time, in the words of --period and --as-of.
type Timing struct{ Period, AsOf string }

// Resolve gives the period on a zone's calendar, and the instant at which records are cut.
func (t Timing) Resolve(now time.Time, zone *time.Location) (civil.Period, model.Instant, error) {
	asOf, err := t.instant(now, zone)
	if err != nil {
		return civil.Period{}, 0, err
	}
	period, err := civil.ParsePeriod(t.Period, civil.DateOf(asOf, zone))
	if err != nil {
		return period, 0, usagef("--period: %w", err)
	}
	return period, asOf, nil
}

func (t Timing) instant(now time.Time, zone *time.Location) (model.Instant, error) {
	if t.AsOf == "" {
		return model.At(now), nil
	}
	if day, err := time.Parse(time.DateOnly, t.AsOf); err == nil {
		return civil.NewDate(day.Date()).Start(zone), nil
	}
	at, err := time.Parse(time.RFC3339, t.AsOf)
	if err != nil {
		return 0, usagef("--as-of is %q; write it like 2025-07-01, 2025-07-01T06:00:00+02:00 or 2025-07-01T04:00:00Z", t.AsOf)
	}
	return model.At(at), nil
}

// tooEarly is a warning if last-month, or its like, will mean a later period tomorrow.
// That is the mark of a timer that fires by the machine's zone, ahead of the report's.
func (t Timing) tooEarly(period civil.Period, asOf model.Instant, zone *time.Location) (warning string, early bool) {
	word, today := strings.ToLower(strings.TrimSpace(t.Period)), civil.DateOf(asOf, zone)
	next, err := civil.ParsePeriod(word, today+1)
	if err != nil || next == period || !strings.HasPrefix(word, "last-") {
		return "", false
	}
	return fmt.Sprintf("it is still %s in %s, so %s is %s; for %s, run a day later or name it with --period",
		today, zone, word, period.Label, next.Label), true
}

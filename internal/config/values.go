package config

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"slareport/internal/civil"
	"slareport/internal/model"
)

// number is a decimal as it was written, with no detour through binary floating point.
type number struct{ value decimal.Decimal }

var numberPattern = regexp.MustCompile(`^[+-]?\d{1,15}(\.\d{1,20})?([eE][+-]?\d)?$`)

func (n *number) UnmarshalText(b []byte) (err error) {
	s := strings.TrimSuffix(strings.ReplaceAll(string(b), "_", ""), "%")
	if !numberPattern.MatchString(s) {
		return fmt.Errorf("%q is not a number such as 99.95", b)
	}
	n.value, err = decimal.NewFromString(s)
	return err
}

func (n number) MarshalText() ([]byte, error) { return []byte(n.value.String()), nil }

var hundred = decimal.NewFromInt(100)

// percent checks that the number is above 0, or at least 0 if orZero, and at most 100.
func (n number) percent(key string, orZero bool) (decimal.Decimal, error) {
	if n.value.IsNegative() || n.value.IsZero() && !orZero || n.value.GreaterThan(hundred) {
		return n.value, fmt.Errorf("%s is %s; it is a percentage, above 0 and at most 100", key, n.value)
	}
	return n.value, nil
}

// duration is a length of time such as "4h" or "1h30m".
type duration struct{ value model.Seconds }

var durationPattern = regexp.MustCompile(`^(?:(\d{1,5})d)?(.*)$`)

func (d *duration) UnmarshalText(b []byte) error {
	m := durationPattern.FindStringSubmatch(strings.ReplaceAll(string(b), " ", ""))
	wrong := fmt.Errorf(`%q is not a length of time in whole seconds; write it like "90s", "45m", "4h" or "1d12h"`, b)
	if m == nil {
		return wrong
	}
	days, _ := strconv.Atoi(m[1])
	rest, err := time.ParseDuration(m[2])
	if err != nil && (m[1] == "" || m[2] != "") || rest < 0 || rest%time.Second != 0 {
		return wrong
	}
	d.value = model.Seconds(days)*model.Day + model.Seconds(rest/time.Second)
	return nil
}

func (d duration) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%ds", d.value), nil }

// moment is a TOML date or date-time, with or without quotes.
type moment struct{ written string }

func (m *moment) UnmarshalText(b []byte) error {
	m.written = strings.ToUpper(strings.Replace(string(b), " ", "T", 1))
	return nil
}

func (m moment) MarshalText() ([]byte, error) { return []byte(m.written), nil }

func (m moment) date() (civil.Date, error) {
	t, err := time.Parse(time.DateOnly, m.written)
	if err != nil {
		return 0, fmt.Errorf("%q is not a date such as 2025-12-25", m.written)
	}
	return civil.NewDate(t.Date()), nil
}

func (m moment) instant(zone *time.Location) (model.Instant, error) {
	if t, err := time.Parse(time.RFC3339, m.written); err == nil {
		return model.At(t), nil
	}
	if t, err := time.Parse("2006-01-02T15:04:05", m.written); err == nil {
		return civil.NewDate(t.Date()).Clock(model.Seconds(t.Unix())%model.Day, zone), nil
	}
	day, err := m.date()
	return day.Start(zone), err
}

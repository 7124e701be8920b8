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
	"slareport/internal/usertext"
)

// oneOf finds the option that a key names, in any case. With no value it is the first.
func oneOf[T fmt.Stringer](key, value string, options ...T) (T, error) {
	option, err := choose(key, usertext.Key(value), options...)
	return option, at(key, err)
}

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
		return n.value, wrong(key, "%s is %s; it is a percentage, above 0 and at most 100", key, n.value)
	}
	return n.value, nil
}

// duration is a length of time such as "4h" or "1h30m".
type duration struct{ value model.Seconds }

var durationPattern = regexp.MustCompile(`^(?:(\d{1,5})d)?(.*)$`)

func (d *duration) UnmarshalText(b []byte) error {
	m := durationPattern.FindStringSubmatch(strings.Join(strings.Fields(strings.ToLower(string(b))), ""))
	malformed := fmt.Errorf(`%q is not a length of time in whole seconds; write it like "90s", "45m", "4h" or "1d12h"`, b)
	if m == nil {
		return malformed
	}
	days, _ := strconv.Atoi(m[1])
	rest, err := time.ParseDuration(m[2])
	if err != nil && (m[1] == "" || m[2] != "") || rest < 0 || rest%time.Second != 0 {
		return malformed
	}
	d.value = model.Seconds(days)*model.Day + model.Seconds(rest/time.Second)
	return nil
}

// ParseDuration reads a length of time as the config writes it.
func ParseDuration(s string) (model.Seconds, error) {
	var d duration
	err := d.UnmarshalText([]byte(s))
	return d.value, err
}

func (d duration) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%ds", d.value), nil }

// seconds is nil where the key is absent.
func (d *duration) seconds() *model.Seconds {
	if d == nil {
		return nil
	}
	return &d.value
}

// moment is a TOML date or date-time, with or without quotes. The library tells those kinds apart only in an interface.
type moment any

func written(m moment) string {
	if t, hasOffset := m.(time.Time); hasOffset {
		return t.Format(time.RFC3339)
	}
	return strings.Replace(fmt.Sprint(m), " ", "T", 1)
}

func dateOf(m moment) (civil.Date, error) {
	t, err := time.Parse(time.DateOnly, written(m))
	if err != nil {
		return 0, fmt.Errorf("%q is not a date such as 2025-12-25", fmt.Sprint(m))
	}
	return civil.NewDate(t.Date()), nil
}

func instantOf(m moment, zone *time.Location) (model.Instant, error) {
	if t, err := time.Parse(time.RFC3339, written(m)); err == nil {
		return model.At(t), nil
	}
	if t, err := time.Parse("2006-01-02T15:04:05", written(m)); err == nil {
		return civil.NewDate(t.Date()).Clock(model.Seconds(t.Unix())%model.Day, zone), nil
	}
	day, err := dateOf(m)
	return day.Start(zone), err
}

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

	"slareport/internal/ingest/columns"
)

const (
	localLayout = "20060102T150405"
	// The years for which a yearly rule is worked out.
	firstYear, lastYear = 1969, 2200
)

var offsetPattern = regexp.MustCompile(`^([+-])([01]\d|2[0-3]):?([0-5]\d)([0-5]\d)?$`)

func (p properties) offset(name string) (int32, error) {
	m := offsetPattern.FindStringSubmatch(p.text(name))
	if m == nil {
		return 0, fmt.Errorf("has the %s %s, which is no offset such as +0100", name, columns.Quote(p.text(name)))
	}
	d, err := time.ParseDuration(m[1] + m[2] + "h" + m[3] + "m" + cmp.Or(m[4], "0") + "s")
	return int32(d / time.Second), err
}

// transitions gives the clock changes of a STANDARD or DAYLIGHT component. Its times are on the clock as it ran before each.
func (c *component) transitions() ([]transition, error) {
	from, errFrom := c.offset("TZOFFSETFROM")
	to, errTo := c.offset("TZOFFSETTO")
	if err := cmp.Or(errFrom, errTo); err != nil {
		return nil, err
	}
	before := time.FixedZone("", int(from))
	written := []string{c.text("DTSTART")}
	for _, dates := range c.properties["RDATE"] {
		written = append(written, strings.Split(dates.Value, ",")...)
	}
	var onsets []time.Time
	for _, text := range written {
		onset, err := parseOnset(text, before)
		if err != nil {
			return nil, err
		}
		onsets = append(onsets, onset)
	}
	if text := c.text("RRULE"); text != "" {
		rule, err := parseYearly(text, onsets[0])
		if err != nil {
			return nil, fmt.Errorf("has the RRULE %s, which %w", columns.Quote(text), err)
		}
		onsets = append(onsets, rule.onsets()...)
	}
	all := make([]transition, len(onsets))
	for i, onset := range onsets {
		all[i] = transition{onset.Unix(), from, to}
	}
	return all, nil
}

func parseOnset(text string, zone *time.Location) (time.Time, error) {
	local, inUTC := strings.CutSuffix(strings.TrimSpace(text), "Z")
	if inUTC {
		zone = time.UTC
	}
	if len(local) == len("20060102") {
		local += "T235959"
	}
	onset, err := time.ParseInLocation(localLayout, local, zone)
	if err != nil {
		return onset, fmt.Errorf("has the time %s, which can't be read", columns.Quote(text))
	}
	return onset, nil
}

// yearly is a rule for one day in each year, which is all that zones use of RRULE.
type yearly struct {
	start, until time.Time
	count        int // zero is no limit
	month        int
	weekday      int   // from Sunday as 0; -1 for any
	nth          int   // of that weekday in the month, from the end if negative; zero for any
	days         []int // of the month, from the end if negative; nil for any
}

var (
	weekdayPattern = regexp.MustCompile(`^([+-]?[1-5])?(SU|MO|TU|WE|TH|FR|SA)$`)
	errNotYearly   = errors.New("is not a rule for one day of one month in each year")
)

func parseYearly(text string, start time.Time) (*yearly, error) {
	y := &yearly{start: start, until: time.Date(lastYear+1, 1, 1, 0, 0, 0, 0, time.UTC), month: int(start.Month()), weekday: -1}
	for part := range strings.SplitSeq(strings.ToUpper(strings.TrimSuffix(text, ";")), ";") {
		name, value, _ := strings.Cut(part, "=")
		if y.set(name, value) != nil {
			return nil, errNotYearly
		}
	}
	if y.weekday < 0 && y.days == nil {
		y.days = []int{start.Day()}
	}
	if y.month < 1 || y.month > 12 || y.nth == 0 && y.days == nil {
		return nil, errNotYearly
	}
	return y, nil
}

func (y *yearly) set(name, value string) (err error) {
	switch weekday := weekdayPattern.FindStringSubmatch(value); {
	case name == "FREQ" && value == "YEARLY", name == "INTERVAL" && value == "1", name == "WKST":
	case name == "BYHOUR" && value == strconv.Itoa(y.start.Hour()), name == "BYMINUTE" && value == strconv.Itoa(y.start.Minute()):
	case name == "UNTIL":
		y.until, err = parseOnset(value, y.start.Location())
	case name == "COUNT":
		y.count, err = strconv.Atoi(value)
	case name == "BYMONTH":
		y.month, err = strconv.Atoi(value)
	case name == "BYSETPOS":
		y.nth, err = strconv.Atoi(value)
	case name == "BYDAY" && weekday != nil:
		nth, _ := strconv.Atoi(weekday[1]) // zero if left out
		y.nth, y.weekday = cmp.Or(nth, y.nth), slices.Index([]string{"SU", "MO", "TU", "WE", "TH", "FR", "SA"}, weekday[2])
	case name == "BYMONTHDAY":
		for text := range strings.SplitSeq(value, ",") {
			day, err := strconv.Atoi(text)
			if err != nil {
				return err
			}
			y.days = append(y.days, day)
		}
	default:
		return errNotYearly
	}
	return err
}

func (y *yearly) onsets() (onsets []time.Time) {
	for year := max(y.start.Year(), firstYear); year <= lastYear && (y.count == 0 || year-y.start.Year() < y.count); year++ {
		if onset, ok := y.in(year); ok && onset.After(y.start) && !onset.After(y.until) {
			onsets = append(onsets, onset)
		}
	}
	return onsets
}

func (y *yearly) in(year int) (time.Time, bool) {
	on := func(month, day int) time.Time {
		return time.Date(year, time.Month(month), day, y.start.Hour(), y.start.Minute(), y.start.Second(), 0, y.start.Location())
	}
	length := on(y.month+1, 0).Day()
	for day := 1; day <= length; day++ {
		weekdayFits := y.weekday < 0 || int(on(y.month, day).Weekday()) == y.weekday
		nthFits := y.nth == 0 || y.nth == (day-1)/7+1 || -y.nth == (length-day)/7+1
		dayFits := y.days == nil || slices.Contains(y.days, day) || slices.Contains(y.days, day-length-1)
		if weekdayFits && nthFits && dayFits {
			return on(y.month, day), true
		}
	}
	return time.Time{}, false
}

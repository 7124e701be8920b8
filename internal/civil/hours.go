package civil

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"slareport/internal/model"
)

// Hours is a range of the clock on some days of the week.
type Hours struct {
	Days     [7]bool       // by time.Weekday: the days on which the range begins
	From, To model.Seconds // since midnight; To is past 24 h for an overnight range
}

var (
	hoursPattern = regexp.MustCompile(`^([a-z, -]+?) +(\d{1,2}):([0-5]\d) *- *(\d{1,2}):([0-5]\d)$`)
	weekdays     = []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}
)

// ParseHours reads "Mon-Fri 08:00-18:00", "Sat,Sun 22:00-06:00" or "Mon 00:00-24:00".
func ParseHours(s string) (Hours, error) {
	wrong := fmt.Errorf(`%q is not a range of service hours; write it like "Mon-Fri 08:00-18:00"`, s)
	m := hoursPattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(strings.ReplaceAll(s, "–", "-"))))
	if m == nil {
		return Hours{}, wrong
	}
	h := Hours{From: clock(m[2], m[3]), To: clock(m[4], m[5])}
	switch {
	case h.From >= model.Day || h.To > model.Day:
		return Hours{}, wrong
	case h.From == h.To:
		return Hours{}, fmt.Errorf("%q ends when it starts; for the whole day write 00:00-24:00", s)
	case h.To < h.From:
		h.To += model.Day
	}
	for days := range strings.SplitSeq(m[1], ",") {
		firstName, lastName, isRange := strings.Cut(days, "-")
		if !isRange {
			lastName = firstName
		}
		first, last := slices.Index(weekdays, strings.TrimSpace(firstName)), slices.Index(weekdays, strings.TrimSpace(lastName))
		if first < 0 || last < 0 {
			return Hours{}, wrong
		}
		for i := range (last-first+7)%7 + 1 {
			h.Days[(first+i)%7] = true
		}
	}
	return h, nil
}

func clock(hour, minute string) model.Seconds {
	h, _ := strconv.Atoi(hour)
	m, _ := strconv.Atoi(minute)
	return model.Seconds(h)*model.Hour + model.Seconds(m)*model.Minute
}

// Calendar is the hours in which a service is promised.
type Calendar struct {
	Zone     *time.Location
	Hours    []Hours
	Holidays []Date // no range begins on one; the night before runs to its end
}

// Spans lists the service hours that touch within. They may overlap.
func (c *Calendar) Spans(within model.Span) []model.Span {
	var spans []model.Span
	for day, last := DateOf(within.From, c.Zone)-1, DateOf(within.To, c.Zone); day <= last; day++ {
		if slices.Contains(c.Holidays, day) {
			continue
		}
		for _, h := range c.Hours {
			if h.Days[day.Weekday()] {
				spans = append(spans, model.Span{From: day.Clock(h.From, c.Zone), To: day.Clock(h.To, c.Zone)})
			}
		}
	}
	return spans
}

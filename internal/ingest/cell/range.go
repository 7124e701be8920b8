package cell

import (
	"errors"
	"regexp"
	"strings"
)

// The marks between a range's two times, the surest first: a bare dash may also be part of a date, or begin an offset.
var rangeMarks = []*regexp.Regexp{
	regexp.MustCompile(`(?i)\s(?:[-–—/]|to|until|till|through|a|al|a las|hasta|hasta las|até|ate|às|as|à|au|bis|alle|tot)(?:\s|$)|\s?(?:~|→|->|=>|--|\.\.)\s?`),
	regexp.MustCompile(`/`),
	regexp.MustCompile(`\s?[-–—]\s?`),
}

var rangeOpener = regexp.MustCompile(`(?i)(^|\s)(?:from|desde|desde las|das|de|du|von|dalle|van)\s`)

var (
	// bounds is how PostgreSQL writes a range.
	bounds = regexp.MustCompile(`^[\[(]"([^"]+)",(?:"([^"]+)"|infinity)?[\])]$`)
	// statedLength is what some monitors add after a range: (=1 h 5 m).
	statedLength = regexp.MustCompile(` ?\(=[^)]*\)$`)
	pointedPair  = regexp.MustCompile(` (\d\d?)\.(\d\d) ?[-–] ?(\d\d?)\.(\d\d)$`)
)

// SplitRange parts a text such as "10/06/2025 13:00 - 14:00". One of the two times may lack the date, and the second may be open.
func SplitRange(s string) (from, to string, ok bool) {
	if len(s) > 200 {
		return "", "", false
	}
	s = statedLength.ReplaceAllString(s, "")
	if m := bounds.FindStringSubmatch(s); m != nil {
		s = m[1] + " - " + m[2]
	}
	s = strings.TrimSpace(rangeOpener.ReplaceAllString(pointedPair.ReplaceAllString(s, " $1:$2 - $3:$4"), "$1"))
	for _, marks := range rangeMarks {
		for _, at := range marks.FindAllStringIndex(s, -1) {
			from, to = strings.TrimSpace(s[:at[0]]), strings.TrimSpace(s[at[1]:])
			a, okA := Shape(from)
			b, okB := Shape(to)
			if okA && a.HasDate && Open(to) || okA && okB && a.HasClock == b.HasClock && (a.HasDate || b.HasDate) {
				return from, to, true
			}
		}
	}
	return "", "", false
}

// Shape reads a time in whichever order it can be read, for a caller that asks only what parts it has.
func Shape(s string) (Stamp, bool) {
	stamp, err := ParseStamp(s, Dialect{})
	if errors.Is(err, ErrOrder) {
		stamp, err = ParseStamp(s, Dialect{Order: DMY})
		if err != nil {
			stamp, err = ParseStamp(s, Dialect{Order: MDY})
		}
	}
	return stamp, err == nil
}

var (
	offsetLikeClock = regexp.MustCompile(`(?:^| )\d\d?:\d\d ?[-–]\d\d?:\d\d$|\d:\d\d ?[-–](?:12:[3-5]|1[34]:\d)\d$`)
	halfOfDay       = regexp.MustCompile(`(?i)\d ?[ap]\.? ?m\b`)
)

// MayBeRange reports whether what reads as a time and its offset could be two times, as 13:00-14:00 could.
func MayBeRange(s string) bool {
	// The forms that machines write pass without the pattern.
	if n := len(s); n > 20 && s[n-9] == ':' && s[n-12] == ':' && s[n-5:] < "12:30" {
		return false
	}
	return offsetLikeClock.MatchString(s)
}

var lastClock = regexp.MustCompile(`(?i)(?:^|[ T])(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?)$`)

// LastClock gives the time of day that s ends with, if it does.
func LastClock(s string) string {
	if m := lastClock.FindStringSubmatch(s); m != nil {
		return m[1]
	}
	return ""
}

// NamesHalfOfDay reports whether a time has AM or PM.
func NamesHalfOfDay(s string) bool { return halfOfDay.MatchString(s) }

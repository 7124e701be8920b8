package cell

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"
)

// form is how a header says that lengths of time are written, as in dd:hh:mm.
type form struct {
	sizes   []int64 // of each part, in seconds
	pointed bool    // as in hh.mm, where 1.30 is no decimal
	packed  bool    // as in hhmm, where 130 is an hour and a half
}

var (
	formBreak   = regexp.MustCompile(` ?[:.] ?| `)
	formUnits   = map[string]string{"dd": "d", "ddd": "d", "t": "d", "tt": "d", "jj": "d", "gg": "d", "hh": "h", "hhh": "h", "[h]": "h", "[hh]": "h", "hh24": "h", "mm": "m", "mmm": "m", "mi": "m", "ss": "s"}
	formValue   = regexp.MustCompile(`^\d{1,7}(?:[:., ]\d\d?){0,3}(?:[.,]\d+)?$`)
	packedForms = map[string][]int64{"hhmm": {3600, 60}, "hhmmss": {3600, 60, 1}, "mmss": {60, 1}, "ddhhmm": {86400, 3600, 60}, "ddhhmmss": {86400, 3600, 60, 1}}
	nextSize    = map[int64]int64{86400: 3600, 3600: 60, 60: 1}
)

func parseForm(unit string) (form, bool) {
	if sizes, ok := packedForms[unit]; ok {
		return form{sizes: sizes, packed: true}, true
	}
	if !strings.ContainsAny(unit, ":.") || len(unit) > 40 {
		return form{}, false
	}
	f := form{pointed: !strings.Contains(unit, ":")}
	for i, name := range formBreak.Split(unit, -1) {
		if short, ok := formUnits[name]; ok {
			name = short
		}
		size := secondsIn[name].IntPart()
		if size == 0 || i > 0 && size != nextSize[f.sizes[i-1]] {
			return form{}, false
		}
		f.sizes = append(f.sizes, size)
	}
	return f, true
}

// IsForm reports whether a unit is a form such as dd:hh:mm or m:s.
func IsForm(unit string) bool {
	_, ok := parseForm(unit)
	return ok
}

// read gives false for a text that shows its own units, or is to be read as if there were no form.
func (f form) read(s string) (seconds decimal.Decimal, ok bool, err error) {
	if f.packed && allDigits(s) {
		s = strings.Repeat("0", max(0, 2*len(f.sizes)-len(s))) + s
		for i, end := 1, len(s); i < len(f.sizes); i++ {
			s = s[:end-2*i] + ":" + s[end-2*i:]
		}
	}
	if !formValue.MatchString(s) || strings.Contains(s, ":") == f.pointed {
		return seconds, false, nil
	}
	parts := strings.FieldsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
	if last := strings.LastIndexAny(s, ":.,"); !f.pointed && s[last] != ':' {
		parts = parts[:len(parts)-1] // a fraction of a second
	}
	if f.pointed && len(parts) == 1 {
		parts = append(parts, "00")
	}
	switch hasDays := f.sizes[0] == 86400; {
	case f.pointed && len(parts[1]) == 1: // a spreadsheet shows 1.30 as 1.3
		parts[1] += "0"
	case len(parts) != len(f.sizes) && !hasDays, len(parts) == 2 && len(f.sizes) == 3:
		return seconds, false, nil
	}
	if len(parts) != len(f.sizes) {
		return seconds, true, fmt.Errorf("has %d parts, where its column's form has %d", len(parts), len(f.sizes))
	}
	total := int64(0)
	for i, part := range parts {
		n := int64(atoi(part))
		if n < 0 || i > 0 && n*f.sizes[i] >= f.sizes[i-1] {
			return seconds, true, errors.New("is not in its column's form")
		}
		total += n * f.sizes[i]
	}
	return decimal.NewFromInt(total), true, nil
}

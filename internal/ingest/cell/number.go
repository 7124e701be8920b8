package cell

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"
)

// Mark is the character between a number's whole part and its fraction.
type Mark uint8

// The marks. Either is for quantities that never reach a thousand, in which any mark is the decimal one.
const (
	UnknownMark Mark = iota
	Point
	Comma
	Either
)

// ParseMark reads the value of --decimal.
func ParseMark(s string) (Mark, error) {
	switch strings.ToLower(s) {
	case "":
		return UnknownMark, nil
	case "point", "dot", ".":
		return Point, nil
	case "comma", ",":
		return Comma, nil
	}
	return UnknownMark, fmt.Errorf("%q is not a decimal mark; use point or comma", s)
}

// ErrMark is the doubt over a number such as 1,234.
const ErrMark Doubt = "could have a decimal mark or a thousands mark, and the file does not settle which; use --decimal point or --decimal comma"

// Quantity is a number with whatever was written beside it, such as km, % or €.
type Quantity struct {
	Value decimal.Decimal
	Unit  string
}

var (
	errNumber     = errors.New("is not a number")
	numberPattern = regexp.MustCompile(`^([-+]?)([^-+\d.,()]*?) ?([-+]?)([.,]?\d(?:[\d.,' ]*\d)?)(e[-+]?\d{1,2})?(?:[.,]-?)? ?([^-+\d()]*)$`)
	groupedDigits = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\.\d{3})+|(?: \d{3})+|(?:'\d{3})+|(?:,\d\d)+,\d{3})$`)
)

// ParseQuantity reads a number with any usual marks. The mark matters only where the number itself does not show it.
func ParseQuantity(s string, mark Mark) (Quantity, error) {
	if n := atoi(s); n >= 0 {
		return Quantity{Value: decimal.NewFromInt(int64(n))}, nil
	}
	m := matchNumber(s)
	if m == nil || m[1] != "" && m[3] != "" {
		return Quantity{}, errNumber
	}
	digits := m[4]
	shown, doubtful := markOf(digits)
	if doubtful && m[5] == "" {
		switch mark {
		case UnknownMark:
			return Quantity{}, ErrMark
		case Point, Comma:
			shown = mark
		case Either:
		}
	}
	point := map[Mark]string{Point: ".", Comma: ",", UnknownMark: "."}[shown]
	whole, fraction, _ := strings.Cut(digits, point)
	if whole != "" && !allDigits(whole) && !groupedDigits.MatchString(whole) || fraction != "" && !allDigits(fraction) {
		return Quantity{}, errNumber
	}
	whole = strings.Map(func(r rune) rune {
		if r < '0' {
			return -1
		}
		return r
	}, whole)
	value, err := decimal.NewFromString(m[1] + m[3] + "0" + whole + "." + fraction + "0" + m[5])
	if err != nil {
		return Quantity{}, errNumber
	}
	return Quantity{Value: value, Unit: strings.TrimSpace(m[2] + " " + strings.TrimSuffix(m[6], "."))}, nil
}

func matchNumber(s string) []string {
	if len(s) > 80 {
		return nil
	}
	return numberPattern.FindStringSubmatch(strings.Replace(Word(s), "s/.", "s/", 1)) // the sol's sign has a point in it
}

// markOf gives the decimal mark that digits are written with. It is doubtful if it could part thousands instead.
func markOf(digits string) (mark Mark, doubtful bool) {
	last := strings.LastIndexAny(digits, ".,")
	if last < 0 {
		return UnknownMark, false
	}
	mark, other := Point, Comma
	if digits[last] == ',' {
		mark, other = Comma, Point
	}
	if strings.IndexByte(digits, digits[last]) != last {
		return other, false
	}
	return mark, groupedDigits.MatchString(digits)
}

// Thousands gives the mark under which a number such as 450.000 is a thousand times larger, if there is one.
func Thousands(s string) (Mark, bool) {
	if _, err := ParseQuantity(s, UnknownMark); !errors.Is(err, ErrMark) {
		return UnknownMark, false
	}
	if written, _ := markOf(matchNumber(s)[4]); written == Point {
		return Comma, true
	}
	return Point, true
}

// MarkShown gives the decimal mark that s proves its writer to use, if it does.
func MarkShown(s string) Mark {
	if !strings.ContainsAny(s, ".,") {
		return UnknownMark
	}
	if _, err := ParseQuantity(s, UnknownMark); err != nil {
		return UnknownMark
	}
	mark, _ := markOf(matchNumber(s)[4])
	return mark
}

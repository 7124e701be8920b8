package inventory

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
)

// Values has each field's value as text, in one form, so that == compares them. A number is a decimal with no
// trailing zeros, an instant is its Unix time, and a field with no value or with its default is empty.
type Values [NumFields]string

// Take copies some fields from other values.
func (v *Values) Take(fields Set, from *Values) {
	for f := range fields.Fields() {
		v[f] = from[f]
	}
}

// Differing gives the fields in which two sets of values differ.
func (v *Values) Differing(other *Values) (fields Set) {
	for f := range v {
		if v[f] != other[f] {
			fields = fields.With(Field(f))
		}
	}
	return fields
}

// Filled gives the fields that have a value.
func (v *Values) Filled() Set { return v.Differing(&Values{}) }

// InService is the span between the in-service dates.
func (v *Values) InService() model.Span {
	span := model.Always
	if v[InServiceFrom] != "" {
		span.From = InstantOf(v[InServiceFrom])
	}
	if v[InServiceTo] != "" {
		span.To = InstantOf(v[InServiceTo])
	}
	return span
}

// HalfLocated reports whether an end has a latitude or a longitude without the other.
func (v *Values) HalfLocated() bool {
	for _, end := range ends {
		if (v[end[0]] == "") != (v[end[1]] == "") {
			return true
		}
	}
	return false
}

// draft is an element while its fields are being set.
type draft struct {
	model.Element
	a, z        model.Point
	coordinates int
}

// Element gives the values their types.
func (v *Values) Element(id model.ElementID) *model.Element {
	e := &draft{Element: model.Element{ID: id, InService: model.Always}}
	for f := range v {
		if v[f] != "" {
			specs[f].set(e, v[f])
		}
	}
	if e.AirLength == 0 && e.coordinates == 4 {
		e.AirLength = model.GreatCircle(e.a, e.z)
	}
	return &e.Element
}

// InstantText is the form that Values has an instant in.
func InstantText(t model.Instant) string { return strconv.FormatInt(int64(t), 10) }

// InstantOf reads what InstantText gives.
func InstantOf(value string) model.Instant { return model.Instant(whole(value)) }

// The parsers below drop errors: a value gets here only from the import's reader, or past the database's checks.

func whole(value string) int64 {
	n, _ := strconv.ParseInt(value, 10, 64)
	return n
}

func number(value string) decimal.NullDecimal {
	d, err := decimal.NewFromString(value)
	return decimal.NullDecimal{Decimal: d, Valid: err == nil}
}

// length does without a decimal, since a run reads one for nearly every element.
func length(km string) model.Length {
	const millimetres = "000000"
	units, fraction, _ := strings.Cut(km, ".")
	return model.Length(whole(units))*model.Kilometre + model.Length(whole((fraction + millimetres)[:len(millimetres)]))
}

func (e *draft) degrees(value string) float64 {
	e.coordinates++
	degrees, _ := strconv.ParseFloat(value, 64)
	return degrees
}

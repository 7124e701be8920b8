// Package msg carries the sentences that the engine has for readers without choosing their
// language: a key, and the values that fill its {placeholders}. The words are in templates/lang.
package msg

import (
	"math/big"

	"slareport/internal/model"
)

// Key names a sentence in the [phrases] table of a language file.
type Key string

// Phrase is a sentence and its values. The zero value says nothing.
type Phrase struct {
	Key  Key
	Args Args
}

// Args gives each placeholder's value.
type Args map[string]Value

// With makes a phrase.
func (k Key) With(args Args) Phrase { return Phrase{k, args} }

// Plain makes a phrase that has no placeholder.
func (k Key) Plain() Phrase { return Phrase{Key: k} }

// Value is one of the types below, each of which a language writes in its own way.
type Value interface{ value() }

type (
	// Text is the user's own, and is written as it is.
	Text string
	// Count is a whole number.
	Count int64
	// Number is written in full if it has a short decimal form, else to seven significant digits.
	Number struct{ *big.Rat }
	// Percent is a ratio from 0 to 1, written as a percentage.
	Percent struct{ *big.Rat }
	// Time is written as a date and time in the report's zone.
	Time model.Instant
	// Date is written as its day in the report's zone.
	Date model.Instant
	// Duration is a length of time.
	Duration model.Seconds
	// Class is a class of cause.
	Class model.Class
	// List is written with commas between its values, or as "none".
	List []Value
)

func (Text) value()     {}
func (Count) value()    {}
func (Number) value()   {}
func (Percent) value()  {}
func (Time) value()     {}
func (Date) value()     {}
func (Duration) value() {}
func (Class) value()    {}
func (List) value()     {}
func (Phrase) value()   {}

// Num makes a Number.
func Num(r *big.Rat) Number { return Number{r} }

// Pct makes a Percent.
func Pct(r *big.Rat) Percent { return Percent{r} }

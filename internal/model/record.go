package model

import (
	"fmt"
	"slices"
	"strings"
)

// Share is a part of the traffic, in millionths.
type Share int32

// Total is the loss of all traffic.
const Total Share = 1_000_000

// Ratio gives the share from 0 to 1.
func (s Share) Ratio() float64 { return float64(s) / float64(Total) }

// Direction is the way of transmission that a record affects.
type Direction uint8

// The directions.
const (
	Both Direction = iota
	AZ
	ZA
)

var directionNames = [...]string{"both", "a-z", "z-a"}

func (d Direction) String() string { return directionNames[d] }

// ParseDirection reads the names that String gives.
func ParseDirection(name string) (Direction, error) {
	for d, known := range directionNames {
		if name == known {
			return Direction(d), nil
		}
	}
	return Both, fmt.Errorf("%q is not a direction; use both, a-z or z-a", name)
}

// Origin is what a record was made from.
type Origin uint8

// The origins.
const (
	FromTicket Origin = iota
	FromEvent
	FromNotice // it only announces work
	FromMeasurement
	FromCounter // the equipment has applied the ten-second rule
)

var originNames = [...]string{"ticket", "event", "notice", "measurement", "counter"}

func (o Origin) String() string { return originNames[o] }

// ParseOrigin reads the names that String gives.
func ParseOrigin(name string) (Origin, error) {
	if i := slices.Index(originNames[:], name); i >= 0 {
		return Origin(i), nil
	}
	return FromTicket, fmt.Errorf("%q is not an origin; use one of %s", name, strings.Join(originNames[:], ", "))
}

// Source names the feed that last wrote a record: the kind of import, as in "outages", and for a [sources.NAME]
// a colon and the name, as in "outages:tickets". It is empty for a record that SQL or an earlier release wrote.
type Source string

// NewSource joins a kind of import and a source's name, which is empty for the command line.
func NewSource(kind, name string) Source {
	if name == "" {
		return Source(kind)
	}
	return Source(kind + ":" + name)
}

// Parts gives what NewSource joined.
func (s Source) Parts() (kind, name string) {
	kind, name, _ = strings.Cut(string(s), ":")
	return kind, name
}

// Record is one span of an outage ticket.
type Record struct {
	Span            // To is Forever while the outage is open
	Loss      Share // of the element's traffic
	Direction Direction
	Origin    Origin
	Cause     string // in the user's words
	// Reported is when the ticket was opened, and Notified when planned work was announced. Zero is unknown.
	Reported, Notified Instant
	// OnHold is the time spent waiting for the customer, where only its length is known.
	OnHold Seconds
	// Ticket and Description are loaded only where a report lists the record.
	Ticket      string
	Description string
}

// Open reports whether the outage has no end yet.
func (r *Record) Open() bool { return r.To == Forever }

// Sample is one timed X.137 availability test.
type Sample struct {
	At     Instant
	Failed bool
}

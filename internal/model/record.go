package model

import "fmt"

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

// Record is one span of an outage ticket.
type Record struct {
	Span            // To is Forever while the outage is open
	Loss      Share // of the element's traffic
	Direction Direction
	Cause     string // in the user's words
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

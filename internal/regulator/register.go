package regulator

import (
	"math/big"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
)

// Register lists the incidents that reach every figure of any one of its thresholds.
type Register struct {
	Basis
	Thresholds []Threshold
}

// Threshold is the least of each figure. Zero asks for nothing.
type Threshold struct {
	Lasted                           model.Seconds
	Users, UsersPercent, UserMinutes decimal.Decimal
}

// Incident is the records that share a ticket, as the users of a register's elements felt them.
type Incident struct {
	Register *Register
	Identity
	// Cause and Class are those of the record that its first second is charged to.
	Cause string
	Class model.Class

	// Span runs from its first second to the end of its last, and Lasted counts those in which it had any loss.
	Span   model.Span
	Lasted model.Seconds
	// Users is the sum over its elements of their users times its largest loss there.
	Users, UserMinutes *big.Rat
	// AllUsers are those of all the register's elements that were in service at its first second.
	AllUsers int64

	Regions, Services []string // in order
	Elements          int
	// Open is set if a record that it was charged to had not ended at the as-of time.
	Open bool
	// Threshold is the first that it met, from 1. Only a trace has incidents that met none.
	Threshold int

	// Earlier marks one that began before the period, and so belongs to an earlier one. Like Parts, it is only in a trace.
	Earlier bool
	Parts   []Part
}

// UsersPercent is its users as a percentage of all.
func (i *Incident) UsersPercent() *big.Rat { return percent(i.Users, big.NewRat(i.AllUsers, 1)) }

// Identity tells incidents apart. A record with no ticket is one alone, and is known by its element and its time.
type Identity struct {
	Ticket string
	Owner  model.ElementID
	Record model.Span
}

// Name is what explain calls an incident: its ticket, or else its record's element.
func (id Identity) Name() string { return id.Ticket + string(id.Owner) }

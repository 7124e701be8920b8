package compliance

import (
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
)

// Party is a side of a contract that a report can be narrowed to.
type Party string

// The parties.
const (
	Customer Party = "customer"
	Provider Party = "provider"
)

// Of gives an element's customer or provider.
func (p Party) Of(e *model.Element) string {
	if p == Provider {
		return e.Provider
	}
	return e.Customer
}

// Scope is whom a report is for. The zero value is the operator, who sees everything.
type Scope struct {
	Party Party
	Name  string
}

// Frame is what a report knows before the first element.
type Frame struct {
	Period civil.Period
	Span   model.Span // the period's seconds
	AsOf   model.Instant
	Zone   *time.Location
	Scope  Scope

	// Months are the twelve that end with the period's last before the as-of time, or all the period's if it has more.
	Months []civil.Period
	// WholeRegister extends the register of exclusions over the judged windows.
	WholeRegister bool

	// The settings that a method section states.
	Overlap     model.Overlap
	RecordsFrom model.Instant // Dawn if unset
	AtRiskFrom  float64       // the share of a budget that puts an element at risk
}

package reports

import (
	"strings"

	"slareport/internal/billing"
	"slareport/internal/compliance"
	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/regulator"
)

// Diff is what differs between two runs.
type Diff struct {
	From, To model.RunID
	// Settings says how the runs were asked differently.
	Settings []string
	Changes  []compliance.Change
	// Causes has an entry for each changed element, unless the two runs had the same data.
	Causes map[model.ElementID]Causes
	// Adjustments are those that one run has and the other lacks, or has with another amount.
	Adjustments []billing.Change
	// Submission has the indicators' values and the incidents that differ.
	Submission *regulator.Changes
}

// Causes are the differences in the data that bear on an element: its own, and its members'.
type Causes struct {
	// Edits are the rows that came and went.
	Edits []model.Edit
	// Altered says what the edits of the inventory and the routes came to.
	Altered []inventory.Alteration
}

// OfInventory reports whether an edit is of an element's values or route.
func OfInventory(e model.Edit) bool {
	return strings.HasSuffix(e.Table, "elements") || strings.HasSuffix(e.Table, "routes")
}

// Add takes in the causes of one element that can bear on a span. A change that is dated after the span can't.
func (c *Causes) Add(other *Causes, within model.Span) {
	bears := other.Altered == nil // the element itself came or went
	for _, a := range other.Altered {
		if a.Span.Overlaps(within) {
			c.Altered, bears = append(c.Altered, a), true
		}
	}
	for _, e := range other.Edits {
		// A record just after the span can lengthen one inside it past the minimum.
		if e.Span.From < within.To.Add(model.Day) && e.Span.To >= within.From && (bears || !OfInventory(e)) {
			c.Edits = append(c.Edits, e)
		}
	}
}

package reports

import (
	"slareport/internal/compliance"
	"slareport/internal/model"
)

// Diff is what differs between two runs.
type Diff struct {
	From, To model.RunID
	// Settings says how the runs were asked differently.
	Settings []string
	Changes  []compliance.Change
	// Edits are the differences in the data that bear on each changed element: its own, and its members'.
	Edits map[model.ElementID][]model.Edit
}

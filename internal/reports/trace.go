package reports

import (
	"slareport/internal/compliance"
	"slareport/internal/model"
	"slareport/internal/regulator"
)

// Trace is how one indicator or one incident came about. Each of its readings and incidents has its Parts.
type Trace struct {
	Frame    *compliance.Frame
	Revision model.Revision
	*regulator.Submission
}

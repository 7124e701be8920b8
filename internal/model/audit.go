package model

import "time"

// Revision names one state of all the data. Each transaction that changes any makes the next.
type Revision int32

// RunID numbers a stored run.
type RunID int32

// SourceFile is an input that a revision came from.
type SourceFile struct{ Name, SHA256 string }

// Stamp is who made a revision, when, and from what.
type Stamp struct {
	Revision Revision
	MadeAt   time.Time
	MadeBy   string
	Action   string
	Files    []SourceFile
}

// StampedRecord is a record as it was imported, and the revision that stored it.
type StampedRecord struct {
	Element ElementID
	Record
	Stamp Stamp
}

// StampedAmendment is an amendment, and the revision that stored it.
type StampedAmendment struct {
	Amendment
	Stamp Stamp
}

// Edit is a row that one of two revisions has and the other lacks.
type Edit struct {
	Table   string
	Element ElementID
	Added   bool              // else removed, going from the first revision to the second
	Row     map[string]string // the columns that are set, with times in UTC
	Stamp   Stamp             // the revision that made the difference
	Span    Span              // an outage's, and Always for any other row
}

// Entity is who signs a report.
type Entity struct {
	Name      string `toml:"name"`
	Address   string `toml:"address"`
	Licence   string `toml:"licence"` // the operator's licence or registration number
	Contact   string `toml:"contact"`
	Regulator string `toml:"regulator"` // whom the regulator template is addressed to
	Signatory string `toml:"signatory"`
	Role      string `toml:"role"` // the signatory's
}

package model

// Revision names one state of all the data. Each transaction that changes any makes the next.
type Revision int32

// RunID numbers a stored run.
type RunID int32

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

package model

// AmendmentID numbers an amendment.
type AmendmentID int32

// Amendment corrects the records of one ticket. It is kept apart from them, so that it outlives their next import.
type Amendment struct {
	ID      AmendmentID
	Element ElementID
	Ticket  string
	// Started picks the record where there is no ticket.
	Started Instant
	Why     string

	// What changes; nil leaves the imported value.
	Void  bool
	Cause *string
	Start *Instant
	End   *Instant
	Loss  *Share
}

// Matches reports whether r is one of the imported records that the amendment is about.
func (a *Amendment) Matches(r *Record) bool {
	return r.Ticket == a.Ticket && (a.Ticket != "" || r.From == a.Started)
}

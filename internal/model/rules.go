package model

// Treatment is what an objective does with the records of one class.
type Treatment uint8

// The treatments.
const (
	Counted    Treatment = iota // the record adds its loss
	Ignored                     // as if it were not there
	Suspending                  // the clock stops for its span
)

func (t Treatment) String() string { return [...]string{"counted", "ignored", "suspending"}[t] }

// Partial is how a loss of part of the traffic is charged.
type Partial uint8

// The ways to charge a partial loss.
const (
	PartialIgnored  Partial = iota
	PartialWeighted         // by its equivalent time
	PartialFull             // as a total loss
)

func (p Partial) String() string { return [...]string{"ignore", "weighted", "full"}[p] }

// Rules say how an objective turns records into figures.
type Rules struct {
	Treat [ClassCount]Treatment
	// Short events are handled by the ten-second rule, or else by MinOutage.
	TenSecond bool
	MinOutage Seconds
	Partial   Partial
	// PerDirection keeps the two directions apart to the end.
	PerDirection bool
	// SuspendedAvailable keeps suspended time in the observed time.
	SuspendedAvailable bool
}

// Classes lists the classes that get a treatment.
func (r Rules) Classes(t Treatment) []Class {
	var classes []Class
	for class, treatment := range r.Treat {
		if treatment == t {
			classes = append(classes, Class(class))
		}
	}
	return classes
}

// Overlap is how the losses of records that cover the same second combine.
type Overlap uint8

// The ways to combine them.
const (
	OverlapMax Overlap = iota
	OverlapSum         // capped at the whole traffic
)

func (o Overlap) String() string { return [...]string{"max", "sum"}[o] }

package x137

import (
	"math"

	"github.com/shopspring/decimal"
)

// SetupAttempts is the number of calls that phase I of the minimal test places.
const SetupAttempts = 4

// The counts at which phase II fails (A.1.1).
const (
	tooManyResets      = 5
	tooManyDisconnects = 2
)

// MinimalTest is the outcome of Annex A's minimal test: four call attempts, then five minutes of transfer.
// A count that was not taken is left at zero, and fails nothing.
type MinimalTest struct {
	FailedCalls int // of the SetupAttempts, those that failed or went wrong
	Resets      int // resets and reset stimuli
	Disconnects int // premature disconnects and their stimuli
	Throughput  decimal.NullDecimal
	RER         decimal.NullDecimal
	LinkDown    bool // a link layer at a boundary was unavailable, for a cause inside the section
}

// Failed lists the criteria that the test failed, in the order of A.1.1. With none, the connection was available.
func (m MinimalTest) Failed() []Criterion {
	var failed verdict
	failed.add(CallSetup, m.FailedCalls >= SetupAttempts)
	failed.add(Resets, m.Resets >= tooManyResets)
	failed.add(Throughput, below(m.Throughput, minThroughput))
	failed.add(ResidualError, sum(m.RER).GreaterThan(maxErrorRatio))
	failed.add(Disconnects, m.Disconnects >= tooManyDisconnects)
	failed.add(LinkDown, m.LinkDown)
	return failed
}

// PhaseOneFails is the probability that phase I finds the service unavailable, when each call fails with
// probability p (Table A.1). Up to p = 0.9 that finding is wrong; above it, the opposite one is.
func PhaseOneFails(p float64) float64 { return math.Pow(p, SetupAttempts) }

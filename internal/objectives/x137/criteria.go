// Package x137 holds the tests and estimates of ITU-T X.137 (1997): when a packet-switched connection counts as
// unavailable, what timed samples say about its availability, and the sequential test of call set-up.
// It does no I/O. The limits that connections are held to are in package objectives.
package x137

import "github.com/shopspring/decimal"

// Criterion is a reason for which a test finds a connection unavailable. Its text is stored, so it never changes.
type Criterion string

// The five criteria of Table 2, which the minimal test shares, and those of the link layer.
const (
	CallSetup     Criterion = "call-setup"
	Throughput    Criterion = "throughput"
	ResidualError Criterion = "residual-errors"
	Resets        Criterion = "resets"
	Disconnects   Criterion = "disconnects"
	LinkTransfer  Criterion = "link-transfer"
	LinkBreak     Criterion = "link-break"
	LinkBusy      Criterion = "link-busy"
	LinkDown      Criterion = "link-down"
)

// The thresholds of clause 4.
var (
	maxSetupFailure = decimal.New(9, -1)
	minThroughput   = decimal.New(80, 0)
	maxErrorRatio   = decimal.New(1, -3)
	maxReset        = decimal.New(15, -3)
	maxDisconnect   = decimal.New(1, -2)
	minTransfer     = decimal.New(99, -2)
	breakTooLong    = decimal.New(1, 0)
	busyTooLong     = decimal.New(10, 0)
)

// Parameters are what one test measured, in the terms of clause 4. What was not measured fails nothing.
// They are decimals so that a sum which equals its threshold, such as 0.3 + 0.6, is not taken to pass it.
type Parameters struct {
	CFP, CEP          decimal.NullDecimal // probabilities that a call set-up fails, or goes wrong
	Throughput        decimal.NullDecimal // tc, in bit/s
	RER               decimal.NullDecimal // residual error ratio
	RP, RSP1, RSP2    decimal.NullDecimal // probabilities of a reset, and of a reset stimulus at each boundary
	PDP, PDSP1, PDSP2 decimal.NullDecimal // the same for a premature disconnect

	// The link layer, at the worse of the section's two boundaries.
	LinkTransfer decimal.NullDecimal // the share of the test, from 0 to 1, spent in the information transfer phase
	LinkBreak    decimal.NullDecimal // the longest stretch out of that phase, in seconds
	LinkBusy     decimal.NullDecimal // the longest flow-controlled stretch, in seconds
	// LinkExternal says that the link's trouble lay outside the section, which is then not charged with it.
	LinkExternal bool
}

// Failed lists the criteria that the test failed, in the order of clause 4. With none, the connection was available.
func (p Parameters) Failed() []Criterion {
	var failed verdict
	failed.add(CallSetup, sum(p.CFP, p.CEP).GreaterThan(maxSetupFailure))
	failed.add(Throughput, below(p.Throughput, minThroughput))
	failed.add(ResidualError, sum(p.RER).GreaterThan(maxErrorRatio))
	failed.add(Resets, sum(p.RSP1, p.RP, p.RSP2).GreaterThan(maxReset))
	failed.add(Disconnects, sum(p.PDSP1, p.PDP, p.PDSP2).GreaterThan(maxDisconnect))
	if !p.LinkExternal {
		failed.add(LinkTransfer, below(p.LinkTransfer, minTransfer))
		failed.add(LinkBreak, sum(p.LinkBreak).GreaterThanOrEqual(breakTooLong))
		failed.add(LinkBusy, sum(p.LinkBusy).GreaterThanOrEqual(busyTooLong))
	}
	return failed
}

type verdict []Criterion

func (v *verdict) add(c Criterion, failed bool) {
	if failed {
		*v = append(*v, c)
	}
}

// sum adds the values that were measured.
func sum(values ...decimal.NullDecimal) decimal.Decimal {
	total := decimal.Zero
	for _, v := range values {
		if v.Valid {
			total = total.Add(v.Decimal)
		}
	}
	return total
}

func below(value decimal.NullDecimal, threshold decimal.Decimal) bool {
	return value.Valid && value.Decimal.LessThan(threshold)
}

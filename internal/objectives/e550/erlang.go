// Package e550 holds the arithmetic of ITU-T E.550 (1993), on exchanges that fail in whole or in part:
// the traffic that broken circuits lose, the table of fault modes, and the time it takes to catch up after a fault.
// It does no I/O. The limits that its figures are held to are in package objectives.
package e550

import (
	"fmt"
	"math"
)

// MaxCircuits is the largest circuit group that LostShare accepts.
const MaxCircuits = 1_000_000

// Congestion is what a circuit group loses before and during a fault.
type Congestion struct {
	Before float64 // Erlang's blocking probability with every circuit in service
	During float64 // the same with the broken circuits out
	Lost   float64 // the share of the traffic carried before that is not carried during the fault
}

// LostShare is formula: the share, from 0 to 1, of a group's carried traffic that is lost while some of
// its circuits are out and it is offered that many erlangs. It is exactly 1 only when every circuit is out.
func LostShare(circuits, out int, erlangs float64) (float64, error) {
	c, err := Congest(circuits, out, erlangs)
	return c.Lost, err
}

// Congest gives LostShare with the two blocking probabilities that it comes from.
func Congest(circuits, out int, erlangs float64) (Congestion, error) {
	switch {
	case circuits < 1 || circuits > MaxCircuits:
		return Congestion{}, fmt.Errorf("a group has from 1 to %d circuits, not %d", MaxCircuits, circuits)
	case out < 0 || out > circuits:
		return Congestion{}, fmt.Errorf("from 0 to %d of the group's circuits can be out, not %d", circuits, out)
	case !(erlangs > 0) || math.IsInf(erlangs, 0):
		return Congestion{}, fmt.Errorf("the offered traffic must be a number of erlangs above 0, not %v", erlangs)
	}
	left := noCircuits().grow(circuits-out, erlangs)
	all := left.grow(out, erlangs)
	c := Congestion{Before: all.blocked, During: left.blocked}
	// Subtract the pair that is further from 1, where the difference keeps its digits.
	if all.blocked < 0.5 {
		c.Lost = (left.blocked - all.blocked) / all.carried
	} else {
		c.Lost = (all.carried - left.carried) / all.carried
	}
	if out == circuits {
		c.Lost = 1
	}
	c.Lost = min(max(c.Lost, 0), 1)
	return c, nil
}

// group is a number of circuits with the shares of the offered traffic that it blocks and carries.
type group struct {
	circuits         int
	blocked, carried float64
}

func noCircuits() group { return group{blocked: 1} }

// grow adds circuits by Erlang's recurrence, which needs no factorial and so cannot overflow.
func (g group) grow(by int, erlangs float64) group {
	for range by {
		g.circuits++
		// The conversion forbids a fused multiply-add, so that every processor gives the same bits.
		n, overflow := float64(g.circuits), float64(erlangs*g.blocked)
		g.blocked, g.carried = overflow/(n+overflow), n/(n+overflow)
	}
	return g
}

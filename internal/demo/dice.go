package demo

import (
	"hash/fnv"
	"math/rand/v2"

	"slareport/internal/model"
)

// dice draws whole numbers straight from PCG, whose output is the same on every processor and release of Go.
type dice struct{ source *rand.PCG }

// newDice gives each name a sequence of its own, so that adding an element leaves the others' records as they were.
func newDice(name string) dice {
	hash := fnv.New64a()
	hash.Write([]byte(name))
	return dice{rand.NewPCG(hash.Sum64(), 1)}
}

func (d dice) below(n int) int { return int(d.source.Uint64() % uint64(n)) }

// between includes both ends.
func (d dice) between(low, high model.Seconds) model.Seconds {
	return low + model.Seconds(d.below(int(high-low)+1))
}

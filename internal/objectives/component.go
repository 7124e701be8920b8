package objectives

import (
	"encoding/binary"
	"math/big"
	"slices"
	"sync"

	"slareport/internal/model"
)

// component is the rates of a member, a leg, a section or a path. Exact roots are slow, and a fleet's paths
// are made of few kinds of component, so each is worked out once.
type component struct {
	rates
	id uint32

	rooted           sync.Once
	worstUR, worstOI *big.Rat

	limited          sync.Once
	checks, untested []Limit
}

func (b *Book) newComponent(r rates) *component { return &component{rates: r, id: b.made.Add(1)} }

// combine finds or makes the component that some others give. how tells the way in which they combine.
func (b *Book) combine(how string, parts []*component, work func() rates) *component {
	ids := make([]uint32, len(parts))
	for i, p := range parts {
		ids[i] = p.id
	}
	slices.Sort(ids) // their order makes no difference
	key := append([]byte(how), 0)
	for _, id := range ids {
		key = binary.BigEndian.AppendUint32(key, id)
	}
	c, known := recall(b, b.combined, string(key))
	if !known {
		c = b.newComponent(work())
		remember(b, b.combined, string(key), c, false)
	}
	return c
}

func (b *Book) inSeries(rec *Recommendation, parts []*component) *component {
	return b.combine(rec.Key, parts, func() rates {
		all := make([]rates, len(parts))
		for i, p := range parts {
			all[i] = p.rates
		}
		return rec.series(all)
	})
}

func (b *Book) protected(legs []*component, path *model.Element) *component {
	how := "protected"
	if !path.SwitchUR.IsZero() || !path.SwitchOI.IsZero() {
		how += " " + path.SwitchUR.String() + " " + path.SwitchOI.String()
	}
	return b.combine(how, legs, func() rates { return protect(legs, path.SwitchUR.Rat(), path.SwitchOI.Rat()) })
}

func (c *component) worst() (ur, oi *big.Rat) {
	c.rooted.Do(func() { c.worstUR, c.worstOI = c.ur.worst(), c.oi.worst() })
	return c.worstUR, c.worstOI
}

// limits turns the rates into the checks of the kind that the component belongs to. A rate of under one outage a year is no check.
func (c *component) limits(kind *Kind) (checks, untested []Limit) {
	c.limited.Do(func() {
		ur, oi := c.worst()
		c.checks = []Limit{NewLimit(AR, complement(ur))}
		if len(kind.Measures) == 1 {
			return
		}
		limit := NewLimit(OI, oi)
		if kind.Measures[1] == MTBSO {
			limit = NewLimit(MTBSO, quo(whole(hoursInYear), oi))
		}
		if oi.Cmp(whole(1)) < 0 {
			c.untested = []Limit{limit}
		} else {
			c.checks = append(c.checks, limit)
		}
	})
	return c.checks, c.untested
}

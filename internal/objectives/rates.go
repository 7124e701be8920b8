package objectives

import "math/big"

const hoursInYear = 8760

// precision is the bits kept of a value that has no short exact form. No ratio of two counts of seconds
// can come so close to such a value that the rest would change a verdict.
const precision = 512

// rates is an objective in the form that combines along a path: unavailability, and outages a year.
type rates struct{ ur, oi spread }

// spread is a mean, and the square of the margin up to the worst case. Squares add in series, so
// keeping the square leaves one root to take at the end.
type spread struct{ mean, square *big.Rat }

func fixed(value *big.Rat) spread { return spread{value, new(big.Rat)} }

func between(mean, worst *big.Rat) spread {
	margin := sub(worst, mean)
	return spread{bounded(mean), bounded(mul(margin, margin))}
}

func everyHours(mtbso int64) spread { return fixed(big.NewRat(hoursInYear, mtbso)) }

func (s spread) plus(o spread) spread { return spread{add(s.mean, o.mean), add(s.square, o.square)} }

func (s spread) worst() *big.Rat {
	if s.square.Sign() == 0 {
		return s.mean
	}
	root := new(big.Rat).SetFrac(new(big.Int).Sqrt(s.square.Num()), new(big.Int).Sqrt(s.square.Denom()))
	if mul(root, root).Cmp(s.square) != 0 {
		square := new(big.Float).SetPrec(precision).SetRat(s.square)
		square.Sqrt(square).Rat(root)
	}
	return add(s.mean, root)
}

// bounded stops the digits of a product of products from doubling with each level of nesting.
func bounded(r *big.Rat) *big.Rat {
	if r.Denom().BitLen() > 4*precision {
		r, _ = new(big.Float).SetPrec(precision).SetRat(r).Rat(nil)
	}
	return r
}

// protect is G.827's and, once with means and once with worst values.
func protect(legs []rates, switchUR, switchOI *big.Rat) rates {
	fold := func(pick func(spread) *big.Rat) (ur, oi *big.Rat) {
		ur, oi = pick(legs[0].ur), pick(legs[0].oi)
		for _, leg := range legs[1:] {
			legUR := pick(leg.ur)
			ur, oi = mul(ur, legUR), add(mul(oi, legUR), mul(pick(leg.oi), ur))
		}
		return add(ur, switchUR), add(oi, switchOI)
	}
	meanUR, meanOI := fold(func(s spread) *big.Rat { return s.mean })
	worstUR, worstOI := fold(spread.worst)
	return rates{ur: between(meanUR, worstUR), oi: between(meanOI, worstOI)}
}

// setLimits turns the rates into the kind's checks. A rate of under one outage a year is no check.
func (o *Objective) setLimits() {
	o.Limits = []Limit{NewLimit(AR, complement(o.rates.ur.worst()))}
	if len(o.Kind.Measures) == 1 {
		return
	}
	oi := o.rates.oi.worst()
	limit := NewLimit(OI, oi)
	if o.Kind.Measures[1] == MTBSO {
		limit = NewLimit(MTBSO, quo(whole(hoursInYear), oi))
	}
	if oi.Cmp(whole(1)) < 0 {
		o.Untested = []Limit{limit}
	} else {
		o.Limits = append(o.Limits, limit)
	}
}

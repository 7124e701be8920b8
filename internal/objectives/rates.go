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
	margin = bounded(margin.Abs(margin))
	return spread{bounded(mean), mul(margin, margin)}
}

func everyHours(mtbso int64) spread { return fixed(big.NewRat(hoursInYear, mtbso)) }

func (s spread) plus(o spread) spread { return spread{add(s.mean, o.mean), add(s.square, o.square)} }

func (s spread) worst() *big.Rat {
	if s.square.Sign() == 0 {
		return s.mean
	}
	// A fraction in its lowest terms has an exact root only if both of them do.
	if den, exact := wholeRoot(s.square.Denom()); exact {
		if num, exact := wholeRoot(s.square.Num()); exact {
			return add(s.mean, new(big.Rat).SetFrac(num, den))
		}
	}
	square := new(big.Float).SetPrec(precision).SetRat(s.square)
	root, _ := square.Sqrt(square).Rat(nil)
	return add(s.mean, root)
}

func wholeRoot(n *big.Int) (root *big.Int, exact bool) {
	root = new(big.Int).Sqrt(n)
	return root, new(big.Int).Mul(root, root).Cmp(n) == 0
}

// The range of a value that is kept. Each level of nested protection multiplies the exponent, and with it the work.
// Below the range no window's verdict can differ, and above it no limit means anything.
var (
	tiniest = new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), precision))
	hugest  = new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), 40))
)

// bounded stops the digits of a product of products from doubling with each level of nesting.
func bounded(r *big.Rat) *big.Rat {
	switch scale := r.Num().BitLen() - r.Denom().BitLen(); {
	case r.Sign() > 0 && scale < -precision:
		return tiniest
	case r.Sign() > 0 && scale > 40:
		return hugest
	case r.Denom().BitLen() > 4*precision:
		r, _ = new(big.Float).SetPrec(precision).SetRat(r).Rat(nil)
	}
	return r
}

// protect is G.827's and, once with means and once with worst values.
func protect(legs []*component, switchUR, switchOI *big.Rat) rates {
	fold := func(pick func(*component) (ur, oi *big.Rat)) (ur, oi *big.Rat) {
		ur, oi = pick(legs[0])
		for _, leg := range legs[1:] {
			legUR, legOI := pick(leg)
			ur, oi = bounded(mul(ur, legUR)), bounded(add(mul(oi, legUR), mul(legOI, ur)))
		}
		return add(ur, switchUR), add(oi, switchOI)
	}
	meanUR, meanOI := fold(func(c *component) (ur, oi *big.Rat) { return c.ur.mean, c.oi.mean })
	worstUR, worstOI := fold((*component).worst)
	return rates{ur: between(meanUR, worstUR), oi: between(meanOI, worstOI)}
}

package objectives

import (
	"math/big"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// G827 covers the elements of international digital paths.
var G827 = &Recommendation{
	Key: "g827", Name: "ITU-T G.827", Edition: "03/2000",
	Rules:  model.Rules{Treat: treat(planned), TenSecond: true},
	length: cableLength, series: g827Series, caveats: []msg.Key{msg.PrimaryRate},
}

// allowance is b + i·x for length category i.
type allowance struct{ b, x int64 }

// Tables 1 to 4, for L < 2500 km. UR is in units of 10⁻⁴.
var g827Kinds = []*Kind{
	// UR mean, UR worst, OI mean, OI worst
	g827Kind("npe", "national path element", allowance{0, 20}, allowance{52, 47}, allowance{57, 42}, allowance{443, 58}),
	g827Kind("ipce", "international path core element", allowance{0, 15}, allowance{40, 35}, allowance{30, 20}, allowance{222, 27}),
	g827Kind("icpce", "inter-country path core element", allowance{0, 20}, allowance{52, 47}, allowance{18, 13}, allowance{130, 20}),
	{
		Name: "g827-2000/path", Recommendation: G827, Clause: "A.3, A.4", Title: "end-to-end path",
		Measures: []Measure{AR, OI}, Path: true, caveats: []msg.Key{msg.AnnexA},
	},
}

func g827Kind(name, title string, urMean, urWorst, oiMean, oiWorst allowance) *Kind {
	return &Kind{
		Name: "g827-2000/" + name, Recommendation: G827, Clause: "6.1", Title: title,
		Measures: []Measure{AR, OI}, NeedsLength: true, band: g827Category,
		fill: func(o *Objective, i int64) {
			worstUR, worstOI, worst := g827Values(msg.G827Worst, urWorst, oiWorst, i)
			meanUR, meanOI, mean := g827Values(msg.G827Mean, urMean, oiMean, i)
			o.Category = int(i)
			o.rates = rates{ur: between(meanUR, worstUR), oi: between(meanOI, worstOI)}
			o.Mean = []Limit{NewLimit(AR, complement(meanUR)), NewLimit(OI, meanOI)}
			o.working = []msg.Phrase{msg.G827Category.With(msg.Args{"i": msg.Count(i)}), worst, mean}
		},
	}
}

func g827Category(e *model.Element, l model.Length) (int64, msg.Phrase) {
	switch {
	case e.Medium == model.Satellite:
		return 0, msg.FurtherStudySatellite.Plain()
	case l >= 2500*model.Kilometre:
		return 0, msg.FurtherStudyLength.Plain()
	}
	return 1 + int64(l/(500*model.Kilometre)), msg.Phrase{}
}

func g827Values(key msg.Key, u, o allowance, i int64) (ur, oi *big.Rat, working msg.Phrase) {
	ur, oi = big.NewRat(u.b+i*u.x, 10_000), whole(o.b+i*o.x)
	return ur, oi, key.With(msg.Args{
		"i": msg.Count(i), "ub": msg.Count(u.b), "ux": msg.Count(u.x), "ob": msg.Count(o.b), "ox": msg.Count(o.x),
		"ar": msg.Pct(complement(ur)), "oi": msg.Num(oi),
	})
}

// g827Series is, (A-2), (A-6) and. With no margins, as under F.1703, it is a plain sum.
func g827Series(parts []rates) rates {
	total := rates{ur: fixed(whole(0)), oi: fixed(whole(0))}
	for _, p := range parts {
		total = rates{ur: total.ur.plus(p.ur), oi: total.oi.plus(p.oi)}
	}
	return total
}

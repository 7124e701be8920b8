package i18n

import (
	"math/big"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"slareport/internal/model"
	"slareport/internal/objectives"
)

func TestFigures(t *testing.T) {
	en, es, pt := voice(t, "en", "UTC"), voice(t, "es", "UTC"), voice(t, "pt", "UTC")
	check := func(m objectives.Measure, num, den, limitNum, limitDen int64) string {
		limit := objectives.NewLimit(m, big.NewRat(limitNum, limitDen))
		a, b := en.Check(model.Ratio{Num: num, Den: den}, &limit)
		return a + " | " + b
	}
	for _, c := range [][2]string{
		{check(objectives.AR, 9994999, 10000000, 9995, 10000), "99.949% | 99.95%"},
		{check(objectives.AR, 9995, 10000, 9995, 10000), "99.950% | 99.95%"},
		{check(objectives.AR, 9999951, 10000000, 999995, 1000000), "99.9995% | 99.9995%"},
		{check(objectives.AR, 0, 0, 99, 100), "– | 99%"},
		{check(objectives.TotalH, 1441, 3600, 4, 10), "0.4002 h | 0.4 h"},
		{check(objectives.TotalH, 1, 3600, 4, 10), "0.0002 h | 0.4 h"},
		{check(objectives.OI, 55, 1, 548, 10), "55 | 54.8"},
		{en.Percent(model.Ratio{Num: 31535999, Den: 31536000}), "99.999%"},
		{es.Percent(model.Whole(1)), "100,000\u00a0%"},
		{es.Money(decimal.RequireFromString("1234567.5"), 2, "EUR"), "1.234.567,50 EUR"},
		{pt.Percent(model.Ratio{Num: 9995, Den: 10000}), "99,950%"},
		{pt.Money(decimal.RequireFromString("1234567.5"), 2, "BRL"), "BRL\u00a01.234.567,50"},
		{en.Money(decimal.RequireFromString("10.125"), 2, ""), "10.125"},
		{en.Number(big.NewRat(2, 3)), "0.6666666"},
		{en.Number(big.NewRat(11, 100000)), "0.00011"},
		{en.Count(-123456), "-123,456"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestWrittenFiguresCompareAsExactOnesDo(t *testing.T) {
	en := voice(t, "en", "UTC")
	read := func(s string) decimal.Decimal {
		return decimal.RequireFromString(strings.NewReplacer(",", "", "%", "", " h", "").Replace(s))
	}
	rapid.Check(t, func(t *rapid.T) {
		measure := rapid.SampledFrom(objectives.Measures).Draw(t, "measure")
		den := rapid.Int64Range(1, 1e7).Draw(t, "den")
		num := rapid.Int64Range(1, den).Draw(t, "num")
		scale := rapid.Int64Range(1, 1e7).Draw(t, "scale")
		figure := model.Ratio{Num: num*scale + rapid.Int64Range(-1, 1).Draw(t, "off"), Den: den * scale}
		limit := objectives.NewLimit(measure, big.NewRat(num, den))
		a, b := en.Check(figure, &limit)
		order := read(a).Cmp(read(b))
		if looksMet := order == 0 || order > 0 == measure.AtLeast(); looksMet != limit.Met(figure) {
			t.Fatalf("%v against %v is written as %s against %s", figure, limit.Value, a, b)
		}
	})
}

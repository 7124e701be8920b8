package x137_test

import (
	"math"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"slareport/internal/objectives/x137"
)

func is(s string) decimal.NullDecimal { return decimal.NewNullDecimal(decimal.RequireFromString(s)) }

func TestEachCriterionOnBothSides(t *testing.T) {
	type (
		p = x137.Parameters
		m = x137.MinimalTest
	)
	for _, c := range []struct {
		criterion     x137.Criterion
		passes, fails interface{ Failed() []x137.Criterion }
	}{
		{x137.CallSetup, p{CFP: is("0.3"), CEP: is("0.6")}, p{CFP: is("0.3"), CEP: is("0.601")}},
		{x137.CallSetup, p{}, p{CEP: is("0.91")}},
		{x137.Throughput, p{Throughput: is("80")}, p{Throughput: is("79.9")}},
		{x137.Throughput, p{}, p{Throughput: is("0")}},
		{x137.ResidualError, p{RER: is("0.001")}, p{RER: is("0.0011")}},
		{x137.Resets, p{RSP1: is("0.005"), RP: is("0.005"), RSP2: is("0.005")}, p{RSP1: is("0.005"), RP: is("0.005"), RSP2: is("0.0051")}},
		{x137.Disconnects, p{PDSP1: is("0.003"), PDP: is("0.004"), PDSP2: is("0.003")}, p{PDSP1: is("0.003"), PDP: is("0.004"), PDSP2: is("0.0031")}},
		{x137.LinkTransfer, p{LinkTransfer: is("0.99")}, p{LinkTransfer: is("0.989")}},
		{x137.LinkBreak, p{LinkBreak: is("0.99")}, p{LinkBreak: is("1")}},
		{x137.LinkBusy, p{LinkBusy: is("9.99")}, p{LinkBusy: is("10")}},
		{x137.Throughput, p{LinkTransfer: is("0"), LinkBreak: is("300"), LinkBusy: is("60"), LinkExternal: true}, p{Throughput: is("1"), LinkExternal: true}},

		{x137.CallSetup, m{FailedCalls: 3}, m{FailedCalls: 4}},
		{x137.Resets, m{Resets: 4}, m{Resets: 5}},
		{x137.Throughput, m{Throughput: is("80")}, m{Throughput: is("79")}},
		{x137.ResidualError, m{RER: is("0.001")}, m{RER: is("0.002")}},
		{x137.Disconnects, m{Disconnects: 1}, m{Disconnects: 2}},
		{x137.LinkDown, m{}, m{LinkDown: true}},
	} {
		if got := c.passes.Failed(); len(got) != 0 {
			t.Errorf("%+v failed %v", c.passes, got)
		}
		if got := c.fails.Failed(); !slices.Equal(got, []x137.Criterion{c.criterion}) {
			t.Errorf("%+v failed %v, want %s", c.fails, got, c.criterion)
		}
	}
}

func TestEveryFailedCriterionIsNamed(t *testing.T) {
	got := x137.Parameters{CFP: is("1"), RER: is("0.5"), LinkBusy: is("12")}.Failed()
	if want := []x137.Criterion{"call-setup", "residual-errors", "link-busy"}; !slices.Equal(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
}

func TestTableA1(t *testing.T) {
	// cep + cfp, the probability of finding the service unavailable, and half the last printed digit.
	for _, row := range [][3]float64{
		{0.1, 0.0001, 5e-5}, {0.2, 0.002, 5e-4}, {0.3, 0.008, 5e-4}, {0.4, 0.026, 5e-4}, {0.5, 0.063, 5e-4}, {0.6, 0.13, 5e-3},
		{0.7, 0.24, 5e-3}, {0.8, 0.41, 5e-3}, {0.95, 0.81, 5e-3}, {0.99, 0.96, 5e-3}, {0.999, 0.996, 5e-4},
	} {
		if got := x137.PhaseOneFails(row[0]); math.Abs(got-row[1]) > row[2]+1e-12 {
			t.Errorf("at %v: %v, want %v", row[0], got, row[1])
		}
	}
	if got := x137.PhaseOneFails(0.9); got <= 0.65 || got >= 0.66 {
		t.Errorf("at the threshold: %v, want just over 0.65", got)
	}
}

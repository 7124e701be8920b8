package xlsx

import (
	"io"
	"testing"

	"slareport/internal/reports/layout"
	"slareport/internal/reports/reportstest"
)

func benchmark(b *testing.B, template string, elements int) {
	report, t := reportstest.Judge(b, reportstest.Fleet(elements)...), reportstest.Template(b, template, "en")
	scratch := b.TempDir()
	b.ReportAllocs()
	for b.Loop() {
		renderer, err := New(io.Discard, report.Header, t, scratch)
		if err != nil {
			b.Fatal(err)
		}
		report.Render(b, renderer)
	}
}

// The fixed cost of a file is what a run that is split among thousands of customers pays.
func BenchmarkOneElement(b *testing.B)  { benchmark(b, layout.Customer, 1) }
func BenchmarkOneCustomer(b *testing.B) { benchmark(b, layout.Customer, 50) }
func BenchmarkCarrier(b *testing.B)     { benchmark(b, layout.Operator, 100_000) }

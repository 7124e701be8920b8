package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// caseSite has one of the networks in testdata/cases imported, and gives the flags to run it with.
func caseSite(t *testing.T, name string) (*site, []string) {
	t.Helper()
	s := newSite(t)
	if err := os.CopyFS(s.dir, os.DirFS(filepath.Join("testdata", "cases", name))); err != nil {
		t.Fatal(err)
	}
	for _, kind := range []string{"inventory", "routes", "outages"} {
		if _, err := os.Stat(s.path(kind + ".csv")); err == nil {
			s.report("import", kind, kind+".csv")
		}
	}
	return s, strings.Fields(s.read("args"))
}

// The expected results come from a separate, exact calculation.
func TestCases(t *testing.T) {
	t.Parallel()
	type expected struct {
		verdict
		Limits map[string]float64
	}
	for _, name := range []string{"edges", "corners", "elements", "paths", "contracts"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, args := caseSite(t, name)
			var got []expected
			for _, r := range s.results(args...).Results {
				e := expected{r.verdict, map[string]float64{}}
				for _, c := range r.Checks {
					e.Limits[c.Measure] = c.Limit
				}
				got = append(got, e)
			}
			want := decodeJSON[[]expected](t, s.read("expected.json"))
			if diff := cmp.Diff(want, got, cmp.AllowUnexported(expected{}), cmpopts.EquateApprox(1e-14, 0)); diff != "" {
				t.Errorf("(-want +got)\n%s", diff)
			}
		})
	}
}

func TestRealIncidents(t *testing.T) {
	t.Parallel()
	file := sharedFile(t, "data/github-incidents/downtime_windows.csv")
	s := newSite(t)
	s.write("slareport.toml", "default_objective = \"x137/international-b\"\n[causes]\nplanned = [\"maintenance\"]\n")
	s.report("import", "outages", file, "--create-elements", "--set", "element=github",
		"--map", "ticket=incident_id", "--map", "start=downtime_start", "--map", "end=downtime_end", "--map", "cause=impact")
	s.report("run", "--period", "2025")
	r := decodeJSON[resultsFile](t, s.read("reports/2025/results.json")).Results[0]
	if w := r.Window; r.Status != "fail" || w.Outages != 152 || w.UnavailableS != 1_797_240 || w.ObservedS != 29_828_160 {
		t.Errorf("got %s with %+v", r.Status, w)
	}
	c, x := s.csvRows("reports/2025/results.csv")[0], titledRows(s.sheetCells(s.workbookAt("reports/2025/report.xlsx"), "Results", true))[0]
	wantText(t, strings.Join([]string{c["status"], c["outages"], c["unavailable_s"], c["observed_s"]}, " "), "fail 152 1797240 29828160")
	wantText(t, strings.Join([]string{x["Verdict"], x["Outages"], x["Unavailable (s)"], x["Observed (s)"]}, " "), "Fail 152 1797240 29828160")
	wantText(t, s.pdfText("reports/2025/report.pdf"), "Fail", "152", "1,797,240", "29,828,160")
}

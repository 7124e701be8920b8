package e2e

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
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
			s.report("import", kind, kind+".csv", "--strict")
		}
	}
	return s, strings.Fields(s.read("args"))
}

// differences lists where decoded JSON lacks what is expected of it. It may have more, and a null may be left out.
func differences(path string, want, got any) (found []string) {
	switch want := want.(type) {
	case map[string]any:
		got, _ := got.(map[string]any)
		for _, key := range slices.Sorted(maps.Keys(want)) {
			found = append(found, differences(path+"."+key, want[key], got[key])...)
		}
		return found
	case []any:
		got, _ := got.([]any)
		if len(got) != len(want) {
			return []string{fmt.Sprintf("%s: got %d, want %d", path, len(got), len(want))}
		}
		for i := range want {
			found = append(found, differences(fmt.Sprintf("%s[%d]", path, i), want[i], got[i])...)
		}
		return found
	}
	if !cmp.Equal(want, got, cmpopts.EquateApprox(1e-14, 0)) {
		return []string{fmt.Sprintf("%s: got %v, want %v", path, got, want)}
	}
	return nil
}

// The expected results come from a separate, exact calculation.
func TestCases(t *testing.T) {
	t.Parallel()
	cases, err := os.ReadDir(filepath.Join("testdata", "cases"))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		t.Run(c.Name(), func(t *testing.T) {
			t.Parallel()
			s, args := caseSite(t, c.Name())
			results := s.results(args...).Results
			got, want := decodeJSON[map[string]any](t, s.read("out/results.json")), decodeJSON[[]map[string]any](t, s.read("expected.json"))
			if len(results) != len(want) {
				t.Fatalf("got %d results, want %d", len(results), len(want))
			}
			var found []string
			for i, r := range results {
				name, limits := fmt.Sprintf("%s %s %s %s", r.Element, r.Side, r.Objective, r.Window.From), map[string]any{}
				for _, check := range r.Checks {
					limits[check.Measure] = check.Limit
				}
				// An unexpected credit or check must show too.
				found = append(found, differences(name+" checks", limits, want[i]["limits"])...)
				result := got["results"].([]any)[i].(map[string]any)
				result["limits"] = limits
				for _, key := range []string{"credit", "sliding"} {
					if want[i][key] == nil {
						want[i][key] = nil
					}
				}
				found = append(found, differences(name, want[i], result)...)
			}
			for _, part := range []string{"indicators", "incidents"} {
				if content, err := os.ReadFile(s.path(part + ".json")); err == nil {
					found = append(found, differences(part, decodeJSON[any](t, string(content)), got[part])...)
				}
			}
			if len(found) > 0 {
				t.Error(strings.Join(found, "\n"))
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

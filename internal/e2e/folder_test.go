package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestNoReportDeletesAnother(t *testing.T) {
	t.Parallel()
	const usual = "reports/2025-06"
	s := newSite(t)
	s.load("inventory", "id\nA\n")
	wantText(t, s.report("run", "--period", "2025-06", "--split-by", "customer", "--out", "none").stderr, "no element of the period has a customer")
	s.load("inventory", "id,customer\nA,Alder\n")
	s.report("run", "--period", "2025-06")

	for _, step := range []struct{ args, movesTo string }{
		{"", ""}, // a new edition
		{"--customer Alder --format json", ".fleet"},
		{"--customer alder --format json,csv", ""}, // it has all that the last had
		{"--split-by customer --format csv", ".customer-alder-*-json-csv"},
		{"--format pdf,csv", ".by-customer-csv"},
		{"--format csv", ".fleet-pdf-csv"},
		{"--format csv --template regulator --lang es", ".fleet-csv"},
		{"", ".fleet-regulator-es-csv"},
		{"--format csv", ".fleet"},           // in place of the older one there
		{"--format json --out " + usual, ""}, // the user's own choice
	} {
		before := s.folder(usual)
		s.write(usual+"/notes.txt", "mine")
		said := s.report(append([]string{"run", "--period", "2025-06"}, strings.Fields(step.args)...)...).stderr
		if s.read(usual+"/notes.txt") != "mine" || os.Remove(s.path(usual+"/notes.txt")) != nil {
			t.Fatalf("%s: the user's file is gone", step.args)
		}
		s.report("verify", usual)
		if step.movesTo == "" {
			if strings.Contains(said, "another report") {
				t.Errorf("%s: %s", step.args, said)
			}
			continue
		}
		found, _ := filepath.Glob(s.path(usual + step.movesTo))
		if len(found) != 1 {
			t.Fatalf("%s: no folder %s: %s", step.args, step.movesTo, said)
		}
		beside := "reports/" + filepath.Base(found[0])
		wantText(t, said, "is now in "+beside)
		sameFiles(t, s.folder(beside), before)
	}

	// Nothing is known of a report from another database.
	other, before := newSite(t), s.folder(usual)
	other.dir = s.dir
	other.report("run", "--period", "2025-06", "--format", "json")
	entries, _ := os.ReadDir(s.path("reports"))
	earlier := slices.IndexFunc(entries, func(e os.DirEntry) bool { return strings.HasPrefix(e.Name(), "2025-06.earlier-") })
	if earlier < 0 || len(entries) != 8 {
		t.Fatalf("got %v", entries)
	}
	sameFiles(t, s.folder("reports/"+entries[earlier].Name()), before)
}

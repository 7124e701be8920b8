package e2e

import (
	"archive/zip"
	"encoding/csv"
	"io"
	"maps"
	"strings"
	"testing"

	"slareport/internal/reports/reportstest"
)

// everyWord gives all that a file says, looking inside a workbook and a PDF. It is in lower case, and has nothing that could part a word or a number.
func (s *site) everyWord(name, content string) string {
	s.t.Helper()
	switch {
	case strings.HasSuffix(name, ".xlsx"):
		archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
		if err != nil {
			s.t.Fatal(err)
		}
		for _, file := range archive.File {
			r, err := file.Open()
			if err != nil {
				s.t.Fatal(err)
			}
			part, _ := io.ReadAll(r)
			content += string(part)
		}
	case strings.HasSuffix(name, ".pdf"):
		content += reportstest.Text(s.t, []byte(content)) // the bookmarks and properties are there already, in UTF-16
	}
	return strings.ToLower(strings.NewReplacer("\x00", "", "|", "", ",", "").Replace(content))
}

// foldersOf gives each party's folder in a split report.
func (s *site) foldersOf(out string) map[string]string {
	s.t.Helper()
	folders := map[string]string{}
	for _, row := range s.csvRows(out + "/index.csv") {
		folders[row["customer"]+row["provider"]] = out + "/" + row["folder"]
	}
	return folders
}

func TestNoFolderHoldsAnythingOfAnothers(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	// All that is the other customer's has "zebra" in it.
	s.load("inventory", `id,name,customer,provider,objective
ours,Our path,../Okapi,Carrier One,99.9% x137/path
zebra-path,Zebra's ring,Zebra Ltd,Zebra Carrier,
zebra-inner,Part of the zebra ring,,,
trunk,Our trunk,,Carrier One,x137/national-a
twin,,../OKAPI,,99%
`)
	s.load("routes", "path,element,section,leg\nours,zebra-path,,\nours,trunk,,\nzebra-path,zebra-inner,zebra-section,zebra-leg\n")
	s.load("outages", `ticket,element,start,end,cause,description
ZEBRA-1,zebra-inner,2025-06-02 10:00,2025-06-02 11:00,Zebra's digger,At the zebra site
ZEBRA-2,zebra-path,2025-06-03 10:00,2025-06-03 11:00,planned,Zebra's change
ZEBRA-3,zebra-path,2025-06-30 23:00,,Zebra's open fault,
T1,trunk,2025-06-03 10:30,2025-06-03 11:30,Fibre cut,
`)
	s.report("amend", "ZEBRA-1", "--end", "2025-06-02 12:00", "--why", "Zebra asked")
	run := []string{"run", "--period", "2025-06", "--as-of", "2025-07-05T00:00:00Z"}
	s.report(append(run, "--out", "all", "--format", "csv")...)
	s.report(append(run, "--out", "split", "--split-by", "customer", "--template", "customer", "--restates", "1")...)
	s.report(append(run, "--out", "one", "--customer", "../Okapi", "--template", "regulator", "--restates", "1")...)
	s.report(append(run, "--out", "upstream", "--split-by", "provider")...)

	folders := s.foldersOf("split")
	maps.Copy(folders, s.foldersOf("upstream"))
	for _, folder := range folders {
		s.report("verify", folder)
	}
	if len(folders) != 5 || strings.EqualFold(folders["../Okapi"], folders["../OKAPI"]) || strings.Contains(folders["../Okapi"], "..") {
		t.Fatalf("got the folders %v", folders)
	}
	for folder, secrets := range map[string][]string{folders["../Okapi"]: {"zebra"}, "one": {"zebra"}, folders["Carrier One"]: {"zebra", "okapi"}} {
		for name, content := range s.folder(folder) {
			for _, secret := range secrets {
				if strings.Contains(s.everyWord(name, content), secret) {
					t.Errorf("%s/%s says %q", folder, name, secret)
				}
			}
		}
		wantText(t, s.read(folder+"/results.json"), `"member-amended"`)
		// The effect is all there: 2 h as amended, the half hour after the planned work, and the last hour of the month.
		if r := decodeJSON[resultsFile](t, s.read(folder+"/results.json")).Results[0]; r.Window.UnavailableS != 12_600 || r.Path.Members[1].CausedS != 10_800 {
			t.Errorf("%s: got %+v", folder, r)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.sql(`insert into sla.elements (id, name, customer) values ('=cmd()', E'"a",\n\\b \x1b[2J 🙂', '@x''; drop table sla.outages; --')`)
	o := s.report("run", "--period", "2025-06", "--out", "out", "--customer", "@x'; drop table sla.outages; --")
	explained := s.report("explain", "=cmd()", "--period", "2025-06")
	if strings.Contains(o.stdout+o.stderr+explained.stdout, "\x1b") {
		t.Error("an escape reached the terminal")
	}
	rows, err := csv.NewReader(strings.NewReader(s.read("out/results.csv"))).ReadAll()
	if err != nil || rows[1][0] != "'=cmd()" || !strings.Contains(strings.Join(rows[1], "|"), "|\"a\",\n\\b \x1b[2J 🙂|'@x';") {
		t.Errorf("got %q, %v", rows, err)
	}
	type named struct {
		Results []struct{ Element, Name string }
	}
	if r := decodeJSON[named](t, s.read("out/results.json")).Results[0]; r.Element != "=cmd()" || r.Name != "\"a\",\n\\b \x1b[2J 🙂" {
		t.Errorf("got %q", r)
	}
}

package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/go-fonts/dejavu/dejavusans"
)

var juneReport = []string{"run", "--period", "2025-06", "--as-of", "2025-07-02T00:00:00Z"}

func (s *site) reportJune(out string, args ...string) outcome {
	s.t.Helper()
	return s.report(slices.Concat(juneReport, []string{"--out", out}, args)...)
}

func TestANearMissNeverPrintsAsAPass(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("slareport.toml", "[contracts.gold]\navailability = 99.95\npartial = \"weighted\"\n")
	s.load("inventory", "id,objective\nNEAR,contract/gold\nBLIP,contract/gold\n")
	// 1296.2592 s of 2,592,000 leave exactly 99.94999%. BLIP loses a thousandth of a second.
	s.load("outages", "element,start,end,traffic_lost\n"+
		"NEAR,2025-06-02T00:00:00Z,2025-06-02T00:21:36Z,100%\nNEAR,2025-06-03T00:00:00Z,2025-06-03T00:00:01Z,25.92%\n"+
		"BLIP,2025-06-03T00:00:00Z,2025-06-03T00:00:01Z,0.1%\n")
	s.reportJune("out")
	text := s.pdfText("out/report.pdf")
	wantText(t, text, "Objectives missed: 1 of 2", "AR 99.949%, limit 99.95%", "|Fail|AR|99.949%|≥ 99.95%|0:00:01 over|", "|Pass|AR|99.999%|")
	if strings.Contains(text, "99.950") {
		t.Error("the PDF rounds the miss up to its limit")
	}
	book := s.workbookAt("out/report.xlsx")
	for sheet, column := range map[string]string{"Results": "AR", "Months": "AR Jun 25"} {
		rows := titledRows(s.sheetCells(book, sheet, false))
		if blip, near := rows[0][column], rows[1][column]; near != "99.94999%" || blip != "99.99999996%" {
			t.Errorf("%s shows %s and %s", sheet, near, blip)
		}
	}
}

func TestFormulasEmojiAndOtherScriptsInReports(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.load("inventory", "id,name,customer,objective\n=1+1,=cmd(),@SUM(A1),99.9%\nTBS-1,თბილისი,,99.9%\nATH-1,Αθήνα Київ,,99.9%\n")
	s.load("outages", "ticket,element,start,end,cause\n=cmd()|' /C calc'!A0,=1+1,2025-06-02T00:00:00Z,2025-06-02T02:00:00Z,fire 🔥\n")
	warnings := s.reportJune("out").stderr
	wantText(t, warnings, `element "=1+1": the PDF shows a box for U+1F525`, `element "TBS-1": the PDF shows a box for U+10D7`, "font under [report]")
	if strings.Contains(warnings, "ATH-1") {
		t.Errorf("Greek and Cyrillic earned a warning: %s", warnings)
	}
	wantText(t, strings.ReplaceAll(s.pdfText("out/report.pdf"), "|", ""), "fire □", "Αθήνα Київ", "=cmd()")

	book := s.workbookAt("out/report.xlsx")
	if outage := titledRows(s.sheetCells(book, "Outages", true))[0]; outage["Ticket"] != "=cmd()|' /C calc'!A0" || outage["Cause"] != "fire 🔥" {
		t.Errorf("the workbook has %q", outage)
	}
	for _, cell := range [][2]string{{"Outages", "A2"}, {"Outages", "D2"}, {"Results", "A2"}, {"Results", "B2"}} {
		if formula, err := book.GetCellFormula(cell[0], cell[1]); formula != "" || err != nil {
			t.Errorf("%s is the formula %q: %v", cell, formula, err)
		}
	}
	if row := s.csvRows("out/results.csv")[0]; row["element"] != "'=1+1" || row["name"] != "'=cmd()" || row["customer"] != "'@SUM(A1)" {
		t.Errorf("the CSV has %q", row)
	}

	s.write("georgian.ttf", string(dejavusans.TTF))
	s.write("slareport.toml", "[report]\nfont = \"georgian.ttf\"\n")
	if warnings := s.reportJune("out").stderr; strings.Contains(warnings, "TBS-1") {
		t.Errorf("the config's font was not used: %s", warnings)
	}
	wantText(t, s.pdfText("out/report.pdf"), "თბილისი")
	s.write("georgian.ttf", "<html>")
	wantText(t, s.must(1, "report", juneReport...).stderr, "not a TrueType font")
}

func TestACopiedTemplateCanBeChanged(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.load("inventory", "id,objective\nA,99.9%\n")
	wantText(t, s.report("template", "list").stdout, "operator", "customer", "regulator")
	s.report("template", "copy", "operator", "ours")
	wantText(t, s.must(1, "report", "template", "copy", "customer", "ours").stderr, "ours is not empty")
	wantText(t, s.must(2, "report", "template", "copy", "costumer", "other").stderr, `did you mean "customer"?`)
	s.reportJune("built-in")
	s.reportJune("copied", "--template", "ours")
	if s.read("built-in/report.pdf") != s.read("copied/report.pdf") {
		t.Error("a fresh copy does not give the built-in report")
	}

	var logo bytes.Buffer
	if err := png.Encode(&logo, image.NewGray(image.Rect(0, 0, 60, 20))); err != nil {
		t.Fatal(err)
	}
	s.write("ours/logo.png", logo.String())
	s.write("ours/lang/fr.toml", "[locale]\ndecimal = \",\"\nthousands = \" \"\n[status]\npass = \"Conforme\"\n[sheet]\nresults = \"Résultats\"\n")
	s.write("ours/template.toml", `paper = "Letter"
logo = "logo.png"
colours.primary = "#FF0000"
pdf.sections = ["method", "results"]
workbook.sheets = ["method", "results"]
wording.fr."report.title" = "Rapport maison"
`)
	wantText(t, s.reportJune("changed", "--template", "ours", "--lang", "fr").stderr, "lang/fr.toml lacks")
	wantText(t, s.pdfText("changed/report.pdf"), "Rapport maison|", "|1|Method|", "|2|Each element against its objective|", "|Conforme|AR|100,000%|")
	wantText(t, s.read("changed/report.pdf"), "/MediaBox [0 0 612.00 792.00]", "/Subtype /Image")
	book := s.workbookAt("changed/report.xlsx")
	id, _ := book.GetCellStyle("Résultats", "A1")
	if style, err := book.GetStyle(id); err != nil || style.Fill.Color[0] != "FF0000" || !slices.Equal(book.GetSheetList(), []string{"Method", "Résultats"}) {
		t.Errorf("got the sheets %q with the header %+v: %v", book.GetSheetList(), style, err)
	}

	s.write("ours/template.toml", "[pdf]\nsections = [\"sumary\"]\n")
	wantText(t, s.must(1, "report", append(juneReport, "--template", "ours")...).stderr, `did you mean "summary"?`)
}

func TestEveryTemplateGivesTheSameBytesOnAnyMachine(t *testing.T) {
	t.Parallel()
	s, args := caseSite(t, "paths")
	for i, template := range []string{"operator", "customer", "regulator"} {
		for out, env := range map[string][]string{
			"here":  {"TZ=UTC", "LC_ALL=C", "GOMAXPROCS=1"},
			"there": {"TZ=Asia/Kathmandu", "LC_ALL=tr_TR.UTF-8", "GOMAXPROCS=4"},
		} {
			s.env = env
			s.report(append([]string{"run", "--template", template, "--lang", []string{"en", "es"}[i%2], "--out", out}, args...)...)
		}
		for _, file := range []string{"/report.pdf", "/report.xlsx"} {
			if s.read("here"+file) != s.read("there"+file) {
				t.Errorf("%s: two runs gave different bytes in %s", template, file)
			}
		}
	}
}

func TestAnEmptyFleetGetsAReportThatSaysSo(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	for _, template := range []string{"operator", "customer", "regulator"} {
		s.reportJune(template, "--template", template)
		wantText(t, s.pdfText(template+"/report.pdf"), "No element was in service in this period")
		if rows := s.sheetCells(s.workbookAt(template+"/report.xlsx"), "Results", true); len(rows) != 1 {
			t.Errorf("%s: the results are %q", template, rows)
		}
	}
}

func TestTheDemosTemplatesShowWhatTheyPromise(t *testing.T) {
	t.Parallel()
	for template, parts := range map[string][]string{
		"operator": {
			"made up", "Objectives missed: 13 of 72", "|Fail|Chronic|", "|16 of 30|", "Downtime that protection saved", "with recovery (Annex B",
			"Estimated", "Credit = 14,800.00 EUR × 10% = 1,480.00 EUR.", "has been open since", "Sliding-year AR", "Timeline of the period",
			"Results at risk of a miss: 5.", "partly outside service hours", ", continued",
		},
		"regulator": {
			"Reporting entity", "ITU-T G.827 (03/2000), § 6.1", "Length category i", "exclusions", "Mean AR", "Partial outage",
			"Register of excluded events", "calls these values provisional", "not a form issued by any regulator", "|Signature|",
			"|Islands|H1 2025|", "Outages restored within eight hours", "Incidents to be notified", "|Annex A|",
		},
	} {
		t.Run(template, func(t *testing.T) {
			t.Parallel()
			s := bareSite(t)
			s.report("demo", "--template", template, "--format", "pdf", "--out", "out")
			wantText(t, s.pdfText("out/report.pdf"), parts...)
		})
	}
}

func TestARegulatorsFilesHaveOneHeadlineAndNoWordOfMoney(t *testing.T) {
	t.Parallel()
	s := bareSite(t)
	s.report("demo", "--template", "regulator", "--anonymous", "--format", "pdf,xlsx", "--out", "out")
	book, cells := s.workbookAt("out/report.xlsx"), ""
	for _, sheet := range book.GetSheetList() {
		cells += fmt.Sprintln(s.sheetCells(book, sheet, true))
	}
	money := regexp.MustCompile(`(?i).{0,40}\b(credit|fee|claim)s?\b.{0,40}`)
	for _, text := range []string{s.pdfText("out/report.pdf"), cells} {
		// Of 8 indicator values 1 misses, and of 53 ITU objectives 5 do.
		wantText(t, text, "Objectives missed: 6 of 61")
		if said := money.FindAllString(text, -1); said != nil {
			t.Errorf("an anonymous report says %q", said)
		}
	}
}

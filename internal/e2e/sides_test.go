package e2e

import (
	"fmt"
	"slices"
	"testing"
)

func TestCreditsAndClaimsAreShownApart(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("slareport.toml", `
[contracts.sold]
availability = 99.9
credits = [{ below = 99.9, percent = 10 }]
[contracts.bought]
availability = 99.5
credits = [{ below = 99.5, percent = 20 }]
`)
	// June allows 43 min on the sold side, and 216 on the bought. C is not sold.
	s.load("inventory", `id,customer,objective,monthly_fee,currency,provider,provider_objective,monthly_cost,cost_currency
A,Bank,contract/sold,1000,EUR,Fibre,contract/bought,400,EUR
B,Bank,contract/sold,3000,EUR,Fibre,contract/bought,900,EUR
C,,99%,,,Radio,contract/bought,250,EUR
`)
	s.load("outages", `ticket,element,start,end
LONG,A,2025-06-02 10:00,2025-06-02 15:00
BRIEF,B,2025-06-03 10:00,2025-06-03 11:00
SPARE,C,2025-06-04 10:00,2025-06-04 15:00
`)
	wantText(t, s.reportJune("out").stdout, "3 elements, 3 results: 2 fail, 1 pass", "Credits due: 400.00 EUR", "To claim from providers: 130.00 EUR")
	text := s.flowing("out/report.pdf")
	wantText(t, text, "Objectives missed: 2 of 3", "Providers' objectives missed, counted apart: 2 of 3.", "Credits due 400.00 EUR To claim 130.00 EUR",
		"Fibre EUR 1 80.00 EUR Radio EUR 1 50.00 EUR", "What was bought", "B Bank BRIEF")
	wantNoText(t, text, "530.00", "270.00", "A Bank LONG")

	type sum struct{ Party, Amount string }
	got := decodeJSON[struct {
		Credits, Claims []sum
		Summary         struct{ Results, Breaches int }
	}](t, s.read("out/results.json"))
	if fmt.Sprint(got) != "{[{Bank 400.00}] [{Fibre 80.00} {Radio 50.00}] {3 2}}" {
		t.Errorf("results.json has %v", got)
	}
	book := s.workbookAt("out/report.xlsx")
	for sheet, want := range map[string][]string{"Credits": {"A100", "B300"}, "Claims": {"A80", "B0", "C50"}, "Nothing to claim": {"BBRIEF"}} {
		var got []string
		for _, row := range titledRows(s.sheetCells(book, sheet, true)) {
			got = append(got, row["Element"]+row["Amount"]+row["Ticket"])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has %v, want %v", sheet, got, want)
		}
	}

	s.reportJune("split", "--split-by", "provider", "--template", "customer")
	if radio := s.csvRows("split/index.csv")[1]; radio["breaches"] != "1" || radio["claims"] != "50.00 EUR" || radio["credits"] != "" {
		t.Errorf("index.csv has %v", radio)
	}
	wantText(t, s.flowing(s.foldersOf("split")["Fibre"]+"/report.pdf"), "No: a target was missed on 1 of 2 circuits", "What do we claim? 80.00 EUR")

	// With the sold side mended, only a provider's report is in breach.
	s.load("inventory", "id,objective\nA,99%\nB,99%\n")
	s.reportJune("out", "--fail-on-breach", "--format", "csv")
	s.must(3, "report", append(slices.Clone(juneReport), "--fail-on-breach", "--split-by", "provider", "--format", "csv", "--out", "split")...)
}

func TestReportsTellWhatBecameOfTheTime(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("slareport.toml", `
records_from = 2024-01-01
[contracts.strict]
availability = 99
notice = "5d"
clock = "reported"
[contracts.dated]
availability = 99
[[contracts.dated.changes]]
from = 2025-06-21
availability = 99.5
min_outage = "2m"
`)
	s.load("inventory", `id,objective,length_km,design_load,rerouting
DATED,contract/dated,,,
EXCHANGE,e550/exchange,,0.75,no
RADIO,f1703/access,10,,
STRICT,contract/strict,,,
`)
	s.load("outages", `ticket,element,start,end,cause,direction,reported,notified,on_hold
D1,DATED,2025-06-20 23:00,2025-06-21 02:00,fault,,,,
E1,EXCHANGE,2025-06-02 10:00,2025-06-02 10:09,fault,,,,
R1,RADIO,2025-06-02 10:00,2025-06-02 10:01,fault,z-a,,,
R2,RADIO,2025-06-03 10:00,2025-06-03 10:30,fault,z-a,,,
S1,STRICT,2025-06-02 10:00,2025-06-02 11:00,planned,,,2025-06-01 10:00,
S2,STRICT,2025-06-03 10:00,2025-06-03 12:00,fault,,2025-06-03 10:15,,30 min
S3,STRICT,2025-06-10 00:00,2025-06-13 00:00,unobserved,,,,
`)
	templates := s.markedTemplates()
	s.reportJune("out", "--template", templates[3].name)
	wantText(t, s.flowing("out/report.pdf"),
		// Each second once: 3 h + 9 min + 31 min + (1 h + 75 min).
		"Downtime (h:mm:ss) 5:55:00", "Time that nobody observed is left out: 72 h.",
		"June 2025, until 20 Jun 2025", "June 2025, from 21 Jun 2025", "Timeline of the period, from 21 Jun 2025", "contract/dated from 21 Jun 2025",
		"Not observed, and so neither up nor down: 72 h.", "too little notice", "reported at 3 Jun 2025 10:15:00", "30 min on hold",
		"Outages shorter than 5 min: 1 of 2.", "The other direction, A to Z: Pass, availability 100.000%, outages 0.",
		// 9 min × (1 + 0.75 / 0.25).
		"Total outage 0.600 h, limit 0.4 h", "With no rerouting",
		"Time not observed", "Planned work is excused only", "Time on hold", "When the clock starts", "Recovery time",
	)
	results := titledRows(s.sheetCells(s.workbookAt("out/report.xlsx"), "Results", true))
	radio, strict := results[3], results[4]
	if strict["Not observed (s)"] != "259200" || strict["In service hours (s)"] != "2592000" || strict["Observed (s)"] != "2332800" ||
		radio["Short outages"] != "1" || radio["Other direction: Outages"] != "0" || results[0]["Until a change at"] != "45829" { // 21 June
		t.Errorf("the workbook has %v", results)
	}

	// A report with none of this says nothing of it.
	s.load("inventory", "id,customer,objective\nPLAIN,Bank,99%\n")
	s.reportJune("plain", "--template", templates[3].name, "--customer", "Bank")
	words := s.everyWord("report.xlsx", s.read("plain/report.xlsx")) + s.everyWord("report.pdf", s.read("plain/report.pdf"))
	wantNoText(t, words, "bought", "claim", "a change", "nobody", "on hold", "short outages", "other direction", "recovery")
}

func TestAnUnwatchedLegIsNotSaidToHaveCarriedTheTraffic(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.load("inventory", "id,objective\nP,99.9%\nEAST,\nWEST,\n")
	s.load("routes", "path,element,section,leg\nP,EAST,ring,east\nP,WEST,ring,west\n")
	s.load("outages", `ticket,element,start,end,cause
BLIND,WEST,2025-06-02 00:00,2025-06-03 00:00,unobserved
CUT,EAST,2025-06-02 10:00,2025-06-02 12:00,fault
LATER,EAST,2025-06-09 10:00,2025-06-09 11:00,fault
`)
	s.reportJune("out", "--format", "xlsx,json")
	remarks := map[string]string{}
	for _, row := range titledRows(s.sheetCells(s.workbookAt("out/report.xlsx"), "Outages", true)) {
		remarks[row["Element"]+" "+row["Ticket"]] = row["Remarks"]
	}
	if remarks["P CUT"] != "it is not known whether another route carried the traffic" || remarks["P LATER"] != "protection carried the traffic" {
		t.Errorf("the remarks are %q", remarks)
	}
	if p := decodeJSON[resultsFile](t, s.read("out/results.json")).Results[1]; p.Window.UnobservedS != 7200 || p.Path.SavedS != 3600 {
		t.Errorf("got %+v", p)
	}
	wantText(t, s.report("explain", "P", "--period", "2025-06").stdout, "not charged while the path was unobserved")
}

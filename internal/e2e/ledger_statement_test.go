package e2e

import (
	"slices"
	"strings"
	"testing"
)

// adjustedMarks are planted in corrections to a June that was issued. July's reports give them as causes.
var adjustedMarks = []mark{
	{"Alderwood", nameMark, "alder"},
	{"Birchwood", nameMark, "birch"},
	{"Sprucewood", nameMark, "spruce"},
	{"ALDERLATE", nameMark, "alder spruce"},
	{"alderlatereason", nameMark, "alder"},
	{"HANDOVERTICKET", nameMark, "alder spruce"}, // its correction alters Birch's credit too
	{"BIRCHLATE", nameMark, "birch spruce"},
	{"ZEBRALATE", nameMark, ""}, // on another customer's member of Birch's path
	{"zebrawire", nameMark, "regulator"},
	{"755551", moneyMark, "alder"},  // the corrected fee
	{"866662", moneyMark, "birch"},  // the corrected fee
	{"977773", moneyMark, "spruce"}, // the corrected cost
}

func TestAnAdjustmentTellsEachReaderOnlyTheirOwnCauses(t *testing.T) {
	t.Parallel()
	s := markedSite(t)
	s.load("inventory", "id,customer,objective,monthly_fee,currency\nRING,Birchwood,contract/birchdeal,100,EUR\nzebrawire,Zebra,,,\n")
	s.load("routes", "path,element\nRING,zebrawire\n")
	s.reportJune("june", "--format", "csv")
	s.report("issue", "2", "--accept-doubts")
	s.load("outages", `ticket,element,start,end
ALDERLATE,LINE,2025-06-07 10:00,2025-06-07 12:00
HANDOVERTICKET,LINE,2025-06-15 23:00,2025-06-16 03:00
BIRCHLATE,LINE,2025-06-27 10:00,2025-06-27 12:00
ZEBRALATE,zebrawire,2025-06-09 10:00,2025-06-09 12:00
`)
	s.report("amend", "ALDERLATE", "--end", "2025-06-07 13:00", "--why", "alderlatereason")
	s.load("inventory", "id,valid_from,monthly_fee,monthly_cost\nLINE,2024-01-01,755551,977773\nLINE,2025-06-16,866662,977773\n")
	july := func(out string, flags ...string) {
		s.report(slices.Concat([]string{"run", "--period", "2025-07", "--as-of", "2025-08-02", "--out", out}, flags)...)
	}
	// The causes are checked as a run finds them, and then as the ledger keeps them from the operator's run.
	for _, stage := range []string{"due", "issued"} {
		for _, reader := range readers {
			out, template := stage+"-"+reader.name, "customer"
			if reader.name == "operator" {
				template = "operator"
			}
			july(out, append([]string{"--template", template}, reader.flags...)...)
			if reader.party != "" {
				out = s.foldersOf(out)[reader.party]
			}
			for file, content := range s.folder(out) {
				words := s.everyWord(file, content)
				for _, m := range adjustedMarks {
					said := strings.Contains(words, strings.ToLower(m.text))
					if said && !m.isFor(reader.name) || !said && m.isFor(reader.name) && strings.HasPrefix(file, "report.") {
						t.Errorf("%s/%s says %q: %t", out, file, m.text, said)
					}
				}
			}
		}
		s.report("issue", "3", "--accept-doubts")
	}
	// Alder had 15 of June's 30 days, and 10% of that: 37,777.55 at the corrected fee, less the 35,555.85 that was issued.
	alder := s.foldersOf("due-alder")["Alderwood"]
	wantText(t, s.pdfText(alder+"/report.pdf"), "What has changed in your earlier credits?|+2,221.70 EUR|", "To be issued with this report", "37,777.55 EUR|35,555.85 EUR|+2,221.70 EUR")
	wantText(t, s.pdfText(s.foldersOf("issued-alder")["Alderwood"]+"/report.pdf"), "Already issued", "There is nothing more to issue.")
	// 20% of the difference in the cost.
	wantText(t, s.pdfText(s.foldersOf("due-spruce")["Sprucewood"]+"/report.pdf"), "What has changed in our earlier claims?|+8,886.80 EUR|", "Claims issued, and adjustments")
	if row := titledRows(s.sheetCells(s.workbookAt(alder+"/report.xlsx"), "Issued and adjusted", true))[0]; row["Amount"] != "2221.7" || row["Kind"] != "Adjustment" {
		t.Errorf("the workbook has %v", row)
	}

	july("regulator", "--template", "regulator", "--format", "pdf,xlsx")
	before := s.folder("june")
	s.report("run", "--replay", "2", "--out", "june-again")
	sameFiles(t, s.folder("june-again"), before)
	s.report("run", "--replay", "4", "--out", "due-again")
	sameFiles(t, s.folder("due-again"), s.folder("due-alder"))
	for file, content := range s.folder("regulator") {
		if strings.Contains(s.everyWord(file, content), "adjustment") {
			t.Errorf("the regulator's %s tells of the ledger", file)
		}
	}
}

func TestAReportTellsOfNoLedgerUntilOneIsIssued(t *testing.T) {
	t.Parallel()
	s := markedSite(t)
	s.reportJune("june")
	wantText(t, s.read("june/results.json"), `"amount": "35555.85","kind": "credit"`)
	for _, file := range []string{"report.pdf", "report.xlsx"} {
		if strings.Contains(s.everyWord(file, s.read("june/"+file)), "issued") {
			t.Errorf("%s tells of the ledger", file)
		}
	}
}

func TestAnAdjustmentNamesTheContractAsItStoodInItsMonth(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.write("slareport.toml", `
[contracts.titled]
title = "Gold Line"
availability = 99.9
credits = [{ below = 99.9, percent = 10 }]
[contracts.plain]
availability = 99.8
credits = [{ below = 99.8, percent = 10 }]
[[contracts.plain.changes]]
from = 2025-07-01
availability = 99.95
`)
	s.load("inventory", `id,valid_from,customer,objective,monthly_fee,currency
SOLD-ON,2024-01-01,Alder,contract/titled,1000,EUR
SOLD-ON,2025-07-01,Birch,contract/plain,1000,EUR
KEPT,2024-01-01,Cedar,contract/plain,1000,EUR
`)
	s.load("outages", "ticket,element,start,end\nT1,KEPT,2025-06-01 10:00,2025-06-01 10:01\n")
	s.reportJune("june", "--format", "csv")
	s.report("issue", "1", "--accept-doubts")
	s.load("outages", "ticket,element,start,end\nT2,SOLD-ON,2025-06-07 10:00,2025-06-07 13:00\nT3,KEPT,2025-06-07 10:00,2025-06-07 13:00\n")
	s.report("run", "--period", "2025-07", "--as-of", "2025-08-02", "--out", "july", "--template", "customer", "--split-by", "customer")
	// Alder has no circuit left, and Cedar's terms have changed.
	for customer, want := range map[string]string{"Alder": "Gold Line", "Cedar": "Each month: 99.8% availability"} {
		folder := s.foldersOf("july")[customer]
		rows := titledRows(s.sheetCells(s.workbookAt(folder+"/report.xlsx"), "Issued and adjusted", true))
		if len(rows) != 1 || rows[0]["What was agreed"] != want {
			t.Errorf("%s's workbook has %v, and not %q", customer, rows, want)
		}
		wantText(t, s.pdfText(folder+"/report.pdf"), want)
	}
}

package e2e

import "testing"

// The figures are those that the page states, and the register case works out.
func TestTheManualsRegulatorConfigs(t *testing.T) {
	t.Parallel()
	const page = "regulator.md"
	s, _ := caseSite(t, "register")
	s.write("slareport.toml", recipe(t, page, "[indicators.availability]")+recipe(t, page, "[incidents.major]")+
		recipe(t, page, "[jobs.regulator]")+recipe(t, page, "[contracts.strict]"))
	s.load("inventory", recipe(t, page, "id,region,service,users"))
	wantText(t, s.report("check").stdout, "The config fits")

	wantText(t, s.follow(recipe(t, page, "--template regulator --anonymous")).stdout, "Indicator availability: 1 fail, 1 pass", "Register major: 3 incidents")
	wantText(t, s.pdfText("reports/2025-06/report.pdf"),
		"Objectives missed: 1 of 2", "Availability of fixed internet access", "|South|June 2025|1|10,000|99.513%|", "Each value against the limit",
		"Threshold 1: a duration of 30 min and 900,000 user-minutes.", "|40,000|80.00%|1,600,000|1|", "Annex A")
	wantText(t, s.follow(recipe(t, page, "--indicator availability")).stdout,
		"South, 2025-06: fail", "100 × (1 − 126,000,000 charged s / 25,920,000,000 observed s)", "storm", "late")
	wantText(t, s.follow(recipe(t, page, "--incident cut")).stdout, "listed, by threshold 1", "40,000 of 50,000 users (80%), 1,600,000 user-minutes")

	s.report("run", "--job", "regulator", "--period", "2025-06")
	wantText(t, s.sql("select anonymous, objectives[1] from sla.run_log where job = 'regulator'"), "g827*")
	sheet := titledRows(s.sheetCells(s.workbookAt("reports/regulator/2025-06/report.xlsx"), "Indicators", true))
	if south := sheet[1]; south["Group"] != "South" || south["Verdict"] != "Fail" || south["At least"] != "0.996" || south["Weighted sum"] != "126000000" {
		t.Errorf("the workbook has %v", south)
	}
	incidents := titledRows(s.sheetCells(s.workbookAt("reports/regulator/2025-06/report.xlsx"), "Incidents", true))
	if storm := incidents[1]; len(incidents) != 3 || storm["Users affected"] != "15000" || storm["User-minutes"] != "2400000" || storm["Regions"] != "North, South" {
		t.Errorf("the workbook has %v", incidents)
	}
}

package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"slareport/internal/civil"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
	"slareport/internal/reports/reportstest"
)

func render(t *testing.T, report *reportstest.Report, template *layout.Template, maxRows int) []byte {
	t.Helper()
	var out bytes.Buffer
	renderer, err := New(&out, report.Header, template, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	renderer.(*book).maxRows = maxRows
	report.Render(t, renderer)
	return out.Bytes()
}

func open(t *testing.T, file []byte) *excelize.File {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

func rows(t *testing.T, f *excelize.File, sheet string) [][]string {
	t.Helper()
	all, err := f.GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestAFullSheetGoesOnInAnother(t *testing.T) {
	template := reportstest.Template(t, layout.Operator, "en")
	template.Sheets = []layout.Sheet{layout.MethodSheet, layout.ResultsSheet, layout.SummarySheet}
	f := open(t, render(t, reportstest.Judge(t, reportstest.Fleet(700)...), template, 351))
	if got, want := f.GetSheetList(), []string{"Method", "Results", "Results (2)", "Summary"}; !slices.Equal(got, want) {
		t.Fatalf("got the sheets %q, want %q", got, want)
	}
	for i, sheet := range []string{"Results", "Results (2)"} {
		got := rows(t, f, sheet)
		if len(got) != 351 || got[0][0] != "Element" || got[1][0] != fmt.Sprintf("C-%06d", 350*i) || got[350][0] != fmt.Sprintf("C-%06d", 350*i+349) {
			t.Errorf("%s has %d rows, from %s", sheet, len(got), got[1][0])
		}
		if formula, _ := f.GetCellFormula(sheet, "H2"); formula != "(F2-G2)/F2" {
			t.Errorf("%s: the first AR is %q", sheet, formula)
		}
	}
	f.Pkg.Range(func(name, content any) bool {
		if regexp.MustCompile(`tabSelected="(1|true)"`).Match(content.([]byte)) {
			t.Errorf("%s is selected, although it is not the first sheet", name)
		}
		return true
	})
	for _, name := range f.GetDefinedName() {
		if !strings.HasPrefix(name.RefersTo, "'"+name.Scope+"'!") {
			t.Errorf("%s of the sheet %s refers to %s", name.Name, name.Scope, name.RefersTo)
		}
	}
}

func TestAWorkbookAlwaysHasASheet(t *testing.T) {
	template := reportstest.Template(t, layout.Operator, "en")
	template.Sheets = []layout.Sheet{layout.PathsSheet, layout.ChangesSheet}
	if got := open(t, render(t, reportstest.Judge(t), template, excelize.TotalRows)).GetSheetList(); !slices.Equal(got, []string{"Changes"}) {
		t.Errorf("got %q", got)
	}
}

func TestTextComesBackAsItWent(t *testing.T) {
	texts := []string{"=cmd()", "+1", "007", "1E5", " lead", "a\nb", "<&>\"", "🔥東京", "_x0041_", "_x005F_x0041_"}
	data := reportstest.Circuit("A", "contract/gold", make([]model.Seconds, len(texts)+1)...)
	for i, s := range append(texts, "\x00\x1b\xff"+strings.Repeat("é", 40_000)) {
		data.Records[i].To, data.Records[i].Ticket, data.Records[i].Cause = data.Records[i].From+1, s, s
	}
	report := reportstest.Judge(t, data)
	report.Header.Entity.Name = "A&B \x01\xff"
	f := open(t, render(t, report, reportstest.Template(t, layout.Operator, "en"), excelize.TotalRows))
	got := rows(t, f, "Outages")
	for i, want := range texts {
		cell := fmt.Sprintf("D%d", i+2)
		formula, _ := f.GetCellFormula("Outages", cell)
		if kind, _ := f.GetCellType("Outages", cell); got[i+1][3] != want || formula != "" || kind != excelize.CellTypeInlineString {
			t.Errorf("%q came back as %q, with the formula %q", want, got[i+1][3], formula)
		}
	}
	if n := len([]rune(got[len(texts)+1][3])); n == 0 || n > excelize.TotalCellChars {
		t.Errorf("an overlong text has %d characters", n)
	}
}

func TestNoHeaderIsLeftUnworded(t *testing.T) {
	template := reportstest.Template(t, layout.Regulator, "es")
	for _, name := range layout.AllSheets {
		template.Sheets = []layout.Sheet{name}
		f := open(t, render(t, reportstest.Judge(t), template, excelize.TotalRows))
		for _, title := range rows(t, f, template.SheetName(name))[0] {
			if title == "" || strings.Contains(title, "column.") || strings.Contains(title, "{") {
				t.Errorf("%s has the header %q", name, title)
			}
		}
	}
}

func TestRoundingNeverCrossesALimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		limit := float64(rapid.IntRange(900_000, 999_999).Draw(t, "millionths")) / 1e6
		observed := rapid.Int64Range(1000, int64(model.Year)).Draw(t, "observed")
		near := rapid.SampledFrom([]float64{limit, 1}).Draw(t, "near")
		up := min(observed, int64(math.Round(near*float64(observed)))+rapid.Int64Range(-2, 2).Draw(t, "off"))
		v := availability(model.Ratio{Num: up, Den: observed}, limit)
		shown, _ := strconv.ParseFloat(strconv.FormatFloat(v.number, 'f', int(v.digits)+2, 64), 64)
		if shown < limit != (v.number < limit) || shown == 1 != (up == observed) {
			t.Fatalf("%d / %d is shown as %v against %v", up, observed, shown, limit)
		}
	})
}

func TestATimeIsRightWhetherItsSecondsAreCutOrRounded(t *testing.T) {
	b := &book{Writer: describe.New(reportstest.Judge(t).Header, reportstest.Template(t, layout.Operator, "en").Language)}
	for second := range model.Day {
		days, part := math.Modf(b.instant(reportstest.June.Add(second), moment).number)
		if late := part*86400 - float64(second); days != 45809 || late < 0 || late > 1e-4 { // 1 June 2025 is day 45,809
			t.Fatalf("second %d is day %v and %v", second, days, part)
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestALargeWorkbookIsTheSameEachTimeAndLeavesNothing(t *testing.T) {
	// The Months sheet of this many elements outgrows what excelize keeps in memory.
	report, template := reportstest.Judge(t, reportstest.Fleet(11_000)...), reportstest.Template(t, layout.Operator, "en")
	first := render(t, report, template, excelize.TotalRows)
	if !bytes.Equal(first, render(t, report, template, excelize.TotalRows)) {
		t.Error("two workbooks of one report differ")
	}
	if last, _ := open(t, first).GetCellValue("Credits", "A1376"); last != "C-010997" {
		t.Errorf("the last of 1375 credits is %q", last)
	}
	scratch := t.TempDir()
	renderer, _ := New(fullDisk{}, report.Header, template, scratch)
	for _, e := range report.Elements {
		if err := renderer.Add(e); err != nil {
			t.Fatal(err)
		}
	}
	during, _ := os.ReadDir(scratch)
	err := errors.Join(renderer.Finish(report.Summary), renderer.Close())
	if after, _ := os.ReadDir(scratch); !errors.Is(err, errFull) || len(during) == 0 || len(after) > 0 {
		t.Errorf("got %v, with %d scratch files before and %d after", err, len(during), len(after))
	}
}

func TestARoundedLimitStaysOnItsSideOfTheFigure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := objectives.NewLimit(objectives.AR, big.NewRat(rapid.Int64Range(900_000_000, 999_999_936).Draw(t, "limit"), 999_999_937))
		up := int64(l.Float*float64(model.Year)) + rapid.Int64Range(-40, 40).Draw(t, "off")
		figure := availability(model.Ratio{Num: up, Den: int64(model.Year)}, l.Float)
		bound := limit(&l, figure)
		shown := func(v value) decimal.Decimal { return decimal.NewFromFloat(v.number).Round(int32(v.digits) + 2) }
		if bound.number != l.Float || shown(figure).Cmp(shown(bound)) != cmp.Compare(figure.number, l.Float) {
			t.Fatalf("%v against %v is shown as %v against %v", figure.number, l.Float, shown(figure), shown(bound))
		}
	})
}

func TestTheWorkbookIsLinearInItsMonths(t *testing.T) {
	allocations := func(months int) float64 {
		report := reportstest.Judge(t)
		report.Header.Months = nil
		for i := range months {
			report.Header.Months = append(report.Header.Months, civil.Block(civil.NewDate(2025, time.January, 1).AddMonths(-i), 1))
		}
		template := reportstest.Template(t, layout.Operator, "en")
		template.Sheets = []layout.Sheet{layout.MonthsSheet}
		return testing.AllocsPerRun(1, func() { render(t, report, template, excelize.TotalRows) })
	}
	if few, many := allocations(100), allocations(400); many > 5*few {
		t.Errorf("four times the months took %.0f allocations, against %.0f", many, few)
	}
}

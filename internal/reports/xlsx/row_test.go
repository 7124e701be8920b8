package xlsx

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"slareport/internal/model"
	"slareport/internal/reports/layout"
	"slareport/internal/reports/reportstest"
)

func TestANumberIsWrittenExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		times := rapid.Map(rapid.Int64Range(0, 2e15), func(n int64) float64 { return float64(n) / 1e10 })
		n := rapid.OneOf(times, rapid.Float64Range(-1e9, 1e9)).Draw(t, "n")
		written := string(rowXML("0").number(n))[1:]
		if back, err := strconv.ParseFloat(written, 64); err != nil || back != n {
			t.Fatalf("%v is written as %s", n, written)
		}
	})
}

func TestCellsStayInTheirColumnsWhereRowsNoLongerNameThem(t *testing.T) {
	fleet := make([]*model.ElementData, placedRows+1)
	for i := range fleet {
		fleet[i] = reportstest.Circuit(fmt.Sprintf("C%05d", i), "contract/gold", model.Hour)
		fleet[i].Records[0].Ticket, fleet[i].Records[0].Cause = "T", "" // so the row has a gap
	}
	template := reportstest.Template(t, layout.Operator, "en")
	template.Sheets = []layout.Sheet{layout.OutagesSheet}
	got := rows(t, open(t, render(t, reportstest.Judge(t, fleet...), template, excelize.TotalRows)), "Outages")
	first, last := got[1], got[len(got)-1]
	if len(got) != placedRows+2 || last[0] != fmt.Sprintf("C%05d", placedRows) || !slices.Contains(last, "") || !slices.Equal(first[1:], last[1:]) {
		t.Errorf("of %d rows, the first is %q and the last %q", len(got), first, last)
	}
}

package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

func readAll(data []byte, o Options) ([][]Cell, error) {
	sheets, err := Bytes("test", data).Sheets(o)
	if err != nil {
		return nil, err
	}
	rows, err := sheets[0].Rows()
	var all [][]Cell
	for err == nil {
		var row *Row
		if row, err = rows.Next(); err == nil {
			all = append(all, row.Clone().Cells)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return all, err
}

// flat joins cells with | and rows with /.
func flat(rows [][]Cell) string {
	var lines []string
	for _, row := range rows {
		var cells []string
		for _, c := range row {
			cells = append(cells, c.Text)
		}
		lines = append(lines, strings.Join(cells, "|"))
	}
	return strings.Join(lines, "/")
}

func inUTF16(s string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(s)
	return encoded
}

func TestTextForms(t *testing.T) {
	const want = "id|km/energía|1,5"
	for name, data := range map[string]string{
		"commas":           "id,km\nenergía,\"1,5\"\n",
		"semicolons":       "id;km\r\nenergía;1,5\r\n",
		"tabs":             "id\tkm\renergía\t1,5",
		"bars":             "id | km\nenergía | 1,5\n",
		"declared":         "\ufeffsep=^\nid^km\nenergía^1,5\n",
		"spaced quotes":    "\"id\" , \"km\"\n \"energía\", \"1,5\" \n",
		"Windows-1252":     "id;km\nenerg\xeda;1,5\n",
		"UTF-16":           inUTF16("id\tkm\r\nenergía\t1,5\r\n", unicode.LittleEndian, unicode.UseBOM),
		"unmarked UTF-16":  inUTF16("id;km\nenergía;1,5\n", unicode.BigEndian, unicode.IgnoreBOM),
		"text as formulas": "=\"id\";km\n\"=\"\"energía\"\"\";1,5\n",
		"padded":           "id\u200b;km\x00\n\u00a0energía;1,5\x1a",
	} {
		if rows, err := readAll([]byte(data), Options{}); flat(rows) != want || err != nil {
			t.Errorf("%s: got %q, %v", name, flat(rows), err)
		}
	}
}

func TestQuotesInText(t *testing.T) {
	for data, want := range map[string]string{
		`a,19" rack,c`:           `a|19" rack|c`,
		`a,"Main" ring cut,c`:    `a|"Main" ring cut|c`,
		`a,"say ""hi""",c`:       `a|say "hi"|c`,
		`a,"say \"hi\" now",c`:   `a|say "hi" now|c`,
		`a,"C:\",c`:              `a|C:\|c`,
		"a,\"two\r\n\r\nlines\"": "a|two\n\nlines",
	} {
		if rows, err := readAll([]byte(data), Options{Separator: ","}); flat(rows) != want || err != nil {
			t.Errorf("%s: got %q, %v", data, flat(rows), err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for data, want := range map[string]string{
		"a,b\n1,\"open\n2,x\n":                                 "row 2 has a quote",
		"a,b\n1,\"open\n2,\"x\"\n":                             "row 2 has a quote",
		"a,b\n1,\xcf\xf0\xe8\xe2\xe5\xf2\n":                    "--encoding",
		"a,b\n1,caf\x82\n":                                     "--encoding",
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1":                     "damaged",
		"<html><table>":                                        "save it as .xlsx",
		"\x1f\x8b\x08":                                         "unpack",
		"PK\x03\x04 cut":                                       "damaged",
		strings.Repeat("\x02\x03\xfe", 100):                    "neither text nor a workbook",
		"a,b\n1," + strings.Repeat("x", MaxCellBytes+1) + "\n": "row 2 has a cell longer than the limit",
		"a,b\n" + strings.Repeat("x", MaxRowBytes+1):           "row 2 has a line longer than the limit",
		"a,b\n1,\"" + strings.Repeat("x\n", MaxCellBytes):      "row 2 has a cell longer than the limit",
		strings.Repeat("x,", MaxColumns) + "x\n":               "limit of 4096 columns",
	} {
		if _, err := readAll([]byte(data), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %q", data, err, want)
		}
	}
}

func TestNamedEncoding(t *testing.T) {
	if rows, err := readAll([]byte("a,\xcf\xf0\xe8\xe2\xe5\xf2"), Options{Encoding: "windows-1251"}); flat(rows) != "a|Привет" {
		t.Errorf("got %q, %v", flat(rows), err)
	}
}

func TestReadsWhatTheStandardLibraryWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		records := rapid.SliceOfN(rapid.SliceOfN(rapid.StringOf(rapid.RuneFrom([]rune("ab,;\"\\ \né"))), 2, 4), 1, 5).Draw(t, "records")
		var b bytes.Buffer
		w := csv.NewWriter(&b)
		w.UseCRLF = rapid.Bool().Draw(t, "crlf")
		_ = w.WriteAll(records)
		rows, err := readAll(b.Bytes(), Options{Separator: ","})
		same := slices.EqualFunc(rows, records, func(got []Cell, want []string) bool {
			return slices.EqualFunc(got, want, func(c Cell, s string) bool { return c.Text == strings.TrimSpace(s) })
		})
		if err != nil || !same {
			t.Fatalf("%q: got %q, %v", b.String(), flat(rows), err)
		}
	})
}

func FuzzText(f *testing.F) {
	f.Add([]byte("sep=;\r\na;\"b\"\"\nc\";=\"d\"\r1;\xe9"))
	f.Add([]byte("\xff\xfea\x00,\x00b\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		rows, _ := readAll(data, Options{})
		if s := flat(rows); strings.ToValidUTF8(s, "") != s {
			t.Fatalf("not UTF-8: %q", s)
		}
	})
}

package columns

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode/utf8"

	"slareport/internal/ingest/table"
	"slareport/internal/usertext"
)

// Rejects writes rows as they came, under their own header, each after the reason why it was left out.
// The reason is first so that it keeps its column in a row with too many cells.
type Rejects struct {
	out  *csv.Writer
	skip int // the reasons of an earlier attempt
}

// NewRejects starts a file for the frame's rejected rows.
func (f *Frame) NewRejects(w io.Writer) (*Rejects, error) {
	if _, err := io.WriteString(w, "\ufeff"); err != nil { // so that Excel reads it as UTF-8
		return nil, err
	}
	r := &Rejects{out: csv.NewWriter(w), skip: f.reasons}
	if strings.ContainsAny(f.sheet.Separator, ";\t|") {
		r.out.Comma, _ = utf8.DecodeRuneInString(f.sheet.Separator)
	}
	header := &table.Row{}
	for _, h := range f.headings {
		header.Cells = append(header.Cells, table.Cell{Text: h.text})
	}
	err := r.write(RejectedColumn, header, 0)
	if err == nil && f.units != nil {
		err = r.write("", f.units, len(f.headings))
	}
	return r, err
}

// Write adds a row.
func (r *Rejects) Write(row *Row, reason string) error {
	raw := row.raw
	if row.sheet.Separator == "" && len(raw.Cells) > len(row.headings) { // notes beside a sheet's table
		raw = &table.Row{Cells: raw.Cells[:len(row.headings)]}
	}
	return r.write(reason, raw, len(row.headings))
}

func (r *Rejects) write(reason string, row *table.Row, width int) error {
	cells := []string{usertext.Guard(reason)}
	for i := range max(width, len(row.Cells)) {
		if i != r.skip {
			cells = append(cells, usertext.Guard(row.At(i).Text))
		}
	}
	return r.out.Write(cells)
}

// Flush writes what is left.
func (r *Rejects) Flush() error {
	r.out.Flush()
	return r.out.Error()
}

func unguard(row *table.Row) {
	for i, c := range row.Cells {
		row.Cells[i].Text = usertext.Unguard(c.Text)
	}
}

// HoldsRejects reports whether the table is the rejected rows of an earlier import.
func (f *Frame) HoldsRejects() bool { return f.reasons >= 0 }

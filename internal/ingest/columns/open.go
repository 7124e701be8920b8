package columns

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
	"slareport/internal/usertext"
)

// Open finds the tables to read in an input: one, unless the options name several sheets.
func Open(in *table.Input, s *Schema, o *Options) ([]*Frame, error) {
	if err := o.Check(s); err != nil {
		return nil, err
	}
	m := newMatcher(s, o)
	sheets, err := in.Sheets(table.Options{Encoding: o.Encoding, Separator: o.Separator, Score: func(r *table.Row) int { return m.score(m.headings(r)) }})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", in.Name, err)
	}
	if len(o.Sheets) == 0 || sheets[0].Name == "" {
		f, err := m.choose(in, sheets)
		return []*Frame{f}, err
	}
	var frames []*Frame
	for _, name := range o.Sheets {
		i := slices.IndexFunc(sheets, func(s *table.Sheet) bool { return usertext.Fold(s.Name) == usertext.Fold(name) })
		if i < 0 {
			return nil, fmt.Errorf("%s has no sheet %q; it has %s", in.Name, name, sheetNames(sheets))
		}
		f, err := m.frame(in, sheets[i], true)
		if err == nil {
			err = f.bind()
		}
		if err != nil {
			return nil, err
		}
		frames = append(frames, f)
	}
	return frames, nil
}

func sheetNames(sheets []*table.Sheet) string {
	names := make([]string, len(sheets))
	for i, s := range sheets {
		names[i] = s.Name
	}
	return quoted(names)
}

func quoted(names []string) string {
	const most = 30
	var all []string
	for _, name := range names[:min(len(names), most)] {
		all = append(all, Quote(name))
	}
	if len(names) > most {
		all = append(all, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(all, ", ")
}

// choose takes the only sheet that could be meant. Hidden and empty sheets, and those named for something else, give way to others.
func (m *matcher) choose(in *table.Input, sheets []*table.Sheet) (*Frame, error) {
	var best []*Frame
	var bestRank []int
	for _, sheet := range sheets {
		f, err := m.frame(in, sheet, len(sheets) > 1)
		if err != nil {
			return nil, err
		}
		name := newHeading(sheet.Name)
		met := m.needsMet(f.headings)
		// A sheet that lacks one required column may be the one that was meant, so it is only outranked if it has little else.
		likely := met == len(m.schema.Needs) || met > 0 && met == len(m.schema.Needs)-1 && m.score(f.headings) >= 3
		rank := []int{count(likely), count(!name.among(m.schema.OtherSheets)), count(!sheet.Hidden), count(len(f.sample) > 0), count(!m.unlike(f.headings)), 0}
		if !likely {
			rank[5] = m.score(f.headings)
		}
		switch slices.Compare(rank, bestRank) {
		case 1:
			best, bestRank = []*Frame{f}, rank
		case 0:
			best = append(best, f)
		}
	}
	f := best[0]
	if len(best) > 1 && bestRank[0] == 1 && bestRank[3] == 1 {
		var rivals []*table.Sheet
		for _, f := range best {
			rivals = append(rivals, f.sheet)
		}
		return nil, fmt.Errorf("%s has several sheets that could hold the %s: %s; choose with --sheet, which may be repeated", in.Name, m.schema.Name, sheetNames(rivals))
	}
	if len(sheets) > 1 && bestRank[1] == 0 {
		return nil, fmt.Errorf("%s has no sheet that looks like %s among %s; choose with --sheet", in.Name, m.schema.Name, sheetNames(sheets))
	}
	if others := slices.DeleteFunc(slices.Clone(sheets), func(s *table.Sheet) bool { return s == f.sheet }); len(others) > 0 {
		f.remark("passed over the other sheets: %s", sheetNames(others))
	}
	return f, f.bind()
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// frame finds a sheet's header: the first of the rows that name the most fields.
func (m *matcher) frame(in *table.Input, sheet *table.Sheet, nameSheet bool) (*Frame, error) {
	f := &Frame{Name: in.Name, Input: in, sheet: sheet, matcher: m}
	if nameSheet {
		f.Name += fmt.Sprintf(" sheet %q", sheet.Name)
	}
	if sheet.Remark != "" {
		f.notes = append(f.notes, Note{Text: f.Name + " " + sheet.Remark})
	}
	top, err := topRows(sheet)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	at := m.findHeader(f, top)
	if at < 0 {
		return f, nil
	}
	f.header, f.sample = top[at], top[at+1:]
	f.firstRow = f.header.Number + 1
	if at > 0 {
		f.remark("passed over what is above the header in row %d, from %s", f.header.Number, Quote(firstText(top[0])))
	}
	if len(f.sample) > 0 && f.takeUnits(f.sample[0]) {
		f.remark("read row %d as the columns' units", f.sample[0].Number)
		f.firstRow, f.sample = f.sample[0].Number+1, f.sample[1:]
	}
	return f, nil
}

// headerCells bounds the search in a very wide sheet.
const headerCells = 4 * table.MaxColumns

// findHeader gives the frame its headings, and returns their place among the rows, or -1 if there are no rows.
func (m *matcher) findHeader(f *Frame, top []*table.Row) int {
	at, best, cells := -1, []int{-1}, 0
	for i, row := range top[:min(len(top), table.HeaderRows)] {
		headings := m.headings(row)
		score := m.score(headings)
		if i > 0 {
			if stacked := m.stacked(top[i-1], row); m.score(stacked) > max(score, 1) && !slices.ContainsFunc(row.Cells, holdsDate) {
				headings, score = stacked, m.score(stacked)
			}
		}
		// Between equals, a title is narrower than a header, and a line such as "From: 1 March, To: 31 March" has dates in it.
		if rank := []int{score, count(!slices.ContainsFunc(row.Cells, holdsDate)), count(row.Filled() > 2)}; slices.Compare(rank, best) > 0 {
			at, best, f.headings = i, rank, headings
		}
		sure := best[0] >= 3 && best[1] == 1 && i > at && m.needsMet(f.headings) == len(m.schema.Needs)
		cells += row.Filled()
		if sure || cells > headerCells {
			break
		}
	}
	return at
}

func holdsDate(c table.Cell) bool {
	if len(c.Text) < 8 || !strings.ContainsAny(c.Text, "012") {
		return false
	}
	stamp, err := cell.ParseStamp(c.Text, cell.Dialect{})
	return err == nil && stamp.HasDate || errors.Is(err, cell.ErrOrder)
}

func topRows(sheet *table.Sheet) ([]*table.Row, error) {
	rows, err := sheet.Rows()
	if err != nil {
		return nil, err
	}
	var top []*table.Row
	for size := 0; len(top) < 2*table.HeaderRows && size < 2*table.MaxRowBytes; {
		row, err := rows.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if row.Filled() > 0 {
			top = append(top, row.Clone())
			for _, c := range row.Cells {
				size += len(c.Text)
			}
		}
	}
	return top, nil
}

func firstText(row *table.Row) string {
	for _, c := range row.Cells {
		if c.Text != "" {
			return c.Text
		}
	}
	return ""
}

func (f *Frame) takeUnits(row *table.Row) bool {
	for i, c := range row.Cells {
		inBrackets := len(c.Text) > 2 && strings.ContainsAny(c.Text[:1], "([") && strings.ContainsAny(c.Text[len(c.Text)-1:], ")]") && !strings.ContainsAny(c.Text, "0123456789")
		if c.Text == "" || inBrackets {
			continue
		}
		// An element may well be called MAD, which is a currency too.
		if !isUnit(c.Text) || i < len(f.headings) && f.matcher.namesText(&f.headings[i]) && !layoutHint.MatchString(c.Text) {
			return false
		}
	}
	for i := range f.headings {
		f.headings[i].under = strings.Trim(row.At(i).Text, "-()[] ")
	}
	f.units = row
	return true
}

package columns

import (
	"regexp"
	"slices"
	"strings"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
)

var (
	totalLabel = regexp.MustCompile(`^(?:(?:grand |gran |sub-?)?tota(?:l|ls|les|is)|sum|suma|soma|average|promedio|count)(?: general| geral)?(:.*| .*|)$`)
	totalTail  = regexp.MustCompile(`^$|:|^ \(|^ (?:\d+ |of |de )?(?:circuit|link|element|enlace|row|fila|km|length)`)
	footer     = regexp.MustCompile("^(?:# |#$|//|```|[-=_+*]{3,}|\\(\\d+ (?:rows?|filas?)|\\d+ (?:rows?|records?|filas?|registros?)\\b|" +
		`(?:exported|generated|printed|exportado|generado|gerado|impreso) |(?:source|notes?|fuente|fonte|notas?):|(?:page|pagina) \d|end of |fin del? )`)
	hasClock = regexp.MustCompile(`\d:\d\d|\d{5}\.\d|\d{10}`)
)

// passOver reports whether a row is part of the table's furniture and holds no data.
func (f *Frame) passOver(row *table.Row) bool {
	first := firstText(row)
	if first == "" {
		return true
	}
	if f.looksLikeData(row) {
		return false
	}
	what := f.furniture(row, first)
	if what != "" && f.exported && !f.repeats(row, f.header) && !f.hasTime() { // an element may be called Total
		f.rowNotes.add(what, true, func() string {
			return f.at(row.Number) + " was read as data, though it looks like " + what + ", " + Quote(first)
		})
		return false
	}
	if what != "" {
		f.rowNotes.add(what, false, func() string { return f.at(row.Number) + ": passed over " + what + ", " + Quote(first) })
	}
	return what != ""
}

// looksLikeData is the quick test that most rows pass: a required time that begins with a digit.
func (f *Frame) looksLikeData(row *table.Row) bool {
	for _, need := range f.matcher.schema.Needs {
		if b := f.bindings[need[0]]; len(need) == 1 && b.spec.Type == Time && len(b.columns) > 0 {
			s := row.At(b.columns[0]).Text
			return len(s) >= 8 && s[0] >= '0' && s[0] <= '9' && row.Filled() > 1
		}
	}
	return false
}

func (f *Frame) furniture(row *table.Row, first string) string {
	if f.repeats(row, f.header) {
		return "a repeated header"
	}
	if f.units != nil && f.repeats(row, f.units) {
		return "a repeated row of units"
	}
	if f.numbering != nil && f.repeats(row, f.numbering) {
		return "a repeated row of column numbers"
	}
	word := cell.Word(first)
	if !slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return strings.Trim(c.Text, "-=+:") != "" }) {
		return "a ruled line"
	}
	needed, filled, timed := f.neededCells(row, first)
	if m := totalLabel.FindStringSubmatch(word); m != nil && !timed {
		// A customer or an element may be called Total something, so more than the bare word counts only where it keys nothing.
		bare := totalTail.MatchString(m[1])
		if !strings.Contains(word, "tota") && f.isNeeded(row, first) && slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return c.Text != first && !isFigure(c) }) {
			return ""
		}
		if filled == 0 && (bare || needed > 1 || !f.isNeeded(row, first)) || filled < needed && f.hasTime() {
			return "a totals row"
		}
	}
	if row.Filled() == 1 {
		prose := needed > 1 && len(strings.Fields(word)) >= 3 && !hasClock.MatchString(word)
		if footer.MatchString(word) || prose || strings.HasPrefix(word, "#") && needed > 1 {
			return "a line of text"
		}
	}
	if strings.HasPrefix(row.Cells[0].Text, "# ") && !timed {
		return "a comment"
	}
	return ""
}

func (f *Frame) repeats(row, original *table.Row) bool {
	for _, c := range f.used {
		if a, b := row.At(c).Text, original.At(c).Text; !strings.EqualFold(a, b) {
			return false
		}
	}
	return slices.ContainsFunc(f.used, func(c int) bool { return row.At(c).Text != "" })
}

// neededCells counts the required fields that have a column, and those of them in which the row has something but
// its label. It reports whether one of those reads as a time.
func (f *Frame) neededCells(row *table.Row, label string) (needed, filled int, timed bool) {
	for _, need := range f.matcher.schema.Needs {
		b := f.bindings[need[0]]
		if len(need) > 1 || len(b.columns) == 0 {
			needed += count(len(need) > 1)
			continue
		}
		needed++
		s := row.At(b.columns[0]).Text
		filled += count(!cell.Blank(s) && s != label)
		if b.spec.Type == Time {
			stamp, _ := cell.ParseStamp(s, cell.Dialect{Order: cell.OrderShown(s)})
			timed = stamp.HasDate || stamp.HasClock || strings.Count(s, "/")+strings.Count(s, "-")+strings.Count(s, ".") >= 2
		}
	}
	return needed, filled, timed
}

func (f *Frame) isNeeded(row *table.Row, s string) bool {
	return slices.ContainsFunc(f.matcher.schema.Needs, func(need []Field) bool {
		b := f.bindings[need[0]]
		return b != nil && len(b.columns) > 0 && row.At(b.columns[0]).Text == s
	})
}

func (f *Frame) hasTime() bool {
	return slices.ContainsFunc(f.matcher.schema.Specs, func(s Spec) bool { return s.Type == Time && !s.Added })
}

func isFigure(c table.Cell) bool { return c.Text == "" || c.Text[0] >= '0' && c.Text[0] <= '9' }

// onlySums reports whether a row has nothing but figures, in columns that can be added up. As the last row, it is a total with no label.
func (f *Frame) onlySums(row *table.Row) bool {
	for _, need := range f.matcher.schema.Needs {
		if b := f.bindings[need[0]]; len(need) == 1 && len(b.columns) > 0 && row.At(b.columns[0]).Text != "" {
			return false
		}
	}
	return !slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return !isFigure(c) }) &&
		!slices.ContainsFunc(f.matcher.schema.Specs, func(s Spec) bool {
			b := f.bindings[s.Field]
			summable := s.Type == Duration || s.Type == Length || s.Type == Money
			return b != nil && !summable && slices.ContainsFunc(b.columns, func(c int) bool { return row.At(c).Text != "" })
		})
}

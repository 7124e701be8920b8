// Package terminal puts results into words and tables for a person at a terminal.
package terminal

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"slareport/internal/usertext"
)

// Table lines up rows for the terminal. Each cell is made safe and kept to one line.
func Table(rows ...[]string) string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, cells := range rows {
		safe := make([]string, len(cells))
		for i, cell := range cells {
			safe[i] = usertext.Line(cell)
		}
		fmt.Fprintln(w, strings.Join(safe, "\t"))
	}
	_ = w.Flush() // a strings.Builder takes everything
	var lines []string
	for line := range strings.Lines(b.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return strings.Join(lines, "\n")
}

// Inset is a Table that stands under a heading.
func Inset(rows ...[]string) string { return "  " + strings.ReplaceAll(Table(rows...), "\n", "\n  ") }

// WithoutEmptyColumns drops the columns that have only a heading.
func WithoutEmptyColumns(rows [][]string) [][]string {
	kept := make([][]string, len(rows))
	for c := range rows[0] {
		if slices.ContainsFunc(rows[1:], func(row []string) bool { return row[c] != "" }) {
			for i, row := range rows {
				kept[i] = append(kept[i], row[c])
			}
		}
	}
	return kept
}

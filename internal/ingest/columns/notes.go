package columns

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"slareport/internal/usertext"
)

// Note tells the user how something was read. A warning is a reading that could be wrong.
type Note struct {
	Text    string
	Warning bool
}

// Quote puts a user's text in quotes for a message, cut if it is long.
func Quote(s string) string {
	const most = 80
	if utf8.RuneCountInString(s) > most {
		s = string([]rune(s)[:most]) + "…"
	}
	return usertext.Quote(s)
}

func (f *Frame) at(row int) string { return fmt.Sprintf("%s row %d", f.Name, row) }

func (f *Frame) remark(format string, args ...any) {
	f.notes = append(f.notes, Note{Text: f.Name + ": " + fmt.Sprintf(format, args...)})
}

func (f *Frame) caution(format string, args ...any) {
	f.notes = append(f.notes, Note{Text: f.Name + ": " + fmt.Sprintf(format, args...), Warning: true})
}

// Notes says what was passed over and what was assumed, up to the last row read.
func (f *Frame) Notes() []Note {
	notes := slices.Clone(f.notes)
	if f.rows != nil {
		for _, note := range f.rows.Notes() {
			notes = append(notes, Note{Text: f.Name + ": " + note, Warning: true})
		}
	}
	for _, t := range f.rowNotes.topics {
		note := t.first
		if t.count > 1 {
			note.Text += fmt.Sprintf(" (and %d more like it)", t.count-1)
		}
		notes = append(notes, note)
	}
	return notes
}

// tally keeps the first note on each topic and counts the rest, so that a long file gives a short account.
type tally struct{ topics []*topic }

type topic struct {
	name  string
	first Note
	count int
}

func (t *tally) add(name string, warning bool, text func() string) {
	for _, known := range t.topics {
		if known.name == name {
			known.count++
			return
		}
	}
	t.topics = append(t.topics, &topic{name, Note{text(), warning}, 1})
}

// QuoteFew quotes the first of a user's names, and says how many more there are.
func QuoteFew[S ~string](names []S, most int) string {
	return usertext.Few(names, most, func(name S) string { return Quote(string(name)) })
}

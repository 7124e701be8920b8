package ingest

import (
	"fmt"
	"slices"
	"strings"

	"slareport/internal/ingest/columns"
	"slareport/internal/usertext"
)

const (
	shownProblems = 20
	shownAlike    = 3 // of one fault in one value, to leave room for others
	maxBadRows    = 1_000_000
)

// BadRows is the error for an input with rows that cannot be read.
type BadRows struct {
	Problems   []columns.Problem // the first few
	Bad, Total int
	// Doubtful is set where skipping the rows would not help, since the others may be misread too.
	Doubtful bool

	stored    bool // whether this was an import, and not just a reading
	needed    bool // some must not be left out
	unmended  bool // some have a fault that no flag would end
	tooMany   bool // the reading stopped
	fixes     []columns.Flag
	strangers []stranger
}

func (e *BadRows) Error() string {
	lines := e.lines()
	if e.stored {
		lines = append(lines, e.verdict())
	}
	return strings.Join(lines, "\n")
}

func (e *BadRows) lines() []string {
	var lines []string
	for _, p := range e.Problems {
		lines = append(lines, p.Error())
	}
	if len(e.strangers) > 1 && len(e.Problems) >= shownProblems {
		var ids []string
		for _, s := range e.strangers {
			ids = append(ids, columns.Quote(s.id))
		}
		lines = append(lines, "the elements that are not in the inventory include "+strings.Join(ids, ", "))
	}
	return lines
}

func (e *BadRows) verdict() string {
	count, verb := fmt.Sprintf("%d of %s", e.Bad, usertext.Count(e.Total, "row")), " are"
	if e.Bad == 1 {
		verb = " is"
	}
	switch {
	case e.tooMany:
		return fmt.Sprintf("more than %d rows are wrong, so nothing was imported; check the columns with --dry-run", maxBadRows)
	case e.Doubtful:
		return count + " cannot be read without guessing, so nothing was imported."
	case e.needed || !e.unmended:
		return count + verb + " wrong, so nothing was imported."
	}
	return count + verb + " wrong, so nothing was imported. Correct them, or use --skip-bad-rows."
}

// skippable reports whether leaving the bad rows out is a way to import the rest.
func (e *BadRows) skippable() bool { return !e.Doubtful && !e.needed && !e.tooMany && e.Bad < e.Total }

// add keeps the first problems, and each doubt and each fix once.
func (e *BadRows) add(problems []columns.Problem) {
	e.Bad++
	for _, p := range problems {
		e.needed, e.unmended, e.fixes = e.needed || p.Needed, e.unmended || p.Fix == nil, addFew(e.fixes, p.Fix)
		known := slices.ContainsFunc(e.Problems, func(q columns.Problem) bool {
			return p.Doubt == q.Doubt && (p.Doubt != "" || p.Where == q.Where && p.Column == q.Column && p.What == q.What)
		})
		if !known && (p.Doubt != "" || len(e.Problems) < shownProblems && e.alike(p) < shownAlike) {
			e.Problems = append(e.Problems, p)
			e.Doubtful = e.Doubtful || p.Doubt != ""
		}
	}
}

func (e *BadRows) alike(p columns.Problem) (n int) {
	for _, q := range e.Problems {
		if p.Column == q.Column && p.What == q.What {
			n++
		}
	}
	return n
}

func addFew[T comparable](list, more []T) []T {
	for _, item := range more {
		if len(list) < shownProblems && !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

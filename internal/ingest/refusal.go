package ingest

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

// Refusal is an import that failed, with everything that would have stopped the next tries too.
type Refusal struct {
	causes []error
	// Flags, added to the command, let the import through.
	Flags []columns.Flag
}

func (e *Refusal) Unwrap() []error { return e.causes }

// Error gives each fault once, and the last count of bad rows.
func (e *Refusal) Error() string {
	var lines []string
	verdict := "Nothing was imported."
	for _, cause := range e.causes {
		own := []string{cause.Error()}
		if bad, ok := errors.AsType[*BadRows](cause); ok {
			own, verdict = bad.lines(), bad.verdict()
		}
		for _, line := range own {
			if !slices.Contains(lines, line) {
				lines = append(lines, line)
			}
		}
	}
	return strings.Join(append(lines, verdict), "\n")
}

// maxTries bounds the readings that it takes to find every fault. Each settles at least one.
const maxTries = 8

// lookAhead reads the inputs again with the flags that each refusal asks for, until they pass or no flag would help.
// It returns what the last reading learnt in the notes.
func (j *job) lookAhead(ctx context.Context, f feed, first error, notesBefore int) error {
	refusal := &Refusal{causes: []error{first}}
	given, tables, preview := j.Request, j.Tables, j.Preview
	defer func() { j.Request, j.Tables, j.Preview, j.Causes = given, tables, preview, nil }()
	err := first
	for try := 0; err != nil; try++ {
		bad, hasRows := errors.AsType[*BadRows](err)
		fixes := columns.FixesOf(err)
		if hasRows {
			fixes = append(bad.fixes, j.elementFixes(bad)...)
		}
		fixes = slices.DeleteFunc(fixes, func(fix columns.Flag) bool { return slices.ContainsFunc(refusal.Flags, fix.Rivals) })
		if len(fixes) == 0 && hasRows && bad.skippable() {
			if !given.SkipBadRows {
				refusal.Flags = append(refusal.Flags, columns.Flag{Name: "skip-bad-rows"})
			}
			break
		}
		if len(fixes) == 0 || try == maxTries {
			refusal.Flags = nil
			break
		}
		refusal.Flags = append(refusal.Flags, fixes...)
		for _, fix := range fixes {
			j.apply(fix)
		}
		f.reset()
		j.elements.forget()
		j.Notes, j.Filtered = j.Notes[:notesBefore], 0
		_, err = j.readOnce(ctx, f, false)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			refusal.causes = append(refusal.causes, err)
		}
	}
	if len(refusal.causes) == 1 && refusal.Flags == nil {
		return first
	}
	return refusal
}

// apply does what a proposed flag would, and leaves the maps of the request as it was given alone.
func (j *job) apply(fix columns.Flag) {
	o := &j.Options
	name, value, _ := strings.Cut(fix.Value, "=")
	switch fix.Name {
	case "map":
		o.Map = with(o.Map, name, value)
	case "set":
		o.Set = with(o.Set, name, value)
	case "unit":
		o.Units = with(o.Units, name, value)
	case "translate":
		field, from, _ := strings.Cut(name, ":")
		o.Values = with(o.Values, field, with(o.Values[field], from, value))
	case "sheet":
		o.Sheets = append(slices.Clone(o.Sheets), fix.Value)
	case "date-order":
		o.Order = cell.Order(fix.Value)
	case "date-only":
		o.DateOnly = columns.DateOnly(fix.Value)
	case "decimal":
		o.Mark, _ = cell.ParseMark(fix.Value) // it is one of ours
	case "degraded-share":
		j.DegradedShare = new(model.Total)
	case "create-elements":
		j.CreateElements, j.elements.create = true, true
	}
}

func with[V any](m map[string]V, key string, value V) map[string]V {
	changed := map[string]V{}
	maps.Copy(changed, m)
	changed[key] = value
	return changed
}

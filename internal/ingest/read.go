package ingest

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/usertext"
)

// feed turns the rows of one kind of table into what is stored.
type feed interface {
	// begin is called before each table's rows.
	begin(*columns.Frame) error
	// read makes a row the current one. What is wrong with it goes to the row's Problems.
	read(*columns.Row)
	// key and keep are about the current row.
	key() rowKey
	keep() error
	// reset forgets every row that was kept.
	reset()
}

// leaver is a feed that wants to see the rows that are cancelled or filtered out, in place of read and keep.
// A cancelled row on which it leaves Problems is a bad row.
type leaver interface {
	leftOut(r *columns.Row, cancelled bool) error
}

// rejecter is a feed that wants to know that the current row was set aside.
type rejecter interface{ rejected() }

const (
	shownProblems = 20
	maxBadRows    = 1_000_000
	progressSteps = 1000
	progressEvery = 4096 // rows
)

// BadRows is the error for an input with rows that cannot be read.
type BadRows struct {
	Problems   []columns.Problem // the first few
	Bad, Total int
	// Doubtful is set where skipping the rows would not help, since the others may be misread too.
	Doubtful bool
	stored   bool // whether this was an import, and not just a reading
}

func (e *BadRows) Error() string {
	var b strings.Builder
	for _, p := range e.Problems {
		b.WriteString(p.Error() + "\n")
	}
	verb := "are"
	if e.Bad == 1 {
		verb = "is"
	}
	switch {
	case !e.stored:
		return strings.TrimSuffix(b.String(), "\n")
	case e.Doubtful:
		fmt.Fprintf(&b, "%d of %s cannot be read without guessing, so nothing was imported.", e.Bad, usertext.Count(e.Total, "row"))
	default:
		fmt.Fprintf(&b, "%d of %s %s wrong, so nothing was imported. Correct them, or use --skip-bad-rows.", e.Bad, usertext.Count(e.Total, "row"), verb)
	}
	return b.String()
}

// add keeps the first problems, and each doubt once.
func (e *BadRows) add(problems []columns.Problem) {
	e.Bad++
	for _, p := range problems {
		if p.Doubt == "" && (len(e.Problems) >= shownProblems || slices.Contains(e.Problems, p)) || p.Doubt != "" && e.doubts(p.Doubt) {
			continue
		}
		e.Problems, e.Doubtful = append(e.Problems, p), e.Doubtful || p.Doubt != ""
	}
}

func (e *BadRows) doubts(d cell.Doubt) bool {
	return slices.ContainsFunc(e.Problems, func(p columns.Problem) bool { return p.Doubt == d })
}

// read feeds every row of every input. Where bad rows are skipped, it reads them all again, now knowing which keys to leave out.
func (j *job) read(ctx context.Context, f feed) error {
	frames, err := j.open(f)
	defer func() {
		for _, frame := range frames {
			j.Notes, j.Filtered = append(j.Notes, frame.Notes()...), j.Filtered+frame.Filtered
		}
	}()
	if err != nil {
		return err
	}
	bad, spoiled := &BadRows{stored: j.w != nil}, newSpoiled()
	err = j.eachRow(ctx, frames, f, func(r *columns.Row) error {
		bad.Total++
		switch {
		case len(r.Problems) == 0:
			return f.keep()
		case bad.Bad == maxBadRows:
			return fmt.Errorf("%s\nmore than %d rows are wrong, so nothing was imported; check the columns with --dry-run", bad.Problems[0].Error(), maxBadRows)
		case j.SkipBadRows:
			spoiled.add(f.key(), r)
		}
		bad.add(r.Problems)
		return nil
	})
	switch {
	case err != nil:
		return err
	case bad.Total == 0 && len(frames) > 0:
		j.warn("%s has no rows to import", frames[0].Name)
	case bad.Bad > 0 && (!j.SkipBadRows || bad.Doubtful):
		return bad
	case bad.Bad > 0:
		for _, p := range bad.Problems {
			j.warn("%v", p)
		}
		return j.readAround(ctx, frames, f, spoiled)
	}
	return nil
}

func (j *job) open(f feed) ([]*columns.Frame, error) {
	var frames []*columns.Frame
	for _, in := range j.Inputs {
		found, err := columns.Open(in, schemas[j.Kind], &j.Options)
		if err != nil {
			return frames, err
		}
		for _, frame := range found {
			frames = append(frames, frame)
			if err := f.begin(frame); err != nil {
				return frames, fmt.Errorf("%s: %w", frame.Name, err)
			}
			t := Table{Name: frame.Name, Uses: frame.Uses(), Unused: frame.Unused}
			if frame.Profile != nil {
				t.Profile = frame.Profile.Name
			}
			j.Tables = append(j.Tables, t)
		}
	}
	return frames, nil
}

func (j *job) eachRow(ctx context.Context, frames []*columns.Frame, f feed, visit func(*columns.Row) error) error {
	for _, frame := range frames {
		advance, done := j.Progress("reading "+usertext.Line(frame.Name), progressSteps)
		rows, shown := 0, int64(0)
		err := frame.All(func(r *columns.Row) error {
			rows++
			if rows%progressEvery == 0 {
				now := int64(frame.Done() * progressSteps)
				advance(now - shown)
				shown = now
				if ctx.Err() != nil {
					return ctx.Err()
				}
			}
			return j.eachID(r, func() error { return offer(r, f, visit) })
		})
		done()
		if err != nil {
			return err
		}
	}
	return nil
}

// offer has the feed read a row, and visits it unless it is left out.
func offer(r *columns.Row, f feed, visit func(*columns.Row) error) error {
	if r.Fate != columns.Wanted {
		l, ok := f.(leaver)
		if !ok {
			return nil
		}
		err := l.leftOut(r, r.Fate == columns.Cancelled)
		if err != nil || r.Fate == columns.Filtered || len(r.Problems) == 0 {
			return err
		}
		return visit(r)
	}
	misshapen := len(r.Problems)
	f.read(r)
	if misshapen > 0 { // its cells are in the wrong columns, so their faults would mislead
		r.Problems = r.Problems[:misshapen]
	}
	return visit(r)
}

// eachID takes a row once, or once for each element where its cell is no known id but a list of them.
func (j *job) eachID(r *columns.Row, take func() error) error {
	ids := r.Parts(fElement)
	if ids == nil || len(r.Problems) > 0 || j.elements.find(r.Text(fElement)) != noElement {
		return take()
	}
	original := r.Cell(r.Columns(fElement)[0])
	unknown := slices.DeleteFunc(slices.Clone(ids), func(id string) bool {
		r.Narrow(fElement, id)
		return j.elements.find(r.Text(fElement)) != noElement
	})
	if len(unknown) > 0 {
		r.Narrow(fElement, original)
		switch {
		case len(unknown) == len(ids):
		case j.elements.create:
			r.WarnOf(fElement, "lists ids of which only some are in the inventory, so it was taken as one new element")
		default:
			r.Fail(fElement, "%s lists several ids, and there is no element %s in the inventory%s",
				columns.Quote(original), columns.Quote(unknown[0]), usertext.Suggest(unknown[0], j.elements.ids))
		}
		return take()
	}
	for _, id := range ids {
		r.Narrow(fElement, id)
		if err := take(); err != nil {
			return err
		}
	}
	return nil
}

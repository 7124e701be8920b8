package ingest

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/suspect"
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
	progressSteps = 1000
	progressEvery = 4096 // rows
)

// read feeds every row of every input. If they are refused, the error says all that is wrong with them.
func (im *importer) read(ctx context.Context, f feed) error {
	if err := suspect.CheckCodes(im.Accept); err != nil {
		return err
	}
	im.Options.Clues = im.clues()
	notesBefore := len(im.Notes)
	suspected, err := im.readOnce(ctx, f, im.SkipBadRows)
	if err != nil && im.w != nil {
		return im.lookAhead(ctx, f, err, suspected, notesBefore)
	}
	return cmp.Or(err, suspected)
}

// readOnce also gives the error for suspicions that refuse the inputs. To skip bad rows it reads them all again, now knowing which keys to leave out.
func (im *importer) readOnce(ctx context.Context, f feed, skip bool) (suspected, err error) {
	frames, err := im.open(f)
	defer func() {
		for _, frame := range frames {
			im.Notes = append(im.Notes, frame.Notes()...)
			im.Filtered += frame.Filtered
		}
	}()
	if err != nil {
		return nil, err
	}
	watch, err := im.newWatcher(ctx, f)
	if err != nil {
		return nil, err
	}
	bad, spoiled := &BadRows{stored: im.w != nil}, newSpoiled()
	for _, frame := range frames {
		watch.Begin(frame)
		err := im.eachRow(ctx, frame, f, func(r *columns.Row) error {
			bad.Total++
			switch {
			case len(r.Problems) == 0:
				watch.see(r)
				return f.keep()
			case bad.Bad == maxBadRows:
				bad.tooMany = true
				return bad
			case skip:
				spoiled.add(f.key(), r)
			}
			watch.BadRow(r)
			bad.add(r.Problems)
			bad.strangers = addFew(bad.strangers, im.strangersIn(r))
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	suspected = im.weigh(watch)
	switch {
	case bad.Total == 0 && len(frames) > 0 && len(im.Options.Cancelled) == 0:
		im.warn("%s has no rows to import", frames[0].Name)
	case bad.Bad > 0 && (!skip || bad.Doubtful):
		return suspected, bad
	case bad.Bad > 0 && suspected == nil:
		for _, p := range bad.Problems {
			im.warn("%v", p)
		}
		return nil, im.readAround(ctx, frames, f, spoiled)
	}
	return suspected, nil
}

func (im *importer) open(f feed) ([]*columns.Frame, error) {
	var frames []*columns.Frame
	for _, in := range im.Inputs {
		found, err := columns.Open(in, schemas[im.Kind], &im.Options)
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
			im.Tables = append(im.Tables, t)
		}
	}
	return frames, nil
}

func (im *importer) eachRow(ctx context.Context, frame *columns.Frame, f feed, visit func(*columns.Row) error) error {
	advance, done := im.Progress("reading "+usertext.Line(frame.Name), progressSteps)
	defer done()
	rows, shown := 0, int64(0)
	return frame.All(func(r *columns.Row) error {
		rows++
		if rows%progressEvery == 0 {
			now := int64(frame.Done() * progressSteps)
			advance(now - shown)
			shown = now
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		return im.eachID(r, func() error { return offer(r, f, visit) })
	})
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
func (im *importer) eachID(r *columns.Row, take func() error) error {
	ids := r.Parts(fElement)
	if ids == nil || len(r.Problems) > 0 || im.elements.find(r.Text(fElement)) != noElement {
		return take()
	}
	original := r.Cell(r.Columns(fElement)[0])
	unknown := slices.DeleteFunc(slices.Clone(ids), func(id string) bool {
		r.Narrow(fElement, id)
		return im.elements.find(r.Text(fElement)) != noElement
	})
	if len(unknown) > 0 {
		r.Narrow(fElement, original)
		switch {
		case len(unknown) == len(ids):
		case im.elements.create:
			r.WarnOf(fElement, "lists ids of which only some are in the inventory, so it was taken as one new element")
		default:
			r.Bad(fElement, im.partlyKnown(original, ids, unknown))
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

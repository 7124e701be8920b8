package ingest

import (
	"context"
	"fmt"

	"slareport/internal/model"
	"slareport/internal/repo"
)

// logbook merges an import's events or tests with the stored ones of the same elements, and replays each
// element's whole log in order of time. So the outages made from it do not depend on how the log was cut into files.
type logbook struct {
	*importer
	log     repo.Log
	records *recorder
	entries entrySorter
	// The row that was read last.
	element reference
	entry   repo.LogEntry
}

func (im *importer) newLogbook(log repo.Log) *logbook {
	return &logbook{importer: im, log: log, records: im.newRecorder(log.Origin)}
}

func (l *logbook) key() rowKey { return l.elements.keyOf(l.element, within{at: l.entry.At}) }

func (l *logbook) reset() {
	l.entries.Close()
	l.records.reset()
}

func (l *logbook) keepEntry(e element, entry repo.LogEntry) error {
	l.records.touch(e)
	return l.entries.add(&sortedEntry{LogEntry: entry, element: e})
}

// replayer makes outages from the logs.
type replayer interface {
	// next is given each entry, by element, direction and time.
	next(element, repo.LogEntry) error
	// rival chooses between two entries of the import that have one key and differ.
	rival(e element, a, b repo.LogEntry) (repo.LogEntry, error)
	finish() error
}

func (l *logbook) settle(ctx context.Context, r replayer) error {
	if err := l.createElements(ctx); err != nil {
		return err
	}
	places, ids := l.records.touchedElements()
	err := l.w.EachEntry(ctx, l.log, ids, func(n int, e repo.LogEntry) error {
		return l.entries.add(&sortedEntry{LogEntry: e, element: places[n], stored: true})
	})
	if err != nil {
		return err
	}
	if err := l.replay(ctx, r); err != nil {
		return err
	}
	return l.records.remake(ctx, nil)
}

func (l *logbook) replay(ctx context.Context, r replayer) error {
	defer l.entries.Close()
	advance, done := l.Progress("storing", int64(l.entries.Len()))
	defer done()
	m := logMerge{logbook: l, replayer: r, loader: l.w.LoadLog(l.log)}
	seen := 0
	err := l.entries.each(func(e sortedEntry) error {
		seen++
		if seen%progressEvery == 0 {
			advance(progressEvery)
		}
		return m.take(ctx, e)
	})
	if err != nil {
		return err
	}
	if err := m.endKey(ctx); err != nil {
		return err
	}
	if err := r.finish(); err != nil {
		return err
	}
	return m.loader.Finish(ctx)
}

// logMerge lets a given entry replace the stored one with its key.
type logMerge struct {
	*logbook
	replayer replayer
	loader   *repo.LogLoader

	last                sortedEntry
	given, stored       repo.LogEntry
	hasGiven, hasStored bool
}

func (m *logMerge) take(ctx context.Context, e sortedEntry) (err error) {
	if !e.sameKey(&m.last) {
		if err := m.endKey(ctx); err != nil {
			return err
		}
	}
	m.last = e
	switch {
	case e.stored:
		m.stored, m.hasStored = e.LogEntry, true
	case !m.hasGiven:
		m.given, m.hasGiven = e.LogEntry, true
	default:
		m.Repeated++
		m.given.Micros = e.Micros // they come in order
		if e.LogEntry != m.given {
			m.given, err = m.replayer.rival(e.element, m.given, e.LogEntry)
		}
	}
	return err
}

func (m *logMerge) endKey(ctx context.Context) error {
	given, stored, owner := m.hasGiven, m.hasStored, m.last.element
	m.hasGiven, m.hasStored = false, false
	if given && stored {
		m.given.Micros = max(m.given.Micros, m.stored.Micros)
	}
	switch {
	case !given && !stored:
		return nil
	case !given:
		return m.replayer.next(owner, m.stored)
	case !stored:
		m.Rows.Added++
	case m.given != m.stored:
		m.Rows.Changed++
		m.noteEntry(owner)
	default:
		m.Rows.Unchanged++
		return m.replayer.next(owner, m.stored)
	}
	if !m.DryRun {
		if err := m.loader.Put(ctx, m.elements.ids[owner], m.given); err != nil {
			return err
		}
	}
	return m.replayer.next(owner, m.given)
}

// noteEntry gives a dry run the old and new values of the entry that is replaced.
func (m *logMerge) noteEntry(owner element) {
	noun, text := "event", "cause"
	if m.log.Origin == model.FromMeasurement {
		noun, text = "test", "failed"
	}
	name := fmt.Sprintf("the %s of %s at %s", noun, m.elements.ids[owner], m.show(m.given.At))
	m.noteChange(name, text, m.stored.Text, m.given.Text)
	m.noteChange(name, "duration", showLength(m.stored.Duration), showLength(m.given.Duration))
}

package ingest

import (
	"bytes"
	"context"
	"encoding/binary"

	"slareport/internal/ingest/spill"
	"slareport/internal/model"
	"slareport/internal/repo"
)

// logbook merges an import's events or tests with the stored ones of the same elements, and replays each
// element's whole log in order of time. So the outages made from it do not depend on how the log was cut into files.
//
// A record is: element (4 bytes), time (8), up, stored, duration (4), text. Its key ends after "up".
type logbook struct {
	*job
	log     repo.Log
	ledger  *ledger
	sorter  spill.Sorter
	buffer  []byte
	element reference
	entry   repo.LogEntry
}

const logKeyBytes = elementBytes + 8 + 1

func (j *job) newLogbook(log repo.Log) *logbook {
	return &logbook{job: j, log: log, ledger: j.newLedger(log.Origin)}
}

func (l *logbook) key() rowKey { return l.elements.keyOf(l.element, within{at: l.entry.At}) }

func (l *logbook) reset() {
	l.sorter.Close()
	l.ledger.reset()
}

func (l *logbook) keepEntry() error {
	e := l.elements.resolve(l.element)
	l.ledger.touch(e)
	return l.add(e, l.entry, false)
}

func flag(b bool) byte {
	if b {
		return 1
	}
	return 0
}

func (l *logbook) add(e element, entry repo.LogEntry, stored bool) error {
	b := appendInstant(binary.BigEndian.AppendUint32(l.buffer[:0], uint32(e)), entry.At)
	b = binary.BigEndian.AppendUint32(append(b, flag(entry.Up), flag(stored)), uint32(entry.Duration))
	b = append(b, entry.Text...)
	l.buffer = b
	return l.sorter.Add(b)
}

// replayer makes outages from the logs.
type replayer interface {
	// next is given each entry, by element and then by time.
	next(element, repo.LogEntry) error
	// rival chooses between two entries of the import that have one key and differ.
	rival(e element, a, b repo.LogEntry) (repo.LogEntry, error)
	finish() error
}

func (l *logbook) settle(ctx context.Context, r replayer) error {
	if err := l.createElements(ctx); err != nil {
		return err
	}
	places, ids := l.ledger.touchedElements()
	if err := l.w.EachEntry(ctx, l.log, ids, func(n int, e repo.LogEntry) error { return l.add(places[n], e, true) }); err != nil {
		return err
	}
	advance, done := l.Progress("storing", int64(l.sorter.Len()))
	m := logMerge{logbook: l, replayer: r, loader: l.w.LoadLog(l.log)}
	seen := 0
	err := l.sorter.Each(func(record []byte) error {
		seen++
		if seen%progressEvery == 0 {
			advance(progressEvery)
		}
		return m.take(ctx, record)
	})
	done()
	for _, step := range []func() error{func() error { return m.endKey(ctx) }, r.finish, func() error { return m.loader.Finish(ctx) }} {
		if err == nil {
			err = step()
		}
	}
	l.sorter.Close()
	if err != nil {
		return err
	}
	return l.ledger.settle(ctx, &l.Derived)
}

type logMerge struct {
	*logbook
	replayer replayer
	loader   *repo.LogLoader

	current             []byte // the key
	given, stored       repo.LogEntry
	hasGiven, hasStored bool
}

func (m *logMerge) owner() element { return element(binary.BigEndian.Uint32(m.current)) }

func (m *logMerge) take(ctx context.Context, record []byte) (err error) {
	if !bytes.Equal(record[:logKeyBytes], m.current) {
		if err := m.endKey(ctx); err != nil {
			return err
		}
		m.current = append(m.current[:0], record[:logKeyBytes]...)
	}
	entry := repo.LogEntry{
		At: instantAt(record[elementBytes:]), Up: record[logKeyBytes-1] == 1,
		Duration: model.Seconds(binary.BigEndian.Uint32(record[logKeyBytes+1:])), Text: string(record[logKeyBytes+5:]),
	}
	switch {
	case record[logKeyBytes] == 1:
		m.stored, m.hasStored = entry, true
	case !m.hasGiven:
		m.given, m.hasGiven = entry, true
	default:
		m.Repeated++
		if entry != m.given {
			m.given, err = m.replayer.rival(m.owner(), m.given, entry)
		}
	}
	return err
}

func (m *logMerge) endKey(ctx context.Context) error {
	given, stored := m.hasGiven, m.hasStored
	m.hasGiven, m.hasStored = false, false
	switch {
	case !given && !stored:
		return nil
	case !given:
		return m.replayer.next(m.owner(), m.stored)
	case stored && m.given == m.stored:
		m.Rows.Unchanged++
	default:
		m.Rows.replace(1, int(flag(stored)))
		if !m.DryRun {
			if err := m.loader.Put(ctx, m.elements.ids[m.owner()], m.given); err != nil {
				return err
			}
		}
	}
	return m.replayer.next(m.owner(), m.given)
}

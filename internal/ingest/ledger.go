package ingest

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"strings"

	"slareport/internal/ingest/spill"
	"slareport/internal/model"
	"slareport/internal/repo"
)

// ledger brings the stored outages of one origin into line with an import's. It sorts both together, so that
// each key's records are neighbours and equal records meet, and then writes only the differences.
//
// A record is: element (4 bytes), ticket, 0, start (8), end (8), loss (4), direction, cause, 0, description, 0,
// and, if it is a stored one, its id (8). Texts hold no zero byte.
type ledger struct {
	*job
	origin  model.Origin
	sorter  spill.Sorter
	touched []bool // by element
	buffer  []byte
}

func (j *job) newLedger(origin model.Origin) *ledger { return &ledger{job: j, origin: origin} }

func (l *ledger) reset() {
	l.sorter.Close()
	l.touched = nil
}

// touch marks an element whose stored records are to be compared.
func (l *ledger) touch(e element) {
	if short := int(e) + 1 - len(l.touched); short > 0 {
		l.touched = append(l.touched, make([]bool, short)...)
	}
	l.touched[e] = true
}

// touchedElements lists those that can have stored rows.
func (l *ledger) touchedElements() (places []element, ids []string) {
	for e, touched := range l.touched[:min(len(l.touched), l.elements.stored)] {
		if touched {
			places, ids = append(places, element(e)), append(ids, string(l.elements.ids[e]))
		}
	}
	return places, ids
}

func (l *ledger) add(e element, r *model.Record) error {
	l.touch(e)
	l.countCause(r.Cause)
	if l.previewing() && l.origin == model.FromTicket {
		l.previewRecord(l.elements.ids[e], r)
	}
	return l.sorter.Add(l.encode(e, r))
}

// appendInstant flips the sign bit, so that bytes sort as instants do.
func appendInstant(b []byte, at model.Instant) []byte {
	return binary.BigEndian.AppendUint64(b, uint64(at)^1<<63)
}

func instantAt(b []byte) model.Instant { return model.Instant(binary.BigEndian.Uint64(b) ^ 1<<63) }

const (
	elementBytes = 4
	fixedBytes   = 8 + 8 + 4 + 1 + 8 + 8 + 4
)

func (l *ledger) encode(e element, r *model.Record) []byte {
	b := binary.BigEndian.AppendUint32(l.buffer[:0], uint32(e))
	b = appendInstant(appendInstant(append(append(b, r.Ticket...), 0), r.From), r.To)
	b = append(binary.BigEndian.AppendUint32(b, uint32(r.Loss)), byte(r.Direction))
	b = binary.BigEndian.AppendUint32(appendInstant(appendInstant(b, r.Reported), r.Notified), uint32(r.OnHold))
	l.buffer = append(append(append(append(b, r.Cause...), 0), r.Description...), 0)
	return l.buffer
}

// split finds where a record's fixed part begins and where its content ends.
func split(record []byte) (fixed, end int) {
	fixed = elementBytes + bytes.IndexByte(record[elementBytes:], 0) + 1
	end = fixed + fixedBytes
	for range 2 {
		end += bytes.IndexByte(record[end:], 0) + 1
	}
	return fixed, end
}

func decode(content []byte) (element, model.Record) {
	fixed, _ := split(content)
	b, s := content[fixed:], string(content)
	r := model.Record{
		Span: model.Span{From: instantAt(b), To: instantAt(b[8:])},
		Loss: model.Share(binary.BigEndian.Uint32(b[16:])), Direction: model.Direction(b[20]), Ticket: s[elementBytes : fixed-1],
		Reported: instantAt(b[21:]), Notified: instantAt(b[29:]), OnHold: model.Seconds(binary.BigEndian.Uint32(b[37:])),
	}
	r.Cause, r.Description, _ = strings.Cut(s[fixed+fixedBytes:len(s)-1], "\x00")
	return element(binary.BigEndian.Uint32(content)), r
}

// settle writes the differences. Tickets replace the stored records with their keys. Records made from
// something else replace all of that origin on the elements that were touched.
func (l *ledger) settle(ctx context.Context, counts *Counts) (err error) {
	if l.AllOpen, err = l.w.OpenOutages(ctx); err != nil {
		return err
	}
	places, ids := l.touchedElements()
	advance, done := l.Progress("comparing", -1)
	err = l.w.EachOutage(ctx, l.origin, ids, func(n int, id repo.OutageID, r *model.Record) error {
		if l.sorter.Len()%progressEvery == 0 {
			advance(progressEvery)
		}
		l.buffer = binary.BigEndian.AppendUint64(l.encode(places[n], r), uint64(id))
		return l.sorter.Add(l.buffer)
	})
	done()
	if err != nil {
		return err
	}
	advance, done = l.Progress("storing", int64(l.sorter.Len()))
	defer done()
	c := comparison{ledger: l, counts: counts, loader: l.w.LoadOutages(l.source())}
	seen := 0
	err = l.sorter.Each(func(record []byte) error {
		seen++
		if seen%progressEvery == 0 {
			advance(progressEvery)
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		return c.next(ctx, record)
	})
	if err == nil {
		err = c.endKey(ctx)
	}
	if err != nil {
		return errors.Join(err, c.loader.Wait())
	}
	return c.loader.Finish(ctx)
}

// comparison walks the sorted records. A new record comes just before its stored twin.
type comparison struct {
	*ledger
	counts *Counts
	loader *repo.OutageLoader

	key     []byte
	named   bool // the import has a record with this key
	last    []byte
	pending bool // last has not met a twin yet
	added   int
	stale   []staleRecord
}

type staleRecord struct {
	id   repo.OutageID
	open bool
}

func (c *comparison) next(ctx context.Context, record []byte) error {
	fixed, end := split(record)
	key, content := record[:fixed], record[:end]
	if fixed == elementBytes+1 { // no ticket, so the start is part of the key
		key = record[:fixed+8]
	}
	if !bytes.Equal(key, c.key) {
		if err := c.endKey(ctx); err != nil {
			return err
		}
		c.key = append(c.key[:0], key...)
	}
	same, open := bytes.Equal(content, c.last), instantAt(record[fixed+8:]) == model.Forever
	switch stored := end < len(record); {
	case stored && same && c.pending:
		c.pending = false
		c.counts.Unchanged++
	case stored:
		c.stale = append(c.stale, staleRecord{repo.OutageID(binary.BigEndian.Uint64(record[end:])), open})
	case same:
		if c.origin == model.FromTicket {
			c.Repeated++
		}
	default:
		if err := c.insertPending(ctx); err != nil {
			return err
		}
		c.last, c.pending, c.named = append(c.last[:0], content...), true, true
		if open {
			c.Open++
		}
	}
	return nil
}

func (c *comparison) insertPending(ctx context.Context) error {
	if !c.pending {
		return nil
	}
	c.pending = false
	c.added++
	e, r := decode(c.last)
	r.Origin = c.origin
	if r.Open() {
		c.AllOpen++
	}
	if c.DryRun {
		return nil
	}
	return c.loader.Insert(ctx, c.elements.ids[e], &r)
}

func (c *comparison) endKey(ctx context.Context) error {
	if err := c.insertPending(ctx); err != nil {
		return err
	}
	if c.named || c.origin != model.FromTicket {
		c.counts.replace(c.added, len(c.stale))
		for _, s := range c.stale {
			if s.open {
				c.AllOpen--
			}
			if c.DryRun {
				continue
			}
			if err := c.loader.Delete(ctx, s.id); err != nil {
				return err
			}
		}
	}
	c.named, c.added, c.stale = false, 0, c.stale[:0]
	return nil
}

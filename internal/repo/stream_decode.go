package repo

import (
	"bytes"
	"encoding/binary"
	"strconv"
	"strings"

	"slareport/internal/inventory"
	"slareport/internal/model"
)

// Each decodes the batch. fn may keep the Element, Dated and any text, but the rest of its argument is reused.
func (b *Batch) Each(fn func(*model.ElementData) error) error {
	var data model.ElementData
	var entry inventory.Entry
	row := wire(b.rows)
	for range b.Len {
		if err := row.element(&entry, &data); err != nil {
			return err
		}
		data.Amendments = b.need.Amendments[data.Element.ID]
		data.Records = row.packedRecords(data.Records[:0], b.need.WordsFrom)
		if len(data.Amendments) > 0 {
			data.Records = data.Records[:0]
		}
		for words := row.array(); len(words) > 0; {
			data.Records = append(data.Records, words.wordedRecord())
		}
		data.Samples = data.Samples[:0]
		for samples := row.array(); len(samples) > 0; {
			sample := samples.composite()
			data.Samples = append(data.Samples, model.Sample{At: sample.typed().instant(0), Failed: sample.typed().bool()})
		}
		if err := fn(&data); err != nil {
			return err
		}
	}
	return nil
}

// element sets the data's Element and Dated. The entry is only room to work in.
func (w *wire) element(entry *inventory.Entry, data *model.ElementData) error {
	entry.ID = model.ElementID(w.text())
	for f := range entry.Values {
		entry.Values[f] = w.text()
	}
	entry.FirstRow, entry.Rows = w.instant(model.Dawn), entry.Rows[:0]
	var previous []byte
	for rows := w.array(); len(rows) > 0; {
		dated := rows.composite()
		from, fields := dated.typed().instant(model.Dawn), dated.typed().next()
		if bytes.Equal(fields, previous) { // a monthly file repeats most of its rows
			continue
		}
		row, err := decodeRow(from, fields)
		if err != nil {
			return err
		}
		entry.Rows, previous = append(entry.Rows, row), fields
	}
	data.Dated = nil
	if len(entry.Rows) == 0 {
		data.Element = entry.Values.Element(entry.ID)
		return nil
	}
	elements := entry.Elements()
	data.Element = elements[0].Value
	if len(elements) > 1 {
		data.Dated = elements
	}
	return nil
}

// packedRecords leaves out those that come again with their words.
func (w *wire) packedRecords(records []model.Record, wordsFrom model.Instant) []model.Record {
	starts, ends, shares, causes := w.next(), w.next(), w.next(), w.text()
	for i := 0; i < len(starts); i += timestampSize {
		r := model.Record{Span: model.Span{From: instantOf(starts[i:]), To: instantOf(ends[i:])}, Loss: model.Total}
		var share []byte
		r.Cause, causes, _ = strings.Cut(causes, "\x1f")
		if share, shares, _ = bytes.Cut(shares, []byte(",")); len(share) > 0 {
			digits := bytes.IndexAny(share, "abz")
			loss, _ := strconv.Atoi(string(share[:digits]))
			r.Loss, r.Direction = model.Share(loss), directionOf(share[digits:])
		}
		if r.To < wordsFrom {
			records = append(records, r)
		}
	}
	return records
}

func (w *wire) wordedRecord() model.Record {
	f := w.composite()
	return model.Record{
		Span: model.Span{From: f.typed().instant(0), To: f.typed().instant(model.Forever)},
		Loss: model.Share(binary.BigEndian.Uint32(f.typed().next())), Direction: directionOf(f.typed().next()),
		Cause: strings.ReplaceAll(f.typed().text(), "\x1f", " "), Ticket: f.typed().text(), Description: f.typed().text(),
	}
}

package repo

import (
	"bytes"
	"encoding/binary"
	"strconv"
	"strings"

	"slareport/internal/model"
)

// Each decodes the batch. fn may keep the Element and any text, but the rest of its argument is reused.
func (b *Batch) Each(fn func(*model.ElementData) error) error {
	var data model.ElementData
	row := wire(b.rows)
	for range b.Len {
		data.Element = row.element()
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

func (w *wire) element() *model.Element {
	e := &model.Element{
		ID: model.ElementID(w.text()), Customer: w.text(), Provider: w.text(), Name: w.text(), Country: w.text(), Objectives: w.text(),
		Medium: model.Medium(w.text()), ServiceHours: w.text(), Currency: w.text(), Sampled: w.bool(),
		RouteLength: w.length(), AirLength: w.length(),
	}
	a, hasA := w.point()
	if z, hasZ := w.point(); hasA && hasZ && e.AirLength == 0 {
		e.AirLength = model.GreatCircle(a, z)
	}
	e.InService = model.Span{From: w.instant(model.Dawn), To: w.instant(model.Forever)}
	e.MonthlyFee, e.SwitchUR, e.SwitchOI, e.DesignLoad = w.decimal(), w.decimal().Decimal, w.decimal().Decimal, w.decimal()
	return e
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

package repo

import (
	"bytes"
	"encoding/binary"
	"math"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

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

// wire is values in PostgreSQL's binary form, each after its length. Its methods take the next one.
type wire []byte

const (
	nullLength    = math.MaxUint32
	timestampSize = 8
	// postgresEpoch is 2000-01-01, from which timestamps count microseconds.
	postgresEpoch = 946_684_800
	micros        = 1_000_000
)

func (w *wire) next() []byte {
	n := binary.BigEndian.Uint32(*w)
	if *w = (*w)[4:]; n == nullLength {
		return nil
	}
	value := (*w)[:n]
	*w = (*w)[n:]
	return value
}

func (w *wire) text() string { return string(w.next()) }

func (w *wire) bool() bool { return w.next()[0] != 0 }

func (w *wire) bits() (uint64, bool) {
	if value := w.next(); value != nil {
		return binary.BigEndian.Uint64(value), true
	}
	return 0, false
}

func (w *wire) instant(null model.Instant) model.Instant {
	if value := w.next(); value != nil {
		return instantOf(value)
	}
	return null
}

func instantOf(value []byte) model.Instant {
	since := int64(binary.BigEndian.Uint64(value))
	if since == math.MaxInt64 {
		return model.Forever
	}
	seconds := since / micros
	if since%micros < 0 { // before 2000, dropping the fraction means going down
		seconds--
	}
	return model.Instant(seconds + postgresEpoch)
}

func (w *wire) decimal() decimal.NullDecimal {
	if value := w.next(); value != nil {
		// The constraints admit finite numbers only.
		return decimal.NewNullDecimal(decimal.RequireFromString(string(value)))
	}
	return decimal.NullDecimal{}
}

func (w *wire) length() model.Length {
	bits, _ := w.bits()
	return model.Length(bits)
}

func (w *wire) point() (model.Point, bool) {
	lat, valid := w.bits()
	lon, _ := w.bits()
	return model.Point{Lat: math.Float64frombits(lat), Lon: math.Float64frombits(lon)}, valid
}

// array gives the elements of a one-dimensional array.
func (w *wire) array() wire {
	const header = 20
	if value := w.next(); len(value) > header {
		return value[header:]
	}
	return nil
}

// composite gives a row's fields. Read each through typed.
func (w *wire) composite() wire { return w.next()[4:] }

// typed skips the type that comes before a row's field.
func (w *wire) typed() *wire {
	*w = (*w)[4:]
	return w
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

// directionOf reads a name that the table's constraint has checked.
func directionOf(name []byte) model.Direction {
	switch name[0] {
	case 'a':
		return model.AZ
	case 'z':
		return model.ZA
	}
	return model.Both
}

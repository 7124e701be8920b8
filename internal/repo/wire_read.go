package repo

import (
	"encoding/binary"
	"math"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"slareport/internal/model"
)

var wireBinary = pgx.QueryResultFormats{pgx.BinaryFormatCode}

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
	*w = (*w)[4:]
	if n == nullLength {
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

// instantOf reads a timestamp. Null and infinity are the end of an open outage.
func instantOf(value []byte) model.Instant {
	if value == nil || binary.BigEndian.Uint64(value) == math.MaxInt64 {
		return model.Forever
	}
	since := int64(binary.BigEndian.Uint64(value))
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

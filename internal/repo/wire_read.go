package repo

import (
	"encoding/binary"
	"math"

	"github.com/jackc/pgx/v5"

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

func (w *wire) instant(null model.Instant) model.Instant {
	if value := w.next(); value != nil {
		return instantOf(value)
	}
	return null
}

// instantOf reads a timestamp. Null and infinity are Forever, and minus infinity is Dawn.
func instantOf(value []byte) model.Instant {
	if value == nil || binary.BigEndian.Uint64(value) == math.MaxInt64 {
		return model.Forever
	}
	since := int64(binary.BigEndian.Uint64(value))
	if since == math.MinInt64 {
		return model.Dawn
	}
	seconds := since / micros
	if since%micros < 0 { // before 2000, dropping the fraction means going down
		seconds--
	}
	return model.Instant(seconds + postgresEpoch)
}

// array gives the elements of a one-dimensional array.
func (w *wire) array() wire {
	elements, _ := w.countedArray()
	return elements
}

func (w *wire) countedArray() (elements wire, count int) {
	const header, countAt = 20, 12
	if value := w.next(); len(value) > header {
		return value[header:], int(binary.BigEndian.Uint32(value[countAt:]))
	}
	return nil, 0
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

package repo

import (
	"encoding/binary"
	"math"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/shopspring/decimal"

	"slareport/internal/model"
)

// copyHeader begins COPY's binary form. Bulk rows are written in it here, since the driver's own way boxes every value.
const copyHeader = "PGCOPY\n\xff\r\n\x00\x00\x00\x00\x00\x00\x00\x00\x00"

func appendNull(b []byte) []byte { return binary.BigEndian.AppendUint32(b, nullLength) }

func appendTexts(b []byte, texts ...string) []byte {
	for _, s := range texts {
		b = append(binary.BigEndian.AppendUint32(b, uint32(len(s))), s...)
	}
	return b
}

func appendInt8s(b []byte, values ...int64) []byte {
	for _, n := range values {
		b = binary.BigEndian.AppendUint64(append(b, 0, 0, 0, 8), uint64(n))
	}
	return b
}

func appendInt4(b []byte, n int32) []byte {
	return binary.BigEndian.AppendUint32(append(b, 0, 0, 0, 4), uint32(n))
}

func appendBool(b []byte, set bool) []byte {
	if set {
		return append(b, 0, 0, 0, 1, 1)
	}
	return append(b, 0, 0, 0, 1, 0)
}

func appendFloat(b []byte, f *float64) []byte {
	if f == nil {
		return appendNull(b)
	}
	return appendInt8s(b, int64(math.Float64bits(*f)))
}

var numericPlan = pgtype.NumericCodec{}.PlanEncode(nil, pgtype.NumericOID, pgtype.BinaryFormatCode, pgtype.Numeric{})

func appendNumeric(b []byte, d decimal.NullDecimal) []byte {
	if !d.Valid {
		return appendNull(b)
	}
	start := len(b) + 4
	// Only a value that is no number can fail.
	b, _ = numericPlan.Encode(pgtype.Numeric{Int: d.Decimal.Coefficient(), Exp: d.Decimal.Exponent(), Valid: true}, appendNull(b))
	binary.BigEndian.PutUint32(b[start-4:], uint32(len(b)-start))
	return b
}

// appendInstant writes Forever as null.
func appendInstant(b []byte, at model.Instant) []byte {
	if at == model.Forever {
		return appendNull(b)
	}
	return appendInt8s(b, int64(at-postgresEpoch)*micros)
}

// appendKnown writes zero, a time that nobody gave, as null.
func appendKnown(b []byte, at model.Instant) []byte {
	if at == 0 {
		return appendNull(b)
	}
	return appendInstant(b, at)
}

// appendShare writes a numeric: its count of base-10,000 digits, the first one's weight, the sign, the decimals, and the digits.
func appendShare(b []byte, s model.Share) []byte {
	if s == model.Total {
		return append(b, 0, 0, 0, 10, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1)
	}
	decimals := byte(6)
	for rest := s; decimals > 0 && rest%10 == 0; rest /= 10 {
		decimals--
	}
	b = append(b, 0, 0, 0, 12, 0, 2, 0xff, 0xff, 0, 0, 0, decimals)
	return binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint16(b, uint16(s/100)), uint16(s%100*100))
}

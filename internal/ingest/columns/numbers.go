package columns

import (
	"errors"
	"strings"

	"github.com/shopspring/decimal"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
	"slareport/internal/model"
)

// withMark runs a parser, and again with the file's decimal mark if it needs one.
func (r *Row) withMark(f Field, parse func(cell.Mark) error) bool {
	mark := r.matcher.options.Mark
	if r.kind(f) == table.Number {
		mark = cell.Point
	}
	err := parse(mark)
	if errors.Is(err, cell.ErrMark) {
		err = parse(r.markFor(f))
	}
	return !r.Bad(f, err)
}

// Quantity reads a number with the unit beside it. It reports false for an empty or a bad cell.
func (r *Row) Quantity(f Field) (q cell.Quantity, ok bool) {
	s := r.Value(f)
	ok = s != "" && r.withMark(f, func(mark cell.Mark) (err error) {
		q, err = cell.ParseQuantity(s, mark)
		return err
	})
	return q, ok
}

// Decimal reads a number that is not negative and has no unit.
func (r *Row) Decimal(f Field) (decimal.Decimal, bool) {
	q, ok := r.Quantity(f)
	switch {
	case ok && q.Unit != "" && q.Unit != r.Unit(f) && q.Unit != "erl":
		return q.Value, !r.Bad(f, errors.New("is not a plain number"))
	case ok && q.Value.IsNegative():
		return q.Value, !r.Bad(f, errors.New("is negative"))
	}
	return q.Value, ok
}

// Count reads a whole number that is not negative.
func (r *Row) Count(f Field) (int, bool) {
	n, ok := r.Decimal(f)
	if ok && (!n.IsInteger() || n.GreaterThan(decimal.New(1, 9))) {
		return 0, !r.Bad(f, errors.New("is not a whole number from 0 to a thousand million"))
	}
	return int(n.IntPart()), ok
}

// Ratio reads 0.4 or 40%.
func (r *Row) Ratio(f Field) (decimal.Decimal, bool) {
	s := r.Value(f)
	if s == "" {
		return decimal.Zero, false
	}
	ratio, err := cell.Ratio(s, r.Unit(f))
	return ratio, !r.Bad(f, err)
}

// Duration reads a length of time.
func (r *Row) Duration(f Field) (d model.Seconds, ok bool) {
	s := r.Value(f)
	if s == "" {
		return 0, false
	}
	unit := r.Unit(f)
	if cell.IsForm(unit) {
		switch r.kind(f) {
		case table.Elapsed:
			unit = ""
		case table.ShortClock: // the form is that of what the cell shows
			s = strings.TrimSuffix(s, ":00")
		default:
		}
		if unit != "" && unit[0] == 'm' && strings.Count(s, ":") == 2 && strings.HasSuffix(s, ":00") && !strings.HasPrefix(s, "00:") {
			r.WarnOf(f, "was read as hours, minutes and seconds, though its header says %s; a spreadsheet may have added the last :00", unit)
		}
	}
	ok = r.withMark(f, func(mark cell.Mark) (err error) {
		d, err = cell.Duration(s, unit, mark)
		return err
	})
	return d, ok
}

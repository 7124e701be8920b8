package columns

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
	"slareport/internal/model"
)

// The instants that can be stored. Times before 1971 are what tools write for "none", not records.
var (
	earliest = model.At(time.Date(1971, 1, 1, 0, 0, 0, 0, time.UTC))
	latest   = model.At(time.Date(2200, 1, 1, 0, 0, 0, 0, time.UTC))
)

var dayFraction = regexp.MustCompile(`^0$|^0?[.,]\d+$`)

// parsePart also reads a time of day that a spreadsheet saved as a fraction of a day.
func parsePart(s string, d cell.Dialect) (cell.Stamp, error) {
	if len(s) < 30 && (s == "0" || len(s) > 2 && (s[0] == '.' || s[1] == '.' || s[1] == ',')) && dayFraction.MatchString(s) {
		days, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
		return cell.Stamp{Clock: model.Seconds(math.Round(days * 86400)), HasClock: true}, err
	}
	return cell.ParseStamp(s, d)
}

func (r *Row) parse(f Field, s string) (cell.Stamp, error) {
	o := r.matcher.options
	d := cell.Dialect{Order: o.Order, Date1904: o.DateSystem == 1904 || o.DateSystem == 0 && r.sheet.Date1904}
	stamp, err := parsePart(s, d)
	if err != nil && errors.Is(err, cell.ErrOrder) {
		if d.Order, err = r.order(); err == nil {
			stamp, err = parsePart(s, d)
		}
	}
	switch {
	case err != nil:
	case stamp.ShortYear && o.Order == "":
		r.WarnOf(f, "has a short year, and was read as %s; if that is wrong, use --date-order dmy, mdy or ymd", stamp.Date)
	case stamp.Serial && r.sheet.Separator != "" && o.DateSystem == 0:
		r.WarnOf(f, "was read as a spreadsheet's count of days from 1900, which gives %s; for an old Mac workbook use --date-system 1904", stamp.Date)
	}
	return stamp, err
}

// stamp reads a field's date and time, which may be in two columns.
func (r *Row) stamp(f Field, s string) (cell.Stamp, error) {
	b := r.bindings[f]
	if len(b.columns) == 2 {
		date, err := r.parse(f, r.raw.At(b.columns[0]).Text)
		clock, clockErr := r.parse(f, r.raw.At(b.columns[1]).Text)
		switch {
		case err != nil || !date.HasDate:
		case clockErr == nil && clock.HasClock && (!clock.HasDate || clock.Date <= 0): // databases give a bare time a day such as 1899-12-30
			clock.Date, clock.HasDate = date.Date, true
			if date.HasOffset && !clock.HasOffset && clock.Zone == "" {
				clock.Offset, clock.HasOffset = date.Offset, true
			}
			return clock, nil
		case date.Clock == 0 && r.raw.At(b.columns[1]).Text == "": // that midnight is only how the date is written
			date.HasClock = false
			return date, nil
		}
	}
	stamp, err := r.parse(f, s)
	if err == nil && stamp.Serial && !stamp.HasClock && b.spec.Type == Time && len(b.columns) == 1 {
		h := r.survey()
		stamp.HasClock = h.timedSerials || b.unasked() && h.added.timedSerials
	}
	return stamp, err
}

// Moment is a field's time, with how it was written.
type Moment struct {
	model.Instant
	// Nanos is the fraction of a second that the instant drops.
	Nanos int32
	// Later is the second time that the clock showed it, where a clock change repeats it. Otherwise it is zero.
	Later model.Instant
	stamp cell.Stamp
	field Field
	zone  *time.Location // that of a time that names none
}

// Start reads a time that must be there. zone is the field that may name the row's zone.
func (r *Row) Start(f, zone Field) (Moment, bool) {
	m, ok := r.Stamp(f, zone)
	r.settleRepeat(&m, model.Dawn)
	return m, ok
}

// Stamp is Start for a caller that settles a repeated time itself, and so gets no warning of one.
func (r *Row) Stamp(f, zone Field) (Moment, bool) {
	s := r.Text(f)
	if s == "" {
		r.Fail(f, "is empty, and a date and time is needed")
		return Moment{}, false
	}
	stamp, err := r.stamp(f, s)
	if r.Bad(f, err) || r.Bad(f, r.complete(f, &stamp, false)) {
		return Moment{}, false
	}
	m, ok := r.locate(f, zone, stamp)
	return m, ok && !r.Bad(f, InRange(m.Instant))
}

// Instant reads a time that may be left out. With last set, --date-only whole-day gives a bare date's end.
func (r *Row) Instant(f, zone Field, last bool) (model.Instant, bool) {
	s := r.Text(f)
	if cell.Open(s) {
		return 0, false
	}
	stamp, err := r.stamp(f, s)
	if r.Bad(f, err) || r.Bad(f, r.complete(f, &stamp, last)) {
		return 0, false
	}
	at, ok := r.place(f, zone, stamp, model.Dawn)
	return at, ok && !r.Bad(f, InRange(at))
}

// Unended reports whether an end is empty or says "open". With one date for both ends, the time alone tells.
func (r *Row) Unended(f, start Field) bool {
	b := r.bindings[f]
	if len(b.columns) < 2 {
		return cell.Open(r.Text(f))
	}
	return !slices.ContainsFunc(b.columns, func(c int) bool {
		return !slices.Contains(r.bindings[start].columns, c) && !cell.Open(r.raw.At(c).Text)
	})
}

// End reads the time at which something ended. Where it shares the start's date, an earlier time is on the next day.
// A start that could not be read is the zero Moment.
func (r *Row) End(f, zone Field, start Moment) (model.Instant, bool) {
	stamp, err := r.stamp(f, r.Text(f))
	if r.Bad(f, err) || !start.stamp.HasDate {
		return 0, false
	}
	own, starts := r.bindings[f].columns, r.bindings[start.field].columns
	shared := len(own) == 2 && len(starts) > 0 && own[0] == starts[0]
	if !stamp.HasDate && len(starts) == 2 && len(own) == 1 {
		stamp.Date, stamp.HasDate, shared = start.stamp.Date, true, true
		r.WarnOf(f, "has no date, so it was given the start's")
	}
	if r.Bad(f, r.complete(f, &stamp, true)) {
		return 0, false
	}
	at, ok := r.place(f, zone, stamp, start.Instant)
	if ok && shared && at < start.Instant {
		stamp.Date++
		r.WarnOf(f, "is before the start, so it was read as past midnight, on %s", stamp.Date)
		at, ok = r.place(f, zone, stamp, start.Instant)
	}
	if ok && at < start.Instant {
		r.Fail(f, "%s is before the start, %s", Quote(r.Text(f)), Quote(r.Text(start.field)))
		return 0, false
	}
	return at, ok && !r.Bad(f, InRange(at))
}

// InRange refuses an instant that no record can have.
func InRange(at model.Instant) error {
	if at < earliest || at > latest {
		return errors.New("is outside the years 1971 to 2199")
	}
	return nil
}

// complete refuses half a time, unless the user has said what a bare date means.
func (r *Row) complete(f Field, stamp *cell.Stamp, end bool) error {
	b := r.bindings[f]
	switch mode := r.matcher.options.DateOnly; {
	case !stamp.HasDate:
		return fmt.Errorf("is a time with no date; join it to the date's column, as in %s", r.joinFlag(b, true))
	case stamp.HasClock:
	case mode == "":
		return fmt.Errorf("is a date with no time; add the time, join its column as in %s, or use --date-only midnight or --date-only whole-day", r.joinFlag(b, false))
	case mode == WholeDay && end:
		stamp.Date++
	}
	return nil
}

var bookkeeping = regexp.MustCompile(`export|crea|cria|updat|actualiz|atualiz|modif|report|regist|extra|genera|print`)

// otherHalf finds a column that could complete a time, or gives -1.
func (f *Frame) otherHalf(b *binding, half func(cell.Stamp) bool) int {
	for c, h := range f.headings {
		if len(b.columns) == 1 && c != b.columns[0] && len(f.sample) > 0 && len(f.sample[0].At(c).Text) > 3 && !bookkeeping.MatchString(h.whole) && f.holds(c, half) {
			return c
		}
	}
	return -1
}

// joinFlag suggests how to give a time its missing date or time of day.
func (f *Frame) joinFlag(b *binding, wantsDate bool) string {
	advice := &b.advice[count(wantsDate)]
	if *advice != "" {
		return *advice
	}
	*advice = "--map " + b.spec.Name + "=DATE+TIME"
	if c := f.otherHalf(b, isDate); wantsDate && c >= 0 {
		*advice = f.mapFlag(b.spec.Name, c, b.columns[0])
	} else if c := f.otherHalf(b, isClock); !wantsDate && c >= 0 {
		*advice = f.mapFlag(b.spec.Name, b.columns[0], c)
	}
	return *advice
}

// place finds a stamp's instant. A repeated local time is the first that is not before notBefore.
func (r *Row) place(f, zoneField Field, stamp cell.Stamp, notBefore model.Instant) (model.Instant, bool) {
	m, ok := r.locate(f, zoneField, stamp)
	r.settleRepeat(&m, notBefore)
	return m.Instant, ok
}

func (r *Row) locate(f, zoneField Field, stamp cell.Stamp) (Moment, bool) {
	zone := r.bindings[f].zone
	if name := r.Value(zoneField); name != "" {
		var ok bool
		if zone, ok = r.zone.Named(name); !ok {
			return Moment{}, !r.Bad(zoneField, errors.New("is not a time zone; use a name such as Europe/Madrid, or an offset such as UTC-5"))
		}
	}
	reading, err := zone.Read(stamp)
	if r.Bad(f, err) {
		return Moment{}, false
	}
	m := Moment{Instant: reading.At, Nanos: stamp.Nanos, stamp: stamp, field: f, zone: zone.Location}
	switch {
	case reading.Skipped && stamp.HasClock:
		r.WarnOf(f, "is skipped by a clock change in %s, and was read as %s", m.zone, m.In(m.zone).Format(time.RFC3339))
	case reading.Later != reading.At && stamp.HasClock:
		m.Later = reading.Later
	}
	return m, true
}

func (r *Row) settleRepeat(m *Moment, notBefore model.Instant) {
	if m.Later == 0 {
		return
	}
	if m.Instant < notBefore {
		m.Instant = m.Later
	}
	r.WarnOf(m.field, "is repeated by a clock change in %s, and was read as %s; an offset after it would settle which is meant", m.zone, m.In(m.zone).Format(time.RFC3339))
}

// Day reads a date or an instant. A bare date is its first instant, or with last set, the first after it.
func (r *Row) Day(f, zone Field, last bool) (model.Instant, bool) {
	s := r.Text(f)
	if cell.Blank(s) || last && cell.Open(s) {
		return 0, false
	}
	stamp, err := r.stamp(f, s)
	if err == nil && !stamp.HasDate {
		err = errors.New("is a time with no date")
	}
	if r.Bad(f, err) {
		return 0, false
	}
	// A workbook cannot tell a date from its midnight.
	if stamp.Clock == 0 && (r.kind(f) == table.Date || stamp.Serial) {
		stamp.HasClock = false
	}
	if last && !stamp.HasClock {
		stamp.Date++
	}
	return r.place(f, zone, stamp, model.Dawn)
}

// ParseTime reads one time with no file around it, as a flag gives it. Whatever would earn a file a warning is an error here.
func ParseTime(s string, zone *time.Location, order cell.Order) (model.Instant, error) {
	stamp, err := cell.ParseStamp(strings.TrimSpace(s), cell.Dialect{Order: order})
	if errors.Is(err, cell.ErrOrder) || err == nil && (!stamp.HasDate || !stamp.HasClock || stamp.Serial) {
		err = errors.New("is not a full date and time; write it as 2025-03-05 14:30:00")
	}
	var reading cell.Reading
	if err == nil {
		reading, err = (&cell.Zone{Location: cmp.Or(zone, utc)}).Read(stamp)
	}
	if err == nil && (reading.Skipped || reading.Later != reading.At) {
		err = fmt.Errorf("is skipped or repeated by a clock change in %s; add its offset, such as +02:00", zone)
	}
	if err = cmp.Or(err, InRange(reading.At)); err != nil {
		return 0, fmt.Errorf("%s %w", Quote(s), err)
	}
	return reading.At, nil
}

// doubtMidnights warns where a time's column may hold only dates, written with 00:00, while the times of day go unread.
func (f *Frame) doubtMidnights() {
	midnight := func(s cell.Stamp) bool { return isDate(s) && s.HasClock }
	for _, spec := range f.matcher.schema.Specs {
		b := f.bindings[spec.Field]
		if spec.Type != Time || b == nil || len(b.columns) != 1 || len(f.sample) == 0 || f.sample[0].At(b.columns[0]).Text == "" || !f.holds(b.columns[0], midnight) {
			continue
		}
		if c := f.otherHalf(b, isClock); c >= 0 && !slices.Contains(f.used, c) {
			f.caution("the %s is mostly at midnight, and column %q holds times of day; if they belong together, use %s",
				spec.Name, f.headings[c].text, f.mapFlag(spec.Name, b.columns[0], c))
		}
	}
}

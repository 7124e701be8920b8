package ingest

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strconv"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/counter"
	"slareport/internal/model"
)

// periodWords may stand around the name of an interval's start or end.
const periodWords = "time, date, datetime, timestamp, and, at, interval, period, bin, collection, fecha, hora, y, intervalo, periodo, data, e, horario"

var counterSchema = &columns.Schema{
	Name: string(Counters), OtherSheets: otherSheets(Counters),
	Needs: [][]columns.Field{{fElement}, {fStart, fEnd}, {fUAS}},
	Specs: []columns.Spec{
		elementSpec,
		{Field: fStart, Name: "start", Type: columns.Time, Filler: periodWords, Names: "started, begin, starttime, begintime, inicio, comienzo", Weak: "from, desde",
			Later: timeSpec.Names + ", time, day, dia"},
		{Field: fEnd, Name: "end", Type: columns.Time, Filler: periodWords, Names: "ended, endtime, fin, fim, termino", Weak: "to, until, hasta, ate"},
		{Field: fDuration, Name: "duration", Type: columns.Duration, Names: "granularity, granularity period, interval length, duracion, duracao, granularidad, granularidade"},
		zoneSpec,
		{Field: fUAS, Name: "uas", Type: columns.Number,
			Names: "unavailable seconds, unavailable secs, uas count, segundos indisponibles, segundos no disponibles, segundos indisponibilidad, segundos indisponiveis"},
		{Field: fDirection, Name: "direction", Names: "sentido, direcao", Weak: "direccion"},
		{Field: fValid, Name: "valid", Names: "validity, valid data, data valid, is valid, valido, validez, validade"},
	},
}

var validity = keywords(map[bool]string{
	true:  "yes, y, true, t, 1, valid, ok, complete, completed, si, sim, verdadero, verdadeiro, valido, completo",
	false: "no, n, false, f, 0, invalid, not valid, suspect, partial, incomplete, nao, falso, invalido, no valido, sospechoso, suspeito, parcial, incompleto",
})

var (
	startHeader = regexp.MustCompile(`start|begin|from|inicio|comienzo|desde`)
	// invalidFlag is the header of a column that says the opposite of valid.
	invalidFlag = regexp.MustCompile(`suspect|invalid|sospech|suspeit|\bidf\b`)
)

type counterFeed struct {
	*importer
	records  *recorder
	readings counter.Collector
	files    fileOrder
	repeats  repeatedHour[directedReading]
	oddSteps examples

	// The row that was read last.
	row     *columns.Row
	element reference
	at      columns.Moment
	reading directedReading
}

type directedReading struct {
	counter.Reading
	direction model.Direction
}

func (im *importer) importCounters(ctx context.Context) error {
	f := &counterFeed{importer: im, records: im.newRecorder(model.FromCounter), files: newFileOrder(im.Inputs)}
	f.repeats = repeatedHour[directedReading]{importer: im, distinct: true, emit: f.collect}
	defer f.reset()
	if err := im.read(ctx, f); err != nil {
		return err
	}
	if err := f.repeats.flush(); err != nil {
		return err
	}
	if err := im.createElements(ctx); err != nil {
		return err
	}
	return f.settle(ctx)
}

func (f *counterFeed) begin(frame *columns.Frame) error {
	if f.Options.DateOnly == "" && !frame.Has(fEnd) { // a day's counter is known by its date
		f.Options.DateOnly = columns.Midnight
	}
	for _, use := range frame.Uses() {
		if use.Field == "start" && !frame.Chosen(fStart) && !startHeader.MatchString(cell.Word(use.From)) {
			f.remark("%s: %s was read as each interval's start; if the equipment stamps the end, use --map end=COLUMN --map start=", frame.Name, use.From)
		}
	}
	flag := slices.IndexFunc(frame.Unused, func(header string) bool { return invalidFlag.MatchString(cell.Word(header)) })
	if _, declined := f.Options.Map["valid"]; flag >= 0 && !declined && !frame.Has(fValid) {
		f.warn("%s: every interval counts as valid, though column %s may mark some that are not; if so, read it with --map valid=COLUMN, "+
			"and turn its values round, as with --translate valid:true=no --translate valid:false=yes", frame.Name, columns.Quote(frame.Unused[flag]))
	}
	return nil
}

func (f *counterFeed) read(r *columns.Row) {
	f.files.enter(r.Input)
	f.row, f.element = r, f.elements.read(r, fElement)
	valid, given := columns.Choice(r, fValid, validity, "yes or no")
	f.reading = directedReading{counter.Reading{File: int32(f.files.current), Row: int32(r.Number()), Valid: valid || !given}, readDirection(r)}
	f.readInterval(r)
	if r.Text(fUAS) == "0" { // as nearly all are
		return
	}
	count, given := r.Count(fUAS)
	f.reading.Unavailable = model.Seconds(count)
	switch {
	case !given && f.reading.Valid:
		r.Fail(fUAS, "gives no count; write 0, or mark the interval as not valid")
	case f.reading.Anchor == counter.AtBoth && f.reading.Length > 0 && f.reading.Unavailable > f.reading.Length,
		f.reading.Length%model.Day != 0 && f.reading.Unavailable > f.reading.Length: // a day may have 25 hours
		r.Bad(fUAS, counter.TooMany(f.reading.Length))
	}
}

// longestInterval is far above any equipment's, and keeps a mistyped end from vouching for years.
const longestInterval = 32 * model.Day

func (f *counterFeed) readInterval(r *columns.Row) {
	reading, anchor, lengthFrom := &f.reading, fStart, fDuration
	if !r.Has(fStart) {
		reading.Anchor, anchor = counter.AtEnd, fEnd
	}
	f.at, _ = r.Stamp(anchor, fZone)
	reading.At = f.at.Instant
	var given bool
	if anchor == fStart && r.Value(fEnd) != "" {
		var end model.Instant
		end, given = r.End(fEnd, fZone, f.at)
		if end == f.at.Instant { // the hour that a clock change repeats ends at the time at which it began
			end = max(end, f.at.Later)
		}
		reading.Anchor, reading.Length, lengthFrom = counter.AtBoth, model.Seconds(end-reading.At), fEnd
		if reading.Length%model.Minute == model.Minute-1 { // 10:14:59 is the last second, not the end
			reading.Length++
		}
	} else {
		reading.Length, given = r.Duration(fDuration)
	}
	if given && (reading.Length == 0 || reading.Length > longestInterval) {
		r.Bad(lengthFrom, errors.New("does not give an interval of a second to a month"))
	}
}

func (f *counterFeed) key() rowKey { return f.elements.keyOf(f.element, within{at: f.reading.At}) }

func (f *counterFeed) keep() error {
	if f.previewing() {
		f.previewReading()
	}
	e := f.elements.resolve(f.element)
	f.records.touch(e)
	f.files.saw(f.reading.At)
	return f.repeats.take(f.row, seriesOf(e, f.reading.direction), &f.at, f.reading)
}

func (f *counterFeed) collect(s series, r directedReading, later model.Seconds) error {
	r.At = r.At.Add(later)
	if r.Anchor == counter.AtBoth && r.Length > later { // its end was past the repeated hour, and stays
		r.Length -= later
	}
	return f.readings.Add(int32(s.element()), r.direction, r.Reading)
}

func (f *counterFeed) previewReading() {
	r := &f.reading
	start, end, length := f.show(r.At), "", "the usual step"
	if r.Anchor == counter.AtEnd {
		start, end = end, start
	}
	if r.Length > 0 {
		length = showLength(r.Length)
	}
	f.preview("element", f.element.name, "start", start, "end", end, "duration", length,
		"uas", strconv.Itoa(int(r.Unavailable)), "direction", r.direction.String(), "valid", yesNo(r.Valid))
}

func yesNo(b bool) string {
	if b {
		return "yes"
	}
	return "no"
}

func (f *counterFeed) reset() {
	f.records.reset()
	f.readings.Close()
	f.repeats.reset()
	f.files = newFileOrder(f.Inputs)
}

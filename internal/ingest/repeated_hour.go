package ingest

import (
	"cmp"
	"slices"

	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

// series numbers one direction of one element.
type series int

const directionCount = 3

func seriesOf(e element, d model.Direction) series { return series(e)*directionCount + series(d) }

func (s series) element() element { return element(s / directionCount) }

// repeatedHour holds back the rows whose local time a clock change repeats, until their table has been read.
// Where the clock steps back from one such row to the next, the second pass of the hour begins.
type repeatedHour[T any] struct {
	*importer
	// distinct is set where a series can't have two rows at one time, so that an equal time is a step back too.
	distinct bool
	// emit is given each row, and how much later it is than it was read as.
	emit func(s series, row T, later model.Seconds) error

	frame           *columns.Frame
	held            []*heldRow[T]
	last            []tick // by series
	lastOfAll       tick
	inSeries, inAll trend
}

type heldRow[T any] struct {
	tick
	series          series
	number          int
	row             T
	settled, second bool
}

// tick is a row's time. shift is zero unless that is repeated.
type tick struct {
	at    model.Instant
	nanos int32
	shift model.Seconds
}

func (t tick) compare(other tick) int {
	return cmp.Or(cmp.Compare(t.at, other.at), cmp.Compare(t.nanos, other.nanos))
}

// trend counts the steps forward and back between rows, but for those inside a repeated hour.
type trend struct{ rises, falls int }

func (t *trend) step(from, to tick) {
	switch order := to.compare(from); {
	case from.at == 0 || from.shift != 0 && to.shift != 0:
	case order > 0:
		t.rises++
	case order < 0:
		t.falls++
	}
}

// take emits a row or holds it back.
func (h *repeatedHour[T]) take(r *columns.Row, s series, at *columns.Moment, row T) error {
	if r.Frame != h.frame {
		if err := h.flush(); err != nil {
			return err
		}
		h.frame = r.Frame
	}
	if short := int(s) + 1 - len(h.last); short > 0 {
		h.last = append(h.last, make([]tick, short)...)
	}
	now := tick{at: at.Instant, nanos: at.Nanos}
	if at.Later != 0 {
		now.shift = model.Seconds(at.Later - at.Instant)
	}
	h.inSeries.step(h.last[s], now)
	h.inAll.step(h.lastOfAll, now)
	h.last[s], h.lastOfAll = now, now
	if now.shift == 0 {
		return h.emit(s, row, 0)
	}
	h.held = append(h.held, &heldRow[T]{tick: now, series: s, number: r.Number(), row: row})
	return nil
}

func (h *repeatedHour[T]) reset() {
	*h = repeatedHour[T]{importer: h.importer, distinct: h.distinct, emit: h.emit}
}

// flush emits the rows that were held back. Call it after the last table.
func (h *repeatedHour[T]) flush() error {
	defer h.reset()
	if newestFirst := cmp.Or(h.inSeries.falls-h.inSeries.rises, h.inAll.falls-h.inAll.rises) > 0; newestFirst {
		slices.Reverse(h.held)
	}
	bySeries := map[series][]*heldRow[T]{}
	for _, row := range h.held {
		bySeries[row.series] = append(bySeries[row.series], row)
	}
	for _, rows := range bySeries {
		findSecondPass(rows, h.distinct)
	}
	if inOrder := min(h.inAll.rises, h.inAll.falls) == 0; inOrder { // so one element's rows tell of another's
		findSecondPass(h.held, false)
	}
	if i := slices.IndexFunc(h.held, func(row *heldRow[T]) bool { return !row.settled }); i >= 0 {
		h.warn("%s row %d has a time that is repeated by a clock change, and the order of the rows does not settle which is meant. "+
			"It was read as the first, %s; an offset after it would settle that", h.frame.Name, h.held[i].number, h.show(h.held[i].at))
	}
	for _, row := range h.held {
		if !row.second {
			row.shift = 0
		}
		if err := h.emit(row.series, row.row, row.shift); err != nil {
			return err
		}
	}
	return nil
}

// findSecondPass settles the rows of each clock change among which the time steps back just once.
func findSecondPass[T any](rows []*heldRow[T], distinct bool) {
	for len(rows) > 0 {
		end, steps, turn := 1, 0, 0
		for ; end < len(rows) && max(rows[end].at-rows[0].at, rows[0].at-rows[end].at) < model.Instant(model.Day); end++ {
			if order := rows[end].compare(rows[end-1].tick); order < 0 || order == 0 && distinct {
				steps++
				turn = end
			}
		}
		for i, row := range rows[:end] {
			if steps == 1 && !row.settled {
				row.settled, row.second = true, i >= turn
			}
		}
		rows = rows[end:]
	}
}

package ingest

import (
	"context"
	"fmt"

	"slareport/internal/ingest/columns"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

var timeSpec = columns.Spec{Field: fTime, Name: "time", Type: columns.Time,
	Names: "timestamp, datetime, date and time, date, event time, test time, tested at, fecha, hora, fecha hora, fecha y hora, data, data hora, data e hora, instante",
	Weak:  "at, when, ts, clock, start, start time, inicio"}

var eventSchema = &columns.Schema{
	Name: string(Events), OtherSheets: otherSheets(Events),
	Needs: [][]columns.Field{{fElement}, {fTime}, {fState}},
	Specs: []columns.Spec{
		elementSpec, timeSpec,
		{Field: fState, Name: "state", Names: "status, new state, oper status, estado, situacao", Weak: "event, evento"},
		zoneSpec, causeSpec,
	},
}

// Numbers are not here: 0 is up to Nagios and down to Prometheus, and 1 and 2 are up and down to SNMP.
var states = keywords(map[bool]string{
	true: `up, ok, online, available, reachable, recovered, recovery, restored, resolved, clear, cleared, link up, linkup, in service,
		arriba, activo, operativo, disponible, restablecido, en servicio, ativo, disponivel, normalizado`,
	false: `down, offline, unavailable, unreachable, failed, fail, problem, link down, linkdown, lowerlayerdown, out of service,
		abajo, caido, caida, inactivo, indisponible, fuera de servicio, inativo, indisponivel, fora, queda`,
})

type eventFeed struct {
	*logbook

	// Where the pairing stands.
	owner element
	open  *model.Record   // nil while the element is up
	same  []repo.LogEntry // the events of the latest second
	seen  bool            // the element has had an event
	// leading counts the elements whose log begins with "up", and ties the seconds that have both states.
	leading, ties int
	firstTie      string
}

func (j *job) importEvents(ctx context.Context) error {
	f := &eventFeed{logbook: j.newLogbook(repo.EventLog), owner: noElement}
	defer f.reset()
	if err := j.read(ctx, f); err != nil {
		return err
	}
	return f.settle(ctx, f)
}

func (*eventFeed) begin(*columns.Frame) error { return nil }

func (f *eventFeed) read(r *columns.Row) {
	f.element = f.elements.read(r, fElement)
	at, _ := r.Start(fTime, fZone)
	up, given := columns.Choice(r, fState, states, "up or down")
	if !given {
		r.Fail(fState, "is empty, and up or down is needed")
	}
	f.entry = repo.LogEntry{At: at.Instant, Up: up, Text: readCause(r)}
}

func (f *eventFeed) keep() error {
	if f.previewing() {
		f.preview("element", f.element.name, "time", f.show(f.entry.At), "state", map[bool]string{true: "up", false: "down"}[f.entry.Up], "cause", f.entry.Text)
	}
	return f.keepEntry()
}

// rival keeps the cause that excuses less, and any cause over none.
func (f *eventFeed) rival(_ element, a, b repo.LogEntry) (repo.LogEntry, error) {
	classA, _ := f.Config.Causes.Classify(a.Text)
	if classB, _ := f.Config.Causes.Classify(b.Text); a.Text == "" || classB == model.Fault && classA != model.Fault {
		return b, nil
	}
	return a, nil
}

func (f *eventFeed) next(e element, entry repo.LogEntry) error {
	if len(f.same) > 0 && (e != f.owner || entry.At != f.same[0].At) {
		if err := f.endSecond(); err != nil {
			return err
		}
	}
	if e != f.owner {
		if err := f.close(model.Forever); err != nil {
			return err
		}
		f.owner, f.seen = e, false
	}
	f.same = append(f.same, entry)
	return nil
}

// endSecond applies one second's events. With both states in it, the element left the state that it was in and came back.
func (f *eventFeed) endSecond() error {
	if len(f.same) == 2 {
		f.ties++
		if f.ties == 1 {
			f.firstTie = fmt.Sprintf("%s at %s", f.elements.ids[f.owner], f.show(f.same[0].At))
		}
		if f.open != nil {
			f.same[0], f.same[1] = f.same[1], f.same[0]
		}
	}
	for _, entry := range f.same {
		if entry.Up && !f.seen {
			f.leading++
		}
		f.seen = true
		// A new cause starts a new record, so that planned work does not excuse the fault that follows it.
		if entry.Up || f.open != nil && entry.Text != "" && entry.Text != f.open.Cause {
			if err := f.close(entry.At); err != nil {
				return err
			}
		}
		if !entry.Up && f.open == nil {
			f.open = &model.Record{Span: model.Span{From: entry.At}, Loss: model.Total, Cause: entry.Text}
		}
	}
	f.same = f.same[:0]
	return nil
}

func (f *eventFeed) close(at model.Instant) error {
	r := f.open
	if r == nil {
		return nil
	}
	r.To, f.open = at, nil
	return f.ledger.add(f.owner, r)
}

func (f *eventFeed) finish() error {
	if err := f.endSecond(); err != nil {
		return err
	}
	if f.ties > 0 {
		f.warn("in %s an element is both up and down, as is %s; it was taken to leave its state and return to it", usertext.Count(f.ties, "second"), f.firstTie)
	}
	if f.leading > 0 {
		f.Notes = append(f.Notes, columns.Note{Text: fmt.Sprintf("the log of %s begins with up; no outage was assumed before that", usertext.Count(f.leading, "element"))})
	}
	return f.close(model.Forever)
}

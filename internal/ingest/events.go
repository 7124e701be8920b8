package ingest

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/table"
	"slareport/internal/ingest/textlog"
	"slareport/internal/model"
	"slareport/internal/repo"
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
		{Field: fDirection, Name: "direction", Names: "sentido, direcao, direccion, dir", Added: true, Exact: true, Try: func(r *columns.Row) { readDirection(r) }},
	},
}

// Numbers are not here: 0 is up to Nagios and down to Prometheus, and 1 and 2 are up and down to SNMP.
// Nor is "disabled", which may be said of the monitor or of the port.
var states = keywords(map[repo.State]string{
	repo.Up: `up, ok, online, available, reachable, recovered, recovery, restored, resolved, clear, cleared, link up, linkup, in service,
		arriba, activo, operativo, disponible, restablecido, en servicio, ativo, disponivel, normalizado,
		verfugbar, erreichbar, in betrieb, en service, retabli, disponibile, attivo, ripristinato`,
	repo.Down: `down, offline, unavailable, unreachable, failed, fail, problem, link down, linkdown, lowerlayerdown, out of service, down (acknowledged),
		abajo, caido, caida, inactivo, indisponible, fuera de servicio, inativo, indisponivel, fora, queda,
		ausgefallen, ausfall, gestort, nicht verfugbar, nicht erreichbar, hors service, en panne, non disponibile, fuori servizio, guasto`,
	repo.Unobserved: `unobserved, unknown, no data, nodata, no_data, no-data, paused, pause, paused by user, paused by dependency, paused by schedule,
		unmonitored, not monitored, unmanaged, undetermined, stale, desconocido, desconocida, sin datos, pausado, pausada, en pausa, pausa, sin monitoreo,
		no monitorizado, no monitoreado, desconhecido, desconhecida, sem dados, em pausa, nao monitorado,
		unbekannt, pausiert, keine daten, inconnu, en pause, pas de donnees, sconosciuto, in pausa, nessun dato`,
	repo.Planned: `planned, maintenance, in maintenance, under maintenance, maintenance mode, planned maintenance, scheduled maintenance, planned outage, scheduled downtime,
		mantenimiento, en mantenimiento, mantenimiento programado, programado, programada, planificado, manutencao, em manutencao, manutencao programada, planejado,
		maint, wartung, in wartung, geplant, en maintenance, planifie, manutenzione, in manutenzione`,
	repo.DowntimeStart: textlog.DowntimeStart,
	repo.DowntimeEnd:   textlog.DowntimeEnd,
})

type eventFeed struct {
	*logbook
	row     *columns.Row
	at      columns.Moment
	repeats repeatedHour[repo.LogEntry]
}

func (im *importer) importEvents(ctx context.Context) error {
	if err := im.findTextLogs(); err != nil {
		return err
	}
	f := &eventFeed{logbook: im.newLogbook(repo.EventLog)}
	f.repeats = repeatedHour[repo.LogEntry]{importer: im, emit: func(s series, entry repo.LogEntry, later model.Seconds) error {
		entry.At = entry.At.Add(later)
		return f.keepEntry(s.element(), entry)
	}}
	defer f.reset()
	if err := im.read(ctx, f); err != nil {
		im.suggestPattern()
		return err
	}
	if err := f.repeats.flush(); err != nil {
		return err
	}
	return f.settle(ctx, &pairing{recorder: f.records, owner: noElement})
}

// findTextLogs marks the inputs that are no tables: all of them with a pattern, and otherwise the logs of Nagios and its kin.
func (im *importer) findTextLogs() (err error) {
	for _, in := range im.Inputs {
		if im.Source.Pattern == "" {
			in.Lines = textlog.Recognise(in, im.Options.Encoding)
			continue
		}
		in.Lines, err = textlog.ByPattern(im.Source.Pattern)
		if err != nil {
			return err
		}
	}
	return nil
}

// suggestPattern is for a log in which no table was found.
func (im *importer) suggestPattern() {
	i := slices.IndexFunc(im.Inputs, func(in *table.Input) bool { return in.Lines == nil && strings.Contains(filepath.Base(in.Name), ".log") })
	if i >= 0 && len(im.Tables) == 0 {
		im.remark("if %s is a plain text log, read it with --pattern REGEX, with the named groups element, time and state", im.Inputs[i].Name)
	}
}

func (*eventFeed) begin(*columns.Frame) error { return nil }

func readDirection(r *columns.Row) model.Direction {
	d, _ := columns.Choice(r, fDirection, directions, "a direction: both, a-z or z-a")
	return d
}

func (f *eventFeed) read(r *columns.Row) {
	f.row, f.element = r, f.elements.read(r, fElement)
	f.at, _ = r.Stamp(fTime, fZone)
	state, given := columns.Choice(r, fState, states, "up or down, nor maintenance or unknown")
	if !given {
		r.Fail(fState, "is empty, and up or down is needed")
		if r.Value(fState) != "" { // without it, the state before would go on
			r.Need(fState)
		}
	}
	f.entry = repo.LogEntry{At: f.at.Instant, Micros: f.at.Nanos / 1000, Direction: readDirection(r), State: state, Text: readCause(r)}
}

// unwatched reports whether the current row says that the monitor stopped watching.
func (f *eventFeed) unwatched() bool { return f.entry.State == repo.Unobserved }

func (f *eventFeed) keep() error {
	if f.previewing() {
		f.preview("element", f.element.name, "time", f.show(f.entry.At), "state", f.entry.State.String(), "direction", f.entry.Direction.String(), "cause", f.entry.Text)
	}
	return f.repeats.take(f.row, seriesOf(f.elements.resolve(f.element), f.entry.Direction), &f.at, f.entry)
}

func (f *eventFeed) reset() {
	f.logbook.reset()
	f.repeats.reset()
}

package ingest

import (
	"errors"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/suspect"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

const (
	serviceNow = "ServiceNow"
	zabbix     = "Zabbix"
	libreNMS   = "LibreNMS"
)

var outageSchema = &columns.Schema{
	Name: string(Outages), OtherSheets: otherSheets(Outages),
	Needs:    [][]columns.Field{{fElement}, {fStart}, {fEnd, fDuration}},
	Exported: []string{"origin", "on_hold", "notified"},
	Mistaken: map[string]string{suspect.CounterHeaders: "counts unavailable seconds, so use report import counters"},
	Specs: []columns.Spec{
		// A bare "id" or "no." is not here: it is often a row number, which would make each month's file replace the last.
		{Field: fTicket, Name: "ticket",
			Names: either("ticket, incident, incidencia, incidente, chamado, boleta, tiquete", "id, no, n, nro, num, number, numero, ref, codigo") + ", trouble ticket, outage id",
			Later: "issue key, issue, issue number, clave incidencia, chave item, chave problema, ordem servico, orden trabajo",
			Weak:  "case, case number, case id, tt, reference, referencia, folio, protocolo, caso"},
		elementSpec,
		{Field: fStart, Name: "start", Type: columns.Time, Filler: timeWords,
			Names: "started, starts, begin, began, starttime, startdate, startdatetime, down since, went down, inicio, comienzo, inicial, fechainicio, datainicio",
			Later: "abertura, apertura, dat inicio, dt inicio, dh inicio, dthr inicio, hr inicio, fec inicio, fch inicio, start dt, start dttm, startzeit, startdatum," +
				either("beginn, anfang, debut, inizio", laterTimeWords),
			Weak: "from, since, down, desde, caida, queda"},
		{Field: fEnd, Name: "end", Type: columns.Time, Filler: timeWords,
			Names: "ended, ends, finish, finished, endtime, enddate, enddatetime, fin, fim, termino, final, finalizacion, fechafin, datafim",
			Later: `restoration, encerramento, fechamento, cierre, reposicion, retorno, dat fim, dt fim, dh fim, dthr fim, hr fim,
				fec fin, fch fin, end dt, end dttm, endzeit, enddatum,` + either("ende, fine", laterTimeWords),
			Weak: `to, until, stop, up, restored, restore, resolved, recovery, recovered, cleared,
				hasta, restablecimiento, restauracion, recuperacion, ate, normalizacao, restabelecimento`},
		withLater(durationSpec, "dauer, ausfalldauer, duree, durata, duur"),
		zoneSpec,
		{Field: fLoss, Name: "traffic_lost", Type: columns.Share,
			Names: "lost traffic, traffic loss, share lost, trafico perdido, perdida trafico, trafego perdido, perda trafego"},
		{Field: fCircuits, Name: "circuits", Type: columns.Number, Names: "total circuits, circuits total, circuitos totales, total circuitos", Weak: "circuitos"},
		{Field: fCircuitsOut, Name: "circuits_out", Type: columns.Number, Names: "circuitos fuera, circuitos fuera servicio, circuitos fora"},
		{Field: fErlangs, Name: "erlangs", Type: columns.Number, Names: "erlang, offered traffic, trafico ofrecido, trafego oferecido"},
		causeSpec,
		{Field: fDirection, Name: "direction", Names: "sentido, direcao", Weak: "direccion"},
		{Field: fDescription, Name: "description", Type: columns.Prose,
			Names: "short description, descripcion, descricao",
			Weak:  "summary, title, subject, details, notes, comments, comment, resumen, titulo, detalle, notas, comentarios, observaciones, resumo, observacoes"},
		{Field: fReported, Name: "reported", Type: columns.Time, Filler: timeWords, Added: true, Try: func(r *columns.Row) { readReported(r) },
			Names: "report time, ticket opened, reportado, reportada, reporte, reclamado, reclamacao"},
		{Field: fNotified, Name: "notified", Type: columns.Time, Filler: timeWords, Added: true, Try: func(r *columns.Row) { readNotified(r) },
			Names: "announced, notice given, notification date, notification time, notificado, notificada, fecha notificacion, fecha aviso, data notificacao, data aviso"},
		{Field: fOnHold, Name: "on_hold", Type: columns.Duration, Added: true, Exact: true,
			Names: "on hold time, on hold duration, time on hold, hold time, hold duration, pause duration, tiempo espera, tiempo parada reloj, tempo espera, tempo pausa"},
		{Field: fOrigin, Name: "origin", Added: true, Exact: true, Try: func(r *columns.Row) { readOrigin(r) }},
	},
	Profiles: []columns.Profile{
		{Name: serviceNow, Headers: []string{"configuration item, cmdb_ci", "type", "begin", "end"}, Columns: map[columns.Field]string{
			fTicket: "number", fElement: "configuration item, cmdb_ci", fCause: "type", fStart: "begin", fEnd: "end"}},
		{Name: zabbix, Headers: []string{"time", "recovery time", "host", "problem"}, Columns: map[columns.Field]string{
			fElement: "host", fCause: "problem", fStart: "time", fEnd: "recovery time", fDuration: ""}},
		{Name: libreNMS, Headers: []string{"going_down", "up_again"}, Columns: map[columns.Field]string{
			fElement: "hostname, device hostname, sysname, device_id", fStart: "going_down", fEnd: "up_again", fDuration: ""}},
		{Name: libreNMS, Headers: []string{"device hostname", "start", "end"}, Columns: map[columns.Field]string{
			fElement: "device hostname", fStart: "start", fEnd: "end", fDuration: ""}},
	},
}

var directions = keywords(map[model.Direction]string{
	model.Both: "both, bidirectional, both ways, a<->z, ambos, ambas, ambos sentidos, bidireccional, bidirecional",
	model.AZ:   "a-z, az, a->z, a>z, a→z, a to z, a_z, a - z, a z",
	model.ZA:   "z-a, za, z->a, z>a, z→a, z to a, z_a, z - a, z a",
})

// outageRow is the row that was read last, and what is remembered to read the next.
type outageRow struct {
	element reference
	record  model.Record
	shares  map[shareText]model.Share
	losses  map[groupFault]model.Share
}

func newOutageRow() outageRow {
	return outageRow{shares: map[shareText]model.Share{}, losses: map[groupFault]model.Share{}}
}

func (o *outageRow) outage() *model.Record { return &o.record }

type shareText struct{ value, unit string }

// maxRemembered bounds the caches of worked-out shares.
const maxRemembered = 10_000

func profile(frame *columns.Frame) string {
	if frame.Profile == nil {
		return ""
	}
	return frame.Profile.Name
}

func (f *outageFeed) begin(frame *columns.Frame) error {
	if frame.Chosen(fDuration) && !frame.Chosen(fEnd) {
		frame.Drop(fEnd)
	}
	if !frame.Has(fCircuitsOut) && !frame.Chosen(fCircuits) && !frame.Chosen(fErlangs) {
		frame.Drop(fCircuits)
		frame.Drop(fErlangs)
	}
	if frame.Has(fCircuits) != frame.Has(fCircuitsOut) || frame.Has(fCircuits) != frame.Has(fErlangs) {
		return errors.New("circuits, circuits_out and erlangs go together; give the others with --map or --set, or leave this out with --map circuits_out=")
	}
	if profile(frame) == zabbix && len(f.Options.Where)+len(f.Options.Except) == 0 && !frame.Has(fLoss) {
		f.warn(`%s: every Zabbix problem counts as a total outage; keep only those that are, as with --where "Problem=*unavailable*" or --where Severity=Disaster`, frame.Name)
	}
	return nil
}

func (f *outageFeed) read(r *columns.Row) {
	f.element = f.elements.read(r, fElement)
	f.record = model.Record{Ticket: usertext.Bare(readShort(r, fTicket, maxIDBytes)), Cause: readCause(r), Description: r.Text(fDescription)}
	warnMangled(r, fTicket, f.record.Ticket)
	start, _ := r.Start(fStart, fZone)
	f.record.Span = model.Span{From: start.Instant, To: f.readEnd(r, start)}
	f.record.Direction, _ = columns.Choice(r, fDirection, directions, "a direction: both, a-z or z-a")
	if profile(r.Frame) == serviceNow && f.record.Cause == "planned" { // the stored value of its "Planned Outage"
		f.record.Cause = "Planned Outage"
	}
	f.record.Loss = f.readLoss(r)
	f.record.Reported, f.record.Notified, f.record.Origin = readReported(r), readNotified(r), readOrigin(r)
	f.record.OnHold, _ = r.Duration(fOnHold)
}

func readReported(r *columns.Row) model.Instant {
	at, _ := r.Instant(fReported, fZone, false)
	return at
}

// readNotified takes a whole day at its end, which gives the shorter notice.
func readNotified(r *columns.Row) model.Instant {
	at, _ := r.Instant(fNotified, fZone, true)
	return at
}

func readOrigin(r *columns.Row) model.Origin {
	s := r.Value(fOrigin)
	if s == "" {
		return model.FromTicket
	}
	origin, err := model.ParseOrigin(cell.Word(s))
	if err != nil {
		r.Fail(fOrigin, "%v", err)
	}
	return origin
}

// readEnd prefers the end to the duration. Tools give an open outage its duration so far, so that is used only if it was asked for.
func (f *outageFeed) readEnd(r *columns.Row, start columns.Moment) model.Instant {
	if r.Has(fEnd) {
		if !r.Unended(fEnd, fStart) {
			end, _ := r.End(fEnd, fZone, start)
			return end
		}
		if !r.Chosen(fDuration) {
			return model.Forever
		}
	}
	if cell.Open(r.Text(fDuration)) {
		return model.Forever
	}
	d, ok := r.Duration(fDuration)
	if ok && start.Instant != 0 && columns.InRange(start.Add(d)) != nil {
		r.Bad(fDuration, errors.New("ends after the year 2199"))
	}
	return start.Add(d)
}

func (f *outageFeed) readLoss(r *columns.Row) model.Share {
	s := r.Value(fLoss)
	if r.Value(fCircuitsOut) != "" {
		if s != "" {
			r.Fail(fLoss, "%s is given beside circuits_out; give one or the other", columns.Quote(s))
		}
		return f.readGroupFault(r)
	}
	if s == "" {
		if len(r.Text(fLoss)) > 1 {
			r.WarnOf(fLoss, "gives no share, so the outage counts as total")
		}
		if !isDegradation(f.record.Cause) {
			return model.Total
		}
		if f.DegradedShare != nil {
			return *f.DegradedShare
		}
		if profile(r.Frame) == serviceNow {
			err := errors.New("does not say how much traffic was lost; state it with --degraded-share 50%, or leave such rows out with --except Type=Degradation")
			r.Bad(fCause, columns.WithFix(err, columns.Flag{Name: "degraded-share", Value: "100%", Guess: true}))
		}
		return model.Total
	}
	key := shareText{s, r.Unit(fLoss)}
	share, known := f.shares[key]
	if !known {
		var err error
		if share, err = cell.Share(s, key.unit); !r.Bad(fLoss, err) && len(f.shares) < maxRemembered {
			f.shares[key] = share
		}
	}
	return share
}

func isDegradation(cause string) bool {
	return len(cause) > 7 && cause[0]|0x20 == 'd' && degradations[cell.Word(cause)]
}

var degradations = keywords(map[bool]string{true: "degradation, degraded, degradacion, degradacao"})

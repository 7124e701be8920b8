package ingest

import (
	"strings"

	"slareport/internal/ingest/columns"
)

// The fields of every kind of table.
const (
	fElement columns.Field = iota
	fTicket
	fStart
	fEnd
	fDuration
	fZone
	fLoss
	fCircuits
	fCircuitsOut
	fErlangs
	fCause
	fDirection
	fDescription
	fReported
	fNotified
	fOnHold
	fOrigin

	fID
	fLengthUnit

	fPath
	fSection
	fLeg
	fValidFrom

	fTime
	fState
	fUAS
	fValid

	// fParameters is the first of a measurement's parameters.
	fParameters
)

var schemas = map[Kind]*columns.Schema{
	Inventory: inventorySchema, Outages: outageSchema, Routes: routeSchema, Events: eventSchema, Measurements: measurementSchema, Maintenance: noticeSchema,
	Counters: counterSchema,
}

// The usual headers, in English, Spanish and Portuguese. Case, accents, spaces and words such as "de" and "of" make no difference.
const (
	elementNames = `element, element id, circuit, circuit id, cid, link, link id, elemento, id elemento, circuito, id circuito, codigo circuito,
		enlace, id enlace, network element, elemento red, elemento rede, configuration item, cmdb ci`
	looseElementNames = `service, service id, host, hostname, host name, device, device name, node, exchange, asset, ci, circuit name, affected service, affected circuit,
		servicio, id servicio, equipo, nodo, central, servico, equipamento, designacao, dispositivo, circuito afectado, servicio afectado`
)

// either joins each of the first words to each of the second, in both orders.
func either(first, second string) string {
	var names []string
	for a := range strings.SplitSeq(first, ",") {
		for b := range strings.SplitSeq(second, ",") {
			names = append(names, a+" "+b, b+" "+a)
		}
	}
	return first + "," + strings.Join(names, ",")
}

// timeWords make no difference to what a time's header means. "Planned", "created" and "reported" would.
const timeWords = `time, date, datetime, timestamp, and, at, on, outage, incident, downtime, fault, failure, event, actual, real,
	fecha, hora, y, corte, falla, fallo, averia, incidencia, incidente, interrupcion, indisponibilidad, evento,
	data, e, horario, falha, interrupcao, indisponibilidade, ocorrencia`

// laterTimeWords are those of French, German and Italian.
const laterTimeWords = "heure, datum, zeit, uhrzeit, ora"

var (
	elementSpec = columns.Spec{Field: fElement, Name: "element", Names: elementNames, Weak: looseElementNames,
		Later: either("site, station, sitio, emplazamiento, estacion, estacao, standort, sito", "id, name, code, nombre, nome, nom, codigo") +
			", location id, sede, localidade, leitung, verbindung, liaison, collegamento"}
	causeSpec = columns.Spec{Field: fCause, Name: "cause",
		Names: "root cause, reason, outage cause, outage reason, rfo, causa, causa raiz, motivo, razon, razao",
		Weak:  "cause code, outage type, tipo corte, tipo interrupcion, tipo interrupcao",
		Later: "cause category, category cause, cause type, categoria causa, tipo causa, dsc fato gerador, fato gerador"}
	zoneSpec     = columns.Spec{Field: fZone, Name: "timezone", Names: "tz, zona horaria, huso horario, fuso horario, fuso, utc offset"}
	durationSpec = columns.Spec{Field: fDuration, Name: "duration", Type: columns.Duration,
		Names: "outage duration, duracion, duracao, test duration",
		Weak:  "downtime, elapsed, seconds, minutes, hours, segundos, minutos, horas, tiempo caido, tiempo indisponible, tempo indisponivel"}
)

func withLater(spec columns.Spec, names string) columns.Spec {
	spec.Later = names
	return spec
}

// otherSheets names the sheets that hold anything but one kind.
func otherSheets(kind Kind) string {
	names := []string{"notes, readme, help, instructions, notas, instrucciones, instrucoes"}
	for other, sheets := range map[Kind]string{
		Inventory: "inventory, inventario", Routes: "routes, rutas, rotas", Outages: "outages, tickets, incidents, cortes, incidencias, interrupciones, interrupcoes",
		Events: "events", Counters: "counters", Measurements: "measurements, mediciones, medicoes",
	} {
		if other != kind {
			names = append(names, sheets)
		}
	}
	return strings.Join(names, ",")
}

// keywords gives the meaning of each word in the lists, which are separated by commas.
func keywords[T comparable](lists map[T]string) map[string]T {
	words := map[string]T{}
	for meaning, list := range lists {
		for word := range strings.SplitSeq(list, ",") {
			words[strings.TrimSpace(word)] = meaning
		}
	}
	return words
}

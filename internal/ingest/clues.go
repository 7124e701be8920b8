package ingest

import (
	"strings"
	"unicode"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/usertext"
)

const (
	elementStems = `circu, link, enlace, element, site, sitio, host, node, nodo, device, equip, servi, cell, celda, celula, station, estac, line, linea, linha,
		feeder, aliment, conjunto, asset, ativo, ne, region, area, state, location, local`
	startStems = "start, begin, began, inici, comien, down, caid, queda, fail, fall, falh, occur, ocorr, ocurr, detect, raise, open, abert, apert, from, desde, first, creat, cria, crea"
)

var stateWords = keywords(map[bool]string{true: "up, down, ok, online, offline, arriba, abajo, caido, activo, inactivo, ativo, inativo, disponible, indisponible, disponivel, indisponivel"})

// clues help a refusal to propose a column for each field that is missing.
func (j *job) clues() map[string]columns.Clue {
	element := columns.Clue{Stems: elementStems, Fits: func(s string) bool { return j.elements.find(usertext.Clean(s)) != noElement }}
	id := columns.Clue{Stems: "id, cod, ref, key, clave, chave, " + elementStems + ", name, nom", Fits: element.Fits}
	path := columns.Clue{Stems: "path, rout, ruta, rota, tray, traj, camin, parent, servi, circu", Fits: element.Fits}
	if j.elements.stored == 1 && j.Kind != Routes {
		element.Only = string(j.elements.ids[0])
	}
	return map[string]columns.Clue{
		"element": element, "id": id, "path": path,
		"start":    {Stems: startStems},
		"time":     {Stems: "time, when, occur, chang, fecha, hora, data, moment, " + startStems},
		"end":      {Stems: "end, fin, fim, restor, restab, recov, recup, repos, repair, repar, normal, clear, up, back, resol, resue, solu, termin, clos, cierr, cerr, encerr, fecham, until, hasta, last"},
		"duration": {Stems: "dura, downtime, outage, elaps, length, lasted, tiempo, tempo, indisp, min, sec, seg, hour, hora"},
		"state":    {Stems: "stat, estad, situa, cond, event", Fits: func(s string) bool { return stateWords[cell.Word(s)] }},
	}
}

// stranger is an id that a row names and the inventory lacks.
type stranger struct{ field, id string }

// strangersIn gives the unknown elements among a bad row's faults.
func (j *job) strangersIn(r *columns.Row) (found []stranger) {
	for _, name := range []string{"path", "element"} {
		f := r.Field(name)
		if id := r.Text(f); r.ProblemOf(f) != nil && CheckID(id) == nil && r.Parts(f) == nil && j.elements.find(id) == noElement {
			found = append(found, stranger{name, strings.Clone(id)})
		}
	}
	return found
}

// elementFixes reads an unknown id as the one that it seems to be a slip for, and creates the others.
func (j *job) elementFixes(bad *BadRows) (fixes []columns.Flag) {
	create := false
	for _, s := range bad.strangers {
		// Ids that differ in their figures are most often two circuits of one series.
		meant, near := usertext.Nearest(s.id, j.elements.ids[:j.elements.stored])
		if near && figuresOf(s.id) == figuresOf(string(meant)) && len(s.id) > 3 && !strings.Contains(s.id, "=") {
			fix := columns.TranslateFlag(s.field, s.id, string(meant))
			fix.Guess = true
			fixes = append(fixes, fix)
		} else {
			create = true
		}
	}
	if create {
		fixes = append(fixes, columns.Flag{Name: "create-elements", Guess: j.elements.stored > 0})
	}
	return fixes
}

// figuresOf gives the numbers in an id, without their leading zeros.
func figuresOf(id string) string {
	numbers := strings.FieldsFunc(id, func(r rune) bool { return !unicode.IsDigit(r) })
	for i, n := range numbers {
		numbers[i] = strings.TrimLeft(n, "0")
	}
	return strings.Join(numbers, " ")
}

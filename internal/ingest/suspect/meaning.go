package suspect

import (
	"regexp"
	"strings"
	"unicode"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

// meaning is a set of things that a value in an unread column may say of its row.
type meaning uint16

const (
	closed meaning = 1 << iota
	ongoing
	cancelled
	unapproved
	planned
	maintenance // which may be planned, or a team's repair
	up
	fine // up, in a column that also says down
	down
	notYet // in service
	ceased
	partial
)

// sense is how files say one thing, in English, Spanish and Portuguese.
type sense struct {
	means meaning
	// within matches the headers under which the words may be part of a value. Elsewhere they must be all of it.
	within *regexp.Regexp
	// only is set where the words mean nothing under other headers.
	only  bool
	words *regexp.Regexp
	// yes and no match the headers under which "yes" or "no" says it.
	yes, no *regexp.Regexp
}

func anyOf(words string) *regexp.Regexp {
	return regexp.MustCompile(`\b(?:` + strings.ReplaceAll(strings.Join(strings.Fields(words), " "), "| ", "|") + `)\b`)
}

const (
	statusWords = `status|state|stage|phase|resolution|outcome|result|condition|lifecycle|close code|closure code|
		estado|estatus|situacion|etapa|fase|resolucion|resultado|situacao|resolucao`
	kindWords = `type|kind|category|subcategory|class|classification|nature|reason|tipo|categoria|clase|clasificacion|naturaleza|motivo|
		classe|classificacao|natureza`
	approvalWords = `approv\w+|authori[sz]\w+|agreed|accepted|cab|aproba\w+|autoriza\w+|aceptad[oa]|acordad[oa]|aprova\w+|aceit[oa]`
	closedWords   = `closed|resolved|completed?|done|fixed|solved|restored|cleared|finished|recovered|cerrad[oa]|resuelt[oa]|solucionad[oa]|
		finalizad[oa]|terminad[oa]|completad[oa]|restablecid[oa]|fechad[oa]|resolvid[oa]|encerrad[oa]|concluid[oa]|normalizad[oa]|restabelecid[oa]`
	cancelledWords = `cancell?ed|void|voided|withdrawn|deleted|duplicated?|false alarm|false positive|invalid|rejected|raised in error|cancelad[oa]|anulad[oa]|
		duplicad[oa]|descartad[oa]|rechazad[oa]|eliminad[oa]|falsa alarma|falso positivo|improcedente|rejeitad[oa]|excluid[oa]|alarme falso`
	plannedWords     = `planned|scheduled|programad[oa]|planificad[oa]|planead[oa]|planejad[oa]|agendad[oa]|preventiv[eoa]`
	maintenanceWords = `maintenance|maint|mantenimiento|mantencion|mtto|manutencao`
	unplannedWords   = `unplanned|unscheduled|(?:not|non|no|nao) (?:` + plannedWords + `)|imprevist[oa]`
	serviceWords     = `active|in service|enabled|activ[oa]|en servicio|vigente|ativ[oa]|em servico`
	ceasedWords      = `decom+is+ion\w+|deprovision\w+|ceased|terminated|disconnected|retired|cancell?ed|inactive|offline|disabled|suspended|
		out service|out of service|not in service|baja|inactiv[oa]|desconectad[oa]|retirad[oa]|desmantelad[oa]|desinstalad[oa]|cancelad[oa]|suspendid[oa]|
		fuera de servicio|desativad[oa]|inativ[oa]|desligad[oa]|suspens[oa]|encerrad[oa]|fora de servico`
)

var (
	statusHeader = anyOf(statusWords)
	kindHeader   = anyOf(statusWords + "|" + kindWords)
	// These are about somebody's team, or the state of something other than the row.
	otherHeader = anyOf(`group|team|assign\w+|owner|department|queue|resolver|grupo|equipe|area|responsable|responsavel|departamento|cola|fila|
		admin|administrative|backup|protection|previous|old|last|billing|payment|invoice|notification|respaldo|anterior|facturacion|faturamento`)
	negation = anyOf(`not|non|no|never|nao|sin|sem|pending|awaiting|pendiente|pendente|emergency|emergencia|emergencial|corrective|correctiv[oa]|corretiv[oa]`)
	yes      = regexp.MustCompile(`^(?:yes|y|true|t|1|x|si|s|sim|verdadero|verdadeiro)$`)
	no       = regexp.MustCompile(`^(?:no|n|false|f|0|nao|falso)$`)

	lossHeader    = anyOf(`impact|lost|loss|affected|degradation|impacto|afectacion|afectad[oa]s?|perdid[oa]|degradacion|afetad[oa]s?|perda|degradacao`)
	notLossHeader = anyOf(`packets?|frames?|signal|revenue|availability|sla|paquetes?|disponibilidad|pacotes?|disponibilidade`)
)

var senses = []sense{
	{means: closed, within: statusHeader, only: true, words: anyOf(closedWords), yes: anyOf(closedWords)},
	{means: ongoing, within: statusHeader, only: true,
		words: anyOf(`open|new|active|firing|problem|ongoing|in progress|assigned|acknowledged|down|abiert[oa]|activ[oa]|en curso|problema|abert[oa]|ativ[oa]|em andamento`)},
	{means: cancelled, within: statusHeader, words: anyOf(cancelledWords), yes: anyOf(cancelledWords)},
	{means: unapproved, within: anyOf(statusWords + "|" + approvalWords), no: anyOf(approvalWords + "|" + plannedWords), yes: anyOf(unplannedWords),
		words: anyOf(`(?:not|not yet|no|nao) (?:` + approvalWords + `|requested)|unapproved|unauthori[sz]ed|denied|declined|refused|rejected|draft|requested|tentative|
			(?:pending|awaiting) approval|denegad[oa]|rechazad[oa]|borrador|(?:pendiente de|sin) aproba\w+|reprovad[oa]|negad[oa]|recusad[oa]|rejeitad[oa]|rascunho|
			(?:aguardando|pendente de|sem) aprovacao`)},
	{means: unapproved, within: anyOf(approvalWords), only: true, words: anyOf(`pending|awaiting|pendiente|pendente|aguardando`)},
	{means: unapproved, within: kindHeader, only: true, words: anyOf(unplannedWords)},
	{means: planned, within: kindHeader, words: anyOf(plannedWords + `|planned (?:works?|change)|(?:trabajo|trabalho|corte|parada) programad[oa]`),
		yes: anyOf(plannedWords + "|" + maintenanceWords), no: anyOf(unplannedWords)},
	{means: maintenance, within: kindHeader, words: anyOf(maintenanceWords)},
	{means: up, within: statusHeader, only: true,
		words: anyOf(`^(?:link )?up$|online|on line|available|operational|in service|arriba|operativ[oa]|disponible|en servicio|en linea|disponivel|operacional|operante|em servico`)},
	{means: fine, words: anyOf(`up|ok|normal|online|available|running|good|activ[oa]|arriba|operativ[oa]|disponible|ativ[oa]|disponivel`)},
	{means: down, within: statusHeader,
		words: anyOf(`down|offline|unavailable|unreachable|critical|failed|outage|abajo|caid[oa]|inactiv[oa]|indisponible|fuera de servicio|inativ[oa]|indisponivel|inoperante|fora|queda`)},
	{means: notYet, within: statusHeader, only: true,
		words: anyOf(`planned|provisioning|ordered|on order|staged|reserved|proposed|in delivery|under construction|pending|planificad[oa]|planead[oa]|proyectad[oa]|
			solicitad[oa]|pendiente|en (?:instalacion|provision|construccion)|aprovisiona\w+|planejad[oa]|pendente|em (?:ativacao|implantacao|instalacao|construcao)|provisiona\w+`)},
	{means: ceased, within: statusHeader, only: true, words: anyOf(ceasedWords), yes: anyOf(ceasedWords), no: regexp.MustCompile(`^(?:is |circuit |circuito )?(?:service|servicio|servico|` + serviceWords + `)$`)},
}

// saidBy reports whether a value says it under a header. Both are plain words.
func (s *sense) saidBy(header, value string) bool {
	switch {
	case yes.MatchString(value):
		return s.yes != nil && s.yes.MatchString(header) && !negation.MatchString(s.yes.ReplaceAllString(header, ""))
	case no.MatchString(value):
		return s.no != nil && s.no.MatchString(header) && !negation.MatchString(s.no.ReplaceAllString(header, ""))
	case !s.words.MatchString(value):
		return false
	}
	rest := strings.TrimSpace(s.words.ReplaceAllString(value, ""))
	if s.within != nil && s.within.MatchString(header) {
		return !negation.MatchString(rest)
	}
	return !s.only && rest == ""
}

func meaningOf(header, value string) (m meaning) {
	value = strings.Join(strings.FieldsFunc(cell.Word(value), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), " ")
	for i := range senses {
		if senses[i].saidBy(header, value) {
			m |= senses[i].means
		}
	}
	return m
}

// unreadColumn remembers what each of a column's values means.
type unreadColumn struct {
	index  int
	header string // in plain words
	// status and loss are what the header is about.
	status, loss bool
	known        map[string]meaning // nil once it has proved to be free text
	all          meaning
}

const (
	longestKeyword = 48
	// A column with more values than this holds no keywords.
	mostKeywords = 500
)

func unreadColumns(f *columns.Frame) (unread []*unreadColumn) {
	for _, c := range f.Unread() {
		header := strings.Join(f.HeaderWords(c), " ")
		if !otherHeader.MatchString(header) {
			unread = append(unread, &unreadColumn{index: c, header: header, known: map[string]meaning{},
				status: statusHeader.MatchString(header), loss: lossHeader.MatchString(header) && !notLossHeader.MatchString(header)})
		}
	}
	return unread
}

// saying is what an unread column says of the current row.
type saying struct {
	*unreadColumn
	means meaning
}

// listen finds what the unread columns say of a row.
func (r *Row) listen() {
	for _, c := range r.table.unread {
		s := r.Cell(c.index)
		if c.known == nil || s == "" || len(s) > longestKeyword || len(s) > 1 && s[0] <= '9' && !c.status && !c.loss {
			continue
		}
		m, known := c.known[s]
		if !known {
			m = c.learn(s, r.table.Causes)
		}
		if m != 0 {
			r.said = append(r.said, saying{c, m})
		}
	}
}

func (c *unreadColumn) learn(s string, causes *model.Causes) meaning {
	m := meaningOf(c.header, s)
	if class, _ := causes.Classify(s); class == model.Planned {
		m |= planned
	}
	if c.loss && (strings.Contains(s, "%") || strings.Contains(c.header, "pct")) {
		if share, err := cell.Share(s, "%"); err == nil && share < model.Total {
			m |= partial
		}
	}
	c.known[strings.Clone(s)] = m
	c.all |= m
	if len(c.known) > mostKeywords {
		c.known = nil
	}
	return m
}

func (r *Row) says(m meaning) bool {
	for _, s := range r.said {
		if s.means&m != 0 {
			return true
		}
	}
	return false
}

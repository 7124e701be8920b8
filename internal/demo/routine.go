package demo

import (
	"slices"
	"strings"
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
)

const plannedWork = "Planned work"

// trouble is a kind of event that keeps happening.
type trouble struct {
	perYear           int
	shortest, longest model.Seconds
	percent           int // of the traffic lost
	oneWay            bool
	cause             string
	description       string
}

const (
	minute = model.Minute
	hour   = model.Hour
)

var (
	fibreCut   = trouble{1, 3 * hour, 11 * hour, 100, false, "Fibre cut", "Cable cut by civil works, and spliced"}
	cardFault  = trouble{3, 8 * minute, 70 * minute, 100, false, "Card failure", "Line card restarted or replaced"}
	optics     = trouble{2, 4, 90, 100, false, "Optics failure", "Loss of signal that cleared by itself"}
	upgrade    = trouble{2, 40 * minute, 3 * hour, 100, false, plannedWork, "Software upgrade in the night window"}
	rainFade   = trouble{26, 6, 6 * minute, 100, true, "Rain fade", "Receive level below threshold"}
	seaFade    = trouble{84, 20, 9 * minute, 100, true, "Multipath fade", "Ducting over the sea path"}
	radioFault = trouble{1, 15 * minute, 50 * minute, 100, false, "Card failure", "Switch to the standby radio failed"}
	nodeReset  = trouble{3, 4 * minute, 20 * minute, 100, false, "Software fault", "Node restarted"}
	lineFault  = trouble{2, 25 * minute, 2 * hour, 100, false, "Line fault", "Access line down"}
	skyFade    = trouble{5, 6 * minute, 45 * minute, 100, false, "Rain fade", "Heavy rain at the earth station"}
	sitePower  = trouble{1, 30 * minute, 4 * hour, 100, false, "Customer power", "No power at the customer's site"}
	restart    = trouble{1, 3 * minute, 8 * minute, 100, false, "Software fault", "Central processor restarted"}
	processor  = trouble{2, 8 * minute, 16 * minute, 40, false, "Software fault", "One call processor out of service"}
	trunks     = trouble{6, 15 * minute, 40 * minute, 10, false, "Card failure", "Trunk module out of service"}
)

// routine gives the troubles of each kind of plant.
var routine = []struct {
	elements string
	troubles []trouble
}{
	{
		"MAD-ZAZ ZAZ-BCN MAD-VLC VLC-BCN MAD-SVQ SVQ-AGP MAD-BIO LIS-OPO MAD-BJZ ELV-LIS ELV-OPO BCN-JON PGF-PAR BUD-LON PAR-LON",
		[]trouble{fibreCut, cardFault, optics, upgrade},
	},
	{"CAD-LPA VLC-PMI BIO-BUD BJZ-ELV JON-PGF", []trouble{cardFault, upgrade}},
	{"RL-TRF-TNG RL-LEI-AND RL-MAD-TEV RL-ALM-MLN RL-TEV-ALB RL-LPA-TFN RL-ALB-CLI RL-HSK-WND", []trouble{rainFade, radioFault}},
	{"RL-PMI-IBZ", []trouble{seaFade, rainFade}},
	{"FR-NET-ES FR-TRN-FR PS-ES-PT", []trouble{nodeReset, upgrade}},
	{"FR-ACC-VLC FR-ES-FR FR-FR-GB FR-NAT-GB PS-ES-ATM PS-PT-ATM", []trouble{lineFault, upgrade}},
	{"MAD-MLN PS-ES-PE", []trouble{skyFade, lineFault}},
	{"PS-ES-VSAT", []trouble{skyFade, lineFault, nodeReset, cardFault}},
	{"EX-MAD-1 EX-BCN-1 EX-LIS-1", []trouble{restart, processor, trunks}},
	{"ETH-BANK-01 ETH-BANK-02 ETH-SHOP-01 ETH-SHOP-02 ETH-SHOP-DC ETH-HOSP-01 ETH-HOSP-02 ETH-HOSP-03 ETH-TV-01", []trouble{lineFault, sitePower}},
}

// storied are the elements whose last month is told by incidents alone, so that each credit is easy to follow.
var storied = strings.Fields(`MAD-BJZ BJZ-ELV ELV-LIS ELV-OPO LIS-OPO BIO-BUD BUD-LON
	ETH-BANK-02 ETH-SHOP-01 ETH-SHOP-02 ETH-SHOP-DC ETH-HOSP-01 ETH-HOSP-02 ETH-HOSP-03 ETH-OFFICE-01`)

func routineFaults(recorded model.Span, zone *time.Location) []ticket {
	var tickets []ticket
	for _, plant := range routine {
		for element := range strings.FieldsSeq(plant.elements) {
			for _, t := range plant.troubles {
				tickets = append(tickets, t.befall(model.ElementID(element), recorded, zone)...)
			}
		}
	}
	lastMonth := dayAfter.AddMonths(-1).Start(zone)
	return slices.DeleteFunc(tickets, func(t ticket) bool { return t.start >= lastMonth && slices.Contains(storied, string(t.element)) })
}

// befall puts one event in each equal part of a year, so that no element has a bad year by chance.
func (t trouble) befall(element model.ElementID, recorded model.Span, zone *time.Location) []ticket {
	d := newDice(string(element) + t.description)
	part := model.Year / model.Seconds(t.perYear)
	var tickets []ticket
	for from := recorded.From; from.Add(part) <= recorded.To; from = from.Add(part) {
		next := ticket{
			element: element, start: from.Add(d.between(0, part-t.longest)), percent: t.percent, cause: t.cause, description: t.description,
			length: min(d.between(t.shortest, t.longest), d.between(t.shortest, t.longest)), // most repairs are quick
		}
		if t.oneWay {
			next.direction = []model.Direction{model.AZ, model.AZ, model.ZA, model.Both}[d.below(4)]
		}
		if t.cause == plannedWork {
			next.start, next.length = civil.DateOf(next.start, zone).Clock(hour, zone), next.length/minute*minute
		}
		tickets = append(tickets, next)
	}
	return tickets
}

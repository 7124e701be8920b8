package demo

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"slareport/internal/model"
)

// stillOpen is the length of an outage that has no end yet.
const stillOpen model.Seconds = -1

// ticket is a row of outages.csv, but for its number.
type ticket struct {
	element     model.ElementID
	start       model.Instant
	length      model.Seconds
	percent     int // of the traffic lost
	direction   model.Direction
	cause       string
	description string
	// reported is how long after its start the ticket was opened, and notice how long before it planned work was announced.
	reported, notice, onHold model.Seconds
}

// outageRows numbers the tickets in the order in which they were opened.
func outageRows(tickets []ticket, zone *time.Location) [][]string {
	slices.SortStableFunc(tickets, func(a, b ticket) int { return cmp.Compare(a.start, b.start) })
	rows := [][]string{{"ticket", "element", "start", "end", "traffic_lost", "cause", "direction", "description", "reported", "notified", "on_hold"}}
	for i, t := range tickets {
		prefix, end, reported, notified, onHold := "INC", "", "", "", ""
		if t.cause == plannedWork {
			prefix = "CHG"
		}
		if t.length != stillOpen {
			end = stamp(t.start.Add(t.length), zone)
		}
		if t.reported > 0 {
			reported = stamp(t.start.Add(t.reported), zone)
		}
		if t.notice > 0 {
			notified = stamp(t.start.Add(-t.notice), zone)
		}
		if t.onHold > 0 {
			onHold = fmt.Sprintf("%d min", t.onHold/minute)
		}
		rows = append(rows, []string{
			fmt.Sprintf("%s-%d", prefix, 40001+i), string(t.element), stamp(t.start, zone), end,
			fmt.Sprintf("%d%%", t.percent), t.cause, t.direction.String(), t.description, reported, notified, onHold,
		})
	}
	return rows
}

func stamp(t model.Instant, zone *time.Location) string { return t.In(zone).Format(time.RFC3339) }

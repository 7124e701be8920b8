package demo

import (
	"fmt"
	"strconv"
	"time"

	"slareport/internal/model"
)

const sampledElement = "PS-ES-MX"

// measurementRows are X.137 tests of ten minutes. Eleven hours apart, they go round the clock.
func measurementRows(recorded model.Span, zone *time.Location) [][]string {
	d := newDice(sampledElement)
	rows := [][]string{{"element", "time", "duration", "cfp", "cep", "throughput", "rer"}}
	for at := recorded.From.Add(hour); at < recorded.To; at = at.Add(11 * hour) {
		failedCalls, throughput := d.below(4), 2200+d.below(600)
		switch d.below(500) {
		case 0:
			failedCalls = 95
		case 1:
			throughput = 20 + d.below(50)
		}
		rows = append(rows, []string{
			sampledElement, stamp(at, zone), "10 min",
			fmt.Sprintf("0.%02d", failedCalls), "0", strconv.Itoa(throughput), fmt.Sprintf("0.00000%d", d.below(10)),
		})
	}
	return rows
}

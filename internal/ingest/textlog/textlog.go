// Package textlog reads the lines of a plain text log as the rows of a table of events.
package textlog

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"slareport/internal/ingest/table"
)

// The states that scheduled downtime gives.
const (
	DowntimeStart = "downtime-start"
	DowntimeEnd   = "downtime-end"
)

// ByPattern makes a column of each named group. A line that does not match is passed over.
// Groups with one name, as in two alternatives, share a column.
func ByPattern(pattern string) (*table.LineFormat, error) {
	expression, err := regexp.Compile(pattern)
	if err != nil {
		return nil, fmt.Errorf("the pattern can't be read: %w", err)
	}
	groups := expression.SubexpNames()
	var header []string
	for _, name := range groups {
		if name != "" && !slices.Contains(header, name) {
			header = append(header, name)
		}
	}
	if len(header) == 0 {
		return nil, fmt.Errorf("the pattern needs the named groups element, time and state, as in %s", `'^(?P<time>\S+) link (?P<element>\S+) is (?P<state>\w+)'`)
	}
	return &table.LineFormat{Header: header, Split: func(line string) []string {
		match := expression.FindStringSubmatch(line)
		if match == nil {
			return nil
		}
		cells := make([]string, len(header))
		for i, name := range groups {
			if name != "" && match[i] != "" {
				cells[slices.Index(header, name)] = match[i]
			}
		}
		return cells
	}}, nil
}

var (
	nagiosStart = regexp.MustCompile(`^\s*\[\d{9,10}(?:\.\d+)?\] `)
	nagiosLine  = regexp.MustCompile(`^\[(\d+(?:\.\d+)?)\] (HOST ALERT|HOST DOWNTIME ALERT|(?:CURRENT|INITIAL) HOST STATE): ([^;]*);([^;]*);?([^;]*)`)
)

// Recognise gives the format of a Nagios, Naemon or Icinga 1 log, and nil for any other input.
func Recognise(in *table.Input, encoding string) *table.LineFormat {
	beginning, err := in.Beginning(encoding)
	if err != nil || !nagiosStart.MatchString(beginning) { // the table's reader will name the fault
		return nil
	}
	return &table.LineFormat{Header: []string{"time", "element", "state"}, Split: splitNagios}
}

func splitNagios(line string) []string {
	if !strings.Contains(line, " HOST ") { // most lines are about services
		return nil
	}
	m := nagiosLine.FindStringSubmatch(strings.TrimSpace(line))
	if m == nil {
		return nil
	}
	at, kind, host, state, hardness := m[1], m[2], m[3], m[4], m[5]
	switch {
	case kind == "HOST DOWNTIME ALERT" && state == "STARTED":
		state = DowntimeStart
	case kind == "HOST DOWNTIME ALERT" && (state == "STOPPED" || state == "CANCELLED"):
		state = DowntimeEnd
	case kind == "HOST DOWNTIME ALERT": // an unknown word is for the import to refuse
	case hardness == "SOFT":
		return nil
	case kind != "HOST ALERT" && state == "UP": // a restart says so of a host that it has not checked yet
		return nil
	}
	return []string{at, host, state}
}

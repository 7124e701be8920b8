package notice

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	ics "github.com/arran4/golang-ical"

	"slareport/internal/ingest/columns"
	"slareport/internal/usertext"
)

var (
	lineEnd = regexp.MustCompile(`\r*\n|\r`)
	needed  = regexp.MustCompile(`(?i)^(?:BEGIN|END|DTSTART|DTEND|DTSTAMP|DURATION|UID|SEQUENCE|STATUS|METHOD|SUMMARY|RRULE|RDATE|RECURRENCE-ID|TZID|TZOFFSETFROM|TZOFFSETTO|X-MAINTNOTE-[A-Z-]+)[;:]`)
)

type properties map[string][]*ics.BaseProperty

func (p properties) text(name string) string {
	if len(p[name]) == 0 {
		return ""
	}
	return usertext.Clean(p[name][0].Value)
}

// component is what lies between a BEGIN and its END.
type component struct {
	name string
	properties
	children []*component
}

var (
	componentName = regexp.MustCompile(`^(?:V[A-Z]+|STANDARD|DAYLIGHT)$`)
	errCut        = errors.New("the calendar is cut short or damaged: its BEGIN and END lines do not match")
)

// parseComponents gives a nameless component that holds the text's own.
func parseComponents(calendar string) (*component, error) {
	unfolded := strings.NewReplacer("\n ", "", "\n\t", "").Replace(lineEnd.ReplaceAllString(calendar, "\n"))
	inside := []*component{{properties: properties{}}}
	inEvent := func() bool { return slices.ContainsFunc(inside, func(c *component) bool { return c.name == "VEVENT" }) }
	for line := range strings.SplitSeq(unfolded, "\n") {
		line = strings.TrimSpace(line)
		if !needed.MatchString(line) {
			continue
		}
		p, err := ics.ParseProperty(ics.ContentLine(line))
		if (err != nil || p == nil) && strings.EqualFold(line[:2], "TZ") { // it matters only if a time is in that zone
			continue
		}
		if err != nil || p == nil {
			return nil, fmt.Errorf("the line %s cannot be read", columns.Quote(line))
		}
		name, value := strings.ToUpper(p.IANAToken), strings.ToUpper(strings.TrimSpace(p.Value))
		switch current := inside[len(inside)-1]; {
		case name != "BEGIN" && name != "END":
			current.properties[name] = append(current.properties[name], p)
		case !componentName.MatchString(value): // a description's words
		case name == "END" && current.name != value, name == "BEGIN" && (value == "VEVENT" && inEvent() || len(inside) > maxDepth):
			return nil, errCut
		case name == "END":
			inside = inside[:len(inside)-1]
		default:
			child := &component{name: value, properties: properties{}}
			current.children = append(current.children, child)
			inside = append(inside, child)
		}
	}
	if inEvent() {
		return nil, errCut
	}
	return inside[0], nil
}

// eachEvent visits the events with their calendar's method and zones.
func (c *component) eachEvent(method string, zones *clocks, visit func(p properties, method string, zones *clocks) error) error {
	method, zones = cmp.Or(strings.ToUpper(c.text("METHOD")), method), zones.with(c.children)
	for _, child := range c.children {
		var err error
		if child.name == "VEVENT" {
			err = visit(child.properties, method, zones)
		} else {
			err = child.eachEvent(method, zones, visit)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

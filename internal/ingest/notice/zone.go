package notice

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	ics "github.com/arran4/golang-ical"

	"slareport/internal/civil"
	"slareport/internal/ingest/cell"
	"slareport/internal/usertext"
)

// clocks are the zones that a calendar's times may be in.
type clocks struct {
	usual   *time.Location // of a time that names none
	defined map[string]func() (*time.Location, error)
}

// with adds the VTIMEZONEs among some components. Each is worked out only if a time is in it.
func (c *clocks) with(components []*component) *clocks {
	own := map[string]func() (*time.Location, error){}
	for _, zone := range components {
		if zone.name == "VTIMEZONE" {
			own[zoneKey(zone.text("TZID"))] = sync.OnceValues(zone.location)
		}
	}
	if len(own) == 0 {
		return c
	}
	all := &clocks{c.usual, map[string]func() (*time.Location, error){}}
	maps.Copy(all.defined, c.defined)
	maps.Copy(all.defined, own)
	return all
}

func zoneKey(id string) string {
	return usertext.Key(strings.NewReplacer(`\`, "", `"`, "").Replace(id))
}

// find prefers a name such as Europe/Madrid to the calendar's copy of its rules, which may be old.
// Any other name means what the calendar says: its "EST" may well have summer time.
func (c *clocks) find(id string) (*time.Location, error) {
	known := knownZone(id)
	define := c.defined[zoneKey(id)]
	if define == nil && known == nil {
		return nil, errors.New("which is not known, and which the calendar does not define")
	}
	if define == nil || known != nil && strings.Contains(id, "/") {
		return known, nil
	}
	zone, err := define()
	if err != nil && known != nil {
		return known, nil
	}
	return zone, err
}

func knownZone(id string) *time.Location {
	if zone, err := civil.LoadZone(id); err == nil {
		return zone
	}
	if zone, ok := cell.NamedZone(id); ok {
		return zone
	}
	return ics.WindowsTimezoneToIANA(id)
}

// transition is a change of a zone's offset, in seconds.
type transition struct {
	at       int64
	from, to int32
}

// maxTransitions bounds the work for one zone. A real one has two a year.
const maxTransitions = 10_000

func (c *component) location() (*time.Location, error) {
	var all []transition
	for _, observance := range c.children {
		some, err := observance.transitions()
		if err != nil {
			return nil, fmt.Errorf("whose VTIMEZONE %w", err)
		}
		all = append(all, some...)
		if len(all) > maxTransitions {
			return nil, errors.New("whose VTIMEZONE has too many clock changes")
		}
	}
	if len(all) == 0 {
		return nil, errors.New("whose VTIMEZONE gives no offset")
	}
	slices.SortStableFunc(all, func(a, b transition) int { return cmp.Compare(a.at, b.at) })
	return time.LoadLocationFromTZData(c.text("TZID"), zoneFile(all))
}

// zoneFile writes transitions in the one form that the time package takes a zone in: TZif, version 2 (RFC 8536).
func zoneFile(all []transition) []byte {
	offsets := []int32{all[0].from}
	var times, kinds []byte
	for _, t := range all {
		kind := slices.Index(offsets[1:], t.to) + 1 // the first is kept for the time before any transition
		if kind == 0 {
			kind = len(offsets)
			offsets = append(offsets, t.to)
		}
		times = binary.BigEndian.AppendUint64(times, uint64(t.at))
		kinds = append(kinds, byte(kind))
	}
	header := append([]byte("TZif2"), make([]byte, 15+3*4)...)
	file := slices.Concat(header, make([]byte, 3*4), header) // version 1's part is left empty
	for _, count := range []int{len(all), len(offsets), 1} {
		file = binary.BigEndian.AppendUint32(file, uint32(count))
	}
	file = slices.Concat(file, times, kinds)
	for _, offset := range offsets {
		file = append(binary.BigEndian.AppendUint32(file, uint32(offset)), 0, 0)
	}
	return append(file, 0)
}

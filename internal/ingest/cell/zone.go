package cell

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
)

// Reading is the instant that a stamp stands for.
type Reading struct {
	At model.Instant
	// Later is the second time that the clock showed it, where a clock change repeats it. Otherwise it equals At.
	Later model.Instant
	// Skipped is set where the clock never showed it. At is then by the clock as it ran before the change.
	Skipped bool
}

// Zone turns a zone's local times into instants. It is not safe for concurrent use.
type Zone struct {
	Location *time.Location
	steady   []steady
	named    map[string]*Zone
}

// steady is a stretch of local times that are far from any clock change.
type steady struct {
	model.Span
	offset model.Instant
}

// Abbreviations with one meaning everywhere. CST, IST, BST and the like have several, and are taken only from the import's own zone.
var abbreviations = map[string]int{
	"Z": 0, "UT": 0, "UTC": 0, "GMT": 0, "WET": 0, "WEST": 1, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2, "EET": 2, "EEST": 3, "MSK": 3, "JST": 9,
	"EST": -5, "EDT": -4, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "BRT": -3, "ART": -3, "COT": -5, "PET": -5,
}

var zoneWord = regexp.MustCompile(`[A-Z]+`)

// NamedZone reads a zone as a header or a cell names it: Europe/Madrid, UTC, CET or UTC-5.
func NamedZone(name string) (*time.Location, bool) {
	var s Stamp
	if m := offsetPattern.FindStringSubmatch(Word(name)); m != nil && len(m[0]) == len(Word(name)) && s.setOffset(m[1], m[2], (m[3] + "00")[:2]) {
		return time.FixedZone(name, int(s.Offset)), true
	}
	upper := strings.ToUpper(name)
	if hours, ok := abbreviations[upper]; ok && upper != "CET" && upper != "EET" && upper != "WET" && upper != "MEZ" { // those name zones with summer time too
		return time.FixedZone(upper, hours*3600), true
	} else if ok {
		name = strings.Replace(upper, "MEZ", "CET", 1)
	} else if !strings.Contains(name, "/") {
		return nil, false
	}
	zone, err := civil.LoadZone(name)
	if err != nil && name == upper { // as Oracle writes it
		zone, err = civil.LoadZone(zoneWord.ReplaceAllStringFunc(name, func(word string) string { return word[:1] + strings.ToLower(word[1:]) }))
	}
	return zone, err == nil
}

// Named gives the zone of that name, and remembers it.
func (z *Zone) Named(name string) (*Zone, bool) {
	if z.named[name] == nil {
		location, ok := NamedZone(name)
		if !ok {
			return nil, false
		}
		if z.named == nil {
			z.named = map[string]*Zone{}
		}
		z.named[name] = &Zone{Location: location}
	}
	return z.named[name], true
}

// Read places a stamp in time. The zone applies only if the stamp names no other.
func (z *Zone) Read(s Stamp) (Reading, error) {
	wall := model.Instant(s.Date)*model.Instant(model.Day) + model.Instant(s.Clock)
	exactly := func(at model.Instant) (Reading, error) { return Reading{At: at, Later: at}, nil }
	switch {
	case s.HasOffset:
		return exactly(wall.Add(-s.Offset))
	case s.Zone == "":
		return z.local(wall), nil
	}
	local := z.local(wall)
	for _, at := range []model.Instant{local.At, local.Later} {
		if name, _ := at.In(z.Location).Zone(); (name == s.Zone || z.season(at) == s.Zone) && !local.Skipped {
			return exactly(at)
		}
	}
	if s.Zone == "DST" || s.Zone == "STD" {
		return Reading{}, fmt.Errorf("says %s, but %s is not on that time then; name the file's zone with --tz", s.Zone, z.Location)
	}
	if hours, ok := abbreviations[s.Zone]; ok {
		return exactly(wall - model.Instant(hours*3600))
	}
	if other, ok := z.Named(s.Zone); ok {
		return other.local(wall), nil
	}
	return Reading{}, fmt.Errorf("is in the zone %s, which is unknown or has several meanings; name the zone with --tz, or write an offset such as -06:00", s.Zone)
}

// season gives DST for summer time, and STD for any other. It goes by the offsets, since some zones call winter the exception.
func (z *Zone) season(at model.Instant) string {
	t := at.In(z.Location)
	_, offset := t.Zone()
	for months := -9; months <= 9; months += 3 {
		other := t.AddDate(0, months, 0)
		if _, less := other.Zone(); less < offset && other.IsDST() != t.IsDST() {
			return "DST"
		}
	}
	return "STD"
}

func (z *Zone) local(wall model.Instant) Reading {
	for _, s := range z.steady {
		if wall >= s.From && wall < s.To {
			return Reading{At: wall - s.offset, Later: wall - s.offset}
		}
	}
	offsetAt := func(t model.Instant) model.Instant {
		_, offset := t.In(z.Location).Zone()
		return model.Instant(offset)
	}
	before, after := offsetAt(wall.Add(-model.Day)), offsetAt(wall.Add(model.Day))
	first, second := wall-before, wall-after
	firstHolds, secondHolds := offsetAt(first) == before, offsetAt(second) == after
	switch {
	case before == after:
		z.remember(wall, before)
		return Reading{At: first, Later: first}
	case firstHolds && secondHolds:
		return Reading{At: first, Later: second}
	case secondHolds:
		return Reading{At: second, Later: second}
	}
	return Reading{At: first, Later: first, Skipped: !firstHolds}
}

func (z *Zone) remember(wall, offset model.Instant) {
	from, to := (wall - offset).In(z.Location).ZoneBounds()
	s := steady{model.Always, offset}
	if !from.IsZero() {
		s.From = model.At(from).Add(model.Day)
	}
	if !to.IsZero() {
		s.To = model.At(to).Add(-model.Day)
	}
	if wall >= s.From && wall < s.To && len(z.steady) < 64 {
		z.steady = append(z.steady, s)
	}
}

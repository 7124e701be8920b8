package notice

import (
	"strings"
	"testing"
	"time"

	"slareport/internal/civil"
)

func observance(kind, start, from, to, rule string) string {
	return "BEGIN:" + kind + "\nDTSTART:" + start + "\nTZOFFSETFROM:" + from + "\nTZOFFSETTO:" + to + "\n" + rule + "\nEND:" + kind + "\n"
}

func ownZone(id string, observances ...string) string {
	return "BEGIN:VTIMEZONE\nTZID:" + id + "\n" + strings.Join(observances, "") + "END:VTIMEZONE\n"
}

// eastern has the rules of the United States before and since 2007, each written in another way.
var eastern = ownZone("EST",
	observance("DAYLIGHT", "19870405T020000", "-0500", "-0400", "RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=SU;BYSETPOS=1;UNTIL=20060402T070000Z"),
	observance("STANDARD", "19671029T020000", "-0400", "-0500", "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU;COUNT=40"),
	observance("DAYLIGHT", "20070311T020000", "-0500", "-0400", "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14"),
	observance("STANDARD", "20071104T020000", "-0400", "-0500", "RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=1SU;BYMONTH=11"))

func TestAnOwnZoneAgreesWithTheZoneDatabase(t *testing.T) {
	top, err := parseComponents(eastern)
	if err != nil {
		t.Fatal(err)
	}
	own, err := (&clocks{}).with(top.children).find("EST")
	if err != nil {
		t.Fatal(err)
	}
	newYork, err := civil.LoadZone("America/New_York")
	if err != nil {
		t.Fatal(err)
	}
	for at := time.Date(2003, 1, 1, 0, 0, 0, 0, time.UTC); at.Year() < 2028; at = at.Add(time.Hour) {
		if got, want := at.In(own).Hour(), at.In(newYork).Hour(); got != want {
			t.Fatalf("%s is at %d o'clock, want %d", at, got, want)
		}
	}
}

func TestZonesAndDurations(t *testing.T) {
	notice := func(start, length, zones string) string {
		return edit("DTSTART:20250610T220000Z", "DTSTART;"+start, "DTEND:20250611T020000Z", "DURATION:"+length, "END:VCALENDAR", zones+"END:VCALENDAR")
	}
	listed := ownZone(`Desk\, night`, observance("STANDARD", "16010101T000000", "+0630", "+0530", "RDATE:20251026T030000"),
		observance("DAYLIGHT", "20240331T020000", "+0530", "+0630", "RDATE:20250330T020000,20260329T020000"))
	monthly := ownZone("Desk", observance("STANDARD", "19700101T000000", "+0100", "+0100", "RRULE:FREQ=MONTHLY"))
	const spring = "TZID=Europe/Madrid:20250329T120000" // the next day has 23 hours
	for content, want := range map[string]string{
		notice(spring, "P1D", ""):                                   "2025-03-29 11:00:00 82800 ",
		notice(spring, "PT24H", ""):                                 "2025-03-29 11:00:00 86400 ",
		notice(spring, "+P1DT30M", ""):                              "2025-03-29 11:00:00 84600 ",
		notice(spring, "P1W", ""):                                   "2025-03-29 11:00:00 601200 ",
		notice("VALUE=DATE-TIME:20250329T120000Z", "P1D", ""):       "2025-03-29 12:00:00 86400 ",
		notice(spring, "-PT1H", ""):                                 "ends before it starts",
		notice(spring, "P1M", ""):                                   "has the DURATION",
		notice("TZID=EST:20250610T030000", "PT1H", eastern):         "2025-06-10 07:00:00 3600 ",
		notice(`TZID="Desk, night":20251025T120000`, "P1D", listed): "2025-10-25 05:30:00 90000 ",
		notice("TZID=Desk:20250610T030000", "PT1H", monthly):        `RRULE "FREQ=MONTHLY"`,
	} {
		if got := describe(content); !strings.Contains(got, want) {
			t.Errorf("got %s, want %q", got, want)
		}
	}
}

func FuzzZone(f *testing.F) {
	f.Add(eastern)
	f.Fuzz(func(t *testing.T, definition string) {
		top, err := parseComponents(definition)
		if err != nil || len(top.children) == 0 {
			return
		}
		zone, err := top.children[0].location()
		if err != nil {
			return
		}
		if _, offset := time.Date(2025, 6, 1, 0, 0, 0, 0, zone).Zone(); offset <= -86400 || offset >= 86400 {
			t.Fatalf("an offset of %d s", offset)
		}
	})
}

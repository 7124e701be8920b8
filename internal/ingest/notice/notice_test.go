package notice

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"time"

	"slareport/internal/ingest/table"
)

const sample = `BEGIN:VCALENDAR
BEGIN:VTIMEZONE
BEGIN:STANDARD
DTSTART:16010101T030000
RRULE:FREQ=YEARLY
END:STANDARD
END:VTIMEZONE
BEGIN:VEVENT
DESCRIPTION:A line that is
not folded as it should be.
End: when the splice is done
DTSTART:20250610T220000Z
DTEND:20250611T020000Z
SEQUENCE:3
X-MAINTNOTE-PROVIDER:carrier.example
X-MAINTNOTE-MAINTENANCE-ID:W-1
X-MAINTNOTE-IMPACT:OUTAGE
X-MAINTNOTE-OBJECT-ID:00
 17
X-MAINTNOTE-OBJECT-ID;X-MAINTNOTE-OBJECT-IMPACT=NO-IMPACT:B
X-MAINTNOTE-STATUS:CONFIRMED
BEGIN:VALARM
DURATION:PT15M
END:VALARM
END:VEVENT
END:VCALENDAR
`

func describe(content string) string {
	events, err := Read(table.Bytes("test", []byte(content)), "", time.UTC)
	if err != nil {
		return err.Error()
	}
	e := events[0]
	return fmt.Sprintln(e.Provider, e.ID, e.Sequence, e.Status, e.Window.From.In(time.UTC).Format(time.DateTime), e.Window.Len(), e.Circuits, e.Warnings)
}

func edit(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(sample) }

func TestOneNoticeInEveryForm(t *testing.T) {
	attached := "From: noc@carrier.example\nContent-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/plain\n\nSee attached.\n--b\n" +
		"Content-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n" + base64.StdEncoding.EncodeToString([]byte(sample)) + "\n--b--\n"
	for name, content := range map[string]string{
		"plain":        sample,
		"CRLF":         "\ufeff" + edit("\n", "\r\n"),
		"zone":         edit("DTSTART:20250610T220000Z", "DTSTART;TZID=Europe/Madrid:20250611T000000"),
		"Windows zone": edit("DTSTART:20250610T220000Z", `DTSTART;TZID="Romance Standard Time":20250611T000000`),
		"duration":     edit("DTEND:20250611T020000Z", "DURATION:PT4H"),
		"mail":         attached,
		"mailbox":      "From noc@carrier.example Tue Jun  3 10:00:00 2025\n" + attached,
		"forwarded":    "Subject: Fwd\nContent-Type: message/rfc822\n\n" + attached,
	} {
		if got := describe(content); got != "carrier.example W-1 3 CONFIRMED 2025-06-10 22:00:00 14400 [{0017 OUTAGE} {B NO-IMPACT}] []\n" {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestDoubtfulNotices(t *testing.T) {
	for content, want := range map[string]string{
		sample[:len(sample)-30]:                                   "cut short",
		"Dear customer":                                           "no iCalendar event",
		edit("DTEND:20250611T020000Z\n", ""):                      "has no DTEND",
		edit("20250611T020000Z", "20250601T020000Z"):              "ends before it starts",
		edit("DTSTART:20250610T220000Z", "DTSTART:20250610"):      "not a date with a time",
		edit("DTSTART:2025", "DTSTART;TZID=Moon:2025", "0Z", "0"): `zone "Moon"`,
		edit("SEQUENCE:3", "RRULE:FREQ=DAILY"):                    "repeats",
		edit("SEQUENCE:3", "SEQUENCE:x"):                          "SEQUENCE",
		edit("0Z", "0"):                                           "names no time zone",
		edit("X-MAINTNOTE-IMPACT:OUTAGE\n", ""):                   "no clear impact",
		edit("CONFIRMED", "POSTPONED"):                            "excuses nothing",
		edit("BEGIN:VEVENT", "METHOD:CANCEL\nBEGIN:VEVENT"):       "3 CANCELLED",
		edit("CONFIRMED", "canceled", "DTEND", "X"):               "3 CANCELLED",
	} {
		if got := describe(content); !strings.Contains(got, want) {
			t.Errorf("got %s, want %q", got, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte("From: a\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\n" + sample + "--b--\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		events, _ := Read(table.Bytes("test", data), "", time.UTC)
		for _, e := range events {
			if e.ID == "" || e.Window.To < e.Window.From || e.Window.From == 0 && e.Status != Cancelled {
				t.Fatalf("%+v", e)
			}
		}
	})
}

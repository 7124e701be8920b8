package cell

import (
	"errors"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"slareport/internal/civil"
	"slareport/internal/model"
)

func zone(t testing.TB, name string) *Zone {
	t.Helper()
	location, err := civil.LoadZone(name)
	if err != nil {
		t.Fatal(err)
	}
	return &Zone{Location: location}
}

func read(z *Zone, s string, d Dialect) (string, error) {
	stamp, err := ParseStamp(s, d)
	if err != nil {
		return "", err
	}
	if !stamp.HasDate || !stamp.HasClock {
		return "", errors.New("half a time")
	}
	reading, err := z.Read(stamp)
	return reading.At.In(time.UTC).Format(time.DateTime), err
}

func TestOneInstantInEveryForm(t *testing.T) {
	madrid := zone(t, "Europe/Madrid")
	// 14:30 in Madrid's winter is 13:30 UTC. 5 March 2025 is day 45,721 of the 1900 system, and 14:30 is 0.604166… of it.
	forms := `2025-03-05 14:30:00|2025-03-05T14:30:00|2025-03-05t14:30|2025-03-05 14:30:00.999|2025-03-05 14:30:00,5|2025/03/05 14:30|2025.3.5 14:30
		2025-03-05T13:30:00Z|2025-03-05T13:30Z|2025-03-05 13:30:00 UTC|2025-03-05 13:30:00+00|2025-03-05T19:00:00+05:30|2025-03-05T08:30:00.25-0500
		2025-03-05 08:30 UTC-5|2025-03-05 08:30:00 -0500 EST|2025-03-05 08:30 EST|2025-03-05 14:30 CET|2025-03-05 14:30 (CET)|2025-03-05 08:30 America/Lima
		2025-03-05T14:30:00+01:00[Europe/Madrid]|20250305T133000Z|20250305143000|202503051430|20250305 1430|20250305 14:30
		05/03/2025 14:30|5/3/2025 14:30:00|05-03-2025 14:30|05.03.2025 14.30|5/3/25 14:30|05/03/2025, 14:30|05/03/2025 - 14:30|14:30 05/03/2025|05/03/2025  14:30
		5/3/2025 2:30 PM|5/3/2025 2:30pm|5/3/2025 02:30:00 p. m.|5/3/2025 2:30 p.m.|2025-03-05 14:30:00 PM|05/03/2025 14h30|05/03/2025 14:30 h|05/03/2025 14:30hs
		5 Mar 2025 14:30|05-MAR-25 14:30|March 5th, 2025 at 2:30 PM|Mar 5, 2025, 2:30:00 PM|05Mar2025:14:30:00|Wed, 05 Mar 2025 13:30:00 GMT|Wed Mar  5 14:30:00 2025
		Wed Mar 5 13:30:00 UTC 2025|Wed Mar 05 2025 14:30:00 GMT+0100 (Central European Standard Time)|05/Mar/2025:13:30:00 +0000
		5 de marzo de 2025 14:30|miércoles, 5 de marzo de 2025 a las 14:30|5 de março de 2025 às 14:30|quarta-feira, 5 mar. 2025 14:30
		45721.6041666667|45721,60417|45721.604166666664|1741181400|1741181400.75|1741181400000|1741181400000000|1.7411814000e9|２０２５-03-05 14:30`
	for _, form := range strings.FieldsFunc(forms, func(r rune) bool { return r == '|' || r == '\n' || r == '\t' }) {
		if got, err := read(madrid, form, Dialect{Order: DMY}); got != "2025-03-05 13:30:00" || err != nil {
			t.Errorf("%q: got %s, %v", form, got, err)
		}
	}
}

func TestEdgesOfTheDay(t *testing.T) {
	for _, c := range []struct {
		in   string
		d    Dialect
		want string
	}{
		{"2025-03-05 24:00", Dialect{}, "2025-03-06 00:00:00"},
		{"2025-12-31T24:00:00Z", Dialect{}, "2026-01-01 00:00:00"},
		{"2025-03-05 12:00 AM", Dialect{}, "2025-03-05 00:00:00"},
		{"2025-03-05 12:15 PM", Dialect{}, "2025-03-05 12:15:00"},
		{"2025-03-05 3 pm", Dialect{}, "2025-03-05 15:00:00"},
		{"03/05/2025 01:00", Dialect{Order: MDY}, "2025-03-05 01:00:00"},
		{"25/03/05 01:00", Dialect{Order: YMD}, "2025-03-05 01:00:00"},
		{"03/03/2025 01:00", Dialect{}, "2025-03-03 01:00:00"},
		{"mar, 4 feb 2025 01:00", Dialect{}, "2025-02-04 01:00:00"},
		{"10:00 5 Oct 2025", Dialect{}, "2025-10-05 10:00:00"},
		{"5 oct 2025 10:00", Dialect{}, "2025-10-05 10:00:00"},
		{"44259.5", Dialect{Date1904: true}, "2025-03-05 12:00:00"}, // 45,721 - 1,462
		{"45721.416666", Dialect{}, "2025-03-05 10:00:00"},          // cut short, and 0.06 s early
		{"45721.416673611111", Dialect{}, "2025-03-05 10:00:00"},    // 0.6 s later: a real fraction is dropped
	} {
		got, err := read(zone(t, "UTC"), c.in, c.d)
		if got != c.want || err != nil {
			t.Errorf("%q: got %s, %v; want %s", c.in, got, err, c.want)
		}
	}
}

func TestWhatIsNoInstant(t *testing.T) {
	for form := range strings.SplitSeq(`2025-02-29 10:00|2025-13-01 10:00|2025-03-05 24:01|2025-03-05 25:00|2025-03-05 10:60|2025-03-05 13:00 AM|2025-03-05|10:00|`+
		`5 Mar 10:00|03/04/2025 10:00|2025-03-05 10:00 CST|2025-03-05 10:00 IST|2025-03-05 10:00+25:00|2025-03-05 10:00-12:00 approx|2025-03-05 10:000|`+
		`2025-03-05 10:00 11:00|1.74118E+09|45721|20250305|123|yesterday|2025-03-05 10:00 Mars/Olympus|5/3/225 10:00|2025-03-05 10:00:00x|about 2025-03-05 10:00|`+
		`2025-03-05 10:00 - 11:00`, "|") {
		if got, err := read(zone(t, "UTC"), form, Dialect{}); err == nil {
			t.Errorf("%q was read as %s", form, got)
		}
	}
}

func TestOrderShown(t *testing.T) {
	for in, want := range map[string]Order{
		"13/03/2025 10:00": DMY, "3/13/25": MDY, "03/04/2025": "", "13/13/2025": "", "2025-03-13": "", "13 Mar 2025": "", "31/02/2025": "",
	} {
		if got := OrderShown(in); got != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestClockChanges(t *testing.T) {
	madrid := zone(t, "Europe/Madrid")
	at := func(s string) model.Instant {
		parsed, _ := time.Parse(time.DateTime, s)
		return model.At(parsed)
	}
	for in, want := range map[string]Reading{
		"2025-03-30 01:59:59":      {at("2025-03-30 00:59:59"), at("2025-03-30 00:59:59"), false},
		"2025-03-30 02:30:00":      {at("2025-03-30 01:30:00"), at("2025-03-30 01:30:00"), true},
		"2025-03-30 03:00:00":      {at("2025-03-30 01:00:00"), at("2025-03-30 01:00:00"), false},
		"2025-10-26 02:30:00":      {at("2025-10-26 00:30:00"), at("2025-10-26 01:30:00"), false},
		"2025-10-26 02:30:00 CET":  {at("2025-10-26 01:30:00"), at("2025-10-26 01:30:00"), false},
		"2025-10-26 02:30:00 CEST": {at("2025-10-26 00:30:00"), at("2025-10-26 00:30:00"), false},
		"2025-10-26 03:00:00":      {at("2025-10-26 02:00:00"), at("2025-10-26 02:00:00"), false},
	} {
		stamp, _ := ParseStamp(in, Dialect{})
		if got, err := madrid.Read(stamp); got != want || err != nil {
			t.Errorf("%s: got %v, %v; want %v", in, got, err, want)
		}
	}
	if got, _ := read(zone(t, "America/Mexico_City"), "2025-03-05 10:00 CST", Dialect{}); got != "2025-03-05 16:00:00" {
		t.Errorf("the import's own zone should settle CST: got %s", got)
	}
}

// Whatever a clock showed is read back as the instant at which it showed it.
func TestLocalTimesReadBack(t *testing.T) {
	zones := []*Zone{zone(t, "Europe/Madrid"), zone(t, "America/Santiago"), zone(t, "Australia/Lord_Howe"), zone(t, "Africa/Casablanca")}
	layouts := []string{time.DateTime, time.RFC3339, "02/01/2006 15:04:05", "Jan 2, 2006 3:04:05 PM", time.RFC1123Z}
	rapid.Check(t, func(t *rapid.T) {
		z := rapid.SampledFrom(zones).Draw(t, "zone")
		at := model.Instant(rapid.Int64Range(1.2e9, 2.3e9).Draw(t, "at"))
		if _, change := at.In(z.Location).ZoneBounds(); !change.IsZero() && rapid.Bool().Draw(t, "near a change") {
			at = model.At(change) + model.Instant(rapid.IntRange(-7200, 7200).Draw(t, "off"))
		}
		shown := at.In(z.Location).Format(rapid.SampledFrom(layouts).Draw(t, "layout"))
		stamp, err := ParseStamp(shown, Dialect{Order: DMY})
		if got, _ := z.Read(stamp); err != nil || got.Skipped || got.At != at && got.Later != at {
			t.Fatalf("%s: got %v, %v; want %d", shown, got, err, at)
		}
	})
}

func FuzzStamp(f *testing.F) {
	for _, s := range []string{"2025-03-05T14:30:00+01:00", "5/3/25 2:30 pm", "45721.5", "5 de marzo de 2025 14h30", "20250305T133000Z",
		"5/3/25 13:00 - 14:00", "05-MAR-25 02.30.00.0 PM"} {
		f.Add(s)
	}
	madrid := zone(f, "Europe/Madrid")
	f.Fuzz(func(t *testing.T, s string) {
		if from, _, ok := SplitRange(s); ok {
			if _, read := Shape(from); !read {
				t.Fatalf("%q is a range from %q, which is no time", s, from)
			}
		}
		stamp, err := ParseStamp(s, Dialect{Order: DMY})
		if err != nil {
			return
		}
		if !stamp.HasDate && !stamp.HasClock || stamp.Clock < 0 || stamp.Clock > model.Day {
			t.Fatalf("%q: %+v", s, stamp)
		}
		reading, _ := madrid.Read(stamp)
		if standard, err := time.Parse(time.RFC3339, s); err == nil && reading.At != model.At(standard) {
			t.Fatalf("%q: got %d, and the standard library %d", s, reading.At, standard.Unix())
		}
	})
}

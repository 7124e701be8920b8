package textlog

import (
	"strings"
	"testing"

	"slareport/internal/ingest/table"
)

var nagiosLines = map[string]string{
	"[1749300000] HOST ALERT: core 1;DOWN;HARD;3;no reply; at all":      "1749300000|core 1|DOWN",
	"[1749300000] HOST ALERT: A;UNREACHABLE;HARD;3;parent down\r":       "1749300000|A|UNREACHABLE",
	"[1749300000] HOST ALERT: A;UP;HARD;1;ok":                           "1749300000|A|UP",
	"[1749300000] HOST ALERT: A;DOWN;SOFT;1;no reply":                   "",
	"[1749300000] SERVICE ALERT: A;Ping;CRITICAL;HARD;3; HOST ALERT: B": "",
	"[1749300000] HOST NOTIFICATION: noc;A;DOWN;mail;no reply":          "",
	"[1749300000] HOST FLAPPING ALERT: A;STARTED; flapping":             "",
	"[1749300000] HOST DOWNTIME ALERT: A;STARTED; splicing":             "1749300000|A|downtime-start",
	"[1749300000] HOST DOWNTIME ALERT: A;CANCELLED; called off":         "1749300000|A|downtime-end",
	"[1749300000] CURRENT HOST STATE: A;DOWN;HARD;3;no reply":           "1749300000|A|DOWN",
	"[1749300000] INITIAL HOST STATE: A;UP;HARD;1;":                     "",
}

func TestNagiosLines(t *testing.T) {
	for line, want := range nagiosLines {
		format := Recognise(table.Bytes("log", []byte(line)), "")
		if got := strings.Join(format.Split(line), "|"); got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
	if Recognise(table.Bytes("log", []byte("element,time,state\n")), "") != nil {
		t.Error("a table was taken for a log")
	}
}

const twoForms = `(?P<time>\d+) (?:link (?P<element>\w+) is (?P<state>\w+)|(?P<state>\w+) on (?P<element>\w+))`

func TestAlternativesShareTheirColumns(t *testing.T) {
	format, err := ByPattern(twoForms)
	if err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{"5 link A is down": "5|A|down", "6 up on A": "6|A|up", "7 fan at 4100 rpm": ""} {
		if got := strings.Join(format.Split(line), "|"); got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func FuzzSplit(f *testing.F) {
	for line := range nagiosLines {
		f.Add(twoForms, line)
	}
	f.Fuzz(func(t *testing.T, pattern, line string) {
		if cells := splitNagios(line); cells != nil && (len(cells) != 3 || cells[0] == "") {
			t.Fatalf("%q gave %q", line, cells)
		}
		format, err := ByPattern(pattern)
		if err != nil {
			return
		}
		if cells := format.Split(line); cells != nil && len(cells) != len(format.Header) {
			t.Fatalf("%q gave %q under %q", line, cells, format.Header)
		}
	})
}

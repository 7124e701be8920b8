package i18n

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"slareport/internal/civil"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/templates"
)

func voice(t testing.TB, code, zone string) *Voice {
	t.Helper()
	l, err := Builtin(code)
	if err != nil {
		t.Fatal(err)
	}
	z, err := civil.LoadZone(zone)
	if err != nil {
		t.Fatal(err)
	}
	return l.In(z)
}

func TestLanguagesHaveTheSameKeysAndPlaceholders(t *testing.T) {
	english := voice(t, Default, "UTC").words
	for _, code := range templates.Languages() {
		l := voice(t, code, "UTC")
		if err := check(l.words, english); err != nil {
			t.Errorf("%s: %v", code, err)
		}
		if err := l.checkLocale(); err != nil {
			t.Errorf("%s: %v", code, err)
		}
		for _, key := range slices.Sorted(maps.Keys(english)) {
			if want := english[key].names(); !l.Has(key) || !slices.Contains(dateForms, key) && !slices.Equal(l.words[key].names(), want) {
				t.Errorf("%s lacks %s with the placeholders %v", code, key, want)
			}
		}
	}
}

func TestNoSentenceIsLeftInEnglish(t *testing.T) {
	english, threeWords := voice(t, Default, "UTC"), regexp.MustCompile(`[A-Za-z]{2,} [a-z]+ [a-z]{2,}`)
	for _, code := range templates.Languages() {
		for key, words := range voice(t, code, "UTC").words {
			if code != Default && slices.Equal(words, english.words[key]) && threeWords.MatchString(english.Word(key)) {
				t.Errorf("%s has %s in English", code, key)
			}
		}
	}
}

func TestEveryPhraseOfTheEngineHasWords(t *testing.T) {
	english, found := voice(t, Default, "UTC"), 0
	files, _ := filepath.Glob("msg/*.go")
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range regexp.MustCompile(`Key += "(.+)"`).FindAllSubmatch(source, -1) {
			found++
			if !english.Has(msg.Key(m[1])) {
				t.Errorf("no words for %s", m[1])
			}
		}
	}
	if found == 0 {
		t.Error("found no keys")
	}
}

func TestSay(t *testing.T) {
	start := model.At(time.Date(2025, 6, 3, 8, 5, 0, 0, time.UTC))
	p := msg.OpenOutage.With(msg.Args{
		"ticket": msg.NamedTicket.With(msg.Args{"ticket": msg.Text("{start}")}), "start": msg.Time(start),
	})
	for code, want := range map[string]string{
		"en": "Ticket {start} has been open since 3 Jun 2025 10:05:00,",
		"es": "El tique {start} sigue sin cerrar desde el 03/06/2025 10:05:00 ",
		"pt": "O chamado {start} está em aberto desde 03/06/2025 10:05:00 ",
	} {
		if got := voice(t, code, "Europe/Madrid").Say(p); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want it to begin %q", got, want)
		}
	}
	if got := voice(t, "en", "UTC").Say(msg.Phrase{}); got != "" {
		t.Errorf("the zero phrase says %q", got)
	}
}

func TestTimesAndPeriods(t *testing.T) {
	en, es, pt := voice(t, "en", "Europe/Madrid"), voice(t, "es", "Europe/Madrid"), voice(t, "pt", "Europe/Madrid")
	change := model.At(time.Date(2025, 10, 26, 1, 0, 0, 0, time.UTC)) // 03:00 becomes 02:00
	period := func(s string) civil.Period {
		p, err := civil.ParsePeriod(s, 0)
		if err != nil {
			t.Fatal(err)
		}
		return p
	}
	for _, c := range [][2]string{
		{en.Time(change - 3601), "26 Oct 2025 01:59:59"},
		{en.Time(change - 3600), "26 Oct 2025 02:00:00 +02:00"},
		{en.Time(change), "26 Oct 2025 02:00:00 +01:00"},
		{en.Time(change + 3600), "26 Oct 2025 03:00:00"},
		{es.Period(period("2025-06")), "junio de 2025"},
		{pt.Period(period("2025-03")), "março de 2025"},
		{pt.Period(period("2025-Q2")), "2º trim. de 2025"},
		{en.Period(period("2025-Q2")), "Q2 2025"},
		{en.Period(period("2025")), "2025"},
		{en.Period(period("2025-06-01..2025-06-15")), "1 Jun 2025 to 15 Jun 2025"},
		{en.Duration(3605), "1 h 5 s"},
		{en.Duration(0), "0 s"},
		{es.Clock(1234*model.Hour + 65), "1.234:01:05"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestAUsersLanguage(t *testing.T) {
	l, err := Parse("fr", []byte("\ufeff[status]\npass = \"Conforme\"\n"))
	if err != nil {
		t.Fatal(err)
	}
	if l.Word("status.pass") != "Conforme" || l.Word("status.fail") != "Fail" || !slices.Contains(l.Untranslated, "status.fail") {
		t.Errorf("got %q and %q", l.Word("status.pass"), l.Word("status.fail"))
	}
	if l, err = Parse("es", nil); err != nil || l.Word("status.pass") != "Cumple" || l.Untranslated != nil {
		t.Errorf("an empty file must keep the built-in Spanish: %v", err)
	}
	for content, want := range map[string]string{
		"[status]\npas = \"x\"":            `did you mean "status.pass"?`,
		"[mail]\nsubject = \"{customer}\"": "it can use {period}",
		"[locale]\nmonths = \"a, b\"":      "give twelve",
		"[locale]\ndecimal = \",\"":        "differs from locale.thousands",
		"[status]\npass = 3":               "line 2",
	} {
		if _, err := Parse("fr", []byte(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

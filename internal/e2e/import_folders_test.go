package e2e

import (
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
)

// inputCase is the case.toml of a folder in testdata/inputs.
type inputCase struct {
	About string
	// Steps are report commands, run in the folder on an empty database.
	Steps  []string
	Period string
	AsOf   string `toml:"as_of"`
	// Expect gives an element's status, and the figures of its window.
	Expect map[string]map[string]any
	// Says is text that the last step's standard error must hold, in any case, and Silent text that it may not.
	// With no Expect, the step may warn or refuse.
	Says, Silent []string
	Refuses      bool
}

func TestInputs(t *testing.T) {
	t.Parallel()
	folders, err := os.ReadDir(filepath.Join("testdata", "inputs"))
	if err != nil {
		t.Fatal(err)
	}
	for _, folder := range folders {
		t.Run(folder.Name(), func(t *testing.T) {
			t.Parallel()
			s := newSite(t)
			if err := os.CopyFS(s.dir, os.DirFS(filepath.Join("testdata", "inputs", folder.Name()))); err != nil {
				t.Fatal(err)
			}
			var c inputCase
			if err := toml.NewDecoder(strings.NewReader(s.read("case.toml"))).DisallowUnknownFields().Decode(&c); err != nil {
				t.Fatal(err)
			}
			t.Log(c.About)
			c.runSteps(s)
			c.checkFigures(s)
		})
	}
}

var shellWord = regexp.MustCompile(`(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+`)
var shellQuoting = regexp.MustCompile(`'([^']*)'|"([^"]*)"|\\(.)`)

// shellWords splits a command as a shell would, where it has nothing to expand.
func shellWords(command string) []string {
	words := shellWord.FindAllString(command, -1)
	for i, word := range words {
		words[i] = shellQuoting.ReplaceAllString(word, "$1$2$3")
	}
	return words
}

func (c *inputCase) runSteps(s *site) {
	s.t.Helper()
	for _, step := range c.Steps[:len(c.Steps)-1] {
		s.report(shellWords(step)...)
	}
	last := s.try("report", shellWords(c.Steps[len(c.Steps)-1])...)
	mayRefuse := c.Refuses || c.Expect == nil
	if last.code == 0 && c.Refuses || last.code != 0 && (last.code != 1 || !mayRefuse) {
		s.t.Fatalf("exit code %d\n%s%s", last.code, last.stdout, last.stderr)
	}
	said := strings.ToLower(last.stderr)
	for _, text := range c.Says {
		if !strings.Contains(said, strings.ToLower(text)) {
			s.t.Errorf("no %q in:\n%s", text, last.stderr)
		}
	}
	for _, text := range c.Silent {
		if strings.Contains(said, strings.ToLower(text)) {
			s.t.Errorf("%q in:\n%s", text, last.stderr)
		}
	}
}

func (c *inputCase) checkFigures(s *site) {
	s.t.Helper()
	if c.Expect == nil {
		return
	}
	s.report("run", "--format", "json", "--out", "out", "--period", c.Period, "--as-of", c.AsOf)
	file := decodeJSON[struct {
		Results []struct {
			Element, Status string
			Window          map[string]any
		}
	}](s.t, s.read("out/results.json"))
	got := map[string]map[string]any{}
	for _, r := range file.Results {
		r.Window["status"] = r.Status
		got[r.Element] = r.Window
	}
	for element, figures := range c.Expect {
		for name, want := range figures {
			if !matchesTOML(got[element][name], want) {
				s.t.Errorf("%s has %s %v, want %v", element, name, got[element][name], want)
			}
		}
	}
}

// matchesTOML compares a value from JSON with one from TOML.
func matchesTOML(got, want any) bool {
	number, isNumber := got.(float64)
	switch want := want.(type) {
	case int64:
		return isNumber && number == float64(want)
	case float64:
		return isNumber && math.Abs(number-want) < 1e-9
	}
	return got == want
}

// Package i18n says things in a reader's language: sentences from a language file, and numbers,
// dates and money in their local forms. A figure is cut and never rounded up, and has the digits that
// it needs to stand on the right side of its limit. Nothing here depends on the machine's locale.
package i18n

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"slareport/internal/i18n/msg"
	"slareport/internal/usertext"
	"slareport/internal/usertext/tomlfile"
	"slareport/templates"
)

// Default is the language of a report when none is asked for, and the one that defines the keys.
const Default = "en"

// Language is one language's words and local forms. It never changes, so it is safe for concurrent use.
type Language struct {
	Code string
	// Untranslated lists the keys that its file lacks, which are said in the default language.
	Untranslated []msg.Key
	// Plain is set where it speaks to readers who don't know the trade's abbreviations, or the config's names.
	Plain bool

	words map[msg.Key]pattern
}

// pattern alternates literal text with the names of placeholders, and begins and ends with text.
type pattern []string

var (
	placeholder = regexp.MustCompile(`\{([a-z0-9_]+)\}`)
	validCode   = regexp.MustCompile(`^[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*$`)
)

func compile(s string) pattern {
	var p pattern
	at := 0
	for _, m := range placeholder.FindAllStringSubmatchIndex(s, -1) {
		p = append(p, s[at:m[0]], s[m[2]:m[3]])
		at = m[1]
	}
	return append(p, s[at:])
}

func (p pattern) names() []string {
	var names []string
	for i := 1; i < len(p); i += 2 {
		names = append(names, p[i])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// File is where a template folder keeps a language.
func File(code string) string { return "lang/" + code + ".toml" }

// Codes lists the languages that have a file among files.
func Codes(files fs.FS) []string {
	names, _ := fs.Glob(files, File("*"))
	for i, name := range names {
		names[i] = strings.TrimSuffix(path.Base(name), ".toml")
	}
	return names
}

// ValidCode reports whether code can name a language, such as en or pt-BR.
func ValidCode(code string) bool { return validCode.MatchString(code) }

var builtins = func() map[string]func() (*Language, error) {
	all := map[string]func() (*Language, error){}
	for _, code := range templates.Languages() {
		all[code] = sync.OnceValues(func() (*Language, error) {
			words, err := parse(templates.Language(code))
			return &Language{Code: code, words: words}, err
		})
	}
	return all
}()

// Builtin gives a language that comes with the program. No code is the default.
func Builtin(code string) (*Language, error) {
	if code == "" {
		code = Default
	}
	if load := builtins[code]; load != nil {
		return load()
	}
	return nil, fmt.Errorf("no language %q; use %s, or add %s to a copy of the template",
		code, strings.Join(templates.Languages(), ", "), File(code))
}

// Parse reads a language file. It is laid over the built-in language with that code, or else over the
// default one, so that a file written for an older version of the program still serves.
func Parse(code string, content []byte) (*Language, error) {
	words, err := parse(content)
	if err != nil {
		return nil, err
	}
	base, err := Builtin(Default)
	if err != nil {
		return nil, err
	}
	if err := check(words, base.words); err != nil {
		return nil, err
	}
	l := &Language{Code: code}
	if builtins[code] == nil {
		for _, key := range slices.Sorted(maps.Keys(base.words)) {
			if words[key] == nil {
				l.Untranslated = append(l.Untranslated, key)
			}
		}
	} else if base, err = Builtin(code); err != nil {
		return nil, err
	}
	l.words = maps.Clone(base.words)
	maps.Copy(l.words, words)
	return l, l.checkLocale()
}

func (l *Language) clone() *Language {
	c := *l
	c.words = maps.Clone(l.words)
	return &c
}

// InPlainWords gives the language with the words of its [plain] table in place of those with the same keys.
func (l *Language) InPlainWords() *Language {
	plain := l.clone()
	plain.Plain = true
	for key, words := range l.words {
		replaced, isPlain := strings.CutPrefix(string(key), "plain.")
		// A translation's own words are plainer to its readers than any in English.
		if isPlain && (!slices.Contains(l.Untranslated, key) || slices.Contains(l.Untranslated, msg.Key(replaced))) {
			plain.words[msg.Key(replaced)] = words
		}
	}
	return plain
}

// With gives the language with some of its words replaced.
func (l *Language) With(replacements map[string]string) (*Language, error) {
	words := map[msg.Key]pattern{}
	for key, s := range replacements {
		words[msg.Key(key)] = compile(s)
	}
	base, err := Builtin(Default)
	if err != nil {
		return nil, err
	}
	if err := check(words, base.words); err != nil {
		return nil, err
	}
	changed := l.clone()
	maps.Copy(changed.words, words)
	return changed, changed.checkLocale()
}

// parse names each word after its table and key, except the engine's phrases, whose keys are whole.
func parse(content []byte) (map[msg.Key]pattern, error) {
	content, err := tomlfile.Text(content)
	if err != nil {
		return nil, err
	}
	var tables map[string]map[string]string
	if err := toml.Unmarshal(content, &tables); err != nil {
		if malformed, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := malformed.Position()
			return nil, fmt.Errorf(`line %d: %s; a language file has [tables] of key = "text" lines`, line, strings.TrimPrefix(err.Error(), "toml: "))
		}
		return nil, err
	}
	words := map[msg.Key]pattern{}
	for _, table := range slices.Sorted(maps.Keys(tables)) {
		for key, s := range tables[table] {
			if table != "phrases" {
				key = table + "." + key
			}
			words[msg.Key(key)] = compile(s)
		}
	}
	return words, nil
}

func check(words, reference map[msg.Key]pattern) error {
	var errs []error
	for _, key := range slices.Sorted(maps.Keys(words)) {
		known, ok := reference[key]
		if !ok {
			errs = append(errs, fmt.Errorf("unknown key %q%s", key, usertext.Suggest(string(key), slices.Collect(maps.Keys(reference)))))
			continue
		}
		allowed := known.names()
		if slices.Contains(dateForms, key) {
			allowed = dateParts
		}
		for _, name := range words[key].names() {
			switch {
			case slices.Contains(allowed, name):
			case len(allowed) == 0:
				errs = append(errs, fmt.Errorf("%s has the placeholder {%s}, but takes none", key, name))
			default:
				errs = append(errs, fmt.Errorf("%s has the placeholder {%s}; it can use {%s}", key, name, strings.Join(allowed, "}, {")))
			}
		}
	}
	return errors.Join(errs...)
}

func (l *Language) checkLocale() error {
	for _, key := range []msg.Key{"locale.months", "locale.short-months"} {
		if n := len(strings.Split(l.Word(key), ",")); n != 12 {
			return fmt.Errorf("%s has %d names; give twelve, with commas between them", key, n)
		}
	}
	if point := l.Word("locale.decimal"); point == "" || point == l.Word("locale.thousands") {
		return fmt.Errorf("locale.decimal is %q; give a mark that differs from locale.thousands", point)
	}
	return nil
}

// Has reports whether the language has words for a key.
func (l *Language) Has(key msg.Key) bool { return l.words[key] != nil }

// Word gives the words for a key that has no placeholder. An unknown key stands for itself.
func (l *Language) Word(key msg.Key) string { return l.Fill(key) }

// Fill gives the words for a key, with placeholders filled from pairs of a name and its text.
func (l *Language) Fill(key msg.Key, pairs ...string) string {
	return l.expand(key, func(name string) string {
		for i := 0; i+1 < len(pairs); i += 2 {
			if pairs[i] == name {
				return pairs[i+1]
			}
		}
		return "{" + name + "}"
	})
}

func (l *Language) expand(key msg.Key, value func(name string) string) string {
	p := l.words[key]
	switch len(p) {
	case 0:
		return string(key)
	case 1:
		return p[0]
	}
	var b strings.Builder
	for i, part := range p {
		if i%2 == 1 {
			part = value(part)
		}
		b.WriteString(part)
	}
	return b.String()
}

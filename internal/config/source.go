package config

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"slareport/internal/civil"
)

// Source is a [sources.NAME] table: where one feed comes from and how it is read. Most keys are flags of `report import`.
type Source struct {
	Kind string `toml:"kind"` // needed by jobs; checked against the command otherwise
	// Files are patterns such as exports/*.csv, relative to the config.
	Files []string `toml:"files"`
	// FromDB is a URL with no password. FromDBEnv names an environment variable that holds one instead.
	FromDB    string `toml:"from_db"`
	FromDBEnv string `toml:"from_db_env"`
	Query     string `toml:"query"`

	Map       map[string]string            `toml:"map"`
	Set       map[string]string            `toml:"set"`
	Units     map[string]string            `toml:"units"`
	Translate map[string]map[string]string `toml:"translate"`
	Where     map[string][]string          `toml:"where"`
	Except    map[string][]string          `toml:"except"`

	Timezone   string   `toml:"timezone"` // default: the config's
	DateOrder  string   `toml:"date_order"`
	DateOnly   string   `toml:"date_only"`
	DateSystem int      `toml:"date_system"`
	Decimal    string   `toml:"decimal"`
	Encoding   string   `toml:"encoding"`
	Separator  string   `toml:"separator"`
	Sheets     []string `toml:"sheets"`

	DegradedShare  string `toml:"degraded_share"`
	CreateElements bool   `toml:"create_elements"`
	SkipBadRows    bool   `toml:"skip_bad_rows"`
	Rejects        string `toml:"rejects"`
}

var holdsPassword = regexp.MustCompile(`(?i)://[^/@:]*:[^@]*@|password\s*=`)

func (s Source) check() error {
	_, errKind := choose[word]("kind", s.Kind, "inventory", "outages", "routes", "events", "maintenance", "measurements")
	_, errOrder := choose[word]("date_order", strings.ToLower(s.DateOrder), "dmy", "mdy", "ymd")
	_, errMark := choose[word]("decimal", strings.ToLower(s.Decimal), "point", "comma", "dot", ".", ",")
	_, errDateOnly := choose[word]("date_only", s.DateOnly, "midnight", "whole-day")
	errs := []error{errKind, errOrder, errMark, errDateOnly}
	if s.Timezone != "" {
		_, err := civil.LoadZone(s.Timezone)
		errs = append(errs, within("timezone", err))
	}
	for _, pattern := range s.Files {
		if _, err := filepath.Match(pattern, ""); err != nil {
			errs = append(errs, fmt.Errorf("files: %q is not a pattern", pattern))
		}
	}
	switch database := s.FromDB != "" || s.FromDBEnv != ""; {
	case s.FromDB != "" && s.FromDBEnv != "":
		errs = append(errs, errors.New("set from_db or from_db_env, not both"))
	case holdsPassword.MatchString(s.FromDB):
		errs = append(errs, errors.New("from_db holds a password; put the URL in an environment variable and name that in from_db_env, or use a .pgpass file"))
	case database && s.Query == "":
		errs = append(errs, errors.New("a database needs a query"))
	case s.Query != "" && len(s.Files) > 0:
		errs = append(errs, errors.New("set files or a query, not both"))
	}
	return errors.Join(errs...)
}

// DatabaseURL is empty unless the source is a database.
func (s Source) DatabaseURL() (string, error) {
	if s.FromDBEnv == "" {
		return s.FromDB, nil
	}
	if url := os.Getenv(s.FromDBEnv); url != "" {
		return url, nil
	}
	return "", errors.New("the environment variable that from_db_env names is not set")
}

// SourceFiles finds a source's files, in order of name for each pattern. A pattern leaves out hidden files,
// a spreadsheet's lock files and files whose names end in skipSuffix; a plain name must exist.
func (c *Config) SourceFiles(s Source, skipSuffix string) ([]string, error) {
	var files []string
	for _, pattern := range s.Files {
		matches := []string{c.Resolve(pattern)}
		if strings.ContainsAny(pattern, "*?[") {
			if !filepath.IsAbs(pattern) { // the config's own folder is no pattern
				pattern = filepath.Join(strings.NewReplacer("[", "[[]", "*", "[*]", "?", "[?]").Replace(filepath.Dir(c.Path)), pattern)
			}
			var err error
			if matches, err = filepath.Glob(pattern); err != nil {
				return nil, fmt.Errorf("files: %q is not a pattern", pattern)
			}
			matches = slices.DeleteFunc(matches, func(path string) bool {
				name := filepath.Base(path)
				info, err := os.Stat(path)
				return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, skipSuffix) || err == nil && info.IsDir()
			})
		}
		for _, path := range matches {
			if !slices.Contains(files, path) {
				files = append(files, path)
			}
		}
	}
	return files, nil
}

package columns

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
)

// filter keeps or drops the rows whose cell matches, ignoring case and accents.
type filter struct {
	column  int
	pattern *regexp.Regexp
	keep    bool
}

func (f *Frame) bindFilters(taken map[int]bool) error {
	o := f.matcher.options
	for i, rules := range []map[string][]string{o.Where, o.Except} {
		for _, name := range sortedKeys(rules) {
			column, err := f.filterColumn(name)
			if err != nil {
				return fmt.Errorf("%s: cannot filter rows: %w", f.Name, err)
			}
			var choices []string
			for _, value := range rules[name] {
				choices = append(choices, strings.ReplaceAll(regexp.QuoteMeta(cell.Word(value)), `\*`, ".*"))
			}
			pattern, err := regexp.Compile("^(?:" + strings.Join(choices, "|") + ")$")
			if err != nil {
				return fmt.Errorf("cannot filter rows by %q: %w", name, err)
			}
			f.filters, taken[column] = append(f.filters, filter{column, pattern, i == 0}), true
		}
	}
	return nil
}

// filterColumn takes a header, or else a field's name.
func (f *Frame) filterColumn(name string) (int, error) {
	column, err := f.column(name)
	if err != nil {
		for _, spec := range f.matcher.schema.Specs {
			if b := f.bindings[spec.Field]; spec.Name == name && b != nil && len(b.columns) == 1 {
				return b.columns[0], nil
			}
		}
	}
	return column, err
}

func (f *Frame) filteredOut(row *table.Row) bool {
	return slices.ContainsFunc(f.filters, func(rule filter) bool {
		return rule.pattern.MatchString(cell.Word(row.At(rule.column).Text)) != rule.keep
	})
}

package cli

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"slareport/internal/civil"
	"slareport/internal/config"
	"slareport/internal/ingest"
	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

// importFlags say on the command line what a [sources.NAME] says in the config.
type importFlags struct {
	source string
	dryRun bool
	given  config.Source

	maps, sets, units, translations, where, except []string
}

func (f *importFlags) declare(cmd *cobra.Command, kind ingest.Kind) {
	flags, g := cmd.Flags(), &f.given
	flags.SortFlags = false
	flags.BoolVar(&f.dryRun, "dry-run", false, "show how the input is read and what would change, and store nothing")
	flags.StringVar(&f.source, "source", "", "take the settings, and the files if none are named, from the config's [sources.`NAME`]")
	flags.BoolVar(&g.CreateElements, "create-elements", false, "add the elements that are not in the inventory")
	flags.BoolVar(&g.SkipBadRows, "skip-bad-rows", false, "import the good rows, and set the others aside")
	flags.StringArrayVar(&f.translations, "translate", nil, "read one value as another: `FIELD:FROM=TO` (repeatable)")
	flags.StringVar(&g.Encoding, "encoding", "", "`name` of a text file's encoding, if it is not Unicode or Windows-1252")
	if kind == ingest.Maintenance {
		return
	}
	flags.StringVar(&g.Rejects, "rejects", "", "`file` for the rows that are set aside (default: NAME"+ingest.RejectedSuffix+" beside the input)")
	flags.StringArrayVar(&f.maps, "map", nil, "take a field from a column, from two (A+B), or from none: `FIELD=COLUMN` (repeatable)")
	flags.StringArrayVar(&f.sets, "set", nil, "give every row a value: `FIELD=VALUE` (repeatable)")
	flags.StringArrayVar(&f.units, "unit", nil, "unit of a field's bare numbers, such as min, mi or %: `FIELD=UNIT` (repeatable)")
	flags.StringArrayVar(&f.where, "where", nil, "read only the rows that match; * is any text: `COLUMN=VALUE` (repeatable)")
	flags.StringArrayVar(&f.except, "except", nil, "leave out the rows that match: `COLUMN=VALUE` (repeatable)")
	flags.StringArrayVar(&g.Sheets, "sheet", nil, "`name` of the workbook's sheet to read (repeatable)")
	flags.StringVar(&g.Separator, "separator", "", "`character` between a text file's cells, or tab")
	flags.StringVar(&g.DateOrder, "date-order", "", "`order` of a date such as 03/04/2025: dmy, mdy or ymd")
	flags.StringVar(&g.DateOnly, "date-only", "", "`meaning` of a date with no time: midnight or whole-day")
	flags.IntVar(&g.DateSystem, "date-system", 0, "`year` that a spreadsheet's serial numbers count from: 1900 or 1904")
	flags.StringVar(&g.Decimal, "decimal", "", "decimal `mark` in a number such as 1,234: point or comma")
	if kind == ingest.Outages {
		flags.StringVar(&g.DegradedShare, "degraded-share", "", "`share` of traffic lost in a Degradation that gives none, such as 50%")
	}
	flags.StringVar(&g.FromDB, "from-db", "", "read from the PostgreSQL at this `URL` instead of files")
	flags.StringVar(&g.Query, "query", "", "the `SQL` to run there, read-only")
}

// eachPair splits each NAME=VALUE of a flag.
func eachPair(flag, form string, values []string, take func(name, value string)) error {
	for _, pair := range values {
		name, value, ok := strings.Cut(pair, "=")
		if !ok || name == "" || strings.Contains(form, ":") && !strings.Contains(name, ":") {
			return fmt.Errorf("--%s takes %s, not %q", flag, form, pair)
		}
		take(strings.TrimSpace(name), value)
	}
	return nil
}

func copyOf[V any](m map[string]V) map[string]V {
	c := map[string]V{}
	maps.Copy(c, m)
	return c
}

// over gives a source's settings with the flags laid over them.
func (f *importFlags) over(s config.Source) (config.Source, error) {
	g := &f.given
	s.Map, s.Set, s.Units, s.Translate = copyOf(s.Map), copyOf(s.Set), copyOf(s.Units), copyOf(s.Translate)
	chosen := map[string]string{}
	var twice error
	choose := func(into, other map[string]string) func(field, value string) {
		return func(field, value string) {
			field = strings.ToLower(field)
			if earlier, ok := chosen[field]; ok && earlier != value {
				twice = fmt.Errorf("%s is given twice by --map or --set; keep one", field)
			}
			delete(other, field)
			into[field], chosen[field] = value, value
		}
	}
	where, except := map[string][]string{}, map[string][]string{}
	err := errors.Join(
		eachPair("map", "FIELD=COLUMN", f.maps, choose(s.Map, s.Set)),
		eachPair("set", "FIELD=VALUE", f.sets, choose(s.Set, s.Map)),
		eachPair("unit", "FIELD=UNIT", f.units, func(field, unit string) { s.Units[strings.ToLower(field)] = unit }),
		eachPair("where", "COLUMN=VALUE", f.where, func(column, value string) { where[column] = append(where[column], value) }),
		eachPair("except", "COLUMN=VALUE", f.except, func(column, value string) { except[column] = append(except[column], value) }),
		eachPair("translate", "FIELD:FROM=TO", f.translations, func(name, to string) {
			field, from, _ := strings.Cut(name, ":")
			s.Translate[field] = copyOf(s.Translate[field])
			s.Translate[field][from] = to
		}))
	s.Where, s.Except = copyOf(s.Where), copyOf(s.Except)
	maps.Copy(s.Where, where)
	maps.Copy(s.Except, except)
	for to, from := range map[*string]string{
		&s.DateOrder: g.DateOrder, &s.DateOnly: g.DateOnly, &s.Decimal: g.Decimal, &s.Encoding: g.Encoding, &s.Separator: g.Separator,
		&s.DegradedShare: g.DegradedShare, &s.Rejects: g.Rejects, &s.Query: g.Query,
	} {
		*to = cmp.Or(from, *to)
	}
	if g.FromDB != "" {
		s.FromDB, s.FromDBEnv = g.FromDB, ""
	}
	if len(g.Sheets) > 0 {
		s.Sheets = slices.Clone(g.Sheets)
	}
	s.DateSystem, s.CreateElements, s.SkipBadRows = cmp.Or(g.DateSystem, s.DateSystem), s.CreateElements || g.CreateElements, s.SkipBadRows || g.SkipBadRows
	return s, errors.Join(err, twice)
}

func (a *app) importRequest(c *config.Config, s config.Source) (ingest.Request, error) {
	r := ingest.Request{
		Kind: ingest.Kind(s.Kind), Config: c, User: author("").User, Now: model.At(a.now), Progress: a.progress,
		CreateElements: s.CreateElements, SkipBadRows: s.SkipBadRows, Rejects: s.Rejects,
		Options: columns.Options{
			Map: s.Map, Set: s.Set, Units: s.Units, Values: s.Translate, Where: s.Where, Except: s.Except,
			Sheets: s.Sheets, Encoding: s.Encoding, Separator: s.Separator, DateOnly: columns.DateOnly(s.DateOnly), DateSystem: s.DateSystem,
		},
	}
	var errOrder, errMark, errZone, errShare error
	r.Options.Order, errOrder = cell.ParseOrder(s.DateOrder)
	r.Options.Mark, errMark = cell.ParseMark(s.Decimal)
	if s.Timezone != "" {
		r.Options.Zone, errZone = civil.LoadZone(s.Timezone)
	}
	if s.DegradedShare != "" {
		share, err := ingest.ParseShare(s.DegradedShare)
		r.DegradedShare, errShare = &share, err
	}
	return r, errors.Join(errOrder, errMark, errZone, errShare, r.Check())
}

package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"slareport/internal/config"
	"slareport/internal/ingest"
	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/table"
)

// addReadingFlags gives a calculator the flags of an import that say how to read a file, since errors in a file name them.
func addReadingFlags(cmd *cobra.Command, more ...string) *importFlags {
	flags, all := &importFlags{}, &cobra.Command{}
	flags.declare(all, ingest.Measurements)
	for _, name := range append(more, "map", "set", "unit", "sheet", "separator", "encoding", "decimal") {
		cmd.Flags().AddFlag(all.Flags().Lookup(name))
	}
	return flags
}

// readingOptions checks the flags against the kind of table that they are for.
func readingOptions(flags *importFlags, schema *columns.Schema) (columns.Options, error) {
	s, errFlags := flags.over(config.Source{})
	o := columns.Options{
		Map: s.Map, Set: s.Set, Units: s.Units, Values: s.Translate, Where: s.Where, Except: s.Except,
		Sheets: s.Sheets, Encoding: s.Encoding, Separator: s.Separator, DateOnly: columns.DateOnly(s.DateOnly), DateSystem: s.DateSystem,
	}
	var errOrder, errMark error
	o.Order, errOrder = cell.ParseOrder(s.DateOrder)
	o.Mark, errMark = cell.ParseMark(s.Decimal)
	if err := errors.Join(errFlags, errOrder, errMark, o.Check(schema)); err != nil {
		return o, usageError{err}
	}
	return o, nil
}

// open takes - for standard input.
func (c *calculator) open(ctx context.Context, file string) (*table.Input, error) {
	return interruptible(ctx, func() (*table.Input, error) {
		if file == "-" {
			return table.Copy("standard input", c.stdin)
		}
		return table.Open(file)
	})
}

// tell passes on how a file was read.
func (c *calculator) tell(notes []columns.Note) {
	for _, note := range notes {
		if note.Warning {
			c.warn(note.Text)
		} else {
			c.info(note.Text)
		}
	}
}

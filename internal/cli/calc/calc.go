// Package calc has the commands that need no database: the calculators, and the list of objectives.
package calc

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"slareport/internal/config"
	"slareport/internal/i18n"
	"slareport/internal/ingest/columns"
	"slareport/internal/reports/terminal"
	"slareport/internal/usertext"
)

// Host is what the commands take from the program that they are part of.
type Host struct {
	Now    time.Time
	Config func() (*config.Config, error)
	Voice  func(*time.Location) *i18n.Voice

	Stdin      io.Reader
	Printf     func(format string, args ...any)
	PrintJSON  func(value any) error
	Info, Warn func(message string)
	// Misuse marks an error as a mistake in the command line.
	Misuse func(error) error

	// ReadingFlags gives a command the flags of an import that say how to read a file, and those named besides.
	ReadingFlags func(cmd *cobra.Command, more ...string) Reading
}

// Reading checks the reading flags against the kind of table that they are for.
type Reading func(*columns.Schema) (columns.Options, error)

// Command is `report calc`.
func Command(host Host) *cobra.Command {
	c := &calculator{Host: host}
	cmd := &cobra.Command{Use: "calc", Short: "Calculators for the Recommendations and for contracts; they need no database"}
	cmd.PersistentFlags().BoolVar(&c.json, "json", false, "print JSON, for scripts")
	cmd.AddCommand(c.objectiveCommand(), c.creditCommand(), c.pathCommand(), c.sprtCommand(), c.sampleCommand(), c.ratesCommand(), c.exchangeCommand(), c.erlangCommand())
	return cmd
}

// calculator is what the commands share: one answer, printed as text or as JSON.
type calculator struct {
	Host
	json  bool
	voice *i18n.Voice
}

// usageError is a mistake in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// run makes a command's RunE.
func (c *calculator) run(work func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		c.voice = c.Voice(time.UTC)
		err := work(cmd.Context(), args)
		if _, misused := errors.AsType[usageError](err); misused {
			return c.Misuse(err)
		}
		return err
	}
}

// grid prints rows as aligned columns.
func (c *calculator) grid(rows ...[]string) {
	// An empty last cell lets a short row keep its column in line with the longer rows around it.
	padded := make([][]string, len(rows))
	for i, row := range rows {
		padded[i] = slices.Concat(row, []string{""})
	}
	if len(rows) > 0 {
		c.Printf("%s", terminal.Inset(padded...))
	}
}

// list prints sentences under a heading, or nothing if there are none.
func (c *calculator) list(heading string, sentences []string) {
	if len(sentences) > 0 {
		c.Printf("\n%s", heading)
	}
	for _, s := range sentences {
		c.Printf("  - %s", usertext.Line(s))
	}
}

func cells(row ...string) []string { return row }

func nearestFloat(r *big.Rat) float64 {
	f, _ := r.Float64()
	return f
}

func timesWhole(r *big.Rat, n int64) *big.Rat { return new(big.Rat).Mul(r, big.NewRat(n, 1)) }

func oneMinus(r *big.Rat) *big.Rat { return new(big.Rat).Sub(big.NewRat(1, 1), r) }

// rounded writes r to at most that many decimals, or in more where it would look like nothing.
func (c *calculator) rounded(r *big.Rat, decimals int) string {
	near, _ := new(big.Rat).SetString(r.FloatString(decimals))
	if near.Sign() == 0 {
		near = r
	}
	return c.voice.Number(near)
}

package cli

import (
	"context"
	"math/big"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"slareport/internal/i18n"
	"slareport/internal/reports/terminal"
	"slareport/internal/usertext"
)

func calcCommand(a *app) *cobra.Command {
	c := &calculator{app: a}
	cmd := &cobra.Command{Use: "calc", Short: "The Recommendations' calculators; they need no database"}
	cmd.PersistentFlags().BoolVar(&c.json, "json", false, "print JSON, for scripts")
	cmd.AddCommand(c.objectiveCommand(), c.pathCommand(), c.sprtCommand(), c.sampleCommand(), c.ratesCommand(), c.exchangeCommand(), c.erlangCommand())
	return cmd
}

// calculator is what the commands that need no database share: one answer, printed as text or as JSON.
type calculator struct {
	*app
	json  bool
	voice *i18n.Voice
}

// run makes a command's RunE.
func (c *calculator) run(work func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		c.voice = english(time.UTC)
		return work(cmd.Context(), args)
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
		c.printf("%s", terminal.Inset(padded...))
	}
}

// list prints sentences under a heading, or nothing if there are none.
func (c *calculator) list(heading string, sentences []string) {
	if len(sentences) > 0 {
		c.printf("\n%s", heading)
	}
	for _, s := range sentences {
		c.printf("  - %s", usertext.Line(s))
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

package cli

import (
	"context"
	"math/big"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"slareport/internal/text"
	"slareport/internal/wording"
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
	voice *wording.Voice
}

// run makes a command's RunE.
func (c *calculator) run(work func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		english, err := wording.Builtin("")
		if err != nil {
			return err
		}
		c.voice = english.In(time.UTC)
		return work(cmd.Context(), args)
	}
}

// grid prints rows as aligned columns.
func (c *calculator) grid(rows ...[]string) {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for _, cell := range row {
			_, _ = w.Write([]byte(text.Line(cell) + "\t")) // a Builder takes everything
		}
		_, _ = w.Write([]byte("\n"))
	}
	_ = w.Flush()
	for line := range strings.Lines(b.String()) {
		c.printf("  %s", strings.TrimRight(line, " \n"))
	}
}

// list prints sentences under a heading, or nothing if there are none.
func (c *calculator) list(heading string, sentences []string) {
	if len(sentences) > 0 {
		c.printf("\n%s", heading)
	}
	for _, s := range sentences {
		c.printf("  - %s", text.Line(s))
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

package cli

import (
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"slareport/internal/billing"
	"slareport/internal/config"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/reports/data"
	"slareport/internal/reports/terminal"
	"slareport/internal/run"
	"slareport/internal/upkeep"
	"slareport/internal/usertext"
)

type ledgerFlags struct {
	run                   runID
	period, customer, out string
}

func ledgerCommand(a *app) *cobra.Command {
	var f ledgerFlags
	cmd := &cobra.Command{
		Use: "ledger", Short: "Show what was issued, or write it for the billing system", Args: cobra.NoArgs,
		Example: "  report ledger --customer Acme\n  report ledger --period 2025-06 --out june.csv",
		RunE: func(cmd *cobra.Command, _ []string) error {
			for _, name := range []string{"period", "customer", "out"} {
				// A script's empty variable must not have the whole ledger billed again.
				if flag := cmd.Flags().Lookup(name); flag.Changed && flag.Value.String() == "" {
					return usagef("--%s can't be empty", name)
				}
			}
			if namesOtherFormat(f.out) {
				return usagef("--out is %q; the ledger is written as a .csv or an .xlsx file", f.out)
			}
			return a.withStore(cmd.Context(), func(c *config.Config, db *repo.DB) error { return a.showLedger(cmd.Context(), c, db, f) })
		},
	}
	flags := cmd.Flags()
	flags.Var(&f.run, "run", "the lines that were issued with this run")
	flags.StringVar(&f.period, "period", "", "the lines that were issued with this `period`, or with one inside it")
	flags.StringVar(&f.customer, "customer", "", "this customer's lines")
	flags.StringVar(&f.out, "out", "", "write to this `file`: a workbook if it ends in .xlsx, else CSV (- for standard output)")
	return cmd
}

func (a *app) showLedger(ctx context.Context, c *config.Config, db *repo.DB, f ledgerFlags) error {
	filter := repo.LedgerFilter{Run: model.RunID(f.run), Customer: f.customer}
	if f.period != "" {
		period, _, err := periodFlags{Period: f.period}.resolve(a.now, c.Zone)
		if err != nil {
			return err
		}
		filter.Period = &period.Days
	}
	if f.out == "" {
		var list billing.List
		err := run.EachEntry(ctx, db, filter, func(e *billing.Entry) error {
			list.Add(*e)
			return nil
		})
		if err == nil {
			a.printf("%s", terminal.Ledger(list, english(c.Zone)))
		}
		return err
	}
	lines := 0
	table := data.Ledger(english(c.Zone), func(write func(*billing.Entry) error) error {
		return run.EachEntry(ctx, db, filter, func(e *billing.Entry) error {
			lines++
			return write(e)
		})
	})
	if f.out == "-" {
		return table.WriteCSV(a.stdout)
	}
	err := table.Save(f.out)
	if err == nil {
		a.printf("Wrote %s to %s", usertext.Count(lines, "line"), usertext.Line(f.out))
	}
	return err
}

// warnIfIssued says so if a revision has changed the data of the time that was issued.
func (a *app) warnIfIssued(ctx context.Context, db *repo.DB, made model.Revision, zone *time.Location) error {
	ids, err := upkeep.AltersIssued(ctx, db, made, zone)
	if len(ids) > 0 {
		a.warn(fmt.Sprintf("that alters a time that was issued, for %s. The next run has an adjustment for each credit that changes", usertext.Count(len(ids), "element")))
	}
	return err
}

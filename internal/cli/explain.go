package cli

import (
	"context"

	"github.com/spf13/cobra"

	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/reports"
	"slareport/internal/reports/data"
	"slareport/internal/reports/terminal"
	"slareport/internal/run"
)

func explainCommand(a *app) *cobra.Command {
	var w periodFlags
	var stored runID
	var asJSON bool
	cmd := &cobra.Command{
		Use: "explain ELEMENT", Short: "Trace an element's verdict and credit to its records", Args: cobra.ExactArgs(1),
		Example: "  report explain MAD-BCN-1 --period 2025-06\n  report explain MAD-BCN-1 --run 12",
		RunE: func(cmd *cobra.Command, args []string) error {
			x, err := a.explain(cmd.Context(), args[0], w, model.RunID(stored))
			if err != nil {
				return err
			}
			return printDocument(a, x, x.Frame.Zone, asJSON, terminal.Explanation, data.Explanation)
		},
	}
	w.register(cmd.Flags())
	cmd.Flags().Var(&stored, "run", "explain the figures of this stored run, from the data as it then stood")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	cmd.MarkFlagsMutuallyExclusive("run", "period")
	cmd.MarkFlagsMutuallyExclusive("run", "as-of")
	return cmd
}

func (a *app) explain(ctx context.Context, element string, w periodFlags, id model.RunID) (x *reports.Explanation, err error) {
	if id != 0 {
		err = a.withDB(ctx, func(db *repo.DB) error {
			stored, err := db.Run(ctx, id)
			if err == nil {
				x, err = run.ExplainRun(ctx, db, stored, element)
			}
			return err
		})
		return x, err
	}
	var o run.Request
	if o.Config, err = a.config(); err != nil {
		return nil, err
	}
	if o.Period, o.AsOf, err = w.resolve(a.now, o.Config.Zone); err != nil {
		return nil, err
	}
	err = a.withDB(ctx, func(db *repo.DB) (err error) {
		x, err = run.Explain(ctx, db, &o, element)
		return err
	})
	return x, err
}

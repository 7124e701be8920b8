package cli

import (
	"context"

	"github.com/spf13/cobra"

	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/reports/plain"
	"slareport/internal/run"
)

func explainCommand(a *app) *cobra.Command {
	var w when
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
			return a.printDocument(x, english(x.Frame.Zone), asJSON)
		},
	}
	w.register(cmd.Flags())
	cmd.Flags().Var(&stored, "run", "explain the figures of this stored run, from the data as it then stood")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	cmd.MarkFlagsMutuallyExclusive("run", "period")
	cmd.MarkFlagsMutuallyExclusive("run", "as-of")
	return cmd
}

func (a *app) explain(ctx context.Context, element string, w when, id model.RunID) (x *plain.Explanation, err error) {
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
		x, err = run.Explain(ctx, db, &o, repo.Latest, element)
		return err
	})
	return x, err
}

// document is a result that has a form for people and one for scripts.
type document interface {
	Text(*i18n.Voice) string
	JSON(*i18n.Voice) ([]byte, error)
}

func (a *app) printDocument(d document, voice *i18n.Voice, asJSON bool) error {
	if !asJSON {
		a.printf("%s", d.Text(voice))
		return nil
	}
	content, err := d.JSON(voice)
	if err == nil {
		_, err = a.stdout.Write(content)
	}
	return err
}

package cli

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"slareport/internal/config"
	"slareport/internal/demo"
	"slareport/internal/ingest"
	"slareport/internal/platform/embedded"
	"slareport/internal/repo"
	"slareport/internal/run"
)

func demoCommand(a *app) *cobra.Command {
	var l look
	var out, inputs string
	cmd := &cobra.Command{
		Use: "demo", Short: "Report on a made-up carrier, in a throwaway database", Args: cobra.NoArgs,
		Long: "Import a made-up carrier into a throwaway database and report on it. Your own database and config are not used.",
		RunE: func(cmd *cobra.Command, _ []string) error {
			if inputs == "" {
				temporary, err := os.MkdirTemp("", "slareport-demo")
				if err != nil {
					return err
				}
				defer os.RemoveAll(temporary)
				inputs = temporary
			} else if present, _ := os.ReadDir(inputs); len(present) > 0 {
				return usagef("--inputs: %s is not empty; name a new folder", inputs)
			}
			return a.demo(cmd.Context(), l, inputs, out)
		},
	}
	l.register(cmd)
	cmd.Flags().StringVar(&out, "out", filepath.Join("reports", "demo"), "the report's `folder`")
	cmd.Flags().StringVar(&inputs, "inputs", "", "keep the carrier's config and input files in this new `folder`, as examples")
	return cmd
}

func (a *app) demo(ctx context.Context, l look, inputs, out string) error {
	carrier, err := demo.Write(inputs)
	if err != nil {
		return err
	}
	c, err := config.Load(carrier.Config, "")
	if err != nil {
		return err
	}
	order, err := a.order(c, when{carrier.Period, carrier.AsOf.Format(time.RFC3339)}, l)
	if err != nil {
		return err
	}
	order.MadeUp = true
	return a.withEmbedded(ctx, embedded.Options{Throwaway: true}, func(db *repo.DB) error {
		if _, err := db.MigrateUp(ctx, repo.LatestVersion()); err != nil {
			return err
		}
		for _, input := range []struct {
			kind ingest.Kind
			path string
		}{
			{ingest.Inventory, carrier.Inventory}, {ingest.Routes, carrier.Routes},
			{ingest.Outages, carrier.Outages}, {ingest.Measurements, carrier.Measurements},
		} {
			if _, err := ingest.Files(ctx, db, c, "demo", input.kind, input.path); err != nil {
				return err
			}
		}
		done, err := run.Make(ctx, order, a.setting(db, out, ""))
		if err == nil {
			a.printf("This carrier, its customers and its outages are made up.\n")
			a.show(done, out)
		}
		return err
	})
}

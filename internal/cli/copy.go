package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"slareport/internal/repo"
	"slareport/internal/usertext"
)

func copyCommand(a *app) *cobra.Command {
	var to string
	cmd := &cobra.Command{
		Use: "copy --to URL", Short: "Copy the whole database into an empty one on a server", Args: cobra.NoArgs,
		Long: "Copy the whole database, with its history and its runs, into an empty one, and compare the two.\n" +
			"The role in the URL creates the schema and owns it. The original is left as it is.",
		Example: "  report copy --to postgres://sla_owner@db.example.com/ops",
		RunE: func(cmd *cobra.Command, _ []string) error {
			if to == "" {
				return usagef("name the database to copy to with --to URL")
			}
			present, err := a.hasDatabase()
			if err != nil {
				return err
			}
			if !present {
				return errors.New("there is no embedded database here to copy; check --data-dir, or name a server with --db")
			}
			ctx := cmd.Context()
			return a.withDB(ctx, func(db *repo.DB) error {
				target, err := repo.Connect(ctx, to, repo.Options{Wait: a.timeout})
				if err != nil {
					return fmt.Errorf("the database to copy to: %w", err)
				}
				defer target.Close()
				copied, err := db.CopyTo(ctx, target)
				if err != nil {
					return err
				}
				a.printf("Copied %s of %s to %s, and found each table the same as its original.\nName it with DATABASE_URL from now on.",
					usertext.Count(int(copied.Rows), "row"), usertext.Count(len(copied.Tables), "table"), target.Where())
				return nil
			})
		},
	}
	cmd.Flags().StringVar(&to, "to", "", "PostgreSQL `URL` of the empty database")
	return cmd
}

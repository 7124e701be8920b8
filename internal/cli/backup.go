package cli

import (
	"github.com/spf13/cobra"

	"slareport/internal/platform/embedded"
)

func backupCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "backup FOLDER",
		Short:   "Copy the embedded database to a new folder",
		Long:    "Copy the embedded database to a new folder, once no other command is using it.\nThe copy is itself a data directory: name it with --data-dir, or copy it back to restore it.",
		Example: "  report backup /backups/sla-2026-01-05",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if a.serverURL() != "" {
				return usagef("backup copies the embedded database, but --db or DATABASE_URL names a server; back that up with `pg_dump --schema=sla`")
			}
			dir, err := a.embeddedDir()
			if err != nil {
				return err
			}
			if err := embedded.Backup(cmd.Context(), dir, args[0], a.timeout); err != nil {
				return err
			}
			a.printf("Copied the database to %s", args[0])
			return nil
		},
	}
}

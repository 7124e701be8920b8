package cli

import (
	"github.com/spf13/cobra"

	"slareport/internal/job"
	"slareport/internal/model"
	"slareport/internal/repo"
)

func sendCommand(a *app) *cobra.Command {
	var doubts doubtsFlag
	var dryRun bool
	cmd := &cobra.Command{
		Use: "send RUN", Short: "Mail the files that a job's run wrote", Args: cobra.ExactArgs(1),
		Long: "Check a run's files against its manifest, issue the run if its job says so, and mail the files to the job's recipients.\n" +
			"Nothing is worked out again. Whoever has had these figures is not mailed again.",
		Example: "  report send 12 --mail-dry-run\n  report send 12 --accept-doubts",
		RunE: func(cmd *cobra.Command, args []string) error {
			var id runID
			if err := id.Set(args[0]); err != nil {
				return err
			}
			c, err := a.config()
			if err != nil {
				return err
			}
			sending := job.Sending{Run: model.RunID(id), Doubts: doubts.policy(), DryRun: dryRun}
			return a.showRefusedDoubts(a.withDB(cmd.Context(), func(db *repo.DB) error { return job.Send(cmd.Context(), db, c, sending, a.caller()) }))
		},
	}
	doubts.register(cmd)
	cmd.Flags().BoolVar(&dryRun, "mail-dry-run", false, "list the mails, and send, issue and accept nothing")
	return cmd
}

package cli

import "github.com/spf13/cobra"

// storeCommands are those that show and correct what is stored.
func storeCommands(a *app) []*cobra.Command {
	return []*cobra.Command{amendCommand(a)}
}

package cli

import "github.com/spf13/cobra"

func objectivesCommand(*app) *cobra.Command { return &cobra.Command{Use: "objectives"} }

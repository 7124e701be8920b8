package cli

import "github.com/spf13/cobra"

func initCommand(*app) *cobra.Command { return &cobra.Command{Use: "init"} }

package cli

import "github.com/spf13/cobra"

func importCommand(*app) *cobra.Command { return &cobra.Command{Use: "import"} }

package cli

import "github.com/spf13/cobra"

func templateCommand(*app) *cobra.Command { return &cobra.Command{Use: "template"} }

package cli

import "github.com/spf13/cobra"

func calcCommand(*app) *cobra.Command { return &cobra.Command{Use: "calc"} }

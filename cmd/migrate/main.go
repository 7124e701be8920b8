// Command migrate creates and upgrades slareport's database schema.
package main

import (
	"os"

	"slareport/internal/cli"
)

func main() { os.Exit(cli.Migrate()) }

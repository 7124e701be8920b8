// Command report imports outage records and writes availability reports.
package main

import (
	"os"

	"slareport/internal/cli"
)

func main() { os.Exit(cli.Report()) }

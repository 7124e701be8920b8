package calc

import (
	"context"

	"slareport/internal/ingest"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/table"
)

// open takes - for standard input.
func (c *calculator) open(ctx context.Context, file string) (*table.Input, error) {
	return ingest.Interruptible(ctx, func() (*table.Input, error) {
		if file == "-" {
			return table.Copy("standard input", c.Stdin)
		}
		return table.Open(file)
	})
}

// tell passes on how a file was read.
func (c *calculator) tell(notes []columns.Note) {
	for _, note := range notes {
		if note.Warning {
			c.Warn(note.Text)
		} else {
			c.Info(note.Text)
		}
	}
}

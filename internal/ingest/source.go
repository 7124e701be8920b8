package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"slareport/internal/config"
	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
	"slareport/internal/repo"
)

// ImportSource imports a [sources.NAME] of the config, as a job does. The summary is never nil, and the error names the source.
func ImportSource(ctx context.Context, db *repo.DB, c *config.Config, name string, by Caller) (summary *Summary, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("source %s: %w", name, err)
		}
	}()
	source, err := c.FindSource(name)
	if err != nil {
		return &Summary{}, err
	}
	if source.Kind == "" || len(source.Files) == 0 && (source.Query == "" || source.FromDB+source.FromDBEnv == "") {
		return &Summary{}, errors.New("to be imported by a job it needs a kind, and files or a database and query")
	}
	r, err := NewRequest(c, source, by)
	if err != nil {
		return &Summary{}, err
	}
	defer r.CloseInputs()
	if err := r.OpenInputs(ctx, nil); err != nil {
		return &Summary{}, err
	}
	if len(r.Inputs) == 0 {
		return r.Unmatched(), nil
	}
	return Import(ctx, db, r)
}

// Unmatched is the summary of a request whose source's patterns found no file.
func (r *Request) Unmatched() *Summary {
	im := newImporter(*r)
	im.NoInput = true
	noun := cmp.Or(map[Kind]string{Inventory: "elements", Maintenance: "notices"}[r.Kind], string(r.Kind))
	im.warn("no file matches %s, so no %s were imported", strings.Join(r.Source.Files, " or "), noun)
	return &im.Summary
}

// OpenInputs adds the named files to the inputs or, with none, the source's own files or query. A name of - is standard input.
// Call CloseInputs, whatever it returns.
func (r *Request) OpenInputs(ctx context.Context, files []string) (err error) {
	if len(files) == 0 && r.Source.Query != "" {
		return r.openQuery(ctx)
	}
	if len(files) == 0 {
		files, err = r.Config.SourceFiles(r.Source, RejectedSuffix)
		if err != nil {
			return err
		}
	}
	for _, name := range files {
		in, err := r.openFile(ctx, name)
		if err != nil {
			return err
		}
		r.Inputs = append(r.Inputs, in)
	}
	return nil
}

// CloseInputs releases the inputs.
func (r *Request) CloseInputs() {
	for _, in := range r.Inputs {
		in.Close()
	}
}

func (r *Request) openFile(ctx context.Context, name string) (*table.Input, error) {
	return Interruptible(ctx, func() (*table.Input, error) {
		if name == "-" && r.Stdin != nil {
			return table.Copy("standard input", r.Stdin)
		}
		return table.Open(name)
	})
}

// Interruptible lets a signal end the wait for a pipe that nobody writes to.
func Interruptible(ctx context.Context, open func() (*table.Input, error)) (*table.Input, error) {
	var in *table.Input
	done := make(chan error, 1)
	go func() {
		var err error
		in, err = open()
		done <- err
	}()
	select {
	case err := <-done:
		return in, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (r *Request) openQuery(ctx context.Context) error {
	if r.Kind == Maintenance {
		return errors.New("maintenance notices come from files, not from a query")
	}
	url, err := r.Source.DatabaseURL()
	if err != nil {
		return err
	}
	from, err := repo.Connect(ctx, url, repo.Options{Wait: r.Wait})
	if err != nil {
		return fmt.Errorf("the database to import from: %w", err)
	}
	defer from.Close()
	in, err := table.Spool("the query on "+from.Where(), func(w io.Writer) error { return from.Export(ctx, r.Source.Query, w) })
	if err != nil {
		return err
	}
	r.Inputs = append(r.Inputs, in)
	r.Options.Separator = ","
	r.Options.Encoding = ""
	if r.Options.Mark == cell.UnknownMark {
		r.Options.Mark = cell.Point
	}
	return nil
}

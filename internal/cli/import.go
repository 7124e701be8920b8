package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"slareport/internal/config"
	"slareport/internal/ingest"
	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/table"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

func importCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{Use: "import", Short: "Take in inventory, routes and outages from files or another database"}
	for _, k := range []struct {
		kind           ingest.Kind
		short, example string
	}{
		{ingest.Inventory, "Add or update elements", "circuits.xlsx"},
		{ingest.Outages, "Add or replace outage records", "tickets.csv --map start=Fecha+Hora --tz America/Lima --dry-run"},
		{ingest.Routes, "Set the members of paths", "routes.csv"},
		{ingest.Events, "Pair a log of up and down states into outages", "linkstate.csv --translate state:1=up --translate state:2=down"},
		{ingest.Maintenance, "Take planned work from carriers' notices (.ics or .eml)", "notices/*.eml"},
		{ingest.Measurements, "Judge X.137 test samples, and store the failed ones as outages", "tests.csv"},
	} {
		var flags importFlags
		sub := &cobra.Command{
			Use: string(k.kind) + " FILE...", Short: k.short, Example: "  report import " + string(k.kind) + " " + k.example,
			Long: k.short + ". All the files are imported, or none. A FILE of - is standard input.",
			RunE: func(cmd *cobra.Command, files []string) error {
				return a.runImport(cmd.Context(), k.kind, &flags, files)
			},
		}
		if k.kind != ingest.Maintenance {
			sub.Long += "\n\nFields: " + strings.Join(ingest.FieldNames(k.kind), ", ")
		}
		flags.declare(sub, k.kind)
		cmd.AddCommand(sub)
	}
	return cmd
}

var errNoFiles = usagef("name the files to import, or - for standard input")

func (a *app) runImport(ctx context.Context, kind ingest.Kind, flags *importFlags, files []string) error {
	c, err := a.config()
	if err != nil {
		return err
	}
	var source config.Source
	if flags.source != "" {
		if source, err = findSource(c, flags.source); err != nil {
			return usageError{err}
		}
		if source.Kind != "" && source.Kind != string(kind) {
			return usagef("the source %s holds %s, not %s", flags.source, source.Kind, kind)
		}
	}
	if source, err = flags.over(source); err != nil {
		return usageError{err}
	}
	source.Kind = string(kind)
	if a.zone != "" {
		source.Timezone = a.zone
	}
	request, err := a.importRequest(c, source)
	if err != nil {
		return usageError{err}
	}
	request.DryRun = flags.dryRun
	implied := false // standard input, by naming nothing else
	switch {
	case len(files) > 0 && flags.given.FromDB+flags.given.Query != "":
		return usagef("give files or --from-db, not both")
	case len(files) == 0 && source.Query == "" && source.FromDB != "":
		return usagef("--from-db needs --query")
	case len(files) == 0 && source.Query != "" && source.FromDB+source.FromDBEnv == "":
		return usagef("--query needs --from-db")
	case len(files) == 0 && source.Query == "" && len(source.Files) == 0:
		if isTerminal(os.Stdin) {
			return errNoFiles
		}
		files, implied = []string{"-"}, true
	}
	release, err := a.openInputs(ctx, &request, source, files)
	defer release()
	if err != nil || len(request.Inputs) == 0 {
		return err
	}
	if implied && request.Inputs[0].Size() == 0 {
		return errNoFiles
	}
	return a.withDB(ctx, func(db *repo.DB) error { return a.importInto(ctx, db, request) })
}

// importSource imports a [sources.NAME] of the config, as a job does.
func (a *app) importSource(ctx context.Context, db *repo.DB, name string) (err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("source %s: %w", name, err)
		}
	}()
	c, err := a.config()
	if err != nil {
		return err
	}
	source, err := findSource(c, name)
	if err != nil {
		return err
	}
	if source.Kind == "" || len(source.Files) == 0 && (source.Query == "" || source.FromDB+source.FromDBEnv == "") {
		return errors.New("to be imported by a job it needs a kind, and files or a database and query")
	}
	request, err := a.importRequest(c, source)
	if err != nil {
		return err
	}
	release, err := a.openInputs(ctx, &request, source, nil)
	defer release()
	if err != nil || len(request.Inputs) == 0 {
		return err
	}
	return a.importInto(ctx, db, request)
}

func findSource(c *config.Config, name string) (config.Source, error) {
	source, ok := c.Sources[name]
	if !ok {
		return source, fmt.Errorf("the config has no [sources.%s]%s", name, usertext.Suggest(name, slices.Collect(maps.Keys(c.Sources))))
	}
	source.Rejects = c.Resolve(source.Rejects)
	return source, nil
}

func (a *app) importInto(ctx context.Context, db *repo.DB, r ingest.Request) error {
	summary, err := ingest.Import(ctx, db, r)
	a.printImport(&r, summary, err == nil)
	return err
}

// openInputs opens the files that were named or, with none, the source's own files or query.
func (a *app) openInputs(ctx context.Context, r *ingest.Request, source config.Source, files []string) (release func(), err error) {
	release = func() {
		for _, in := range r.Inputs {
			in.Close()
		}
	}
	if len(files) == 0 && source.Query != "" {
		return release, a.openQuery(ctx, r, source)
	}
	if len(files) == 0 {
		if files, err = r.Config.SourceFiles(source, ingest.RejectedSuffix); err == nil && len(files) == 0 {
			a.warn(fmt.Sprintf("no file matches %s, so no %s were imported", strings.Join(source.Files, " or "), importNoun(r.Kind)))
		}
	}
	for i := 0; i < len(files) && err == nil; i++ {
		var in *table.Input
		if files[i] == "-" {
			in, err = interruptible(ctx, func() (*table.Input, error) { return table.Copy("standard input", a.stdin) })
		} else {
			in, err = interruptible(ctx, func() (*table.Input, error) { return table.Open(files[i]) })
		}
		if err == nil {
			r.Inputs = append(r.Inputs, in)
		}
	}
	return release, err
}

// interruptible lets a signal end the wait for a pipe that nobody writes to.
func interruptible(ctx context.Context, open func() (*table.Input, error)) (*table.Input, error) {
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

func (a *app) openQuery(ctx context.Context, r *ingest.Request, source config.Source) error {
	if r.Kind == ingest.Maintenance {
		return errors.New("maintenance notices come from files, not from a query")
	}
	url, err := source.DatabaseURL()
	if err != nil {
		return err
	}
	from, err := repo.Connect(ctx, url, repo.Options{Wait: a.timeout})
	if err != nil {
		return fmt.Errorf("the database to import from: %w", err)
	}
	defer from.Close()
	in, err := table.Spool("the query on "+from.Where(), func(w io.Writer) error { return from.Export(ctx, source.Query, w) })
	if err != nil {
		return err
	}
	r.Inputs, r.Options.Separator, r.Options.Encoding = append(r.Inputs, in), ",", ""
	if r.Options.Mark == cell.UnknownMark {
		r.Options.Mark = cell.Point
	}
	return nil
}

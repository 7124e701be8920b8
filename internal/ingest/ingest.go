// Package ingest takes operators' files into the database. An import is all or nothing, changes nothing
// the second time, and stops rather than guess. Outages, events and measurements pass through a sort
// on disk, so memory grows with the inventory and not with the file.
package ingest

import (
	"context"
	"errors"
	"strings"

	"golang.org/x/sync/errgroup"

	"slareport/internal/config"
	"slareport/internal/ingest/table"
	"slareport/internal/repo"
)

// Kind is what an import takes in.
type Kind string

// The kinds.
const (
	Inventory    Kind = "inventory"
	Outages      Kind = "outages"
	Routes       Kind = "routes"
	Events       Kind = "events"
	Maintenance  Kind = "maintenance"
	Measurements Kind = "measurements"
	Counters     Kind = "counters"
)

// FieldNames lists the fields that a kind of import reads.
func FieldNames(kind Kind) []string { return schemas[kind].FieldNames() }

// importer is an import under way.
type importer struct {
	Request
	Summary
	w          *repo.Writer // nil where files are read with no database
	elements   *directory
	suspicions []repo.Suspicion // set by read
	// likelyZone fits the offsets that the rows have on one end only, if the import's zone does not.
	likelyZone string
}

func newImporter(r Request) *importer {
	if r.Options.Zone == nil {
		r.Options.Zone = r.Config.Zone
	}
	if r.Progress == nil {
		r.Progress = func(string, int64) (func(int64), func()) { return func(int64) {}, func() {} }
	}
	return &importer{Request: r, Summary: Summary{Imported: r.Kind, Rehearsed: r.DryRun, Zone: r.Options.Zone}}
}

var errDryRun = errors.New("dry run")

// bulkRows is the size from which an import leaves the tables ready for the next run, without waiting for autovacuum.
const bulkRows = 20_000

// Import reads the inputs and stores them as one revision. The summary has what was learnt, even with an error.
func Import(ctx context.Context, db *repo.DB, r Request) (*Summary, error) {
	im := newImporter(r)
	if err := im.Check(); err != nil {
		return &im.Summary, err
	}
	files := make([]repo.SourceFile, len(r.Inputs))
	var digests errgroup.Group
	digests.Go(func() (err error) {
		for i := 0; i < len(files) && err == nil; i++ {
			files[i].Name = strings.ToValidUTF8(r.Inputs[i].Name, "?")
			files[i].SHA256, err = r.Inputs[i].SHA256()
		}
		return err
	})
	defer digests.Wait() //nolint:errcheck // checked below wherever the import gets that far
	stored := false
	err := db.Write(ctx, repo.Author{User: r.User, Action: "import " + string(r.Kind)}, func(w *repo.Writer) error {
		im.w = w
		if err := errors.Join(im.run(ctx), digests.Wait()); err != nil {
			return err
		}
		if r.DryRun {
			return errDryRun
		}
		stored = true
		if err := w.RecordFiles(ctx, r.source(), files); err != nil {
			return err
		}
		return w.RecordSuspicions(ctx, im.suspicions, files)
	})
	if errors.Is(err, errDryRun) {
		return &im.Summary, nil
	}
	if err != nil {
		if !stored { // otherwise the commit may have gone through
			im.dropRejects()
		}
		return &im.Summary, err
	}
	im.tend(ctx, db)
	return &im.Summary, nil
}

func (im *importer) vacuum(ctx context.Context, db *repo.DB) error {
	switch {
	case im.Rows.written()+im.Derived.written() < bulkRows:
		return nil
	case im.Kind == Inventory || im.Kind == Routes:
		return db.VacuumNetwork(ctx)
	case len(im.Created) > 0:
		return errors.Join(db.VacuumNetwork(ctx), db.VacuumRecords(ctx))
	}
	return db.VacuumRecords(ctx)
}

// tend readies the tables for the next run. The import is stored by now, so a failure is only a warning.
func (im *importer) tend(ctx context.Context, db *repo.DB) {
	if err := db.CatchUp(ctx, im.User, im.Now); err != nil {
		im.warn("the import is stored, but sla.elements and sla.routes may not show dated values that have just come into force: %v", err)
	}
	if err := im.vacuum(ctx, db); err != nil {
		im.warn("the import is stored, but the tables could not be vacuumed, so the next run may be slower: %v", err)
	}
	if err := db.IndexRecent(ctx); err != nil {
		im.warn("the import is stored, but its recent records could not be indexed, so the next run may be slower: %v", err)
	}
}

// Files imports files with no options but the config.
func Files(ctx context.Context, db *repo.DB, c *config.Config, user string, kind Kind, paths ...string) (*Summary, error) {
	r := Request{Caller: Caller{User: user}, Kind: kind, Config: c}
	for _, path := range paths {
		in, err := table.Open(path)
		if err != nil {
			return nil, err
		}
		defer in.Close()
		r.Inputs = append(r.Inputs, in)
	}
	return Import(ctx, db, r)
}

func (im *importer) run(ctx context.Context) error {
	if im.Kind == Inventory {
		return im.importInventory(ctx)
	}
	if err := im.loadDirectory(ctx); err != nil {
		return err
	}
	switch im.Kind {
	case Routes:
		return im.importRoutes(ctx)
	case Outages:
		return im.importOutages(ctx)
	case Events:
		return im.importEvents(ctx)
	case Counters:
		return im.importCounters(ctx)
	case Measurements:
		return im.importMeasurements(ctx)
	default:
		return im.importNotices(ctx)
	}
}
